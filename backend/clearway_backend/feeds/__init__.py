"""Feeds, which keep a scenario's closures and hazard up to date."""
