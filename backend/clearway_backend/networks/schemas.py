from datetime import datetime
from typing import Literal

from pydantic import BaseModel, Field

from clearway.formats.options import Bounds, DrivingSide
from clearway.scenario.departures import Stated
from clearway.scenario.geometry import Area, LineString
from clearway.scenario.values import Id
from clearway_backend.web.schemas import Reply


class Network(Reply):
    id: str
    name: str
    bounds: Bounds = Field(description="West, south, east, north")
    road_count: int
    credit: str = Field(description="To show with the map")
    created_by: str
    created_at: datetime


class RoadDownload(Stated):
    name: Id = "Downloaded roads"
    area: Area
    driving_side: DrivingSide | None = Field(default=None, description="By location if absent")


class NetworkChange(Stated):
    name: Id


class RoadProperties(BaseModel):
    edge: str
    name: str
    road_class: Literal["motorway", "major", "minor"] = Field(alias="class")
    lanes: int
    speed_kmh: float


class RoadFeature(BaseModel):
    type: Literal["Feature"]
    geometry: LineString
    properties: RoadProperties


class RoadCollection(BaseModel):
    type: Literal["FeatureCollection"]
    features: list[RoadFeature]
