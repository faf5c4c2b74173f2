"""The scenario file, and its zip."""

import io

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from clearway.formats.roads import prepare_roads
from clearway.formats.scenario_file import load_scenario
from clearway.formats.scenario_zip import read_scenario_zip, write_scenario_zip
from clearway.scenario.model import Scenario
from tests.formats.files import CROSS, collection, problems, write, zipped

TOWN = shapely.box(6.1, 49.6, 6.106, 49.606)
FILES = {
    "roads.osm": CROSS,
    "Tracts.geojson": collection((TOWN, {"GEOID": "06007", "HH": "400"})),
    "shelters.csv": "name;capacity;lat;lon\nHall;90;49,603;6,106\nFar;90;49,9;6,9\n",
}
DOCUMENT = {
    "format": 1,
    "name": "Town",
    "network": "roads.osm",
    "zones": {"file": ".\\tracts.geojson", "columns": {"vehicles": "HH"}},
    "shelters": "shelters.csv",
    "hazard": collection((TOWN, {"start_min": 2})),
    "departures": {"curve": "table", "points": [[60, 0.5], [120, 1]]},
}


@pytest.fixture
def load(tmp_path):
    def load(**changes):
        for name, content in FILES.items():
            write(tmp_path, name, content)
        return load_scenario(write(tmp_path, "s.json", DOCUMENT | changes, "utf-8-sig"))

    return load


def test_layers_come_by_path_with_options_or_inline(load):
    loaded = load()
    scenario = loaded.scenario
    assert [(zone.id, zone.vehicles) for zone in scenario.zones] == [("06007", 400)]
    assert [shelter.name for shelter in scenario.shelters] == ["Hall"]
    assert (scenario.hazard[0].start_s, scenario.interval_s) == (120, 300)
    assert loaded.reports[1].skipped[0].reason == "beyond the roads"


def test_the_network_takes_options(load):
    network = {"file": "roads.osm", "driving_side": "left", "area": [6.1, 49.6, 6.105, 49.7]}
    report = load(network=network).roads.report
    assert (report.driving_side, round(report.bounds[2], 4)) == ("left", 6.105)


def test_a_study_area_from_a_file_apportions_the_zones(load, tmp_path):
    write(tmp_path, "half.geojson", collection((shapely.box(6, 49, 6.103, 50), {})))
    assert load(study_area="half.geojson").scenario.zones[0].vehicles == 200


def test_all_errors_come_together(load):
    lines = problems(
        load,
        interval=60,
        people_per_vehicle=0,
        network="missing.osm",
        zones={"file": "Tracts.geojson", "columns": {"people": "POP"}},
        shelters={"file": "shelters.csv", "colums": {}},
        closures=7,
    ).splitlines()
    causes = ["people_per_vehicle", "interval:", "missing.osm", "'POP'", "colums", "closures must"]
    assert [cause in line for cause, line in zip(causes, lines, strict=True)] == [True] * 6


def test_a_later_format_and_other_json_are_refused(load, tmp_path):
    assert "upgrade Clearway" in problems(load, format=2)
    assert "not a scenario file" in problems(load_scenario, write(tmp_path, "z.json", collection()))


def test_a_zipped_folder_loads_like_the_folder(load, tmp_path):
    members = {f"town/{name}": content for name, content in (FILES | {"s.json": DOCUMENT}).items()}
    path = zipped(tmp_path / "s.zip", members)
    assert read_scenario_zip(path).scenario == load_scenario(path).scenario == load().scenario
    twice = zipped(tmp_path / "2.zip", members | {"town/t.json": DOCUMENT})
    assert "several scenario files" in problems(read_scenario_zip, twice)
    assert "no scenario file" in problems(read_scenario_zip, zipped(tmp_path / "0.zip", FILES))


TEXT = st.text("0aA. '\"<\\\n\x1be\u0301港🚗", min_size=1, max_size=8)
POSITION = st.tuples(st.floats(-180, 180), st.floats(-90, 90))
POINT = st.fixed_dictionaries({"type": st.just("Point"), "coordinates": POSITION})
RINGS = st.tuples(st.lists(POSITION, min_size=4, max_size=5))
POLYGON = st.fixed_dictionaries({"type": st.just("Polygon"), "coordinates": RINGS})
COUNT = st.none() | st.integers(0, 1000)


def layer(geometry, **optional):
    feature = st.fixed_dictionaries(
        {"id": TEXT, "geometry": geometry}, optional={"name": TEXT, **optional}
    )
    return st.lists(feature, max_size=2, unique_by=lambda feature: feature["id"])


@settings(max_examples=30)
@given(
    st.builds(
        Scenario,
        name=TEXT,
        zones=layer(POINT | POLYGON, people=COUNT, vehicles=COUNT, priority=st.floats(0, 9)),
        shelters=layer(POINT, capacity=COUNT, edge=TEXT),
        hazard=layer(POLYGON, end_s=COUNT),
        closures=layer(POINT, lanes_closed=st.integers(0, 2)),
        default_shelter_capacity=COUNT,
    )
)
def test_any_scenario_survives_its_zip_exactly(tmp_path_factory, scenario):
    folder = tmp_path_factory.mktemp("zip")
    roads, target = prepare_roads(write(folder, "r.osm", CROSS)), io.BytesIO()
    write_scenario_zip(scenario, roads.path, target)
    loaded = read_scenario_zip(write(folder, "s.zip", target.getvalue()))
    assert (loaded.scenario, loaded.roads.digest) == (scenario, roads.digest)
    assert loaded.roads.report.credit == roads.report.credit
