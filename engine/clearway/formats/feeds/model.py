"""What a feed says, whatever its format."""

import math
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Annotated, Literal

from pydantic import Field

from clearway.formats.feeds.timing import Stretch, Timing
from clearway.scenario.changes import Closure, Hazard
from clearway.scenario.departures import MAX_TIME_S, Stated
from clearway.scenario.geometry import AnyGeometry
from clearway.scenario.values import Id, Name

FeedFormat = Literal["WZDx", "CIFS", "Open511", "CAP"]
FeedLayer = Literal["closures", "hazard"]
LONGEST_HORIZON = timedelta(seconds=MAX_TIME_S)
# Of a road whose two directions take turns, or whose only lane is partly blocked.
SHARED_LANE_CAPACITY = 0.4


class Effect(Stated):
    """With nothing set, no car may pass."""

    lanes_closed: Annotated[int, Field(ge=0, le=20)] | None = None
    lanes_open: Annotated[int, Field(ge=1, le=20)] | None = None
    speed_kmh: Annotated[float, Field(ge=0, le=200)] | None = None
    capacity_share: Annotated[float, Field(ge=0, le=1)] | None = None


class FeedEvent(Stated):
    id: Id
    name: Name = ""
    layer: FeedLayer = "closures"
    geometry: AnyGeometry
    direction: Literal["both", "forward"] = "both"
    heading_deg: float | None = None  # Of the traffic at a point, clockwise from north.
    ends_only: bool = False  # The line gives where it begins and ends, not its course.
    effect: Effect = Effect()
    timing: Timing = Timing()
    alert: str = ""  # The CAP message, by which a later one withdraws it.

    def change(
        self, id: str, start_s: float = 0, end_s: float | None = None, surprise: bool = False
    ) -> Closure | Hazard:
        fields: dict[str, object] = {"id": id, "name": self.name, "geometry": self.geometry}
        fields |= {"start_s": start_s, "end_s": end_s, "surprise": surprise}
        if self.layer == "hazard":
            return Hazard.model_validate(fields)
        effect = self.effect.model_dump(exclude={"lanes_open"})
        return Closure.model_validate(fields | effect | {"direction": self.direction})


def seconds_after(
    order: datetime, stretch: Stretch, horizon: timedelta = LONGEST_HORIZON
) -> tuple[int, int | None]:
    """Start and end, rounded outwards. What ends past the horizon lasts."""
    start, end = stretch
    start_s = max(0, math.floor((start - order).total_seconds()))
    return start_s, math.ceil((end - order).total_seconds()) if end - order <= horizon else None


class LeftOut(Stated):
    """An entry that changes no road, or that cannot be read."""

    id: str
    name: str
    reason: str
    number: int = 0
    faulty: bool = False

    def problem(self, file: str) -> str:
        return f"{file}, entry {self.number}{f' ({self.id})' if self.id else ''}: {self.reason}."


@dataclass
class Reading:
    format: FeedFormat
    events: list[FeedEvent] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    entries: int = 0
    links: list[str] = field(default_factory=list)  # To the rest: further pages, or alerts.
    withdrawn: set[str] = field(default_factory=set)  # CAP messages cancelled or updated.
    sent: datetime | None = None  # Of the newest CAP message.

    def assume(self, assumption: str) -> None:
        if assumption not in self.assumptions:
            self.assumptions.append(assumption)
