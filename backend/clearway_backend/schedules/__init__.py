"""Schedules, which plan again when the inputs have changed."""
