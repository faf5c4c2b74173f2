"""Readers that turn each file format into the same table of rows and geometries."""
