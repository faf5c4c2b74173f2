"""Plans for a region that is stated as routes instead of roads. Nothing is stored."""
