"""Importing this module puts every table into `metadata`."""

from importlib import import_module

from clearway_backend.storage.base import Base

for concept in ("accounts", "audit", "networks", "registry", "runs", "scenarios"):
    import_module(f"clearway_backend.{concept}.tables")

metadata = Base.metadata
