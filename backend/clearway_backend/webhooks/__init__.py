"""Signed messages that tell other systems of a new plan."""
