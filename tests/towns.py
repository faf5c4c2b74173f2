"""Tiny georeferenced towns for tests. Positions are metres east and north of one spot."""

import hashlib
import subprocess
import tempfile
from functools import cache
from itertools import product
from pathlib import Path

import pyproj

from clearway.network.loading import load_network
from clearway.scenario.departures import UniformCurve
from clearway.scenario.geometry import Point, Polygon
from clearway.scenario.model import Scenario, Shelter, Zone
from clearway.sumo_tools import sumo_environment, sumo_program

PROJECTION = "+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"
EAST, NORTH = 500_000, 5_500_000


def lonlat(x, y):
    return pyproj.Proj(PROJECTION)(EAST + x, NORTH + y, inverse=True)


def point(x, y):
    return Point(coordinates=lonlat(x, y))


def box(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return Polygon(coordinates=(tuple(lonlat(*corner) for corner in corners),))


def road(start, end, lanes=1, speed=13.89, kind="residential", name=None):
    """A one-way road, with the id `start-end`."""
    return (
        f'<edge id="{start}-{end}" from="{start}" to="{end}" numLanes="{lanes}" speed="{speed}" '
        f'type="highway.{kind}" name="{name or f"{min(start, end)}{max(start, end)} Street"}"/>'
    )


def street(start, end, **attributes):
    return road(start, end, **attributes) + road(end, start, **attributes)


@cache
def _scratch():
    return tempfile.TemporaryDirectory(prefix="clearway-towns-")


def build(nodes, roads, *options):
    """The path of a SUMO network. `nodes` maps a name to (x, y) or (x, y, junction type)."""
    node_xml = "".join(
        f'<node id="{name}" x="{x}" y="{y}" type="{kind[0] if kind else "priority"}"/>'
        for name, (x, y, *kind) in nodes.items()
    )
    edge_xml = "".join(roads)
    key = hashlib.sha256(repr((node_xml, edge_xml, options)).encode()).hexdigest()[:16]
    folder = Path(_scratch().name, key)
    if not folder.exists():
        folder.mkdir()
        location = (
            f'<location netOffset="{-EAST},{-NORTH}" convBoundary="0,0,1,1" '
            f'origBoundary="0,0,1,1" projParameter="{PROJECTION}"/>'
        )
        (folder / "n.xml").write_text(f"<nodes>{location}{node_xml}</nodes>")
        (folder / "e.xml").write_text(f"<edges>{edge_xml}</edges>")
        files = ["-n", "n.xml", "-e", "e.xml", "-o", "roads.net.xml.gz"]
        flags = ["--offset.disable-normalization", "--xml-validation", "never", "--ignore-errors"]
        subprocess.run(
            [sumo_program("netconvert"), *files, *flags, *options],
            cwd=folder,
            env=sumo_environment(),
            check=True,
            capture_output=True,
        )
    return folder / "roads.net.xml.gz"


def network(nodes, roads, *options):
    return load_network(build(nodes, roads, *options))


def grid_path(size=4, block_m=200):
    """Two-way streets between junctions named by column letter and row number: A0 to D3."""
    letters = "ABCDEFGHIJ"
    cells = list(product(range(size), repeat=2))
    nodes = {f"{letters[x]}{y}": (x * block_m, y * block_m) for x, y in cells}
    roads = [
        street(f"{letters[x]}{y}", f"{letters[x + dx]}{y + dy}")
        for x, y in cells
        for dx, dy in ((1, 0), (0, 1))
        if max(x + dx, y + dy) < size
    ]
    return build(nodes, roads)


def scenario(zones, shelters, duration_s=60, **settings):
    defaults = {"name": "Test town", "people_per_vehicle": 1, "interval_s": 60, "lookahead_s": 300}
    departures = UniformCurve(duration_s=duration_s)
    return Scenario(zones=zones, shelters=shelters, departures=departures, **defaults | settings)


def grid_scenario(vehicles=60, **settings):
    """For `grid_path()`: two zones in the west, a shelter and an exit in the east."""
    zones = [
        Zone(id="old-town", name="Old town", vehicles=vehicles, geometry=box(-20, -20, 220, 220)),
        Zone(id="hill", name="Hill", vehicles=vehicles, geometry=point(100, 600)),
    ]
    shelters = [
        Shelter(id="school", name="School", capacity=vehicles, geometry=point(600, 100)),
        Shelter(id="highway", name="Highway", kind="exit", geometry=point(600, 600)),
    ]
    return scenario(zones, shelters, **settings)
