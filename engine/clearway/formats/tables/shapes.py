"""Geometries from GeoJSON and ArcGIS JSON. Bad coordinates raise ValueError."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clearway.formats.crs import Coordinates


def from_json(geometry: Any) -> BaseGeometry | None:
    if not geometry:
        return None
    try:
        return _from_geojson(geometry) if "type" in geometry else _from_arcgis(geometry)
    except (
        TypeError,
        KeyError,
        IndexError,
        AttributeError,
        OverflowError,
        RecursionError,
    ) as error:
        raise ValueError("malformed geometry") from error
    except shapely.errors.ShapelyError as error:
        raise ValueError(str(error)) from error


def positions(points: Sequence[Sequence[Any]]) -> Coordinates:
    array = np.array([(point[0], point[1]) for point in points], dtype=float).reshape(-1, 2)
    if not np.isfinite(array).all():
        raise ValueError("coordinates that are not numbers")
    return array


def polygon(rings: Sequence[Sequence[Sequence[Any]]]) -> shapely.Polygon:
    """Closes open rings and drops those too short to enclose anything."""
    if not rings or len(rings[0]) < 3:
        return shapely.Polygon()
    shell, *holes = [positions(ring) for ring in rings if len(ring) >= 3]
    return shapely.Polygon(shell, holes)


def _from_geojson(geometry: Any) -> BaseGeometry | None:
    kind, coordinates = geometry["type"].lower(), geometry.get("coordinates")
    if kind == "geometrycollection":
        parts = map(from_json, geometry["geometries"])
        return shapely.GeometryCollection([part for part in parts if part is not None])
    if not coordinates or (kind == "point" and coordinates[0] in (None, "")):
        return None
    match kind:
        case "point":
            return shapely.Point(positions([coordinates])[0])
        case "multipoint":
            return shapely.MultiPoint(positions(coordinates))
        case "linestring":
            return _lines([coordinates])
        case "multilinestring":
            return _lines(coordinates)
        case "polygon":
            return polygon(coordinates)
        case "multipolygon":
            return shapely.MultiPolygon([polygon(rings) for rings in coordinates])
    raise ValueError(f"unknown geometry type {kind}")


def _from_arcgis(geometry: Any) -> BaseGeometry | None:
    if "x" in geometry:
        empty = geometry["x"] in (None, "NaN")
        return None if empty else shapely.Point(positions([(geometry["x"], geometry["y"])])[0])
    if "points" in geometry:
        return shapely.MultiPoint(positions(geometry["points"]))
    if "paths" in geometry:
        return _lines(geometry["paths"])
    # Shells and holes come in one list. Nesting tells them apart even if the winding is wrong.
    rings = [polygon([ring]) for ring in geometry["rings"] if len(ring) >= 3]
    shells: list[list[shapely.Polygon]] = []
    for ring in sorted(rings, key=lambda ring: -ring.area):
        around = next((group for group in reversed(shells) if _is_hole(ring, group)), None)
        if around:
            around.append(ring)
        else:
            shells.append([ring])
    parts = [shapely.Polygon(s.exterior, [h.exterior for h in holes]) for s, *holes in shells]
    return parts[0] if len(parts) == 1 else shapely.MultiPolygon(parts)


def _is_hole(ring: shapely.Polygon, group: list[shapely.Polygon]) -> bool:
    corners = shapely.get_coordinates(ring).T
    inside = [shapely.intersects_xy(other, *corners).all() for other in group]
    return bool(inside[0]) and not any(inside[1:])


def _lines(paths: Sequence[Any]) -> BaseGeometry:
    lines = [shapely.LineString(positions(path)) for path in paths if len(path) >= 2]
    return lines[0] if len(lines) == 1 else shapely.MultiLineString(lines)
