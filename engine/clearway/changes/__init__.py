"""Closures, the hazard and shelter changes laid on the roads, and the way round them."""
