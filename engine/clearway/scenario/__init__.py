"""What the planner states: zones, shelters, departures, hazard and road changes."""
