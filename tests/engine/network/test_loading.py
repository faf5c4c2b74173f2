import pytest

from clearway.errors import InputError
from clearway.network.drawing import roads_geojson
from clearway.network.loading import load_network
from tests import towns


def test_edges_keep_their_lanes_speed_and_name(fork):
    lane = fork.index["fork-near"]
    assert (fork.lanes[fork.index["home-fork"]], fork.speed_ms[lane]) == (3, 6)
    assert fork.street(lane) == "Mill Lane"


def test_roads_closed_to_cars_are_left_out():
    nodes = {"a": (0, 0), "b": (100, 0), "c": (200, 0)}
    roads = [towns.road("a", "b"), towns.road("b", "c").replace("/>", ' allow="bus"/>')]
    network = towns.network(nodes, roads)
    assert (network.ids, len(network.turns)) == (["a-b"], 0)


def test_a_fixed_signal_shares_its_cycle_between_crossing_streams():
    nodes = {"x": (0, 0, "traffic_light"), "w": (-99, 0), "e": (99, 0), "s": (0, -99), "n": (0, 99)}
    network = towns.network(nodes, [towns.road(*ends) for ends in ("wx", "xe", "sx", "xn")])
    turns = network.turns
    names = [
        (network.ids[a], network.ids[b]) for a, b in zip(turns.source, turns.target, strict=True)
    ]
    across, up = names.index(("w-x", "x-e")), names.index(("s-x", "x-n"))
    assert turns.green_share[[across, up]] == pytest.approx(42 / 90)
    assert sorted((across, up)) in turns.foes.tolist()


def test_roads_are_drawn_from_junction_to_junction(grid):
    drawn = {each["properties"]["edge"]: each for each in roads_geojson(grid)["features"]}
    start, end = drawn["A0-B0"]["geometry"]["coordinates"]
    assert (*start, *end) == pytest.approx((*towns.lonlat(0, 0), *towns.lonlat(200, 0)), abs=1e-6)


def test_a_file_that_is_no_network_is_refused_by_name(tmp_path):
    (path := tmp_path / "roads.net.xml").write_text("<net>")
    with pytest.raises(InputError, match=r"roads\.net\.xml"):
        load_network(path)
