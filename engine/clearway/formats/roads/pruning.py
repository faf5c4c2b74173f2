"""Cuts a street map to the area, and drops what no evacuation uses."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import count, groupby, pairwise

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from clearway.formats.placing import simple_parts
from clearway.formats.roads.plane import Plane, components
from clearway.formats.roads.streets import Position, StreetMap, Way

DRIVEWAY_REACH_M = 75
SCRAP_LENGTH_M = 200


def clip(streets: StreetMap, area: BaseGeometry | None) -> None:
    """Ends roads at the border of the area, and at nodes that the file lacks."""
    way_ids = count(max((way.id for way in streets.ways), default=0) + 1)
    node_ids = count(max((node for way in streets.ways for node in way.nodes), default=0) + 1)
    kept, broken = [], 0
    for way in streets.ways:
        runs = [list(run) for known, run in groupby(way.nodes, streets.nodes.__contains__) if known]
        broken += sum(map(len, runs)) < len(way.nodes)
        runs = [[node for node, _ in groupby(run)] for run in runs]
        whole = [run for run in runs if len(run) > 1]
        if area is not None:
            runs = [piece for run in whole for piece in _inside(streets, run, area, node_ids)]
        pieces = [run for run in runs if len(run) > 1]
        if not pieces:
            streets.skip("outside the area" if whole else "fewer than two of its nodes are known")
        kept += [
            replace(way, id=next(way_ids) if index else way.id, nodes=piece)
            for index, piece in enumerate(pieces)
        ]
    streets.ways = kept
    if broken:
        streets.warnings.append(f"{broken:,} roads use nodes that the file lacks, and end there.")


def _inside(
    streets: StreetMap, nodes: list[int], area: BaseGeometry, new_ids: Iterator[int]
) -> list[list[int]]:
    line = shapely.LineString([streets.nodes[node] for node in nodes])
    if area.covers(line) or not area.intersects(line):
        return [nodes] if area.covers(line) else []
    pieces: list[list[int]] = []
    for start, end in pairwise(nodes):
        own = {streets.nodes[start]: start, streets.nodes[end]: end}
        step = shapely.LineString([streets.nodes[start], streets.nodes[end]])
        parts = [part for part in simple_parts(area.intersection(step)) if part.length > 0]
        spans = [
            sorted(part.coords, key=lambda p: step.project(shapely.Point(p))) for part in parts
        ]
        for span in sorted(spans, key=lambda span: step.project(shapely.Point(span[0]))):
            ends = []
            for x, y in (span[0], span[-1]):
                ends.append(own[x, y] if (x, y) in own else next(new_ids))
                streets.nodes[ends[-1]] = (x, y)
            if pieces and pieces[-1][-1] == ends[0]:
                pieces[-1].append(ends[1])
            else:
                pieces.append(ends)
    return pieces


def drop_duplicates(streets: StreetMap) -> None:
    """A road that is drawn twice would carry twice the traffic."""
    seen: set[tuple[Position, ...]] = set()
    dropped = set()
    for way in sorted(streets.ways, key=lambda way: way.one_way):
        course = tuple(streets.nodes[node] for node in way.nodes)
        if course in seen:
            dropped.add(way.id)
        seen |= {course} if way.one_way else {course, course[::-1]}
    _drop(streets, dropped, "drawn twice")


def drop_short_driveways(streets: StreetMap) -> None:
    """Keeps those that lead away from the street, as to a school, or that link other roads.

    The rest would only chop streets into short sections and offer cuts through car parks.
    """
    roads = [way for way in streets.ways if not way.driveway]
    driveways = [way for way in streets.ways if way.driveway]
    if not roads or not driveways:
        return
    plane = Plane(streets.nodes[roads[0].nodes[0]])
    tree = shapely.STRtree([_line(streets, plane, way) for way in roads])
    part_at = {n: part for way, part in zip(roads, _groups(roads), strict=True) for n in way.nodes}
    clusters: dict[int, list[Way]] = defaultdict(list)
    for way, group in zip(driveways, _groups(driveways), strict=True):
        clusters[group].append(way)
    uses = Counter(node for way in roads for node in way.nodes)
    one_way_ends = {n for way in roads if way.one_way for n in way.nodes if uses[n] == 1}
    one_way_ends &= {way.nodes[end] for way in roads for end in (0, -1)}
    dropped = set()
    for cluster in clusters.values():
        nodes = list({node for way in cluster for node in way.nodes})
        points = shapely.points(plane.metres([streets.nodes[node] for node in nodes]))
        served = set(tree.query(points, "dwithin", DRIVEWAY_REACH_M)[0])
        links_parts = len({part_at[node] for node in nodes if node in part_at}) > 1
        if len(served) == len(nodes) and not links_parts and one_way_ends.isdisjoint(nodes):
            dropped |= {way.id for way in cluster}
    reason = f"driveway or parking aisle within {DRIVEWAY_REACH_M} m of a street"
    _drop(streets, dropped, reason)


def drop_scraps(streets: StreetMap) -> None:
    """Drops tiny unconnected pieces. Larger islands stay, as people may live on them."""
    if not streets.ways:
        return
    plane = Plane(streets.nodes[streets.ways[0].nodes[0]])
    groups = _groups(streets.ways)
    lengths = np.bincount(groups, [_line(streets, plane, way).length for way in streets.ways])
    scrap = lengths < min(SCRAP_LENGTH_M, lengths.max() / 20)
    dropped = {way.id for way, group in zip(streets.ways, groups, strict=True) if scrap[group]}
    _drop(streets, dropped, f"unconnected scrap under {SCRAP_LENGTH_M} m")


def _drop(streets: StreetMap, way_ids: set[int], reason: str) -> None:
    streets.ways = [way for way in streets.ways if way.id not in way_ids]
    if way_ids:
        streets.skipped[reason] += len(way_ids)


def _line(streets: StreetMap, plane: Plane, way: Way) -> shapely.LineString:
    return shapely.LineString(plane.metres([streets.nodes[node] for node in way.nodes]))


def _groups(ways: list[Way]) -> NDArray[np.intp]:
    first_way: dict[int, int] = {}
    pairs = [(i, first_way.setdefault(n, i)) for i, way in enumerate(ways) for n in way.nodes]
    return components(len(ways), pairs)
