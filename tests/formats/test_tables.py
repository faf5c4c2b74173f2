"""Tables read the same however they were saved."""

import gzip

import openpyxl
import pytest

from clearway.formats.layers import LayerOptions, read_layer
from tests.formats.files import problems, write, zipped

CLEAN = (
    "id,name,capacity,lat,lon\n"
    "007,École Jaurès,1250,49.61,6.13\n012,Gymnase Müller,300,49.62,6.14\n"
)
GERMAN = (
    "ID;Bezeichnung;Kapazität;Breitengrad;Längengrad\n"
    "007;École Jaurès;1.250;49,61;6,13\n012;Gymnase Müller;300 Personen;49,62;6,14\n"
)
EXPECTED = [
    ("007", "École Jaurès", 1250, (6.13, 49.61)),
    ("012", "Gymnase Müller", 300, (6.14, 49.62)),
]


def shelters(path, **options):
    layer = read_layer(path, "shelters", LayerOptions(**options))
    return [(s.id, s.name, s.capacity, s.geometry.coordinates) for s in layer.features]


SAVED = {
    **{page: CLEAN.encode(page) for page in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    **{page: CLEAN.encode(page) for page in ("cp1252", "mac_roman", "cp850")},
    "tabs": CLEAN.replace(",", "\t"),
    "pipes and spaces": CLEAN.replace(",", " | "),
    "separator hint": "sep=;\n" + CLEAN.replace(",", ";"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "German": GERMAN.encode("cp1252"),
    "titles": "Shelters, spring list\nName:,county office\n\n" + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n,,,,\n\n"),
    "headers with units": CLEAN.replace("capacity,lat", " CAPACITY (people) ,Latitude [°]"),
    "Excel text cells": CLEAN.replace("007", '="007"').replace("1250", '"1,250"'),
    "totals": CLEAN + "Total,,1550,99.23,12.27\n",
    "repeated header": CLEAN + "id,name,capacity,lat,lon\n",
    "a stray byte": CLEAN.encode().replace("ü".encode(), b"\xfc"),
    "gzip": gzip.compress(CLEAN.encode(), mtime=0),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_table_reads_like_the_clean_one(tmp_path, form):
    assert shelters(write(tmp_path, "upload", SAVED[form])) == EXPECTED


@pytest.mark.parametrize(
    ("encoding", "header", "name", "place"),
    [
        ("cp932", "名称,想定収容人数,緯度,経度", "港小学校", "35.7,139.9"),
        ("euc_jp", "名称,想定収容人数,緯度,経度", "港小学校", "35.7,139.9"),
        ("cp949", "시설명,수용인원,위도,경도", "중앙 체육관", "37.5,127.0"),
        ("cp1251", "Название,Вместимость,Широта,Долгота", "Школа", "55.7,37.6"),
        ("gb18030", "name,capacity,lat,lon", "第一中学", "39.9,116.4"),
        ("cp1250", "name,capacity,lat,lon", "Szkoła Świętej Anny", "52.2,21.0"),
        ("cp1254", "name,capacity,lat,lon", "Şişli Okulu", "41.1,29.0"),
    ],
)
def test_a_code_page_is_told_by_headers_or_country(tmp_path, encoding, header, name, place):
    layer = read_layer(
        write(tmp_path, "s.csv", f"{header}\n{name},90,{place}", encoding), "shelters"
    )
    assert (layer.features[0].name, layer.features[0].capacity) == (name, 90)
    assert f"read as {encoding}" in layer.report.assumptions[-1]


def test_a_stated_encoding_wins_and_an_unknown_one_is_refused(tmp_path):
    path = write(tmp_path, "s.csv", "name,lat,lon\nŁąka,49.6,6.1", "iso8859_2")
    assert shelters(path, encoding="iso8859_2")[0][1] == "Łąka"
    assert "not an encoding" in problems(shelters, path, encoding="klingon")


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Location 1", "12 Main Street\nTown, HI\n(21.5, -158.25)"),
        ("coordinates", "21,5; -158,25"),
        ("LONGLAT", "-158.25, 21.5"),
        ("WKT", "POINT Z (-158.25 21.5 3)"),
        ("GPS", '21°30\'00""N 158°15\'00""W'),
        ("geo_shape", '{""type"": ""Point"", ""coordinates"": [-158.25, 21.5]}'),
    ],
)
def test_coordinates_in_one_cell(tmp_path, header, cell):
    path = write(tmp_path, "s.csv", f'name,{header}\nHall,"{cell}"\n')
    assert shelters(path)[0][3] == (-158.25, 21.5)


def test_an_ambiguous_number_names_its_row_and_the_remedy(tmp_path):
    path = write(tmp_path, "s.csv", "capacity,lat,lon\n1.250,49.6,6.1\n")
    assert "row 2: capacity '1.250' is ambiguous" in problems(shelters, path)
    assert shelters(path, decimal=",")[0][2:] == (1250, (6.1, 49.6))


def test_an_open_quote_does_not_swallow_the_rows_after_it(tmp_path):
    path = write(tmp_path, "s.csv", CLEAN.replace("École", '"École'))
    assert "row 2: a quote opens and is not closed" in problems(shelters, path)


def test_a_row_with_shifted_cells_is_never_read(tmp_path):
    path = write(tmp_path, "z.csv", "lat,lon,people\n49.6,6.1,1,250\n49.7,6.1,9\n")
    assert "row 2: it has 4 cells" in problems(read_layer, path, "zones")


def workbook(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        sheet["A4"].number_format = "000"
    book.save(path)
    return path


def test_a_workbook_is_read_from_the_sheet_with_the_table(tmp_path):
    rows = [
        ["Shelter list"],
        [],
        ["id", "name", "capacity", "lat", "lon"],
        [7, "École Jaurès", "1,250", 49.61, 6.13],
        ["012", "Gymnase Müller", 300.0, "49.62", "6.14"],
    ]
    path = workbook(tmp_path / "s.xlsx", {"Notes": [["Read me"]], "List": rows})
    assert shelters(path) == EXPECTED


def test_two_fitting_sheets_need_a_choice(tmp_path):
    sheets = {name: [["name", "lat", "lon"], [name, 49.6, 6.1]] for name in ("North", "South")}
    path = workbook(tmp_path / "s.xlsx", sheets)
    assert "'North', 'South'" in problems(shelters, path)
    assert shelters(path, layer="south")[0][1] == "South"


def test_a_zip_made_on_a_mac_is_read(tmp_path):
    members = {"data/s.csv": CLEAN, "__MACOSX/data/._s.csv": b"\0\5", "readme.txt": "Hello"}
    assert shelters(zipped(tmp_path / "s.zip", members)) == EXPECTED


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        ("name,lat,lon\n", "has no rows"),
        ("<!DOCTYPE html><html><body>Sign in</body></html>", "is a web page"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "Save it as xlsx or CSV"),
        (bytes(range(256)), "not in a format that is read"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-20], "cut short"),
        ('{"features": [\n{"type": ]}', "line 2"),
        ('{"error": {"code": 499}}', "server's error message"),
        ("name,address\nHall,1 Main Street\n", "no coordinates were found"),
    ],
)
def test_an_unusable_file_is_named_with_the_cause(tmp_path, content, cause):
    message = problems(read_layer, write(tmp_path, "upload", content), "shelters", name="mine.csv")
    assert message.startswith("mine.csv")
    assert cause in message
