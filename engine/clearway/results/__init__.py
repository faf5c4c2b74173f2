"""Plans, their metrics and the plan folder."""
