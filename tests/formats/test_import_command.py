"""`clearway import`, as outside scripts use it."""

import json
import sys

import pytest

from clearway_backend.cli import main
from tests.formats.files import CROSS, write


@pytest.fixture
def run(monkeypatch, capfd):
    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["clearway", "import", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capfd.readouterr()

    return run


def test_geojson_goes_to_stdout_and_the_report_to_stderr(tmp_path, run):
    path = write(tmp_path, "s.csv", "id,名称,Seats,lat,lon\n01,港,90,-71.1,42.4\n02,B,5,,\n")
    report = tmp_path / "report.json"
    options = ["--column", "capacity=Seats", "--near", "-71,42", "--report", report]
    status, out, err = run("shelters", path, *options)
    values = {"id": "01", "name": "港", "capacity": 90, "kind": "general", "edge": None}
    values |= {"pet_friendly": False, "accessible": False}
    point = {"type": "Point", "coordinates": [-71.1, 42.4]}
    assert (status, json.loads(out)) == (
        0,
        {
            "type": "FeatureCollection",
            "features": [{"type": "Feature", "geometry": point, "properties": values}],
        },
    )
    assert "1 of 2 rows imported" in err
    assert json.loads(report.read_text(encoding="utf-8"))["skipped"][0]["rows"] == [3]
    assert run("shelters", write(tmp_path, "again.geojson", out))[1] == out


def test_roads_are_printed_and_saved(tmp_path, run):
    saved = tmp_path / "town.net.xml"
    status, out, err = run("roads", write(tmp_path, "r.osm", CROSS), "--out", saved)
    names = {feature["properties"]["name"] for feature in json.loads(out)["features"]}
    assert (status, names) == (0, {"High Street", "Rue Jaurès"})
    assert "driving on the right" in err
    assert "<net " in saved.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ([], "--crs"),
        (["--crs", "EPSG:1"], "not a known coordinate system"),
        (["--column", "capacity"], "FIELD=HEADER"),
        (["--near", "Paris"], "LON,LAT"),
        (["--near", "0,100"], "near"),
        (["--area", "2,2,1,1"], "west < east"),
        (["--driving-side", "left"], "roads only"),
    ],
)
def test_bad_input_exits_with_2_and_prints_no_result(tmp_path, run, options, cause):
    status, out, err = run("shelters", write(tmp_path, "s.csv", "x,y\n997713,178429\n"), *options)
    assert (status, out) == (2, "")
    assert cause in err
