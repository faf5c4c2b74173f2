"""A made-up evacuation on the Berlin-Adlershof streets that the SUMO package ships."""

from pathlib import Path

from clearway.scenario.departures import LogisticCurve
from clearway.scenario.geometry import Point, Polygon
from clearway.scenario.model import Scenario, Shelter, Zone
from clearway.sumo_tools import sumo_home

DEMO_CREDIT = "© OpenStreetMap contributors"

Corner = tuple[float, float]


def demo_roads_path() -> Path:
    return sumo_home() / "tools" / "game" / "DRT" / "osm.net.xml"


def demo_scenario() -> Scenario:
    west, centre, east = (13.5285, 52.4293), (13.5335, 52.4312), (13.5372, 52.4334)
    north_west, north, north_east = (13.5262, 52.4322), (13.5296, 52.4338), (13.5335, 52.4358)
    south_west, south, south_east = (13.5336, 52.4267), (13.5388, 52.4278), (13.5412, 52.4305)
    return Scenario(
        name="Demo: gas leak in Berlin-Adlershof",
        zones=(
            _zone("campus", "Campus", 700, west, centre, north, north_west),
            _zone("institutes", "Institutes", 500, centre, east, north_east, north),
            _zone("works", "Works", 700, west, south_west, south, centre),
            _zone("studios", "Studios", 500, centre, south, south_east, east),
        ),
        shelters=(
            _shelter("sports-hall", "Sports hall", 1100, (13.5196, 52.4283)),
            _shelter("school", "School", 700, (13.5459, 52.4268)),
            _shelter("town-hall", "Town hall", 600, (13.5262, 52.4373)),
            Shelter(
                id="north",
                name="Adlergestell, northbound",
                kind="exit",
                geometry=Point(coordinates=(13.5352, 52.4397)),
            ),
        ),
        people_per_vehicle=2,
        departures=LogisticCurve(half_s=300, scale_s=80, duration_s=600),
        interval_s=120,
        lookahead_s=600,
    )


def _zone(key: str, name: str, people: int, *corners: Corner) -> Zone:
    outline = Polygon(coordinates=((*corners, corners[0]),))
    return Zone(id=key, name=name, people=people, geometry=outline)


def _shelter(key: str, name: str, capacity: int, place: Corner) -> Shelter:
    return Shelter(id=key, name=name, capacity=capacity, geometry=Point(coordinates=place))
