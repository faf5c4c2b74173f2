"""One module or package per planning method."""
