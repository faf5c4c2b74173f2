"""GeoJSON geometries in WGS 84, as the scenario holds them."""

from typing import Annotated, Literal

import shapely
from pydantic import Field
from shapely.geometry.base import BaseGeometry

from clearway.scenario.departures import Stated

Position = tuple[Annotated[float, Field(ge=-180, le=180)], Annotated[float, Field(ge=-90, le=90)]]
Line = Annotated[tuple[Position, ...], Field(min_length=2)]
Ring = Annotated[tuple[Position, ...], Field(min_length=4)]
Rings = Annotated[tuple[Ring, ...], Field(min_length=1)]


class Geometry(Stated):
    def shape(self) -> BaseGeometry:
        """The Shapely geometry, in longitude and latitude."""
        return shapely.geometry.shape(self.model_dump())


class Point(Geometry):
    type: Literal["Point"] = "Point"
    coordinates: Position


class LineString(Geometry):
    type: Literal["LineString"] = "LineString"
    coordinates: Line


class MultiLineString(Geometry):
    type: Literal["MultiLineString"] = "MultiLineString"
    coordinates: Annotated[tuple[Line, ...], Field(min_length=1)]


class Polygon(Geometry):
    type: Literal["Polygon"] = "Polygon"
    coordinates: Rings


class MultiPolygon(Geometry):
    type: Literal["MultiPolygon"] = "MultiPolygon"
    coordinates: Annotated[tuple[Rings, ...], Field(min_length=1)]


Area = Annotated[Polygon | MultiPolygon, Field(discriminator="type")]
Place = Annotated[Point | Polygon | MultiPolygon, Field(discriminator="type")]
AnyGeometry = Annotated[
    Point | LineString | MultiLineString | Polygon | MultiPolygon, Field(discriminator="type")
]
