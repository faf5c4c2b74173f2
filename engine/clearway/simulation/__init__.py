"""The only code that runs SUMO's simulator."""
