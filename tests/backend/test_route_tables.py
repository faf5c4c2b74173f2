import io
import zipfile

from tests.backend.client import on_one_database

FILES = {
    "routes": ("routes.csv", "id,shelter,Way\nnear,gym,10\nfar,hall,20\n"),
    "shelters": ("shelters.csv", "id,capacity\ngym,4\nhall,100\n"),
    "households": ("households.csv", "id,people\na,4\nb,2\n"),
}


@on_one_database
def test_a_route_table_is_read_solved_and_exported(api):
    assert "routes.csv" in api.refused(422, "POST", "/route-tables/read", files=FILES)
    options = {"options": '{"routes": {"columns": {"length_km": "Way"}}}'}
    table = api.ok("POST", "/route-tables/read", files=FILES, data=options)["table"]
    api.refused(422, "POST", "/route-tables/solve", {"table": table, "time_limit_s": 3600})
    plan = api.ok("POST", "/route-tables/solve", {"table": table})
    assert sorted(each["shelter"] for each in plan["assignments"]) == ["gym", "hall"]
    export = zipfile.ZipFile(io.BytesIO(api.post("/route-tables/export", json=plan).content))
    assert len(export.read("assignments.csv").splitlines()) == 3
