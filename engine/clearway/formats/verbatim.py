"""Layers that Clearway wrote, read back with nothing recognised, repaired or filtered."""

from pathlib import Path

from pydantic import ValidationError

from clearway.errors import InputError
from clearway.formats.crs import WGS84
from clearway.formats.faults import field_problems, together
from clearway.formats.features import MODELS, Layer, totals
from clearway.formats.json_text import load_json
from clearway.formats.options import LayerKind
from clearway.formats.reports import LayerReport
from clearway.formats.source import opened
from clearway.formats.tables.table import check_size


def read_verbatim(path: Path, kind: LayerKind, *, name: str) -> Layer:
    with opened(path, name) as source:
        document = load_json(source)[0] if source.path.is_file() else {}
    try:
        check_size(name, len(document["features"]))
        records = [f["properties"] | {"geometry": f["geometry"]} for f in document["features"]]
    except (KeyError, TypeError) as error:
        raise InputError(
            f'{name} is not GeoJSON as Clearway writes it. Remove "verbatim" from the scenario.'
        ) from error
    features, problems = [], []
    for number, record in enumerate(records, 1):
        try:
            features.append(MODELS[kind].model_validate(record))
        except ValidationError as error:
            problems += field_problems(f"{name}, row {number}", error)
    if problems:
        raise together(
            [*problems, f'{name}: if it was edited, remove "verbatim" from the scenario.']
        )
    report = LayerReport(
        file=name,
        kind=kind,
        format="GeoJSON",
        crs=WGS84,
        columns={},
        rows_read=len(features),
        imported=len(features),
        totals=totals(name, kind, features),
    )
    return Layer(tuple(features), report)
