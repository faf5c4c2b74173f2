import csv
import io
import json
import zipfile
from concurrent.futures import ThreadPoolExecutor

from clearway.events import ProgressEvent
from clearway_backend.runs.events import end_run
from clearway_backend.runs.schemas import FailedEvent
from clearway_worker.claims import claim_next, report
from tests.backend.client import QUICK, assert_whole
from tests.backend.servers import wait_for


def test_every_option_has_a_default(api, town):
    run = api.ok("POST", f"/scenarios/{town.scenario}/runs")
    assert (run["status"], run["summary"], run["options"]["method"]) == (
        "queued",
        None,
        "optimized",
    )
    message = api.refused(422, "POST", f"/scenarios/{town.scenario}/runs", {"method": "fastest"})
    assert message.startswith("method:")


def test_a_run_keeps_to_the_revision_that_it_was_given(api, town):
    path = f"/scenarios/{town.scenario}"
    before = api.start_run(town.scenario)
    api.ok("DELETE", f"{path}/zones/hill", params={"base_revision": 1})
    runs = [before, api.start_run(town.scenario), api.start_run(town.scenario, revision=1)]
    assert [api.read(f"/runs/{run}")["scenario_revision"] for run in runs] == [1, 2, 1]
    api.refused(404, "POST", f"{path}/runs", {"revision": 3})


def test_urgent_runs_go_ahead_of_batch_work(api, town, store):
    priorities = ["batch", "normal", "urgent", "normal", "urgent"]
    runs = [api.start_run(town.scenario, priority=priority) for priority in priorities]
    assert [api.read(f"/runs/{run}")["queue_position"] for run in runs] == [5, 3, 1, 4, 2]
    with store.write() as db:
        taken = [claim_next(db, "host:1", 30).run_id for _ in runs]
    assert taken == [runs[index] for index in (2, 4, 1, 3, 0)]
    assert api.read("/runs", status="running")["total"] == 5


def test_an_idempotency_key_makes_one_run_however_often_it_is_sent(api, town):
    path, key = f"/scenarios/{town.scenario}/runs", {"Idempotency-Key": "order-17"}
    with ThreadPoolExecutor(6) as pool:
        ids = set(pool.map(lambda _: api.ok("POST", path, QUICK, headers=key)["id"], range(6)))
    assert len(ids) == api.read("/runs", status="queued")["total"] == 1
    assert "different run" in api.refused(422, "POST", path, QUICK | {"seed": 2}, headers=key)


def test_a_queued_run_is_cancelled_at_once(api, town):
    run = api.start_run(town.scenario)
    api.refused(409, "DELETE", f"/runs/{run}")
    assert [api.ok("POST", f"/runs/{run}/cancel")["status"] for _ in "ab"] == ["cancelled"] * 2
    assert_whole(list(api.events(run)), "cancelled")
    assert "cancelled" in api.refused(404, "GET", f"/runs/{run}/timeline")
    api.refused(409, "POST", f"/runs/{run}/stop")
    api.ok("DELETE", f"/runs/{run}")
    api.refused(404, "GET", f"/runs/{run}/events")


def test_a_finished_run_cannot_be_cancelled(api, town):
    api.refused(409, "POST", f"/runs/{town.run}/cancel")
    run = api.read(f"/runs/{town.run}")
    assert (run["status"], run["summary"]["arrived"]) == ("done", 120)
    listed = api.read(f"/scenarios/{town.scenario}/runs")["items"]
    assert listed[0]["figures"]["clearance_s"] == run["summary"]["clearance_s"]


def test_the_stream_replays_from_the_start_or_from_any_event(api, town):
    events = list(api.events(town.run))
    assert_whole(events, "done")
    assert {event.name for event in events} == {"progress", "interval", "plan", "done"}
    for seen in range(len(events)):
        assert list(api.events(town.run, after=seen)) == events[seen:]
    assert api.get(f"/runs/{town.run}/events", params={"after": len(events)}).status_code == 204


def test_followers_get_each_event_as_it_happens(api, town, store):
    run = api.start_run(town.scenario)
    with store.write() as db:
        claim = claim_next(db, "host:1", 30)
    told = [ProgressEvent(message=f"Line\n\ndata: {n}", fraction=0) for n in range(450)]
    with store.write() as db:
        report(db, claim, told[:1], 30)
    followers = [api.events(run) for _ in range(3)]
    received = [[next(follower)] for follower in followers]
    assert "clearway_event_streams 3.0" in api.get("/metrics").text
    followers.pop().close()
    with store.write() as db:
        end_run(db, report(db, claim, told, 30), FailedEvent(message="The end"))
    for follower, events in zip(followers, received, strict=False):
        events.extend(follower)
        assert_whole(events, "failed")
        assert [event.data["message"] for event in events[:-1]] == [each.message for each in told]
    wait_for(lambda: "clearway_event_streams 0.0" in api.get("/metrics").text, "closed streams")


def test_the_timeline_is_sent_as_stored(api, town):
    response = api.get(f"/runs/{town.run}/timeline")
    assert response.headers["Content-Encoding"] == "gzip"
    assert response.json()["curve"][-1]["arrived"] == 120


def test_routes_are_split_by_zone(api, town):
    def vehicles(**zone):
        routes = api.read(f"/runs/{town.run}/routes", **zone)["features"]
        return sum(route["properties"]["vehicles"] for route in routes)

    assert (vehicles(), vehicles(zone="hill"), vehicles(zone="nowhere")) == (120, 60, 0)


def test_the_plan_folder_comes_as_a_zip_and_file_by_file(api, town):
    path = f"/runs/{town.run}"
    archive = zipfile.ZipFile(io.BytesIO(api.get(f"{path}/export").content))
    sizes = {file["path"]: file["size_bytes"] for file in api.read(f"{path}/files")}
    assert sizes == {member.filename: member.file_size for member in archive.infolist()}
    assert "sumo/plan.sumocfg" in sizes
    for name in sizes:
        assert api.get(f"{path}/files/{name}").content == archive.read(name)
    assert json.loads(archive.read("summary.json")) == api.read(path)["summary"]
    assert len(list(csv.DictReader(archive.read("vehicles.csv").decode().splitlines()))) == 120
    api.refused(404, "GET", f"{path}/files/..%2F..%2Fclearway.sqlite")
