"""Geometries from the cells of a table: coordinate columns, or one cell that holds both."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clearway.formats.columns import matching_headers
from clearway.formats.faults import Unsettled
from clearway.formats.numbers import decimal_mark, is_blank, parse_quantity, tidy
from clearway.formats.tables import shapes
from clearway.formats.tables.table import Row, Table
from clearway.formats.vocabulary import COORDINATE_PAIRS, PLACE_FIELDS, plain

_PART = r"\d{1,3}(?:[.,]\d+)?"
_ANGLE = (
    rf"(?P<before>[NSEWO])? ?(?P<sign>[-+])?(?P<degrees>{_PART}) ?[°o度d:]?"
    rf"(?:(?<=\D) ?(?P<minutes>{_PART}) ?['\u2032分:]?"
    rf"(?:(?<=\D) ?(?P<seconds>{_PART}) ?(?:[\"秒]|''|\u2032\u2032)?)?)? ?(?P<after>[NSEWO])?"
)
_DOTTED, _COMMA = r"[-+]?\d+(?:\.\d+)?", r"[-+]?\d+,\d+"
_PAIRS = [
    re.compile(rf"(?:^|[(\[]|\n) ?({number})°?(?:{between})({number})°? ?(?:[)\]]|$)")
    for number, between in ((_COMMA, " ?[;/|,] ?| "), (_DOTTED, " ?[;/|,] ?| "))
]
_WKT = re.compile(r"(?i)(?:SRID=\d+;)?\s*((?:MULTI)?(?:POINT|LINESTRING|POLYGON)\b.*)", re.DOTALL)
_EAST_WORD = r"(?i)longitud|(?<![a-z])(lon|lng|long)(?![a-z])|[経经經]度|경도"
_NORTH_WORD = r"(?i)latitud|(?<![a-z])lat(?![a-z])|[緯纬]度|위도"
_SAMPLE_ROWS = 200


@dataclass(frozen=True)
class PositionColumns:
    """One header for the whole position, or the east and the north header."""

    headers: tuple[str, ...]
    mark: str | None = None

    def mapping(self) -> dict[str, str]:
        fields = ("location",) if len(self.headers) == 1 else ("longitude", "latitude")
        return dict(zip(fields, self.headers, strict=True))

    def read(self, row: Row) -> BaseGeometry | None:
        """None where the cells are blank, zero or unreadable."""
        cells = [row.cells.get(header) for header in self.headers]
        if any(map(is_blank, cells)):
            return None
        try:
            if len(cells) == 1:
                geometry = _from_one_cell(cells[0], self.headers[0])
                return geometry if has_position(geometry) else None
            east, north = (_coordinate(cell, self.mark) for cell in cells)
            return shapely.Point(east, north) if east or north else None
        except (ValueError, TypeError, RecursionError, shapely.errors.ShapelyError):
            return None


def has_position(geometry: BaseGeometry | None) -> bool:
    """Exports write 0, 0 for a place that was never geocoded."""
    if geometry is None or geometry.is_empty:
        return False
    bounds = geometry.bounds
    return any(bounds) and all(map(math.isfinite, bounds))


def position_columns(
    table: Table, stated: Mapping[str, str], projected: bool, decimal: str | None = None
) -> list[PositionColumns]:
    """The columns that give positions, best first. The others serve where the best is blank."""
    if stated.get("location"):
        return [PositionColumns((stated["location"],))]
    pairs = _coordinate_pairs(table, stated)
    found = [
        PositionColumns(pair, decimal or decimal_mark(c for h in pair for c in table.column(h)))
        for pair in pairs
    ]
    if stated.get("longitude") or stated.get("latitude"):
        return found
    cells = matching_headers(table.headers, PLACE_FIELDS["location"])
    found += [PositionColumns((header,)) for header in cells if "location" not in stated]
    samples = {columns: list(islice(_read_all(table, columns), _SAMPLE_ROWS)) for columns in found}
    usable = [columns for columns in found if samples[columns]]
    # Tables often carry both degrees and grid coordinates. Only one kind fits the CRS.
    fitting = [columns for columns in usable if _is_projected(samples[columns]) == projected]
    return sorted(fitting or usable, key=lambda columns: samples[columns][0].geom_type == "Point")


def _coordinate_pairs(table: Table, stated: Mapping[str, str]) -> list[tuple[str, str]]:
    pairs = [
        pair
        for east, north in COORDINATE_PAIRS
        for pair in zip(
            matching_headers(table.headers, east),
            matching_headers(table.headers, north),
            strict=False,
        )
    ]
    east, north = stated.get("longitude"), stated.get("latitude")
    if east is None and north is None:
        return pairs or _pair_by_word(table.headers)
    if east == "" or north == "":
        return []
    chosen = []
    for field, given in (("longitude", east), ("latitude", north)):
        chosen += [given] if given else matching_headers(table.headers, PLACE_FIELDS[field])[:1]
    if len(chosen) < 2:
        field = "latitude" if east else "longitude"
        message = f"{table.file}: name the {field} column too (--column {field}=HEADER)."
        raise Unsettled(f"columns.{field}", message, table.headers)
    return [(chosen[0], chosen[1])]


def _pair_by_word(headers: list[str]) -> list[tuple[str, str]]:
    """Such as Site_Longitude and Site_Latitude, if no other header has those words."""
    east, north = ([h for h in headers if re.search(word, h)] for word in (_EAST_WORD, _NORTH_WORD))
    return [(east[0], north[0])] if len(east) == len(north) == 1 and east != north else []


def _read_all(table: Table, columns: PositionColumns) -> Iterator[BaseGeometry]:
    return (geometry for row in table.rows if (geometry := columns.read(row)) is not None)


def _is_projected(geometries: list[BaseGeometry]) -> bool:
    return bool(np.median(np.abs(shapely.bounds(geometries)).max(axis=1)) > 360)


def _coordinate(cell: object, mark: str | None) -> float:
    if isinstance(cell, str) and re.fullmatch(r"-?\d{1,9}\.\d{4,}", cell):
        return float(cell)
    text = " ".join(tidy(cell).split())
    if angle := re.fullmatch(_ANGLE, text):
        degrees, minutes, seconds = (
            float((angle[part] or "0").replace(",", "."))
            for part in ("degrees", "minutes", "seconds")
        )
        marked = re.search(r"[^-+\d.,]", text)
        if degrees <= 180 and max(minutes, seconds) < 60 and (marked or mark is None):
            side = angle["before"] or angle["after"]
            if side == "O":  # West in Romance languages and east in Germanic ones.
                raise ValueError("ambiguous hemisphere")
            negative = angle["sign"] == "-" or side in ("S", "W")
            return (degrees + minutes / 60 + seconds / 3600) * (-1 if negative else 1)
    quantity = parse_quantity(cell, mark or ".")
    if quantity.unit not in ("", "m", "ft"):
        raise ValueError("not a coordinate")
    return quantity.value


def _from_one_cell(cell: object, header: str) -> BaseGeometry | None:
    if isinstance(cell, str) and cell.lstrip().startswith("{"):
        cell = json.loads(cell)
    if isinstance(cell, dict):
        return shapes.from_json(cell)
    text = tidy(cell)
    if wkt := _WKT.match(text):
        return shapely.from_wkt(wkt[1], on_invalid="fix")
    text = re.sub(r"[^\S\n]+", " ", text[-300:]).replace("\r", "")
    if lettered := re.fullmatch(r"\(?([^NS]+[NS])[ ,;/]*([^EW]+[EW])\)?", text):
        return shapely.Point(_coordinate(lettered[2], None), _coordinate(lettered[1], None))
    pair = next((match for pattern in _PAIRS if (match := pattern.search(text))), None)
    if pair is None or not re.search(r"\d[.,]\d.*\d[.,]\d|\d{5}.*\d{5}", pair[0]):
        return None
    first, second = (float(number.replace(",", ".")) for number in pair.groups())
    # People write latitude first; JSON lists and grid coordinates put east first.
    east_first = plain(header).startswith(("lon", "lng", "xy")) or (
        not plain(header).startswith(("lat", "geopoint"))
        and (isinstance(cell, list) or abs(first) > 360)
    )
    return shapely.Point(first, second) if east_first else shapely.Point(second, first)
