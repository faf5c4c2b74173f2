"""The values of one row, in the units and words of the scenario."""

import re
from collections.abc import Mapping
from typing import Any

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

_PERSONS = words("""people persons person pers p pax ppl residents evacuees beds cots spaces places
    personnes habitants hab personas habitantes plazas pessoas vagas persone posti abitanti personen
    plätze betten einwohner ew osób kişi orang jiwa người чел человек мест 人 名 人分 명 คน""")
_VEHICLES = words("vehicles vehicle veh cars households hh véhicules fahrzeuge 台 辆 대 世帯")
_TIME_UNITS = {
    **dict.fromkeys(words("s sec secs seconds 秒"), 1.0),
    **dict.fromkeys(words("min mins minutes 分"), 60.0),
    **dict.fromkeys(words("h hr hrs hour hours 時間"), 3600.0),
}
_UNITS: dict[str, dict[str, float]] = {
    "capacity": dict.fromkeys(("", *_PERSONS), 1.0),
    "people": dict.fromkeys(("", *_PERSONS), 1.0),
    "vehicles": dict.fromkeys(("", *_VEHICLES), 1.0),
    "start_s": {"": 1, **_TIME_UNITS},
    "end_s": {"": 1, **_TIME_UNITS},
    "start_min": {"": 60, **_TIME_UNITS},
    "end_min": {"": 60, **_TIME_UNITS},
    "priority": {"": 1},
    "special_needs_share": {"": 1, "%": 0.01},
    "lanes_closed": {"": 1, "lane": 1, "lanes": 1},
    "speed_kmh": {"": 1, "kmh": 1, "kph": 1, "mph": KMH_PER_MPH},
}
_COUNTS = ("capacity", "people", "vehicles")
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


def shelter_kind(cell: object) -> str | None:
    text = plain(cell_text(cell))[:100]
    return next((kind for kind, pattern in _KINDS.items() if pattern.search(text)), None)


class RowReader:
    """Reads the mapped columns. Errors and remarks go to the journal."""

    def __init__(
        self,
        table: Table,
        columns: Mapping[str, str],
        journal: Journal,
        stated_mark: str | None,
        file_mark: str | None,
    ) -> None:
        self._file, self._columns, self._journal = table.file, columns, journal
        self._marks = {}
        for field in columns.keys() & _UNITS.keys():
            cells = table.column(columns[field])
            if field in (*_COUNTS, "start_s", "end_s"):
                self._marks[field] = stated_mark or count_mark(cells, file_mark)
            else:
                self._marks[field] = stated_mark or decimal_mark(cells) or file_mark or "."

    def values(self, row: Row) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for field, header in self._columns.items():
            cell = row.cells.get(header)
            if field in ("id", "name", "edge") and (text := cell_text(cell)):
                values[field] = " ".join(text.split())[:500] if field == "name" else text
            elif field in _UNITS and not is_blank(cell):
                number = self._number(row, field, cell)
                if number is not None:
                    values.setdefault(field.replace("_min", "_s"), number)
        if kind := self._kind(row):
            values["kind"] = kind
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
            value = _in_units(parse_quantity(cell, self._marks[field]), _UNITS[field])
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
        if field not in _COUNTS:
            return value
        if value <= 0 if field == "capacity" else value in _NULL_CODES:
            return None
        if value != round(value):
            self._journal.assume(row, f"{header} was rounded to a whole number")
        return int(value) if field == "capacity" else round(value)

    def _kind(self, row: Row) -> str | None:
        cell = row.cells.get(self._columns.get("kind", ""))
        kind = shelter_kind(cell)
        if kind is None and not is_blank(cell):
            text = f"{self._columns['kind']} is not general, special_needs or exit; read as general"
            self._journal.warn(row, text, example=cell)
        flag = cell_text(row.cells.get(self._columns.get("special_needs", "")))
        if flag in _YES or plain(flag) in _YES or shelter_kind(flag) == "special_needs":
            return kind if kind == "exit" else "special_needs"
        if not is_blank(flag) and plain(flag) not in _NO:
            text = f"{self._columns['special_needs']} is neither yes nor no; read as no"
            self._journal.warn(row, text, example=flag)
        return kind


def _in_units(quantity: Quantity, factors: Mapping[str, float]) -> float:
    unit = quantity.unit if quantity.unit == "%" else plain(quantity.unit)
    if unit not in factors:
        raise ValueError(f"has the unit {quantity.unit!r}, which does not fit this field")
    return quantity.value / 100 if unit == "%" else quantity.value * factors[unit]
