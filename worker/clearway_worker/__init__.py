"""Claims and executes runs."""

from clearway_backend.cli import collect_garbage_seldom

# Here, as this package is only ever a program, and its imports are what it speeds up.
collect_garbage_seldom()
