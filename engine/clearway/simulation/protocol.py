"""The messages between a planner and the process that holds SUMO."""

from dataclasses import dataclass, field
from typing import Literal

OUTPUT_FILE = "output.xml"


@dataclass(frozen=True)
class Request:
    """Add vehicles and simulate to `until_s`, or until all have arrived or traffic has stalled.

    `advance` keeps the new state. `trial` works on a forked copy and leaves outputs. `finish`
    leaves outputs and ends the process.
    """

    action: Literal["advance", "trial", "finish"]
    until_s: float
    last_depart_s: float
    stall_s: float
    routes: list[str] = field(default_factory=list)
    trips: list[tuple[str, int, float]] = field(default_factory=list)  # Id, route, departure.
    sample_s: int | None = None


@dataclass(frozen=True)
class Sample:
    time_s: float
    active: int
    arrived: int
    mean_speed_ms: float | None


@dataclass(frozen=True)
class Done:
    time_s: float
    stalled_since_s: float | None
    arrived: list[str]


@dataclass(frozen=True)
class Failed:
    message: str


Reply = Sample | Done | Failed
