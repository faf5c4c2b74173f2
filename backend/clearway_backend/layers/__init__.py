"""Uploaded zones, shelters, hazard and closures."""
