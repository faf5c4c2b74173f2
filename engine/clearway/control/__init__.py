"""Traffic control for every method: officers, signal-free junctions and contraflow."""
