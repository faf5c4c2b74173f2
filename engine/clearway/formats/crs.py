"""Coordinate reference systems, and distances on the globe."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pyproj import CRS, Transformer
from pyproj.aoi import AreaOfInterest
from pyproj.database import query_crs_info
from pyproj.enums import PJType
from pyproj.exceptions import ProjError

from clearway.formats.faults import Unsettled, listing, quoted

Coordinates = NDArray[np.float64]

WGS84 = "EPSG:4326"
_NAMES_A_FILE = re.compile(
    r"(?i)(init|grids|file|model)\s*=\s*(?!epsg:|@null\b)|PARAMETERFILE|PROJ4_GRIDS"
)


def names_a_file(definition: str) -> bool:
    """PROJ would open a path or an address that such a definition gives."""
    return bool(_NAMES_A_FILE.search(definition))


def parse_crs(file: str, definition: str) -> CRS:
    text = definition.strip()
    try:
        if not names_a_file(text):
            crs = _authority_code(text) if text.isdigit() else CRS.from_user_input(text)
            if crs.is_geographic or crs.is_projected:
                _transformer(crs)
                return crs
    except ProjError:
        pass
    raise Unsettled(
        "crs",
        f"{file}: {quoted(text)} is not a known coordinate system (CRS). "
        "Give its EPSG code (--crs EPSG:2263).",
    )


def _authority_code(code: str) -> CRS:
    try:
        return CRS.from_authority("EPSG", code)
    except ProjError:
        return CRS.from_authority("ESRI", code)


def crs_label(crs: CRS) -> str:
    if crs.equals(WGS84, ignore_axis_order=True):
        return WGS84
    authority = crs.to_authority(min_confidence=100)
    return ":".join(authority) if authority else crs.name


def to_wgs84(crs: CRS, points: Coordinates) -> Coordinates:
    """Points given east first. Those that cannot be converted come back infinite."""
    if crs.equals(WGS84, ignore_axis_order=True) or not len(points):
        return points
    return np.column_stack(_transformer(crs).transform(*points.T.tolist()))


@lru_cache(maxsize=16)
def _transformer(crs: CRS) -> Transformer:
    return Transformer.from_crs(crs, WGS84, always_xy=True)


def in_degrees(points: Coordinates) -> NDArray[np.bool_]:
    return (np.abs(points[:, 0]) <= 180) & (np.abs(points[:, 1]) <= 90)


def distance_km(points: Coordinates, to: Sequence[float] | Coordinates) -> Coordinates:
    """Great-circle distances; infinite for points that are not on the globe."""
    valid = in_degrees(points)
    east, north = np.radians(np.where(valid[:, None], points, 0)).T
    other: Any = np.radians(np.asarray(to)).T
    half = (
        np.sin((north - other[1]) / 2) ** 2
        + np.cos(north) * np.cos(other[1]) * np.sin((east - other[0]) / 2) ** 2
    )
    return np.where(valid, 12_742 * np.arcsin(np.sqrt(half.clip(0, 1))), np.inf)


def choose_crs(
    file: str,
    stated: str | None,
    declared: str | None,
    points: Coordinates,
    near: Sequence[float] | None,
) -> CRS:
    """The planner's CRS, else the file's, else WGS 84 where the numbers can be degrees."""
    crs = parse_crs(file, stated or declared or WGS84)
    fits = in_degrees(points) | in_degrees(points[:, ::-1])
    if crs.is_projected or not len(points) or fits.mean() >= 0.5:
        return crs
    x, y = np.median(points, axis=0)
    choices = _likely_systems(x, y, near) if near else []
    cause = (
        f"they cannot be in {crs.name}"
        if stated or declared
        else "the file does not name its coordinate system (CRS)"
    )
    hint = f" These put it near the study area: {listing(choices, 6)}." if choices else ""
    raise Unsettled(
        "crs",
        f"{file}: coordinates such as {x:.0f}, {y:.0f} are not degrees, and {cause}. "
        f"Give the CRS (--crs EPSG:CODE); the publisher's metadata names it.{hint}",
        [choice.split()[0] for choice in choices],
    )


def _likely_systems(x: float, y: float, near: Sequence[float]) -> list[str]:
    around = AreaOfInterest(near[0], near[1], near[0], near[1])
    found: dict[tuple[float, float], tuple[float, str]] = {}
    systems = query_crs_info("EPSG", PJType.PROJECTED_CRS, around)
    for system in sorted(systems, key=lambda system: int(system.code)):
        crs = CRS.from_epsg(system.code)
        try:
            place = Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True).transform(x, y)
        except ProjError:
            continue
        distance = float(distance_km(np.array([place]), near)[0])
        if distance < 100:  # One name for each family of datums that agree to a kilometre.
            label = f"EPSG:{system.code} ({system.name})"
            found.setdefault((round(place[0], 2), round(place[1], 2)), (distance, label))
    return [label for _, label in sorted(found.values())[:6]]
