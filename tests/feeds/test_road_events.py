"""WZDx, Waze CIFS and Open511."""

import json
from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from clearway.errors import InputError
from clearway.formats.feeds.reading import read_parsed
from tests import towns
from tests.feeds.documents import latitude_first, line, work_zone, wzdx, xml

WEST, EAST = (200, 0), (400, 0)
INCIDENT = {
    "id": "a",
    "type": "ROAD_CLOSED",
    "street": "Mühlenweg",
    "polyline": latitude_first(WEST, EAST),
    "direction": "ONE_DIRECTION",
    "starttime": "2026-03-01T00:00:00+01:00",
}
EVENT = {"id": "town/1", "status": "ACTIVE", "geography": line(WEST, EAST)}


def utc(*fields):
    return datetime(*fields, tzinfo=UTC)


def effects(reading):
    return [event.effect.model_dump(exclude_none=True) for event in reading.events]


def lanes(*states):
    return [dict(zip(("type", "status"), state.split(), strict=True)) for state in states]


@pytest.mark.parametrize(
    ("stated", "effect"),
    [
        ({"reduced_speed_limit_kph": 30}, {}),
        (
            {
                "vehicle_impact": "some-lanes-closed",
                "lanes": lanes("shoulder closed", "general merge-right", "general open"),
            },
            {"lanes_closed": 1, "lanes_open": 1},
        ),
        (
            {
                "vehicle_impact": "some-lanes-closed",
                "lanes": lanes("general closed", "median closed"),
            },
            {"lanes_closed": 1},
        ),
        ({"vehicle_impact": "unknown"}, {"lanes_closed": 1}),
        (
            {"vehicle_impact": "unknown", "lanes": lanes("general blocked", "general shift-left")},
            {"lanes_closed": 1, "lanes_open": 1},
        ),
        ({"vehicle_impact": "flagging"}, {"capacity_share": 0.4}),
        ({"vehicle_impact": "all-lanes-open", "reduced_speed_limit_kph": 30}, {"speed_kmh": 30}),
        ({"vehicle_impact": "all-lanes-open", "reduced_speed_limit_kph": 0}, None),
        ({"event_type": "detour"}, None),
        ({"event_status": "cancelled"}, None),
    ],
)
def test_a_work_zone_closes_what_it_says_and_no_more(read, stated, effect):
    reading = read(wzdx(work_zone("a", WEST, EAST, **stated)))
    assert effects(reading) == ([] if effect is None else [effect])
    assert [each.faulty for each in reading.left_out] == [False] * (effect is None)


@pytest.mark.parametrize(
    ("stated", "direction"),
    [
        ("eastbound", "forward"),
        ("northbound", "forward"),
        ("westbound", "both"),
        ("unknown", "both"),
    ],
)
def test_a_work_zone_is_one_way_unless_its_direction_is_in_doubt(read, stated, direction):
    [event] = read(wzdx(work_zone("a", WEST, EAST, direction=stated))).events
    assert event.direction == direction


def test_a_faulty_entry_is_named_and_spoils_no_other(read):
    backwards = work_zone("b", WEST, EAST, end_date="2019-01-01T00:00:00Z")
    nowhere = work_zone("c", WEST, EAST) | {"geometry": None}
    reading = read(wzdx(backwards, work_zone("a", WEST, EAST), nowhere))
    assert [event.id for event in reading.events] == ["a"]
    assert [each.problem("f") for each in reading.left_out if each.faulty] == [
        "f, entry 1 (b): it ends before it starts.",
        "f, entry 3 (c): it has no position.",
    ]


def test_entries_with_one_id_are_all_kept_unless_they_are_equal(read):
    first, other = work_zone("a", WEST, EAST), work_zone("a", (0, 0), WEST)
    assert len({event.id for event in read(wzdx(first, other, first)).events}) == 2


def test_cifs_reads_the_same_in_json_and_xml_with_the_latitude_first(read):
    inner = {name: value for name, value in INCIDENT.items() if name != "id"}
    place = {name: inner[name] for name in ("street", "polyline", "direction")}
    nested = {name: inner[name] for name in inner.keys() - place} | {"location": place}
    [event] = read(json.dumps({"incidents": [INCIDENT]})).events
    assert event.geometry.coordinates == (towns.lonlat(*WEST), towns.lonlat(*EAST))
    assert (event.name, event.direction) == ("Mühlenweg", "forward")
    assert read(json.dumps({"incidents": [{"incident": INCIDENT}]}), "utf-16").events == [event]
    for layout in (inner, nested):
        document = xml("incidents", {'incident id="a"': layout})
        assert read(document, "utf-8-sig").events == [event]


@pytest.mark.parametrize(
    ("stated", "effect"),
    [
        ({"type": "HAZARD", "description": "Pothole. No lane closures"}, None),
        ({"type": "CONSTRUCTION", "description": "Bike lane closed"}, None),
        ({"type": "CONSTRUCTION", "description": "Lane restrictions"}, {"lanes_closed": 1}),
        ({"type": "ACCIDENT", "lane_impact": {"total_closed_lanes": 2}}, {"lanes_closed": 2}),
    ],
)
def test_only_a_cifs_road_closure_closes_the_road(read, stated, effect):
    reading = read(json.dumps({"incidents": [INCIDENT | stated]}))
    assert effects(reading) == ([effect] if effect else [])


def test_a_cifs_schedule_is_local_time_even_as_the_clocks_change(read):
    nights = INCIDENT | {"schedule": {"saturday": "22:00-06:00"}}
    [event] = read(json.dumps({"incidents": [nights]})).events
    assert event.timing.stretches(utc(2026, 3, 20), utc(2026, 3, 31)) == [
        (utc(2026, 3, 21, 21), utc(2026, 3, 22, 5)),
        (utc(2026, 3, 28, 21), utc(2026, 3, 29, 4)),
    ]


def test_open511_gives_each_direction_its_own_state_in_json_and_xml(read):
    limit = {"restriction_type": "SPEED", "value": 35}
    east = {"direction": "E", "state": "SOME_LANES_CLOSED", "lanes_open": 1}
    west = {"direction": "W", "state": "CLOSED"}
    as_json = EVENT | {"roads": [east | {"restrictions": [limit]}, west]}
    reading = read(json.dumps({"events": [as_json], "pagination": {"next_url": "?page=2"}}))
    assert effects(reading) == [{"lanes_closed": 1, "lanes_open": 1, "speed_kmh": 35}, {}]
    assert [(event.direction, event.geometry.coordinates[0]) for event in reading.events] == [
        ("forward", towns.lonlat(*WEST)),
        ("forward", towns.lonlat(*EAST)),
    ]
    as_xml = EVENT | {
        "roads": {"road": [east | {"restrictions": {"restriction": limit}}, west]},
        "geography": {"gml:LineString": {"gml:posList": latitude_first(WEST, EAST)}},
    }
    pages = {'link rel="next" href="?page=2"': ""}
    twin = read(xml("open511", {"events": {"event": as_xml}, "pagination": pages}))
    assert (twin.events, twin.links) == (reading.events, ["?page=2"])


def test_open511_without_a_state_is_read_by_its_words_and_says_so(read):
    events = [
        EVENT | {"id": "slide", "description": "Landslide. Road closed."},
        EVENT | {"id": "paint", "description": "Line marking. Shoulder closed."},
        EVENT | {"id": "old", "status": "ARCHIVED", "roads": [{"state": "CLOSED"}]},
    ]
    reading = read(json.dumps({"events": events}))
    assert ([event.id for event in reading.events], effects(reading)) == (["slide"], [{}])
    assert "description" in reading.assumptions[0]


def test_open511_exceptions_replace_a_days_hours(read):
    daily = {"start_date": "2026-01-05", "end_date": "2026-01-07"}
    daily |= {"daily_start_time": "12:00", "daily_end_time": "15:00"}
    exceptions = ["2026-01-06", "2026-01-07T09:00-10:00"]
    stated = EVENT | {"roads": [{"state": "CLOSED"}], "timezone": "America/Toronto"}
    stated["schedule"] = {"recurring_schedules": [daily], "exceptions": exceptions}
    [event] = read(json.dumps({"events": [stated]})).events
    assert event.timing.stretches(utc(2026, 1, 1), utc(2026, 1, 10)) == [
        (utc(2026, 1, 5, 17), utc(2026, 1, 5, 20)),
        (utc(2026, 1, 7, 14), utc(2026, 1, 7, 15)),
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("<html><body>Sign in</body></html>", "is not WZDx"),
        ('{"error": "Too many requests"}', "is not WZDx"),
        (wzdx(work_zone("a", WEST, EAST))[:-20], "not valid JSON"),
        ("<incidents><incident id='a'>", "not well-formed"),
        ('<!DOCTYPE incidents [<!ENTITY a "b">]><incidents/>', "DOCTYPE"),
    ],
)
def test_what_is_no_whole_feed_is_never_taken_for_an_empty_one(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


@settings(max_examples=300)
@given(st.randoms(use_true_random=False))
def test_whatever_a_field_holds_the_entry_is_read_or_listed(dice):
    schedule = {"intervals": ["2026-01-05T10:00/"], "exceptions": ["2026-01-06"]}
    schedule["recurring_schedules"] = [{"days": [1], "daily_start_time": "09:00"}]
    road = {"direction": "E", "lanes_closed": 1, "restrictions": [{"restriction_type": "SPEED"}]}
    key, entry = dice.choice(
        [
            ("features", work_zone("a", WEST, EAST, lanes=lanes("general closed"))),
            ("incidents", INCIDENT | {"schedule": {"monday": "09:00-10:00"}}),
            ("events", EVENT | {"roads": [road], "schedule": schedule, "timezone": "UTC"}),
        ]
    )

    def spoilt(value):
        if not isinstance(value, dict | list) or dice.random() < 0.2:
            return dice.choice([None, "", "\0\ud800", "x" * 900, -1, 1e999, [], [[]], {}, {"a": 1}])
        place = dice.choice(list(value) if isinstance(value, dict) else range(len(value)))
        value[place] = spoilt(value[place])
        return value

    reading = read_parsed({key: [spoilt(json.loads(json.dumps(entry)))]} | {"feed_info": {}})
    assert len(reading.events) + len(reading.left_out) == 1
    for event in reading.events:
        assert event.change(event.id).model_dump_json()
        event.timing.stretches(utc(2026, 1, 1), utc(2026, 1, 1) + timedelta(days=7))
    assert all(each.model_dump_json() for each in reading.left_out)
