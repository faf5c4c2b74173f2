"""The routing graph, snapping and road capacities."""
