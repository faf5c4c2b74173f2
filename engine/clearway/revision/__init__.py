"""Revise a plan that is under way."""
