"""Checks a SUMO network and measures it: size, extent, islands and one-way traps."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from scipy.sparse.csgraph import breadth_first_order

from clearway.errors import InputError
from clearway.formats.crs import Coordinates, in_degrees, parse_crs, to_wgs84
from clearway.formats.faults import Unsettled
from clearway.formats.reports import RoadPatch, RoadReport
from clearway.formats.roads.plane import components, graph_of
from clearway.formats.source import Source
from clearway.formats.xml_stream import scan

# SUMO would also obey includes, detectors and other elements that read or write files.
_NETWORK_TAGS = {
    *("net", "location", "type", "laneType", "restriction", "meso", "preference", "param"),
    *("edge", "lane", "neigh", "stopOffset", "junction", "request", "connection", "conflict"),
    *("tlLogic", "phase", "condition", "assignment", "function", "prohibition", "roundabout"),
    *("taz", "tazSource", "tazSink"),
}
_PATCHES_LISTED = 100

Mask = NDArray[np.bool_]


@dataclass
class _Edge:
    name: str
    junctions: tuple[str, str]
    length_m: float = 0
    shape: str = ""
    car_lanes: set[str] = field(default_factory=set)


class _Reader:
    def __init__(self, file: str) -> None:
        self.file = file
        self.edges: dict[str, _Edge] = {}
        self.turns: list[tuple[str, str, str, str]] = []
        self.signals: set[str] = set()
        self.junctions: set[str] = set()
        self.location: dict[str, str] = {}
        self.left_hand = False
        self._edge: _Edge | None = None

    def on_start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "lane":
            if self._edge and _allows_cars(attributes):
                self._edge.car_lanes.add(attributes["index"])
                self._edge.length_m = float(attributes["length"])
                self._edge.shape = attributes["shape"]
        elif tag == "connection":
            if not attributes["from"].startswith(":") and _allows_cars(attributes):
                a = attributes
                self.turns.append((a["from"], a["fromLane"], a["to"], a["toLane"]))
        elif tag == "edge":
            self._edge = None
            if attributes.get("function", "normal") == "normal":
                ends = attributes["from"], attributes["to"]
                self._edge = self.edges[attributes["id"]] = _Edge(attributes.get("name", ""), ends)
        elif tag == "junction":
            self.junctions.add(attributes["id"])
        elif tag == "tlLogic":
            self.signals.add(attributes["id"])
        elif tag == "location":
            self.location = attributes
        elif tag == "net":
            self.left_hand = attributes.get("lefthand", "").lower() in ("true", "1")
        elif tag not in _NETWORK_TAGS or (tag == "param" and _names_output(attributes)):
            raise InputError(
                f"{self.file} holds <{tag}>, which does not belong in a road network or names "
                "another file. Remove it, or save the network again with netconvert."
            )


def survey(network: Source, format_name: str) -> RoadReport:
    reader = _Reader(network.name)
    scan(network, reader.on_start)
    ids = {name: i for i, name in enumerate(n for n, e in reader.edges.items() if e.car_lanes)}
    edges = [reader.edges[name] for name in ids]
    if not edges:
        raise InputError(f"{network.name} has no road open to cars. Check the file and the area.")
    junctions = {junction for edge in edges for junction in edge.junctions}
    if missing := junctions - reader.junctions:
        raise InputError(
            f"{network.name} lacks junction {min(missing)!r}. Save it again with netconvert."
        )
    turns = [
        (ids[start], ids[end])
        for start, start_lane, end, end_lane in reader.turns
        if start in ids and start_lane in reader.edges[start].car_lanes
        if end in ids and end_lane in reader.edges[end].car_lanes
    ]
    points, middles = _positions(network.name, reader.location, edges)
    (west, south), (east, north) = points.min(axis=0), points.max(axis=0)
    patches = _patches(edges, np.array(turns, dtype=np.intp).reshape(-1, 2), points[middles])
    islands = [patch for patch in patches if patch.kind == "island"]
    traps = [patch for patch in patches if patch.kind != "island"]
    return RoadReport(
        file=network.name,
        format=format_name,
        edges=len(edges),
        junctions=len(junctions),
        signals=len(reader.signals),
        length_km=round(sum(edge.length_m for edge in edges) / 1000, 3),
        bounds=(round(west, 6), round(south, 6), round(east, 6), round(north, 6)),
        driving_side="left" if reader.left_hand else "right",
        islands=islands[:_PATCHES_LISTED],
        traps=traps[:_PATCHES_LISTED],
        warnings=[
            *_summary(islands, "Islands, not connected to the main network"),
            *_summary(
                traps,
                "One-way traps, which cannot be left or cannot be entered (normal where a divided "
                "road crosses the edge of the map)",
            ),
        ],
    )


def _allows_cars(attributes: dict[str, str]) -> bool:
    if allowed := attributes.get("allow"):
        return not {"passenger", "all"}.isdisjoint(allowed.split())
    return {"passenger", "all"}.isdisjoint(attributes.get("disallow", "").split())


def _names_output(param: dict[str, str]) -> bool:
    """An actuated signal writes its detectors' counts to the file that this parameter names."""
    return param.get("key") == "file" and param.get("value", "").lower() not in ("nul", "null")


def _positions(
    file: str, location: dict[str, str], edges: list[_Edge]
) -> tuple[Coordinates, NDArray[np.intp]]:
    """Every point of the roads in WGS 84, and the index of each edge's middle one."""
    projection = location.get("projParameter", "!")
    if len(projection) < 4:
        raise Unsettled(
            "crs",
            f"{file} is not georeferenced, so zones and shelters cannot be placed on it. Give the "
            "CRS of its coordinates (--crs), or build it again with netconvert --proj.utm.",
        )
    try:
        shapes = [[point.split(",")[:2] for point in edge.shape.split()] for edge in edges]
        points = np.array([point for shape in shapes for point in shape], dtype=float)
        points -= np.array(location["netOffset"].split(",")[:2], dtype=float)
    except (KeyError, ValueError) as error:
        raise InputError(f"{file} has a malformed shape. Save it again with netconvert.") from error
    points = to_wgs84(parse_crs(file, projection), points)
    if not in_degrees(points).all():
        raise Unsettled(
            "crs", f"{file}: its projection puts it off the globe. Give its CRS (--crs)."
        )
    sizes = np.array([len(shape) for shape in shapes])
    return points, sizes.cumsum() - (sizes + 1) // 2


def _patches(edges: list[_Edge], turns: NDArray[np.intp], places: Coordinates) -> list[RoadPatch]:
    lengths = np.array([edge.length_m for edge in edges])
    first_edge: dict[str, int] = {}
    touching = [(i, first_edge.setdefault(j, i)) for i, e in enumerate(edges) for j in e.junctions]
    parts = components(len(edges), touching)
    main = parts == np.bincount(parts, lengths).argmax()
    loops = components(len(edges), turns, "strong")
    hub = int(np.flatnonzero(loops == np.bincount(loops, lengths * main).argmax())[0])

    def reached(pairs: NDArray[np.intp]) -> Mask:
        order = breadth_first_order(graph_of(len(edges), pairs).tocsr(), hub)[0]
        return np.isin(np.arange(len(edges)), order)

    def patches(kind: Literal["island", "no_way_out", "no_way_in"], mask: Mask) -> list[RoadPatch]:
        labels = (
            parts if kind == "island" else components(len(edges), turns[mask[turns].all(axis=1)])
        )
        members = np.flatnonzero(mask)
        members = members[np.lexsort((-lengths[members], labels[members]))]
        return [
            RoadPatch(
                kind=kind,
                edges=len(group),
                length_m=round(lengths[group].sum(), 1),
                location=tuple(places[group[0]].round(6)),
                street=next((edges[i].name for i in group if edges[i].name), ""),
            )
            for group in np.split(members, np.flatnonzero(np.diff(labels[members])) + 1)
            if len(group)
        ]

    can_leave = reached(turns[:, ::-1])
    found = patches("island", ~main) + patches("no_way_out", main & ~can_leave)
    found += patches("no_way_in", main & can_leave & ~reached(turns))
    return sorted(found, key=lambda patch: -patch.length_m)


def _summary(patches: list[RoadPatch], what: str) -> list[str]:
    if not patches:
        return []
    longest, total_km = patches[0], sum(patch.length_m for patch in patches) / 1000
    east, north = longest.location
    return [
        f"{what}: {len(patches):,}, with {total_km:,.1f} km in all. The longest is "
        f"{longest.street or 'unnamed'}, at longitude {east:.5f}, latitude {north:.5f}."
    ]
