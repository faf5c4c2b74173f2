import math
import zipfile
from datetime import UTC, datetime

import pytest
from pyproj import Geod

from clearway.errors import InputError
from clearway.formats.feeds.reading import joined, read_file
from tests import towns
from tests.feeds.documents import alert, fire, latitude_first, reference, xml

HILL = fire(0, 0, 100, 100)


def test_an_area_is_read_once_for_all_its_languages_with_its_own_times(read):
    later = fire(0, 0, 300, 300, onset="2020-01-01T02:00:00+01:00")
    first, second = read(alert("a", HILL, HILL | {"event": "Feuer"}, later)).events
    assert first.geometry == towns.box(0, 0, 100, 100)
    assert (first.layer, first.name) == ("hazard", "Fire: The hill")
    assert [event.timing.spans[0].start for event in (first, second)] == [
        datetime(2020, 1, 1, hour, tzinfo=UTC) for hour in (0, 1)
    ]


def test_a_circle_has_its_radius_in_kilometres(read):
    circle = f"{latitude_first((0, 0), separator=',')} 2.5"
    [event] = read(alert("a", {"area": {"circle": circle}})).events
    area_m2 = abs(Geod(ellps="WGS84").geometry_area_perimeter(event.geometry.shape())[0])
    assert 1 <= area_m2 / (math.pi * 2500**2) < 1.002
    assert event.geometry.shape().contains(towns.point(0, 0).shape())


@pytest.mark.parametrize("status", ["Exercise", "Test", "Draft", "System"])
def test_what_is_not_actual_neither_warns_nor_cancels(read, status):
    drill = read(alert("b", HILL, status=status, msgType="Update", references=reference("a")))
    assert status in drill.left_out[0].reason
    assert [event.id for event in joined([read(alert("a", HILL)), drill]).events] == ["a"]


@pytest.mark.parametrize(
    ("kind", "infos", "left"),
    [
        ("Cancel", [], ["other"]),
        ("Update", [fire(0, 0, 300, 300)], ["b", "other"]),
        ("Update", [HILL | {"responseType": "AllClear"}], ["other"]),
        ("Update", [{"area": {"polygon": "north of town"}}], ["a", "other"]),
        ("Ack", [], ["a", "other"]),
    ],
)
def test_a_later_message_withdraws_the_one_it_names_in_any_order(tmp_path, kind, infos, left):
    with zipfile.ZipFile(tmp_path / "alerts.zip", "w") as archive:
        archive.writestr("1.xml", alert("b", *infos, msgType=kind, references=reference("a")))
        archive.writestr("2.xml", alert("a", HILL))
        archive.writestr("3.xml", alert("other", HILL))
    assert [event.id for event in read_file(tmp_path / "alerts.zip").events] == left


def test_an_index_gives_its_links_and_is_refused_as_a_file(read, tmp_path):
    links = {'link href="page.html"': "", 'link type="application/cap+xml" href="a.xml"': ""}
    assert read(xml("feed", {"entry": links})).links == ["a.xml"]
    assert read(xml("rss", {"channel": {"item": {"link": "b.xml"}}})).links == ["b.xml"]
    with pytest.raises(InputError, match="only links to its alerts"):
        read_file(tmp_path / "feed")
