"""What the rows of a layer come to mean, and what the report says of them."""

import csv
import io
import tempfile
from pathlib import Path

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from clearway.errors import InputError
from clearway.formats.layers import LayerOptions, preview_layer, read_layer
from tests.formats.files import collection, problems, write

HERE = shapely.Point(6.1, 49.6)
BLOCK = shapely.box(6.0, 49.0, 6.4, 49.2)


@pytest.fixture
def read(tmp_path):
    def read(kind, content, **options):
        return read_layer(write(tmp_path, "layer", content), kind, LayerOptions(**options))

    return read


def test_null_zero_and_negative_capacities_are_unknown(read):
    cells = [None, 0, -1, "", "n/a", "indoors 10, outdoors 20", "40 families", 75]
    layer = read("shelters", collection(*((HERE, {"capacity": cell}) for cell in cells)))
    assert [shelter.capacity for shelter in layer.features] == [None] * 7 + [75]
    assert layer.report.totals == {"capacity": 75, "unknown": 7}
    assert "rows 6, 7" in layer.report.warnings[0]


def test_the_fema_schema_needs_no_mapping(read):
    def record(number, latitude, longitude, code):
        return {
            "OBJECTID": number,
            "SHELTER_ID": 100 + number,
            "SHELTER_NAME": "School",
            "POST_IMPACT_CAPACITY": 50,
            "EVACUATION_CAPACITY": 100,
            "POPULATION_CODE": code,
            "LATITUDE": latitude,
            "LONGITUDE": longitude,
            "GEOX": -81.5,
            "GEOY": 29.5,
        }

    rows = [record(1, 29, -81, "GENERAL"), record(2, 0, 0, "MEDICAL"), record(3, -82, 28, None)]
    layer = read("shelters", rows)
    assert [(s.id, s.capacity, s.kind, s.geometry.coordinates) for s in layer.features] == [
        ("101", 100, "general", (-81, 29)),
        ("102", 100, "special_needs", (-81.5, 29.5)),
        ("103", 100, "general", (-82, 28)),
    ]
    assert "swapped, and have been put right (row 3)" in layer.report.warnings[0]


def test_a_likely_column_is_proposed_and_used_only_once_confirmed(tmp_path):
    path = write(tmp_path, "s", collection((HERE, {"Risk_Capacity": 9, "Built": 1994})))
    preview = preview_layer(path, "shelters")
    assert (preview.headers, preview.sample) == (["Risk_Capacity", "Built"], [["9", "1994"]])
    assert [(n.option, n.choices, n.blocking) for n in preview.needs] == [
        ("columns.capacity", ["Risk_Capacity"], False)
    ]
    assert preview.report.totals["unknown"] == 1
    confirmed = preview_layer(path, "shelters", LayerOptions(columns={"capacity": "risk capacity"}))
    assert (confirmed.needs, confirmed.report.totals["capacity"]) == ([], 9)


def test_a_count_in_other_units_is_never_taken_for_people(read):
    table = "Site_Label,Capacity (m²),Site_Lat,Site_Lon\nHall,900,49.6,6.1\n"
    (shelter,) = read("shelters", table).features
    assert (shelter.name, shelter.capacity) == ("Hall", None)
    assert shelter.geometry.coordinates == (6.1, 49.6)
    assert read("zones", collection((BLOCK, {"人口(千人)": 3}))).features[0].people is None


def test_a_preview_says_what_blocks_the_import(tmp_path):
    preview = preview_layer(write(tmp_path, "s", "name,X,Y\nHall,997713.8,178429.5"), "shelters")
    assert [(need.option, need.blocking) for need in preview.needs] == [("crs", True)]
    assert (preview.columns["longitude"], preview.report) == ("X", None)


def test_a_wrong_mapping_lists_the_choices(read):
    message = problems(read, "shelters", "a,lat,lon\n1,2,3", columns={"capacity": "b", "size": "a"})
    assert "no column 'b' for capacity. Its columns are 'a', 'lat', 'lon'" in message
    assert "'size' is not a field" in message


@pytest.mark.parametrize(
    ("rows", "near", "first"),
    [
        (["139.9,35.7", "139.8,35.6"], None, (139.9, 35.7)),
        (["6.1,49.6", "6.2,49.7"], (6.1, 49.6), (6.1, 49.6)),
        (["6.1,49.6", "49.7,6.2", "49.8,6.3"], None, (6.1, 49.6)),
        (["31.2,30.0", "31.3,30.1"], (31.2, 30.0), (31.2, 30.0)),
        (["6.1,49.6", "6.2,49.7"], None, (49.6, 6.1)),
        (["31.2,30.0", "30.0,31.2", "30.1,31.3"], (31.2, 30.0), (30.0, 31.2)),
    ],
)
def test_axes_are_swapped_only_on_evidence(read, rows, near, first):
    layer = read("shelters", "\n".join(["lat,lon", *rows]), near=near)
    assert layer.features[0].geometry.coordinates == first


def test_degrees_or_grid_columns_are_chosen_to_fit_the_crs(read):
    table = "X,Y,lat,lon\n500000,0.1,10,20\n"
    assert read("shelters", table).features[0].geometry.coordinates == (20, 10)
    on_grid = read("shelters", table, crs="EPSG:32632").features[0].geometry.coordinates
    assert on_grid == pytest.approx((9, 0), abs=1e-5)


def test_rows_without_a_place_are_reported_by_number(read):
    report = read("shelters", "name,lat,lon\nA,49,6\nB,,\nC,0,0\nD,490,600\nE,49,6\nF,49,6").report
    assert [(group.reason, group.rows) for group in report.skipped] == [
        ("no readable position", [3, 4]),
        ("coordinates out of range", [5]),
    ]


def test_zone_errors_come_together_and_people_are_not_dropped_unasked(read):
    table = "people,lat,lon\nmany,49,6\n-5,49,6\n70,,\n30,49,6\n"
    lines = problems(read, "zones", table).splitlines()
    assert [line.split(":")[0] for line in lines] == [f"layer, row {n}" for n in (2, 3, 4)]
    report = read("zones", table, skip_bad_rows=True).report
    assert (report.imported, sum(group.count for group in report.skipped)) == (1, 3)


def test_zones_without_population_are_unknown_not_empty(read):
    layer = read("zones", collection((BLOCK, {"population": -9999}), (BLOCK, {"population": 0})))
    assert [(zone.people, zone.priority) for zone in layer.features] == [(None, 1), (0, 1)]
    assert "unknown for 1 of 2 zones" in layer.report.warnings[0]


def test_mapping_vehicles_leaves_the_population_unread(read):
    content = collection((BLOCK, {"population": 900, "HH": "400"}))
    (zone,) = read("zones", content, columns={"vehicles": "HH"}).features
    assert (zone.vehicles, zone.people) == (400, None)


def test_repeated_and_missing_ids_become_unique(read):
    ids = ["A", "A", "A-2", None, "A", 12.0]
    layer = read("zones", collection(*((BLOCK, {"id": value}) for value in ids)))
    assert [zone.id for zone in layer.features] == ["A", "A-3", "A-2", "zone-4", "A-4", "12"]


def test_a_bow_tie_is_repaired_with_both_its_halves(read):
    layer = read("zones", collection((shapely.Polygon([(1, 1), (3, 3), (3, 1), (1, 3)]), {})))
    shape = layer.features[0].geometry.shape()
    assert (shape.is_valid, shape.area) == (True, 2)
    assert layer.report.assumptions == ["An invalid polygon was repaired (row 1)."]


def test_a_zone_cut_by_the_study_area_is_apportioned(read):
    far = shapely.box(8, 49, 9, 50)
    content = collection((BLOCK, {"people": 1000, "vehicles": 400}), (far, {"people": 5}))
    layer = read("zones", content, area=[5, 48, 6.1, 50])
    (zone,) = layer.features
    assert (zone.people, zone.vehicles) == (250, 100)
    assert zone.geometry.shape().bounds == (6, 49, 6.1, 49.2)
    assert layer.report.skipped[0].reason == "outside the study area"


def test_what_lies_beyond_the_roads_is_left_out_loudly(read):
    roads, far = (6.0, 49.0, 6.4, 49.7), shapely.Point(7, 49.6)
    rows = [(HERE, {"id": "in"}), (far, {"id": "out"}), (far, {"id": "way", "kind": "Exit"})]
    kept = read("shelters", collection(*rows), road_bounds=roads).features
    assert [shelter.id for shelter in kept] == ["in", "way"]
    rows = [(BLOCK, {"people": 1}), (far.buffer(0.1), {"people": 1200}), (far, {"people": 2})]
    layer = read("zones", collection(*rows), road_bounds=roads)
    assert [zone.people for zone in layer.features] == [1, 2]
    assert "1,200 people lie beyond the roads" in layer.report.warnings[0]


def test_times_and_speeds_are_converted(read):
    content = collection((BLOCK, {"T": 25, "end_s": "2 h"}))
    (hazard,) = read("hazard", content, columns={"start_min": "T"}).features
    assert (hazard.start_s, hazard.end_s) == (1500, 7200)
    line = shapely.LineString([(6, 49), (6.1, 49)])
    rows = [(line, {"speed_kmh": "25 mph", "lanes_closed": "1"}), (HERE, {"lanes_closed": "all"})]
    partial, whole = read("closures", collection(*rows)).features
    assert (round(partial.speed_kmh), partial.lanes_closed, whole.lanes_closed) == (40, 1, None)
    backwards = collection((HERE, {"start_s": 60, "end_s": 30}))
    assert "ends before it starts" in problems(read, "closures", backwards)


def test_no_closures_is_fine_but_a_hazard_of_points_is_not(read):
    assert read("closures", collection()).features == ()
    assert "a Point, unfit for hazard" in problems(read, "hazard", collection((HERE, {})))


CELLS = st.one_of(
    st.text('019.,;- "\n\te%é人°N', max_size=8),
    st.sampled_from(["49.6", "6,1", "1.250", "-1", "0", "1e99"]),
)


@settings(max_examples=60)
@given(st.lists(st.lists(CELLS, max_size=6), max_size=5), st.sampled_from(["zones", "shelters"]))
def test_every_row_is_imported_or_reported_whatever_it_holds(rows, kind):
    text = io.StringIO()
    header = ["id", "lat", "lon", "capacity", "people"]
    csv.writer(text).writerows([header, ["a", 49.6, 6.1, 5, 5], *rows])
    with tempfile.TemporaryDirectory() as folder:
        path = write(Path(folder), "t.csv", text.getvalue())
        try:
            report = read_layer(path, kind, LayerOptions(skip_bad_rows=True)).report
        except InputError as error:
            assert str(error).startswith("t.csv")
        else:
            assert report.rows_read == report.imported + sum(g.count for g in report.skipped)
