from concurrent.futures import ThreadPoolExecutor

import pytest

from clearway.scenario.changes import Closure, Hazard
from clearway.scenario.model import Shelter, Zone
from tests import towns

AWKWARD = "Côte <b>'; DROP TABLE runs; --\"/\\ 避難 %s"


def save(api, scenario_id, base, **changes):
    scenario = api.read(f"/scenarios/{scenario_id}/revisions/{base}")["scenario"] | changes
    return api.put(f"/scenarios/{scenario_id}", json={"base_revision": base, "scenario": scenario})


def test_a_scenario_reads_back_as_it_was_stated(api, town):
    stated = towns.grid_scenario(name=AWKWARD)
    stored = api.read(f"/scenarios/{api.add_scenario(town.network, stated)}")
    assert stored["scenario"] == stated.model_dump(mode="json")
    assert (stored["name"], stored["revision"], stored["zone_count"]) == (AWKWARD, 1, 2)


def test_the_list_is_paged_and_shows_each_newest_run(api, town):
    newest = api.start_run(town.scenario)
    other = api.add_scenario(town.network, towns.grid_scenario())
    first, second = (api.read("/scenarios", limit=1, offset=offset) for offset in (0, 1))
    assert first["total"] == 2
    assert [(s["id"], s["run_count"], s["latest_run"]) for s in first["items"]] == [
        (other, 0, None)
    ]
    assert [(s["run_count"], s["latest_run"]["id"]) for s in second["items"]] == [(2, newest)]


def test_a_stale_edit_conflicts_and_overwrites_nothing(api, town):
    assert save(api, town.scenario, 1, name="First").json()["revision"] == 2
    late = save(api, town.scenario, 1, name="Second")
    assert (late.status_code, late.json()["current_revision"]) == (409, 2)
    assert api.read(f"/scenarios/{town.scenario}")["name"] == "First"


def test_repeating_a_save_makes_no_revision(api, town):
    assert [save(api, town.scenario, 1, name="New").json()["revision"] for _ in "ab"] == [2, 2]


def test_of_simultaneous_edits_exactly_one_wins(api, town):
    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(lambda n: save(api, town.scenario, 1, name=str(n)), range(8)))
    assert sorted(reply.status_code for reply in replies) == [200] + [409] * 7
    winner = next(reply.json()["name"] for reply in replies if reply.is_success)
    assert api.read(f"/scenarios/{town.scenario}")["name"] == winner


def test_restoring_adds_to_the_history(api, town):
    path = f"/scenarios/{town.scenario}"
    original = api.read(path)["scenario"]
    save(api, town.scenario, 1, zones=original["zones"][:1], interval_s=90)
    api.refused(409, "POST", f"{path}/revisions/1/restore", {"base_revision": 1})
    restored = api.ok("POST", f"{path}/revisions/1/restore", {"base_revision": 2})
    assert (restored["revision"], restored["scenario"]) == (3, original)
    assert [revision["note"] for revision in api.read(f"{path}/revisions")["items"]] == [
        "Restored revision 1",
        "Zones: 1 removed; changed interval",
        "Created",
    ]
    api.refused(404, "GET", f"{path}/revisions/4")


def test_a_duplicate_goes_its_own_way(api, town):
    copy = api.ok("POST", f"/scenarios/{town.scenario}/duplicate")
    assert copy["name"] == "Test town (copy)"
    save(api, copy["id"], 1, zones=[])
    assert api.read(f"/scenarios/{town.scenario}")["zone_count"] == 2


def test_all_faults_of_a_scenario_come_back_together(api, town):
    zones = [{"id": "a", "geometry": {"type": "Point", "coordinates": [200, 0]}, "people": -1}]
    reply = save(api, town.scenario, 1, zones=zones, interval=60)
    assert reply.status_code == 422
    assert {fault.split(":")[0] for fault in reply.json()["errors"]} == {
        "scenario.zones.0.geometry.Point.coordinates.0",
        "scenario.zones.0.people",
        "scenario.interval",
    }


def test_an_exported_scenario_imports_whole(api, town):
    stated = towns.grid_scenario(
        name=AWKWARD,
        hazard=[Hazard(id="fire", geometry=towns.box(0, 0, 50, 50), start_s=600)],
        closures=[Closure(id="works", geometry=towns.point(300, 0), lanes_closed=1)],
    )
    exported = api.get(f"/scenarios/{api.add_scenario(town.network, stated)}/export")
    assert "%E9%81%BF%E9%9B%A3" in exported.headers["Content-Disposition"]
    imported = api.ok("POST", "/scenarios/import", files={"file": ("a.zip", exported.content)})
    assert api.read(f"/scenarios/{imported['id']}")["scenario"] == stated.model_dump(mode="json")
    assert imported["network_id"] == town.network


def test_a_bad_zip_stores_nothing(api):
    assert "a.zip" in api.refused(
        422, "POST", "/scenarios/import", files={"file": ("a.zip", b"PK")}
    )
    assert api.read("/scenarios")["total"] == api.read("/networks")["total"] == 0


def test_a_scenario_is_deleted_with_its_runs_once_none_is_under_way(api, town):
    queued = api.start_run(town.scenario)
    api.refused(409, "DELETE", f"/scenarios/{town.scenario}")
    api.ok("POST", f"/runs/{queued}/cancel")
    api.ok("DELETE", f"/scenarios/{town.scenario}")
    assert api.read("/runs")["total"] == 0


def test_the_check_finds_a_shortfall_in_the_revision_asked_for(api, town):
    path = f"/scenarios/{town.scenario}"
    save(api, town.scenario, 1, shelters=api.read(path)["scenario"]["shelters"][:1])
    check = api.read(f"{path}/check")
    assert check["revision"] == 2
    assert [problem["code"] for problem in check["problems"]] == ["capacity_shortfall"]
    assert api.read(f"{path}/check", revision=1)["problems"] == []


def test_the_road_out_of_town_is_suggested_as_an_exit(api):
    nodes = {"a": (0, 0), "b": (300, 0), "c": (3000, 0)}
    roads = [towns.street("a", "b"), towns.street("b", "c", kind="primary")]
    files = {"file": ("line.net.xml.gz", towns.build(nodes, roads).read_bytes())}
    zone = Zone(id="town", vehicles=1, geometry=towns.box(-20, -20, 280, 20))
    network = api.ok("POST", "/networks", files=files)["id"]
    exits = api.read(
        f"/scenarios/{api.add_scenario(network, towns.scenario([zone], []))}/suggested-exits"
    )
    assert {each["kind"] for each in exits} == {"exit"}
    places = [each["geometry"]["coordinates"] for each in exits]
    assert pytest.approx(towns.lonlat(300, 0), abs=1e-5) in places  # Where it leaves the zone.


@pytest.mark.parametrize(
    ("layer", "model"),
    [("zones", Zone), ("shelters", Shelter), ("hazard", Hazard), ("closures", Closure)],
)
def test_features_are_edited_one_at_a_time(api, town, layer, model):
    feature = model(id="a/b é", geometry=towns.box(0, 0, 9, 9)).model_dump(mode="json")
    many = f"/scenarios/{town.scenario}/{layer}"
    one = f"{many}/a%2Fb%20%C3%A9"
    before = api.read(many)["items"]
    assert api.ok("POST", many, feature)["revision"] == 2
    api.refused(409, "POST", many, feature)
    assert api.read(many)["items"] == [*before, feature]
    renamed = feature | {"name": "Renamed"}
    api.refused(409, "PUT", one, renamed, params={"base_revision": 1})
    api.ok("PUT", one, renamed, params={"base_revision": 2})
    assert api.read(one) == renamed
    api.refused(409, "DELETE", one, params={"base_revision": 2})
    api.ok("DELETE", one, params={"base_revision": 3})
    api.refused(404, "GET", one)
    assert api.read(many)["items"] == before


def test_a_feature_cannot_take_anothers_id(api, town):
    path = f"/scenarios/{town.scenario}/zones/hill"
    twin = api.read(path) | {"id": "old-town"}
    assert "used twice" in api.refused(422, "PUT", path, twin, params={"base_revision": 1})


def test_shelters_in_a_hazard_are_found_with_the_first_to_reach_them(api, town):
    hazard = [
        Hazard(id="late", geometry=towns.box(500, 0, 700, 200), start_s=900),
        Hazard(id="early", geometry=towns.box(590, 90, 610, 110), start_s=300),
        Hazard(id="near-miss", geometry=towns.box(500, 500, 595, 700)),
    ]
    scenario = api.add_scenario(town.network, towns.grid_scenario(hazard=hazard))
    path = f"/scenarios/{scenario}/shelters-in-hazard"
    assert api.read(path) == [
        {"shelter": "school", "name": "School", "hazard": "early", "start_s": 300}
    ]
    assert api.read(f"/scenarios/{town.scenario}/shelters-in-hazard") == []
    save(api, scenario, 1, hazard=[hazard[2].model_dump(mode="json")])
    assert api.read(path) == []
