"""Feeds through the door of all other files: `clearway import`, uploads and scenario files."""

import json
import shutil

import pytest

from clearway.errors import InputError
from clearway.formats.layers import LayerOptions, preview_layer, read_layer
from clearway.formats.scenario_file import load_scenario
from tests import towns
from tests.feeds.documents import alert, fire, work_zone, wzdx

ROAD = (200, 0), (400, 0)
ORDER = "2026-08-14T12:00:00+02:00"
WORKS = wzdx(
    work_zone("long", *ROAD, end_date="2027-01-01T00:00:00Z"),
    work_zone("soon", *ROAD, start_date="2026-08-14T10:10:00Z", end_date="2026-08-14T11:00:00Z"),
    work_zone("over", *ROAD, end_date="2026-08-14T09:59:59Z"),
    work_zone("detour", *ROAD, event_type="detour"),
)


def times(features):
    return {each.id: (each.start_s, each.end_s) for each in features}


def test_wall_clock_times_become_seconds_after_the_order(tmp_path):
    (tmp_path / "works.json").write_text(WORKS)
    layer = read_layer(tmp_path / "works.json", "closures", LayerOptions(order_time=ORDER))
    assert times(layer.features) == {"long": (0, None), "soon": (600, 3600)}
    assert (layer.report.format, layer.report.rows_read) == ("WZDx", 4)
    assert preview_layer(tmp_path / "works.json", "closures").report.imported == 3


def test_without_an_order_time_every_closure_is_in_force_and_the_report_says_so(tmp_path):
    (tmp_path / "works.json").write_text(WORKS)
    layer = read_layer(tmp_path / "works.json", "closures")
    assert times(layer.features) == dict.fromkeys(("long", "soon", "over"), (0, None))
    assert "--order-time" in layer.report.assumptions[0]


def test_a_scenario_file_names_feeds_as_its_closures_and_hazard(tmp_path):
    shutil.copy(towns.grid_path(), tmp_path / "roads.net.xml.gz")
    (tmp_path / "works.json").write_text(WORKS)
    spreading = fire(0, 0, 50, 50, onset="2020-01-01T00:30:00+00:00")
    (tmp_path / "fire.cap").write_text(alert("fire", spreading))
    stated = {"network": "roads.net.xml.gz", "hazard": "fire.cap"}
    stated["closures"] = {"file": "works.json", "order_time": ORDER}
    (tmp_path / "town.json").write_text(json.dumps(stated))
    scenario = load_scenario(tmp_path / "town.json").scenario
    assert times(scenario.closures) == {"long": (0, None), "soon": (600, 3600)}
    assert times(scenario.hazard) == {"fire": (1800, None)}


def test_a_closure_that_cannot_be_read_is_an_error_unless_waived(tmp_path):
    file = tmp_path / "works.json"
    file.write_text(wzdx(work_zone("a", *ROAD), work_zone("b", *ROAD, start_date="Monday")))
    with pytest.raises(InputError, match=r"works.json, entry 2 \(b\): the start 'Monday'"):
        read_layer(file, "closures")
    assert read_layer(file, "closures", LayerOptions(skip_bad_rows=True)).report.imported == 1
    with pytest.raises(InputError, match="Import it as closures"):
        read_layer(file, "hazard")


def test_an_ordinary_table_of_incidents_is_not_taken_for_a_feed(tmp_path):
    row = {"id": "a", "longitude": 9.0, "latitude": 49.6, "start_s": 60}
    (tmp_path / "table.json").write_text(json.dumps({"incidents": [row]}))
    assert times(read_layer(tmp_path / "table.json", "closures").features) == {"a": (60, None)}
