"""`metered`: the two stages of Zhang and Haghani, conflict-free routes and release rates."""
