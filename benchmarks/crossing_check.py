"""Find crossing movements in a plan folder's SUMO bundle, from the shapes of its lanes alone.

It shares no code with Clearway, and reads no right-of-way table.
"""

import gzip
from collections import defaultdict
from itertools import combinations, pairwise, product
from pathlib import Path
from xml.etree.ElementTree import parse

Point = tuple[float, float]
Movement = tuple[str, str]


def crossing_junctions(plan: Path) -> set[str]:
    """The junctions where the paths of two movements in use intersect, merges aside."""
    (roads,) = (plan / "sumo").glob("roads.net.xml*")
    with gzip.open(roads) if roads.suffix == ".gz" else roads.open("rb") as stream:
        net = parse(stream).getroot()
    routes = parse(plan / "sumo" / "plan.rou.xml").iter("route")
    used = {pair for route in routes for pair in pairwise(route.attrib["edges"].split())}
    shapes = {lane.attrib["id"]: lane.attrib["shape"] for lane in net.iter("lane")}
    ends_at = {edge.attrib["id"]: edge.get("to", "") for edge in net.iter("edge")}
    links = [link.attrib for link in net.iter("connection")]
    onward = {f"{link['from']}_{link['fromLane']}": link.get("via") for link in links}
    strokes: dict[str, dict[Movement, list[tuple[Point, Point]]]] = defaultdict(dict)
    for link in links:
        if (movement := (link["from"], link["to"])) in used:
            own = strokes[ends_at[link["from"]]].setdefault(movement, [])
            lane: str | None = link["via"]
            while lane:
                own += pairwise(map(_point, shapes[lane].split()))
                lane = onward[lane]
    return {
        junction
        for junction, movements in strokes.items()
        for first, second in combinations(movements, 2)
        if first[0] != second[0]
        and first[1] != second[1]
        and any(_meet(*one, *other) for one, other in product(movements[first], movements[second]))
    }


def _point(text: str) -> Point:
    east, north, *_ = map(float, text.split(","))
    return east, north


def _side(start: Point, end: Point, point: Point) -> float:
    along, to = (end[0] - start[0], end[1] - start[1]), (point[0] - start[0], point[1] - start[1])
    return along[0] * to[1] - along[1] * to[0]


def _meet(a: Point, b: Point, c: Point, d: Point) -> bool:
    """A point on the other stroke counts as lying to its left, so no crossing slips between."""
    parts_second = (_side(a, b, c) >= 0) != (_side(a, b, d) >= 0)
    return parts_second and (_side(c, d, a) >= 0) != (_side(c, d, b) >= 0)
