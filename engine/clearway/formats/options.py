"""What a planner may add to a file that does not say everything about itself."""

from datetime import UTC, datetime
from typing import Annotated, Any, Literal

from pydantic import AwareDatetime, BeforeValidator, Field

from clearway.scenario.departures import Stated
from clearway.scenario.geometry import Area, Position

LayerKind = Literal["zones", "shelters", "hazard", "closures", "households", "pickups", "buses"]
DrivingSide = Literal["left", "right"]
Bounds = tuple[float, float, float, float]


def _box_as_polygon(value: Any) -> Any:
    if not isinstance(value, list | tuple):
        return value
    if len(value) != 4 or not all(isinstance(side, int | float) for side in value):
        raise ValueError("a box is four numbers: west, south, east, north")
    west, south, east, north = value
    if west >= east or south >= north:
        raise ValueError("a box runs west, south, east, north, with west < east and south < north")
    ring = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return {"type": "Polygon", "coordinates": [ring]}


def _code_as_text(value: Any) -> Any:
    return str(value) if isinstance(value, int) else value


StudyArea = Annotated[Area, BeforeValidator(_box_as_polygon)]
Crs = Annotated[str, Field(max_length=10_000), BeforeValidator(_code_as_text)]
OrderTime = Annotated[
    AwareDatetime, Field(ge=datetime(1970, 1, 1, tzinfo=UTC), lt=datetime(3000, 1, 1, tzinfo=UTC))
]


class FileOptions(Stated):
    columns: dict[str, str] = Field(
        default={}, description="Field to header. An empty header leaves the field unread"
    )
    crs: Crs | None = Field(default=None, description="Such as EPSG:2263; overrides the file's")
    layer: str | None = Field(default=None, description="The sheet, layer or member to read")
    encoding: str | None = Field(default=None, description="Such as cp1252; detected if absent")
    decimal: Literal[".", ","] | None = Field(default=None, description="The decimal mark")


class LayerOptions(FileOptions):
    near: Position | None = Field(default=None, description="Rough longitude and latitude")
    area: StudyArea | None = Field(
        default=None, description="Keeps what lies inside, and apportions zones that it cuts"
    )
    road_bounds: Bounds | None = Field(
        default=None,
        description="West, south, east and north of the roads. Stands in for `near`, and leaves "
        "out the shelters and zone polygons that lie far beyond",
    )
    skip_bad_rows: bool = Field(
        default=False, description="Report the rows that have errors and read the others"
    )
    order_time: OrderTime | None = Field(
        default=None,
        description="For a feed: when the order is given, such as 2026-08-14T09:30:00+02:00",
    )


class RoadOptions(FileOptions):
    area: StudyArea | None = Field(default=None, description="Clips the roads")
    driving_side: DrivingSide | None = Field(default=None, description="By location if absent")
    speed_unit: Literal["kmh", "mph"] | None = Field(
        default=None, description="Of a centreline or GMNS speed column that names no unit"
    )
