"""Runs: their queue, events and results."""
