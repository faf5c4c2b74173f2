"""Rows as a file holds them, before any column has a meaning."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice

from shapely.geometry.base import BaseGeometry

from clearway.errors import InputError
from clearway.formats import limits
from clearway.formats.vocabulary import is_known_header

HEADER_SEARCH_ROWS = 50
_CONTROLS = re.compile("\x1b\\[[0-9;]*m|[\x00-\x08\x0b-\x1f\x7f\u200b\ufeff]")


@dataclass(slots=True)
class Row:
    number: int
    """The row as a spreadsheet shows it; otherwise the feature's place, counted from 1."""
    cells: dict[str, object]
    geometry: BaseGeometry | None = None
    fault: str | None = None


@dataclass
class Table:
    file: str
    format: str
    headers: list[str]
    rows: list[Row]
    crs: str | None = None
    guessed_encoding: str | None = None
    layers: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        if "" in self.headers:  # In a mapping, the empty header means no column.
            self.headers.remove("")
            for row in self.rows:
                row.cells.pop("", None)

    def column(self, header: str) -> list[object]:
        return [row.cells.get(header) for row in self.rows]


Tables = dict[str, Callable[[], Table]]
"""The layers or sheets of a file by name, each read when it is called."""


def check_size(file: str, rows: int, columns: int = 0) -> None:
    if rows > limits.MAX_FEATURES:
        raise InputError(
            f"{file} has more than the limit of {limits.MAX_FEATURES:,} rows. "
            "Cut it to the study area."
        )
    if columns > limits.MAX_COLUMNS:
        raise InputError(
            f"{file} has more than the limit of {limits.MAX_COLUMNS:,} columns. Remove some."
        )


def from_rows(file: str, format_name: str, rows: list[Row], crs: str | None = None) -> Table:
    headers = list(dict.fromkeys(header for row in rows for header in row.cells))
    check_size(file, len(rows), len(headers))
    return Table(file, format_name, headers, rows, crs)


def from_grid(file: str, format_name: str, grid: Iterable[tuple[int, Sequence[object]]]) -> Table:
    """A table from numbered lines of cells, with blank lines and titles above the header."""
    lines = ((number, cells) for number, cells in grid if any(map(_is_filled, cells)))
    top = list(islice(lines, HEADER_SEARCH_ROWS))
    if not top:
        return Table(file, format_name, [], [])
    start = header_position([cells for _, cells in top])
    check_size(file, 0, len(top[start][1]))
    table = Table(file, format_name, _unique_headers(top[start][1]), [])
    if start:
        table.assumptions.append(f"The header is row {top[start][0]}; what is above it is a title.")
    for number, cells in chain(top[start + 1 :], lines):
        row = Row(number, dict(zip(table.headers, cells, strict=False)))
        # In a sheet a remark beside the table moves nothing; in text it is a stray separator.
        if format_name == "CSV" and any(map(_is_filled, cells[len(table.headers) :])):
            row.fault = (
                f"it has {len(cells)} cells and the header has {len(table.headers)}; "
                "put quotes round values that hold the separator"
            )
        table.rows.append(row)
        check_size(file, len(table.rows))
    return table


def known_headers(cells: Sequence[object]) -> int:
    return len({cell for cell in cells if isinstance(cell, str) and is_known_header(cell)})


def header_position(lines: Sequence[Sequence[object]]) -> int:
    """The first full line, unless a line with known headers comes before the data."""
    filled = [sum(map(_is_filled, cells)) for cells in lines]
    known = [known_headers(cells) for cells in lines]
    if max(known) >= 2:
        return known.index(max(known))
    usual = sorted(filled)[len(filled) // 2]
    return next(index for index, count in enumerate(filled) if count >= 0.75 * usual)


def cell_text(cell: object) -> str:
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, str) and cell.isascii() and cell.isalnum():
        return cell
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    text = _CONTROLS.sub("", unicodedata.normalize("NFC", str(cell))).strip()
    if text.startswith('="') and text.endswith('"'):  # How a CSV keeps leading zeros in Excel.
        text = text[2:-1]
    return text.encode("utf-8", "replace").decode()


def _is_filled(cell: object) -> bool:
    return cell is not None and (not isinstance(cell, str) or bool(cell.strip()))


def _unique_headers(cells: Sequence[object]) -> list[str]:
    headers: dict[str, None] = {}
    for position, cell in enumerate(cells, 1):
        header = " ".join(cell_text(cell)[:200].split()) or f"column {position}"
        headers[f"{header} ({position})" if header in headers else header] = None
    return list(headers)
