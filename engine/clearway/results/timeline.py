"""A plan over time, aggregated for maps and charts: the contents of `timeline.json`."""

from pydantic import BaseModel, Field


class Allocation(BaseModel):
    zone: str
    shelter: str
    vehicles: int
    people: int


class CurvePoint(BaseModel):
    """`waiting + active + arrived + stranded` is always the whole demand."""

    time_s: float
    waiting: int = Field(description="Not on the road yet, ready or not")
    active: int
    arrived: int
    stranded: int = Field(description="Without a route or a shelter place, or cut off by now")
    mean_speed_kmh: float | None = Field(description="Of the active vehicles")


class IntervalFigures(BaseModel):
    index: int
    start_s: float
    end_s: float
    allocations: list[Allocation] = Field(description="The vehicles told to leave in it")
    arrivals: int
    atd_s: float | None
    aetd_s: float | None


class RoadSeries(BaseModel):
    """One value per frame, for a road that the plan uses."""

    edge: str
    vehicles: list[int] = Field(description="Mean number on the road, rounded up")
    speed_percent: list[int] = Field(description="Of free flow; 100 on an empty road")


class Timeline(BaseModel):
    frame_s: float = Field(description="Frame i covers i * frame_s to (i + 1) * frame_s")
    frames: int
    curve: list[CurvePoint]
    intervals: list[IntervalFigures]
    roads: list[RoadSeries]
    shelter_people: dict[str, list[int]] = Field(description="Arrived by the end of each frame")
    zone_remaining: dict[str, list[int]] = Field(description="Vehicles yet to leave, likewise")
