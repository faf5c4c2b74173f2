"""The agency's shelters, which scenarios draw from."""
