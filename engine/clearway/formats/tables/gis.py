"""Shapefiles and GeoPackages, through GDAL.

GDAL opens whatever a file points to. It is therefore given only copies under names chosen here,
whose first bytes prove the format.
"""

import re
import shutil
import sqlite3
import warnings
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

import shapely

from clearway.errors import InputError
from clearway.formats import limits
from clearway.formats.source import Source
from clearway.formats.tables.table import Row, Table, Tables, check_size
from clearway.formats.text import MENDED_UTF8, decode

SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg")
_SPATIAL_INDEX = re.compile(
    r"""(?i)CREATE VIRTUAL TABLE (\w+|"[^"]*"|'[^']*')\s+USING rtree\s*\([\w\s,]*\)"""
)
_DBF_LANGUAGE_BYTE = 29
_DBF_NO_REAL_LANGUAGE = (0, 0x57)  # Unset, or "the writer's own code page".


def shapefile_parts(path: Path) -> dict[str, Path]:
    """The files that belong to a .shp, by their suffix, in any letter case."""
    return {
        other.suffix.lower(): other
        for other in sorted(path.parent.iterdir())
        if other.stem.lower() == path.stem.lower() and other.suffix.lower() in SHAPEFILE_PARTS
    }


def read_shapefile(source: Source, encoding: str | None) -> Table:
    parts = shapefile_parts(source.path)
    if missing := [suffix for suffix in (".shx", ".dbf") if suffix not in parts]:
        raise InputError(
            f"{source.name}: the shapefile lacks its {' and '.join(missing)}. "
            "Give a zip of the .shp, .shx, .dbf and .prj together."
        )
    copy = source.new_folder() / "layer.shp"
    for suffix, path in (parts | {".shp": source.path}).items():
        if suffix != ".prj":
            shutil.copyfile(path, copy.with_suffix(suffix))
    with parts[".dbf"].open("rb") as stream:
        language = stream.read(32)[_DBF_LANGUAGE_BYTE:]
    declared = ".cpg" in parts or (language and language[0] not in _DBF_NO_REAL_LANGUAGE)
    if declared and not encoding:
        table = _read(source.name, "Shapefile", str(copy))
    else:
        table = _read(source.name, "Shapefile", str(copy), encoding="ISO-8859-1")
        _recode(table, encoding)
    if ".prj" in parts:
        table.crs = decode(parts[".prj"].read_bytes(), source.name).content.strip() or None
    return table


def _recode(table: Table, encoding: str | None) -> None:
    """Turns text that was read byte for byte into the encoding that all of it fits."""
    texts = [cell for row in table.rows for cell in row.cells.values() if isinstance(cell, str)]
    sample = "\n".join(text for text in (*table.headers, *texts) if not text.isascii())
    guess = decode(sample.encode("latin-1"), table.file, encoding).guessed_encoding
    # A field's width cuts the last character of UTF-8 in half, which is no other code page.
    table.guessed_encoding = None if guess == MENDED_UTF8 else guess
    codec = encoding or table.guessed_encoding or "utf-8"

    def recoded(cell: Any) -> Any:
        return cell.encode("latin-1").decode(codec, "replace") if isinstance(cell, str) else cell

    if sample:
        table.headers = [recoded(header) for header in table.headers]
        for row in table.rows:
            row.cells = dict(zip(table.headers, map(recoded, row.cells.values()), strict=True))


def geopackage_tables(source: Source) -> Tables:
    copy = source.new_folder() / "layer.gpkg"
    shutil.copyfile(source.path, copy)
    try:
        with closing(sqlite3.connect(copy)) as database:
            schema = database.execute("SELECT name, type, rootpage, sql FROM sqlite_master")
            entries = [entry for entry in schema if entry[1] in ("table", "view")]
            stored = {name for name, _, page, _ in entries if page}
            indirect = any(_is_indirect(sql) for *_, sql in entries)
            if indirect or "gpkg_contents" not in stored:
                raise InputError(
                    f"{source.name} is not a plain GeoPackage: it lacks the standard tables or "
                    "has virtual ones. Export the layer to a new GeoPackage."
                )
            listed = database.execute(
                "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes')"
            )
            names = [name for (name,) in listed if name in stored]
            # A view is a query that the file's author wrote; GDAL must never run one.
            for view in (name for name, kind, _, _ in entries if kind == "view"):
                database.execute('DROP VIEW "{}"'.format(view.replace('"', '""')))
    except (sqlite3.Error, UnicodeError) as error:
        raise InputError(f"{source.name} is damaged ({error}). Export it again.") from error
    return {
        name: partial(_read, source.name, "GeoPackage", str(copy), layer=name) for name in names
    }


def _is_indirect(sql: str) -> bool:
    """A virtual table can stand for another file. Only the spatial index is known to be none."""
    text = str(sql)
    return not (re.match(r"(?i)CREATE\s+(TABLE|VIEW)\b", text) or _SPATIAL_INDEX.fullmatch(text))


def _read(file: str, format_name: str, path: str, **options: str) -> Table:
    import pyogrio

    try:
        with warnings.catch_warnings(action="ignore"):
            info = pyogrio.read_info(path, **options)
            check_size(file, info["features"], len(info["fields"]))
            meta, ids, blobs, columns = pyogrio.raw.read(
                path,
                force_2d=True,
                return_fids=True,
                datetime_as_string=True,
                max_features=limits.MAX_FEATURES + 1,
                **options,
            )
    except (RuntimeError, ValueError) as error:
        cause = str(error).replace(path, file)
        raise InputError(f"{file} cannot be read ({cause}). Export it again.") from error
    check_size(file, len(ids))
    headers, values = list(meta["fields"]), [column.tolist() for column in columns]
    if info.get("fid_column") and info["fid_column"] not in (*headers, "fid"):
        headers, values = [info["fid_column"], *headers], [ids.tolist(), *values]
    geometries = [None] * len(ids) if blobs is None else shapely.from_wkb(blobs, on_invalid="fix")
    rows = [
        Row(index + 1, {h: v[index] for h, v in zip(headers, values, strict=True)}, geometry)
        for index, geometry in enumerate(geometries)
    ]
    crs = None if "undefined" in str(meta["crs"]).lower()[:40] else meta["crs"]
    return Table(file, format_name, headers, rows, crs)
