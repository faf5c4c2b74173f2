"""Households, shares, shelter attributes, pick-up points and buses, as agencies list them."""

import io

import pytest
import shapely

from clearway.errors import InputError
from clearway.formats.layers import LayerOptions, read_layer
from clearway.formats.scenario_file import load_scenario
from clearway.formats.scenario_zip import read_scenario_zip, write_scenario_zip
from tests.formats.files import CROSS, collection, write


def read(tmp_path, kind, text, **options):
    return read_layer(write(tmp_path, "layer.csv", text), kind, LayerOptions(**options))


def stated(feature):
    return feature.model_dump(exclude_defaults=True, exclude={"geometry", "id"})


def test_cdc_counts_become_shares_of_people_and_of_households(tmp_path):
    header = "FIPS,lon,lat,E_TOTPOP,E_HH,E_AGE65,EP_AGE65,E_DISABL,E_NOVEH,EP_NOVEH\n"
    layer = read(
        tmp_path, "zones", header + "1,6,49,200,80,50,25,20,8,10\n2,6,49,0,0,0,-999,0,0,-999"
    )
    shares = {"older_share": 0.25, "disability_share": 0.1, "no_vehicle_share": 0.1}
    assert [stated(zone) for zone in layer.features] == [
        {"people": 200, "households": 80} | shares,
        {"people": 0, "households": 0},
    ]


@pytest.mark.parametrize(
    ("header", "cells"),
    [("older_share", "0.005;0.3"), ("older_share", "0.5%;30 %"), ("EP_AGE65", "0.5;30")],
)
def test_shares_are_read_as_fractions_or_percentages(tmp_path, header, cells):
    rows = "".join(f"6,49,10,{cell}\n" for cell in cells.split(";"))
    zones = read(tmp_path, "zones", f"lon,lat,people,{header}\n{rows}").features
    assert [zone.older_share for zone in zones] == pytest.approx([0.005, 0.3])


def test_a_stated_count_without_its_total_is_refused(tmp_path):
    with pytest.raises(InputError, match="row 2: no_vehicle_households is a count"):
        read(
            tmp_path,
            "zones",
            "lon,lat,people,NV\n6,49,10,2",
            columns={"no_vehicle_households": "NV"},
        )


def test_shelters_say_whether_they_take_pets_and_are_accessible(tmp_path):
    text = "lon,lat,Pet Friendly,ACCESSIBLE,Special Needs\n6,49,P ,N,\n6,49,,Y,S\n6,49,maybe,,"
    layer = read(tmp_path, "shelters", text)
    assert [stated(each) for each in layer.features] == [
        {"pet_friendly": True},
        {"accessible": True, "kind": "special_needs"},
        {},
    ]
    assert any("Pet Friendly is neither yes nor no" in line for line in layer.report.warnings)


def test_households_need_no_position_and_their_needs_may_be_words(tmp_path):
    layer = read(
        tmp_path,
        "households",
        "Zone;Party size;Age;Diff_Ev;Cars;Needs\n"
        "A;3;81;2;0;oxygen, wheelchair\nB;1;;;2;none\nB;2;;;;dog and insulin\n",
    )
    assert [stated(each) for each in layer.features] == [
        {"zone": "A", "people": 3, "driver_age": 81, "evacuation_ease": 2}
        | dict.fromkeys(("no_vehicle", "special_needs", "accessible"), True),
        {"zone": "B"},
        {"zone": "B", "people": 2, "pets": True, "special_needs": True},
    ]
    assert layer.report.totals == {"households": 3, "people": 6}
    assert "'insulin'" in layer.report.warnings[0]


@pytest.mark.parametrize(
    ("kind", "text", "cause"),
    [
        ("households", "lon,lat,people\n6,49,2\n,,2", "row 3: no readable position"),
        ("households", "people,special_needs\n2,perhaps", "row 2: .* neither yes nor no"),
        ("households", "people,driver_age\n2,200", "row 2: driver_age"),
        ("pickups", "lon,lat,residents\n6,49,5\n,,40", "row 3: no readable position"),
    ],
)
def test_no_person_and_no_need_is_dropped_quietly(tmp_path, kind, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, kind, text)


def test_a_blank_never_promises_a_lift_and_a_default_is_reported(tmp_path):
    layer = read(tmp_path, "buses", "lon,lat,seats,lift\n6,49,20,x\n6,49,,")
    assert [(each.seats, each.accessible) for each in layer.features] == [(20, True), (40, False)]
    assert layer.report.warnings == ["seats is blank, so its default counts (row 3)."]


def test_a_scenario_keeps_its_people_buses_and_omissions_through_a_zip(tmp_path):
    town, beyond = shapely.box(6.1, 49.6, 6.106, 49.606), shapely.box(6.3, 49.6, 6.31, 49.61)
    write(tmp_path, "roads.osm", CROSS)
    write(tmp_path, "z.geojson", collection((town, {"people": 50}), (beyond, {"people": 700})))
    write(tmp_path, "p.csv", "name,type,beds,lon,lat\nElm,Nursing Home,30,6.103,49.6\n")
    write(tmp_path, "b.csv", "depot,buses,seats,mobilization_min,lon,lat\nYard,3,50,45,6.1,49.603")
    layers = {"zones": "z.geojson", "pickups": "p.csv", "buses": "b.csv"}
    document = {"network": "roads.osm", "households": [{"people": 4, "pets": True}]} | layers
    loaded = load_scenario(write(tmp_path, "s.json", document))
    scenario = loaded.scenario
    assert stated(scenario.pickups[0]) == {"name": "Elm", "kind": "care_facility", "people": 30}
    fleet = {"name": "Yard", "count": 3, "seats": 50, "mobilisation_s": 2700}
    assert stated(scenario.buses[0]) == fleet
    assert stated(scenario.households[0]) == {"people": 4, "pets": True}
    assert (scenario.omitted.zones, scenario.omitted.people) == (1, 700)
    write_scenario_zip(scenario, loaded.roads.path, packed := io.BytesIO())
    assert read_scenario_zip(write(tmp_path, "s.zip", packed.getvalue())).scenario == scenario
