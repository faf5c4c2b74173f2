"""A study area from a file of polygons."""

from pathlib import Path

import shapely
from pydantic import TypeAdapter

from clearway.errors import InputError
from clearway.formats.layers import read_layer
from clearway.formats.options import LayerOptions
from clearway.formats.vocabulary import LAYER_FIELDS
from clearway.scenario.geometry import Area, MultiPolygon, Polygon

_OUTLINES_ONLY = LayerOptions(
    columns={field: "" for field in LAYER_FIELDS["hazard"] if field != "location"}
)


def read_area(path: Path, *, name: str | None = None) -> Polygon | MultiPolygon:
    """All the polygons of a layer, joined."""
    layer = read_layer(path, "hazard", _OUTLINES_ONLY, name=name)
    if not layer.features:
        raise InputError(f"{layer.report.file} has no polygon to use as the area.")
    whole = shapely.union_all([feature.geometry.shape() for feature in layer.features])
    area: Polygon | MultiPolygon = TypeAdapter(Area).validate_python(
        shapely.geometry.mapping(whole)
    )
    return area
