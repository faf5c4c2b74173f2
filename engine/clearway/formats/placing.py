"""Puts geometries on the globe: CRS, swapped axes, repair, and the shapes each layer allows."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from pyproj import CRS
from shapely.geometry.base import BaseGeometry

from clearway.formats.crs import Coordinates, distance_km, in_degrees, to_wgs84
from clearway.formats.options import LayerKind

_INHABITED_LATITUDES = (-60, 79)
_STRAY_KM = 1000
_NEARBY_KM = 300


@dataclass(frozen=True)
class Placed:
    geometries: list[BaseGeometry | None]
    """In WGS 84; None for one that is not on the globe."""
    swapped: NDArray[np.bool_]


def centres(geometries: Sequence[BaseGeometry]) -> Coordinates:
    bounds: Coordinates = shapely.bounds(geometries).reshape(-1, 4)
    return bounds[:, :2] / 2 + bounds[:, 2:] / 2


def place(geometries: Sequence[BaseGeometry], crs: CRS, near: Sequence[float] | None) -> Placed:
    middles = centres(geometries)
    swapped = _find_swapped(to_wgs84(crs, middles), to_wgs84(crs, middles[:, ::-1]), near)
    shapes = shapely.force_2d(np.array(geometries, dtype=object))
    points, owners = shapely.get_coordinates(shapes, return_index=True)
    points = to_wgs84(crs, np.where(swapped[owners, None], points[:, ::-1], points))
    valid = in_degrees(points)
    lost = set(owners[~valid].tolist())
    shapely.set_coordinates(shapes, np.where(valid[:, None], points, 0))
    return Placed([None if i in lost else shape for i, shape in enumerate(shapes)], swapped)


def _find_swapped(
    straight: Coordinates, crossed: Coordinates, near: Sequence[float] | None
) -> NDArray[np.bool_]:
    def inhabited(points: Coordinates) -> NDArray[np.bool_]:
        south, north = _INHABITED_LATITUDES
        return in_degrees(points) & (points[:, 1] > south) & (points[:, 1] < north)

    swapped = ~inhabited(straight) & inhabited(crossed)
    best = np.where(swapped[:, None], crossed, straight)
    best = best[in_degrees(best)]
    if not len(best):
        return swapped
    middle = np.median(best, axis=0)
    reference = middle if near is None else near
    as_is, if_swapped = distance_km(straight, reference), distance_km(crossed, reference)
    far = (as_is > _STRAY_KM) & (if_swapped < as_is / 3) & (if_swapped < 2 * _STRAY_KM)
    if near is None:
        # A lone impossible latitude that is no nearer the rest when swapped is just a typo.
        chosen: NDArray[np.bool_] = far | (swapped & (if_swapped < 2 * _STRAY_KM))
        return chosen | swapped if swapped.mean() > 0.5 else chosen
    # Where longitude and latitude are alike, a swap moves a place only a little. Only the whole
    # file can show that, as single rows of a wide inventory may truly lie at the mirrored spot.
    mirrored = (if_swapped < _NEARBY_KM) & (if_swapped < as_is / 3) & (as_is > 30)
    whole_file = mirrored.mean() > 0.8 or (far.any() and (far | swapped).mean() > 0.8)
    return if_swapped < as_is if whole_file else far | (swapped & (as_is > _NEARBY_KM))


def fit_shape(geometry: BaseGeometry, kind: LayerKind) -> tuple[BaseGeometry | None, str | None]:
    """A valid shape that this kind of layer allows, or None; and what was done to get it."""
    if isinstance(geometry, shapely.Point) and kind != "hazard":
        return geometry, None
    if kind == "households":
        return geometry.centroid, "The middle of a shape was used"
    parts = simple_parts(geometry)
    polygons = [part for part in parts if isinstance(part, shapely.Polygon)]
    lines = [part for part in parts if isinstance(part, shapely.LineString)]
    points = [part for part in parts if isinstance(part, shapely.Point)]
    remark = None
    if lines and not polygons:
        if kind == "closures":
            return lines[0] if len(lines) == 1 else shapely.MultiLineString(lines), None
        polygons = [
            shapely.Polygon(ln.coords) for ln in lines if ln.is_closed and len(ln.coords) > 3
        ]
        remark = "A closed line was read as the polygon it outlines"
    if polygons:
        single = len(polygons) == 1 and not isinstance(geometry, shapely.MultiPolygon)
        area = polygons[0] if single else shapely.MultiPolygon(polygons)
        if area.is_valid:
            return area, remark
        repaired = shapely.make_valid(area, method="structure", keep_collapsed=False)
        return polygonal(repaired), "An invalid polygon was repaired"
    if not points or kind == "hazard" or (len(points) > 1 and kind == "closures"):
        return None, None
    return points[0], "The first of several points was used" if len(points) > 1 else None


def simple_parts(geometry: BaseGeometry) -> list[BaseGeometry]:
    if hasattr(geometry, "geoms"):
        return [part for member in geometry.geoms for part in simple_parts(member)]
    return [] if geometry.is_empty else [geometry]


def polygonal(geometry: BaseGeometry) -> BaseGeometry | None:
    parts = [part for part in simple_parts(geometry) if isinstance(part, shapely.Polygon)]
    return None if not parts else parts[0] if len(parts) == 1 else shapely.MultiPolygon(parts)
