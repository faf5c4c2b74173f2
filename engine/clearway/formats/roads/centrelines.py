"""Street centreline layers, with their columns recognised or mapped."""

from collections import Counter
from dataclasses import replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clearway.errors import InputError
from clearway.formats import countries
from clearway.formats.columns import matching_headers, propose_columns, stated_columns
from clearway.formats.crs import choose_crs
from clearway.formats.faults import listing
from clearway.formats.numbers import is_blank
from clearway.formats.options import RoadOptions
from clearway.formats.placing import centres, place, simple_parts
from clearway.formats.positions import position_columns
from clearway.formats.roads import road_words
from clearway.formats.roads.noding import Centreline, join_lines
from clearway.formats.roads.osm_tags import split_lanes, way_from_tags
from clearway.formats.roads.streets import OSM_CREDIT, StreetMap, Way
from clearway.formats.tables.table import Row, Table, cell_text
from clearway.formats.text import encoding_note
from clearway.formats.vocabulary import ROAD_FIELDS, plain


def has_lines(table: Table) -> bool:
    return any(_lines(geometry) for geometry in _geometries(table, {}))


def read_centrelines(table: Table, options: RoadOptions) -> StreetMap:
    streets = StreetMap(table.file, f"{table.format} centrelines")
    streets.assumptions = table.assumptions + encoding_note(table.guessed_encoding)
    streets.warnings = table.warnings
    stated = stated_columns(table.file, table.headers, ROAD_FIELDS, options.columns)
    geometries = zip(table.rows, _geometries(table, stated), strict=True)
    located = [(row, [] if row.fault else _lines(geometry)) for row, geometry in geometries]
    rows = [row for row, lines in located for _ in lines]
    lines = [line for _, parts in located for line in parts]
    if not lines:
        raise InputError(
            f"{table.file} holds no lines, so it is not a road layer. Give OpenStreetMap data, "
            "a SUMO, GraphML or GMNS network, or street centrelines."
        )
    for row in (row for row, parts in located if not parts):
        streets.skip(row.fault or "not a line", row.number)
    near = options.area.shape().centroid.coords[0] if options.area else None
    crs = choose_crs(table.file, options.crs, table.crs, centres(lines), near)
    placed = place(lines, crs, near)
    if placed.swapped.any():
        streets.warnings.append("Latitude and longitude were swapped, and have been put right.")

    streets.columns = _recognise(table, stated)
    if streets.columns.get("class") == "highway" and not stated:
        streets.credit = OSM_CREDIT
        ways = {row.number: way_from_tags(0, [0, 1], _tags(row)) for row in table.rows}
    else:
        middle = np.median(
            centres([g for g in placed.geometries if g is not None] or lines), axis=0
        )
        ways = _mapped_ways(streets, table, stated, _speed_factor(streets, options, *middle))
    centrelines = []
    for row, line in zip(rows, placed.geometries, strict=True):
        way = ways[row.number]
        if line is None or isinstance(way, str):
            streets.skip(way if isinstance(way, str) else "coordinates out of range", row.number)
            continue
        ends = [
            cell_text(row.cells.get(streets.columns.get(f, ""))) for f in ("from_node", "to_node")
        ]
        step = -1 if way.nodes == [1, 0] else 1
        first, last = ends[::step]
        centrelines.append(
            Centreline(shapely.get_coordinates(line)[::step], (first, last), replace(way))
        )
    join_lines(streets, centrelines)
    return streets


def _geometries(table: Table, stated: dict[str, str]) -> list[BaseGeometry | None]:
    if any(row.geometry is not None for row in table.rows) and not stated.get("location"):
        return [row.geometry for row in table.rows]
    cells = [stated["location"]] if stated.get("location") else table.headers
    for header in matching_headers(cells, ROAD_FIELDS["location"]) or cells[: len(cells) == 1]:
        columns = position_columns(table, {"location": header}, projected=False)[0]
        if any(map(_lines, geometries := [columns.read(row) for row in table.rows])):
            return geometries
    return [None] * len(table.rows)


def _lines(geometry: BaseGeometry | None) -> list[BaseGeometry]:
    parts = [] if geometry is None else simple_parts(geometry)
    return [part for part in parts if isinstance(part, shapely.LineString) and part.length > 0]


def _recognise(table: Table, stated: dict[str, str]) -> dict[str, str]:
    columns = {field: header for field, header in stated.items() if header}
    for field in [field for field in ROAD_FIELDS if field not in (*stated, "location")]:
        for header in matching_headers(table.headers, ROAD_FIELDS[field]):
            if not all(map(is_blank, table.column(header))):
                columns.setdefault(field, header)
    return columns


def _tags(row: Row) -> dict[str, str]:
    return {key: text for key, cell in row.cells.items() if (text := cell_text(cell))}


def _speed_factor(streets: StreetMap, options: RoadOptions, east: float, north: float) -> float:
    header = streets.columns.get("speed", "")
    named = [unit for unit in ("mph", "kmh", "kph") if unit in plain(header)]
    unit: str | None = options.speed_unit or next(iter(named), None)
    if unit is None and header:
        # Data drawn from OpenStreetMap is in km/h everywhere.
        local_mph = header != "maxspeed" and countries.uses_mph(countries.country_at(east, north))
        unit = "mph" if local_mph else "km/h"
        streets.assumptions.append(f"{header} is in {unit}, as is usual there (--speed-unit).")
    return road_words.speed_factor(unit or "") or 1


def _mapped_ways(
    streets: StreetMap, table: Table, stated: dict[str, str], speed_factor: float
) -> dict[int, Way | str]:
    """By row number. A way's nodes are [0, 1], or [1, 0] if it runs against its line."""
    travel = _directions(streets, table, stated)
    unknown_classes: Counter[str] = Counter()
    ways: dict[int, Way | str] = {}
    for row, direction in zip(table.rows, travel, strict=True):
        cells = {field: row.cells.get(header) for field, header in streets.columns.items()}
        road_class = road_words.road_class(cells.get("class"))
        if road_class == road_words.NOT_FOR_CARS or direction == road_words.CLOSED:
            ways[row.number] = "not a road for cars"
            continue
        if road_class is None and not is_blank(cells.get("class")):
            unknown_classes[cell_text(cells["class"])] += 1
        speed = road_words.speed_kmh(cells.get("speed"), speed_factor)
        one_way = direction in (road_words.FORWARD, road_words.BACKWARD)
        ways[row.number] = Way(
            id=0,
            nodes=[1, 0] if direction == road_words.BACKWARD else [0, 1],
            road_class=road_class or road_words.class_by_speed(speed),
            name=cell_text(cells.get("name")),
            one_way=one_way,
            lanes=split_lanes(road_words.lane_count(cells.get("lanes")), one_way),
            speeds_kmh=(speed, speed),
        )
    _explain(streets, table, unknown_classes)
    return ways


def _directions(streets: StreetMap, table: Table, stated: dict[str, str]) -> list[str | None]:
    header = streets.columns.get("oneway", "")
    cells = table.column(header)
    travel = road_words.directions(cells)
    odd = [cell_text(cell) for cell, way in zip(cells, travel, strict=True) if way is None]
    if not odd:
        return travel
    problem = (
        f"{header} holds {listing(dict.fromkeys(odd), 8)}, not a direction of travel "
        "(FT, 1 or yes: as drawn; TF or -1: against; B, 0 or no: both)."
    )
    if "oneway" in stated:
        raise InputError(f"{table.file}: {problem} Recode it, or map another column.")
    if len(odd) > 0.2 * sum(not is_blank(cell) for cell in cells):
        del streets.columns["oneway"]
        streets.warnings.append(f"{problem} The column is not used.")
        return [None] * len(cells)
    streets.warnings.append(f"{problem} Those {len(odd):,} roads were read as two-way.")
    return travel


def _explain(streets: StreetMap, table: Table, unknown_classes: Counter[str]) -> None:
    columns = streets.columns
    if unknown_classes:
        streets.assumptions.append(
            f"{columns['class']} values {listing(unknown_classes, 8)} are not known road classes; "
            f"those {unknown_classes.total():,} roads are classed by their speed."
        )
    if "lanes" in columns:
        streets.assumptions.append(f"{columns['lanes']} counts both directions of a two-way road.")
    if "oneway" not in columns:
        streets.warnings.append(
            "No one-way column was recognised, so every road is two-way, which overstates "
            "capacity. Map one (--column oneway=HEADER)."
        )
    for field, headers in propose_columns(table.headers, ROAD_FIELDS, columns).items():
        streets.warnings.append(
            f"No column was recognised as {field}. It may be {listing(headers)}: "
            f"confirm one (--column {field}=HEADER)."
        )
