"""`optimized`: shelter, route and departure chosen together, on a model that SUMO corrects."""
