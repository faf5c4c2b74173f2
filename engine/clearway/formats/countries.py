"""What follows from a location: driving side, speed unit and legacy code page."""

from functools import cache
from importlib.resources import files

from clearway.formats.options import DrivingSide


def _codes(text: str) -> frozenset[str]:
    return frozenset(text.split())


_DRIVE_ON_LEFT = _codes("""AG AI AU BB BD BM BN BS BT BW CC CK CX CY DM FJ FK GB GD GG GS GY HK ID
    IE IM IN JE JM JP KE KI KN KY LC LK LS MO MS MT MU MV MW MY MZ NA NF NP NR NU NZ PG PK PN SB SC
    SG SH SR SZ TC TH TK TL TO TT TV TZ UG VC VG VI WS ZA ZM ZW""")
_MILES_PER_HOUR = _codes("""AG AI AS BS BZ DM FK GB GD GG GU IM JE KN KY LC MP MS PR SH TC US VC VG
    VI""")
_CODE_PAGES = {
    "cp1250": _codes("AL BA CZ HR HU PL RO SI SK"),
    "cp1251": _codes("BG BY KG KZ MK MN RS RU UA"),
    "cp1253": _codes("CY GR"),
    "cp1254": _codes("AZ TR"),
    "cp1255": _codes("IL"),
    "cp1256": _codes("AE BH DZ EG IQ IR JO KW LB LY MA OM QA SA SY TN YE"),
    "cp1257": _codes("EE LT LV"),
    "cp874": _codes("TH"),
    "cp932": _codes("JP"),
    "cp949": _codes("KR"),
    "cp950": _codes("HK MO TW"),
    "gb18030": _codes("CN"),
}


def country_at(longitude: float, latitude: float) -> str | None:
    """The ISO 3166 code, by way of the time zone, whose borders follow the countries'."""
    from tzfpy import get_tz

    return _countries_by_time_zone().get(get_tz(longitude, latitude))


def driving_side(country: str | None) -> DrivingSide:
    return "left" if country in _DRIVE_ON_LEFT else "right"


def uses_mph(country: str | None) -> bool:
    return country in _MILES_PER_HOUR


def code_page(country: str | None) -> str | None:
    return next((page for page, users in _CODE_PAGES.items() if country in users), None)


@cache
def _countries_by_time_zone() -> dict[str, str]:
    table = files("tzdata").joinpath("zoneinfo/zone.tab").read_text(encoding="utf-8")
    rows = (line.split("\t") for line in table.splitlines() if not line.startswith("#"))
    return {row[2]: row[0] for row in rows}
