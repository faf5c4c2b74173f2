import json

import pytest

from clearway.results.folder import write_plan_folder
from clearway.results.timeline import Timeline
from tests import towns
from tests.engine.helpers import plain_sumo_arrivals, plan, read_rows, shelter, zone

AWKWARD = '=1+1, "Zoë" <b>'


@pytest.fixture(scope="module", params=[("nearest", "meso"), ("optimized", "micro")])
def folder(request, fork, tmp_path_factory):
    method, fidelity = request.param
    shelters = [shelter("fork-near", 30), shelter("fork-far", 20)]
    scenario = towns.scenario([zone("home-fork", 60, AWKWARD)], shelters)
    directory = tmp_path_factory.mktemp("plan")
    write_plan_folder(plan(scenario, fork, method, fidelity=fidelity), directory)
    return directory


def test_plain_sumo_replays_the_bundle_to_the_second(folder):
    rows = read_rows(folder / "vehicles.csv")
    promised = {row["id"]: float(row["arrive_s"]) for row in rows if row["status"] == "arrived"}
    assert len(promised) == 50
    assert plain_sumo_arrivals(folder) == promised


def test_the_stranded_are_listed_with_their_reason(folder):
    stranded = [row for row in read_rows(folder / "vehicles.csv") if row["status"] == "stranded"]
    assert [(row["reason"], row["arrive_s"]) for row in stranded] == [("no_shelter_space", "")] * 10


def test_every_file_adds_up_to_the_same_demand(folder):
    timeline = Timeline.model_validate_json((folder / "timeline.json").read_bytes())
    routes = json.loads((folder / "routes.geojson").read_bytes())["features"]
    assert sum(int(row["vehicles"]) for row in read_rows(folder / "intervals.csv")) == 50
    assert read_rows(folder / "curve.csv")[-1]["arrived"] == "50"
    assert sum(interval.arrivals for interval in timeline.intervals) == 50
    assert [people[-1] for people in timeline.shelter_people.values()] == [30, 20]
    assert timeline.zone_remaining[AWKWARD][-1] == 10
    assert [(r["properties"]["streets"][-1], r["properties"]["vehicles"]) for r in routes] == [
        ("Mill Lane", 30),
        ("Long Road", 20),
    ]


def test_an_id_never_becomes_a_spreadsheet_formula(folder):
    assert read_rows(folder / "vehicles.csv")[0]["zone"] == f"'{AWKWARD}"
