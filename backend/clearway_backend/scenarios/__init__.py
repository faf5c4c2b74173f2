"""Scenarios, their revisions and their features."""
