"""What holds for all requests."""

import re
import socket

import pytest
from prometheus_client.parser import text_string_to_metric_families

from clearway.formats.limits import MAX_UPLOAD_BYTES
from clearway_backend.storage.store import Store
from tests.backend.servers import free_port

on_one_database = pytest.mark.parametrize("store", ["sqlite"], indirect=True)


@pytest.mark.parametrize("host", ["localhost:8000", "127.0.0.1", "[::1]:8000"])
@on_one_database
def test_loopback_names_are_served(api, host):
    assert api.get("/scenarios", headers={"Host": host, "Origin": f"http://{host}"}).is_success


@pytest.mark.parametrize("host", ["rebound.test", "localhost.rebound.test", "127.0.0.1.test", "[x"])
@on_one_database
def test_without_accounts_other_host_names_are_refused(api, host):
    api.refused(403, "GET", "/scenarios", headers={"Host": host})
    api.refused(403, "GET", f"{api.root}/", headers={"Host": host})


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://other.test"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
@on_one_database
def test_other_sites_cannot_act_through_the_browser(api, town, headers):
    api.refused(403, "POST", f"/scenarios/{town.scenario}/runs", headers=headers)
    assert api.read("/runs")["total"] == 1


def test_with_accounts_the_listed_host_names_are_served(staff, site, store):
    viewer = staff["viewer"]
    viewer.ok("GET", "/scenarios", headers={"Host": "any.test"})
    site.use(store, allowed_hosts="Plans.test, eoc.test")
    viewer.refused(403, "GET", "/scenarios", headers={"Host": "any.test"})
    viewer.ok("GET", "/scenarios", headers={"Host": "plans.test", "Origin": "https://plans.test"})
    viewer.ok("GET", "/scenarios", headers={"Origin": "https://eoc.test"})
    viewer.refused(403, "GET", "/scenarios", headers={"Origin": "https://any.test"})


def status_before_any_body(api, path, length):
    with socket.create_connection((api.base_url.host, api.base_url.port), 30) as connection:
        connection.sendall(
            f"POST /api/v1{path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n"
            "Content-Type: multipart/form-data; boundary=x\r\n\r\n".encode()
        )
        return int(connection.recv(12).split()[1])


@on_one_database
def test_an_upload_past_the_limit_is_refused_unread(api):
    assert status_before_any_body(api, "/networks", MAX_UPLOAD_BYTES * 2) == 413


@on_one_database
def test_a_strangers_upload_is_refused_unread(api, staff):
    assert status_before_any_body(api, "/networks", 1000) == 401


@on_one_database
def test_a_body_of_undeclared_size_is_cut_off(api):
    assert "at most" in api.refused(413, "POST", "/session", content=iter([b" " * 10_000] * 3))


def test_malformed_requests_get_problems(api, town):
    json = {"Content-Type": "application/json"}
    api.refused(422, "POST", "/scenarios", content=b"{", headers=json)
    for name in (rb"\u0000", rb"\ud800"):
        body = b'{"network_id": "%s", "scenario": {"name": "%s"}}' % (town.network.encode(), name)
        api.refused(422, "POST", "/scenarios", content=body, headers=json)
    api.refused(400, "GET", "/scenarios/%00")
    api.refused(404, "GET", "/nothing")
    api.refused(405, "PATCH", "/scenarios")


@on_one_database
def test_every_view_has_a_url_and_assets_are_cached(api):
    for path in ("/", "/runs/abc", "/scenarios/a.b", "/%2e%2e/%2e%2e/a.sqlite"):
        page = api.get(api.root + path)
        assert (page.text, page.headers["Cache-Control"]) == ("<title>The page</title>", "no-cache")
        assert "frame-ancestors 'none'" in page.headers["Content-Security-Policy"]
    script = api.get(f"{api.root}/assets/page-1a2b.js")
    assert script.headers["Content-Encoding"] == "gzip"
    assert "immutable" in script.headers["Cache-Control"]
    assert api.get(f"{api.root}/assets/gone.js").status_code == 404


@on_one_database
def test_the_docs_page_needs_no_other_server(api):
    page = api.get(f"{api.root}/docs").text
    assert "://" not in page
    assert '"validatorUrl": null' in page
    links = re.findall(r"""(?:src=|href=|url: )["']([^"']+)""", page)
    assert len(links) == 4
    assert all(api.get(api.root + link).status_code == 200 for link in links)


def test_it_is_not_ready_without_its_database_or_its_broker(api, site, store):
    assert api.read("/health") == {"status": "ready", "workers": 0}
    site.use(store, database_url="sqlite:///unused", broker_url=f"redis://127.0.0.1:{free_port()}")
    assert "broker" in api.refused(503, "GET", "/health")
    site.use(Store(f"postgresql://user:secret@127.0.0.1:{free_port()}/gone"))
    assert "secret" not in api.refused(503, "GET", "/health")
    api.refused(503, "GET", "/scenarios")


def test_metrics_count_runs_and_requests(api, town):
    api.start_run(town.scenario)
    api.get("/runs/unknown")
    samples = {
        (sample.name, *sample.labels.values()): sample.value
        for family in text_string_to_metric_families(api.get("/metrics").text)
        for sample in family.samples
    }
    assert [samples["clearway_runs", state] for state in ("queued", "done", "failed")] == [1, 1, 0]
    assert samples["clearway_requests_total", "get_run", "404"] == 1
    assert samples["clearway_queue_wait_seconds",] > 0
    assert samples["clearway_stored_file_bytes",] > 1000
