"""Measurements of Clearway against its targets. Run each with `python -m benchmarks.NAME`."""
