import pytest

from clearway.network.exits import suggest_exits
from clearway.scenario.model import Zone
from tests import towns


@pytest.fixture(scope="module")
def crossroads():
    nodes = {"x": (0, 0), "w": (-2000, 0), "e": (2000, 0), "n": (0, 2000), "s": (0, -2000)}
    nodes |= {"m": (1000, 0), "close": (200, 250)}
    roads = [
        towns.street("x", "w", name="West Road"),
        towns.street("x", "m", name="East Road"),
        towns.street("m", "e", name="East Road"),
        towns.street("x", "n", name="North Road"),
        towns.road("s", "x", name="Way In"),
        towns.street("x", "close", name="The Close"),
    ]
    return towns.network(nodes, roads)


@pytest.mark.parametrize(("half_width_m", "east_end_m"), [(100, 1000), (3000, 2000)])
def test_exits_lead_away_and_are_neither_inbound_nor_dead_ends(
    crossroads, half_width_m, east_end_m
):
    area = towns.box(-half_width_m, -half_width_m, half_width_m, half_width_m)
    exits = {e.name: e for e in suggest_exits(crossroads, [Zone(id="town", geometry=area)])}
    assert sorted(exits) == ["East Road", "North Road", "West Road"]
    east_end = pytest.approx(towns.lonlat(east_end_m, 0), abs=1e-5)
    assert exits["East Road"].geometry.coordinates == east_end


def test_a_small_closed_map_still_offers_the_roads_out_of_the_zone(grid):
    exits = suggest_exits(grid, [Zone(id="corner", geometry=towns.box(-20, -20, 220, 220))])
    assert sorted(each.name for each in exits) == [
        f"{name} Street" for name in ("A1A2", "B0C0", "B1B2", "B1C1")
    ]
