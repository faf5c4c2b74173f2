"""The values of one row, in the units and words of the scenario."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from clearway.formats.derived import PARTS, needs_from_words, shares_from_counts
from clearway.formats.faults import Unsettled, quoted
from clearway.formats.journal import Journal
from clearway.formats.numbers import (
    AmbiguousNumber,
    Quantity,
    count_mark,
    decimal_mark,
    is_blank,
    parse_quantity,
)
from clearway.formats.tables.table import Row, Table, cell_text
from clearway.formats.vocabulary import plain, words

KMH_PER_MPH = 1.609344
TIMES = ("start", "end", "mobilisation", "boarding", "unloading")

_PERSONS = words("""people persons person pers p pax ppl residents evacuees beds cots spaces places
    personnes habitants hab personas habitantes plazas pessoas vagas persone posti abitanti personen
    plätze betten einwohner ew osób kişi orang jiwa người чел человек мест 人 名 人分 명 คน""")
_VEHICLES = words("vehicles vehicle veh cars households hh véhicules fahrzeuge 台 辆 대 世帯")
_TIME_UNITS = {
    **dict.fromkeys(words("s sec secs seconds 秒"), 1.0),
    **dict.fromkeys(words("min mins minutes 分"), 60.0),
    **dict.fromkeys(words("h hr hrs hour hours 時間"), 3600.0),
}
_SHARES = ("special_needs_share", "pet_share", "capacity_share", *(s for s, _ in PARTS.values()))
_DIRECTIONS = {
    **dict.fromkeys(words("forward one_way one_direction"), "forward"),
    **dict.fromkeys(words("both both_directions two_way"), "both"),
}
_RATINGS = ("driving_frequency", "weekly_distance", "evacuation_ease", "quick_decisions")
_FLOWS = ("capacity_vph", "corridor_capacity_vph")
_DISTANCES_KM = {"km": 1, "m": 0.001, **dict.fromkeys(words("mi mile miles"), KMH_PER_MPH)}
_UNITS: dict[str, dict[str, float]] = {
    "capacity": dict.fromkeys(("", *_PERSONS), 1.0),
    "people": dict.fromkeys(("", *_PERSONS), 1.0),
    "vehicles": dict.fromkeys(("", *_VEHICLES), 1.0),
    **{field: dict.fromkeys(("", *_PERSONS, *_VEHICLES), 1.0) for field in ("households", *PARTS)},
    "count": dict.fromkeys(("", "bus", "buses", *_VEHICLES), 1.0),
    "seats": dict.fromkeys(("", "seats", *_PERSONS), 1.0),
    "max_trips": {"": 1, "trip": 1, "trips": 1},
    **{f"{time}_s": {"": 1, **_TIME_UNITS} for time in TIMES},
    **{f"{time}_min": {"": 60, **_TIME_UNITS} for time in TIMES},
    "priority": {"": 1},
    **{share: {"": 1, "%": 0.01} for share in _SHARES},
    **{rating: {"": 1} for rating in (*_RATINGS, "simulator_experience")},
    "driver_age": dict.fromkeys(("", *words("y yrs years ans años jahre 歳")), 1.0),
    "headway_ft": {"": 1, "ft": 1, "feet": 1, "m": 1 / 0.3048},
    "length_km": {"": 1, **_DISTANCES_KM},
    "length_mi": {"": KMH_PER_MPH, **_DISTANCES_KM},
    **{flow: dict.fromkeys(("", "vph", *_VEHICLES), 1.0) for flow in _FLOWS},
    "lanes_closed": {"": 1, "lane": 1, "lanes": 1},
    "speed_kmh": {"": 1, "kmh": 1, "kph": 1, "mph": KMH_PER_MPH},
}
_COUNTS = ("capacity", "people", "vehicles", "households", "count", "seats", "max_trips", *PARTS)
_TEXTS = ("id", "name", "edge", "zone", "shelter", "corridor")
_FLAGS = (
    *("special_needs", "accessible", "pet_friendly", "pets", "older", "disability"),
    *("no_vehicle", "has_vehicle", "surprise"),
)
_DEFAULTED = {
    "households": ("people", "count"),
    "buses": ("count", "seats", "mobilisation_s", "mobilisation_min"),
}
# Hawaii marks a pet-friendly shelter with P, and FEMA says where the pets stay.
_PETS_TAKEN = words("p pets pet_friendly cohabit onsite")
_PERCENT_HEADER = re.compile(r"(?i)^ep_|pct|percent|%")
_NULL_CODES = (-1, -9, -99, -999, -9999, -99999, -666666666, -999999999)
_YES = {
    *words("yes y true t 1 10 x s si oui ja sim да 是 有 예"),
    "○",
    "\u3007",
    "◯",
    "●",
    "✓",
    "✔",
}
_NO = words("no n false f 0 00 non nein não нет 否 無")
_KINDS = {
    "exit": re.compile(r"^(exit|sortie|salida|saida|uscita|ausfahrt|ausgang|出口)$"),
    "special_needs": re.compile(r"^(?!no).*?(specialneed|spns|medical|福祉)"),
    "general": re.compile(r"^(general|genpop|other|shelter$)"),
}


_PICKUP_KINDS = {
    "care_facility": re.compile(
        "care|nursing|hospi|assisted|facility|ehpad|pflege|residencia|介護"
    ),
    "stop": re.compile("stop|pickup|assembl|station|school|arret|parada|haltestelle"),
}


def pickup_kind(cell: object) -> str | None:
    text = plain(cell_text(cell))[:100]
    return next((kind for kind, pattern in _PICKUP_KINDS.items() if pattern.search(text)), None)


def shelter_kind(cell: object) -> str | None:
    text = plain(cell_text(cell))[:100]
    return next((kind for kind, pattern in _KINDS.items() if pattern.search(text)), None)


class RowReader:
    """Reads the mapped columns. Errors and remarks go to the journal."""

    def __init__(
        self,
        table: Table,
        kind: str,
        columns: Mapping[str, str],
        journal: Journal,
        stated_mark: str | None,
        file_mark: str | None,
    ) -> None:
        self._file, self._columns, self._journal = table.file, columns, journal
        self._layer = kind
        self._marks = {}
        for field in columns.keys() & _UNITS.keys():
            cells = table.column(columns[field])
            if field in (*_COUNTS, *_FLOWS) or field.endswith("_s"):
                self._marks[field] = stated_mark or count_mark(cells, file_mark)
            else:
                self._marks[field] = stated_mark or decimal_mark(cells) or file_mark or "."
        self._percents = {
            field
            for field in columns.keys() & set(_SHARES)
            if _holds_percents(columns[field], table.column(columns[field]), self._marks[field])
        }

    def values(self, row: Row) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for field, header in self._columns.items():
            cell = row.cells.get(header)
            if field in _TEXTS and (text := cell_text(cell)):
                values[field] = " ".join(text.split())[:500] if field == "name" else text
            elif field in _UNITS and not is_blank(cell):
                number = self._number(row, field, cell)
                if number is not None:
                    values.setdefault(field.replace("_min", "_s").replace("_mi", "_km"), number)
            elif field in _FLAGS and not is_blank(cell):
                values[field] = self._flag(row, field, cell)
            elif field == "direction" and not is_blank(cell):
                values[field] = _DIRECTIONS.get(plain(cell_text(cell)), "both")
                if plain(cell_text(cell)) not in _DIRECTIONS:
                    self._journal.warn(row, f"{header} is not forward or both; read as both", cell)
        for field in _DEFAULTED.get(self._layer, ()):
            if field in self._columns and field.replace("_min", "_s") not in values:
                self._journal.warn(row, f"{self._columns[field]} is blank, so its default counts")
        if self._layer == "buses" and "accessible" in self._columns:
            values.setdefault("accessible", False)
        if values.pop("has_vehicle", True) is False:
            values["no_vehicle"] = True
        shares_from_counts(values, row, self._journal)
        needs_from_words(row.cells.get(self._columns.get("needs", "")), values, row, self._journal)
        if kind := self._kind(row):
            values["kind"] = kind
        if self._layer == "shelters" and values.pop("special_needs", False) and kind != "exit":
            values["kind"] = "special_needs"
        return values

    def peek(self, row: Row) -> dict[str, Any]:
        """The values of a row that may be left out, whose faults then do not matter."""
        journal, self._journal = self._journal, Journal()
        try:
            return self.values(row)
        finally:
            self._journal = journal

    def _number(self, row: Row, field: str, cell: object) -> float | None:
        header = self._columns[field]
        if field == "lanes_closed" and plain(str(cell)) == "all":
            return None
        try:
            quantity = parse_quantity(cell, self._marks[field])
            value = _in_units(quantity, _UNITS[field])
        except AmbiguousNumber as error:
            raise Unsettled(
                "decimal",
                f"{self._file}, row {row.number}: {header} {quoted(cell)} is ambiguous: it "
                f"{error}. Say which mark is the decimal one (--decimal . or --decimal ,).",
                [".", ","],
            ) from error
        except ValueError as error:
            if field == "capacity":
                text = f"{header} is not one plain number of people, so the capacity is unknown"
                self._journal.warn(row, text, example=cell)
            else:
                self._journal.fail(row, f"{header} {quoted(cell)} {error}; correct or clear it")
            return None
        if field in (*_SHARES, "driver_age") and value in _NULL_CODES:
            return None
        if field in self._percents and not quantity.unit:
            self._journal.assume(row, f"{header} was read as a percentage")
            return value / 100
        if field not in _COUNTS:
            return value
        if value <= 0 if field == "capacity" else value in _NULL_CODES:
            return None
        if value != round(value):
            self._journal.assume(row, f"{header} was rounded to a whole number")
        return int(value) if field == "capacity" else round(value)

    def _kind(self, row: Row) -> str | None:
        cell = row.cells.get(self._columns.get("kind", ""))
        is_pickup = self._layer == "pickups"
        kind = pickup_kind(cell) if is_pickup else shelter_kind(cell)
        if kind is None and not is_blank(cell):
            text = "general, special_needs or exit; read as general"
            if is_pickup:
                text = "stop or care_facility; read as stop"
            self._journal.warn(row, f"{self._columns['kind']} is not {text}", example=cell)
        return kind

    def _flag(self, row: Row, field: str, cell: object) -> bool:
        header, text = self._columns[field], cell_text(cell)
        counted = field in ("pets", "has_vehicle", "older") and re.fullmatch(r"[1-9]\d?", text)
        if text in _YES or plain(text) in _YES or counted:
            return True
        if field == "special_needs" and shelter_kind(text) == "special_needs":
            return True
        if field == "pet_friendly" and plain(text) in _PETS_TAKEN:
            return True
        if plain(text) not in _NO:
            # A shelter that offers less makes a plan slower; a need that is lost makes it unsafe.
            if self._layer == "households":
                self._journal.fail(
                    row, f"{header} {quoted(text)} is neither yes nor no; correct it"
                )
            else:
                self._journal.warn(row, f"{header} is neither yes nor no; read as no", example=text)
        return False


def _holds_percents(header: str, cells: list[object], mark: str | None) -> bool:
    """By its header, or because most of its values are too large for shares."""
    values = []
    for cell in cells:
        with suppress(ValueError):
            quantity = parse_quantity(cell, mark)
            values += [quantity.value] if quantity.value > 0 and not quantity.unit else []
    large = sum(value > 1 for value in values)
    return bool(_PERCENT_HEADER.search(header)) or large > len(values) / 2


def _in_units(quantity: Quantity, factors: Mapping[str, float]) -> float:
    unit = quantity.unit if quantity.unit == "%" else plain(quantity.unit)
    if unit not in factors:
        raise ValueError(f"has the unit {quantity.unit!r}, which does not fit this field")
    return quantity.value / 100 if unit == "%" else quantity.value * factors[unit]
