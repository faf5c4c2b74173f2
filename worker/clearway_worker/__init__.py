"""Claims and executes runs."""
