"""Where the SUMO wheel keeps its programs, and the environment they need."""

import os
import shutil
from importlib.metadata import distribution
from pathlib import Path

from clearway.errors import SimulationError


def sumo_home() -> Path:
    return Path(str(distribution("eclipse-sumo").locate_file("sumo")))


def sumo_program(name: str) -> str:
    """The path of `sumo`, `netconvert` or another program of the pinned wheel."""
    path = shutil.which(name, path=sumo_home() / "bin")
    if path is None:
        raise SimulationError(f"SUMO's {name} is missing. Reinstall the eclipse-sumo package.")
    return path


def sumo_environment() -> dict[str, str]:
    """This process's environment, pointed at the wheel even where another SUMO is installed."""
    projections = str(sumo_home() / "data" / "proj")
    return os.environ | {
        "SUMO_HOME": str(sumo_home()),
        "PROJ_DATA": projections,
        "PROJ_LIB": projections,
    }
