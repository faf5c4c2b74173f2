"""Spatial queries: answered by PostGIS from its indexes, and by Shapely for SQLite."""

import math

import numpy as np
import shapely
from pyproj import Proj
from shapely.geometry.base import BaseGeometry
from sqlalchemy import Select, cast, func, literal, select
from sqlalchemy.orm import Session

from clearway_backend.storage.geometry import WGS84, Shape, queryable
from clearway_backend.storage.store import is_postgres

SHORTEST_DEGREE_M = 110_000
KeysAndShapes = Select[str, BaseGeometry]


def distances_m(
    db: Session, rows: KeysAndShapes, area: BaseGeometry, within_m: float
) -> dict[str, float]:
    """The keys of the rows within a distance of an area, each with its distance."""
    area = queryable(area)
    if area.is_empty:
        return {}
    if is_postgres(db):
        return dict(db.execute(near_query(rows, area, within_m)).all())
    box = shapely.box(*_search_box(area, within_m))
    found = {key: shape for key, shape in db.execute(rows) if box.intersects(shape)}
    flat = Proj(proj="aeqd", lon_0=area.centroid.x, lat_0=area.centroid.y, ellps="WGS84")
    in_metres = shapely.transform(
        np.array([area, *found.values()]), lambda points: np.column_stack(flat(*points.T))
    )
    distances = shapely.distance(in_metres[0], in_metres[1:])
    return {key: float(m) for key, m in zip(found, distances, strict=True) if m <= within_m}


def near_query(rows: KeysAndShapes, area: BaseGeometry, within_m: float) -> Select[str, float]:
    key, shape = rows.subquery().c
    # Geography refuses an edge that spans half the globe.
    here = func.geography(func.ST_Segmentize(shape, 90))
    there = func.geography(func.ST_Segmentize(cast(literal(area, Shape()), Shape()), 90))
    return select(key, func.ST_Distance(here, there)).where(
        shape.bool_op("&&")(func.ST_MakeEnvelope(*_search_box(area, within_m), WGS84)),
        func.ST_DWithin(here, there, within_m),
    )


def overlaps(db: Session, these: KeysAndShapes, those: KeysAndShapes) -> set[tuple[str, str]]:
    """The pairs of keys whose shapes touch."""
    if is_postgres(db):
        a, b = these.subquery(), those.subquery()
        pairs = select(a.c[0], b.c[0]).join_from(a, b, func.ST_Intersects(a.c[1], b.c[1]))
        return {(first, second) for first, second in db.execute(pairs)}
    others = db.execute(those).all()
    tree = shapely.STRtree([shape for _, shape in others])
    return {
        (key, others[index][0])
        for key, shape in db.execute(these)
        for index in tree.query(shape, predicate="intersects")
    }


def _search_box(area: BaseGeometry, within_m: float) -> tuple[float, float, float, float]:
    west, south, east, north = area.bounds
    margin = within_m / SHORTEST_DEGREE_M
    south, north = max(south - margin, -90), min(north + margin, 90)
    margin /= max(math.cos(math.radians(max(-south, north))), 1e-9)
    if west - margin < -180 or east + margin > 180:
        return -180.0, south, 180.0, north
    return west - margin, south, east + margin, north
