"""The database, SQLite or PostGIS: the authority on everything, files included."""
