"""What changes while people leave: roads, shelters and the hazard. Times count from the order."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from clearway.scenario.departures import Seconds, Stated
from clearway.scenario.geometry import AnyGeometry, Area
from clearway.scenario.values import Id, Name, People


class Change(Stated):
    id: Id
    name: Name = ""
    start_s: Seconds = 0
    surprise: bool = Field(
        default=False, description="The planner learns of it only when it starts"
    )


class Passing(Change):
    """A change that may end."""

    end_s: Seconds | None = Field(default=None, description="Null: it lasts")

    @model_validator(mode="after")
    def _ends_after_it_starts(self) -> Self:
        if self.end_s is not None and self.end_s <= self.start_s:
            raise ValueError("end_s must be later than start_s; correct it, or clear it")
        return self


class Hazard(Passing):
    """An area that closes the roads and shelters within the scenario's margin of it."""

    geometry: Area


class Closure(Passing):
    """A road change. Without `lanes_closed`, `speed_kmh` and `capacity_share`, no car may pass."""

    geometry: AnyGeometry
    direction: Literal["both", "forward"] = Field(
        default="both", description="forward: only traffic that runs the way a line is drawn"
    )
    lanes_closed: Annotated[int, Field(ge=0, le=20)] | None = None
    speed_kmh: Annotated[float, Field(ge=0, le=200)] | None = None
    capacity_share: Annotated[float, Field(ge=0, le=1)] | None = Field(
        default=None, description="The share of the usual flow that can still pass"
    )
    edge: Id | None = None


class ShelterChange(Change):
    """From `start_s` a shelter has another capacity. Those who are already inside stay."""

    shelter: Id
    capacity: People = Field(description="People; 0 closes a shelter or an exit")
