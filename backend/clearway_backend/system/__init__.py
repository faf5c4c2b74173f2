"""Readiness, settings and metrics."""
