"""Clearway's planning library."""
