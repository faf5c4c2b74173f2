"""Each GIS format gives the same features."""

import pytest
import shapely
from pyproj import Transformer

from clearway.formats.layers import LayerOptions, read_layer
from tests.formats.files import collection, gis_file, problems, write, zipped

PLACE = (-73.95, 40.65)
IN_FEET = Transformer.from_crs(4326, 2263, always_xy=True).transform(*PLACE)
VALUES = {"name": "École", "capacity": 250}
COLUMNS = {key: [value] for key, value in VALUES.items()}


def shapefile(folder, without=(), **options):
    gis_file(folder / "a.shp", [shapely.Point(IN_FEET)], COLUMNS, "EPSG:2263", **options)
    parts = [path for path in folder.glob("a.*") if path.suffix not in without]
    return zipped(folder / "s.zip", {f"in/{p.name.upper()}": p.read_bytes() for p in parts})


def kml(body):
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Folder>{body}</Folder></kml>'


def placemark(attributes):
    point = f"<Point><coordinates>{PLACE[0]}, {PLACE[1]},0</coordinates></Point>"
    return kml(f"<Placemark><name>École</name>{attributes}{point}</Placemark>")


BALLOON = "<table><tr>\n<td>Capacity</td>\n<td>250</td>\n</tr></table>"
WRITERS = {
    "GeoJSON": lambda f: write(f, "s", collection((shapely.Point(*PLACE, 12), VALUES))),
    "projected GeoJSON": lambda f: write(
        f,
        "s",
        collection((shapely.MultiPoint([IN_FEET]), VALUES))
        | {"crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::2263"}}},
    ),
    "ArcGIS JSON": lambda f: write(
        f,
        "s",
        {
            "spatialReference": {"wkid": 102718},
            "features": [{"attributes": VALUES, "geometry": dict(zip("xy", IN_FEET, strict=True))}],
        },
    ),
    "nested JSON": lambda f: write(
        f, "s", {"result": {"records": [VALUES | {"at": {"lng": PLACE[0], "lat": PLACE[1]}}]}}
    ),
    "shapefile": shapefile,
    "shapefile in an undeclared code page": lambda f: shapefile(f, [".cpg"], encoding="cp1252"),
    "shapefile in undeclared UTF-8": lambda f: shapefile(f, [".cpg"]),
    "GeoPackage": lambda f: gis_file(f / "s.gpkg", [shapely.Point(IN_FEET)], COLUMNS, "EPSG:2263"),
    "KML": lambda f: write(
        f,
        "s",
        placemark('<ExtendedData><Data name="capacity"><value>250</value></Data></ExtendedData>'),
    ),
    "KMZ with a table in its balloon": lambda f: zipped(
        f / "s.kmz", {"doc.kml": placemark(f"<description><![CDATA[{BALLOON}]]></description>")}
    ),
}


@pytest.mark.parametrize("form", WRITERS)
def test_every_format_gives_the_same_shelter(tmp_path, form):
    (shelter,) = read_layer(WRITERS[form](tmp_path), "shelters").features
    assert (shelter.name, shelter.capacity) == ("École", 250)
    assert shelter.geometry.coordinates == pytest.approx(PLACE, abs=2e-5)


def test_a_missing_crs_is_asked_for_and_likely_ones_are_named(tmp_path):
    path = shapefile(tmp_path, without=[".prj"])
    assert "does not name its coordinate system" in problems(read_layer, path, "shelters")
    assert "EPSG:2263" in problems(read_layer, path, "shelters", LayerOptions(near=(-74, 40.7)))
    (shelter,) = read_layer(path, "shelters", LayerOptions(crs=2263)).features
    assert shelter.geometry.coordinates == pytest.approx(PLACE, abs=2e-5)


def test_a_shapefile_names_the_part_it_lacks(tmp_path):
    assert "lacks its .dbf" in problems(read_layer, shapefile(tmp_path, [".dbf"]), "shelters")


def test_the_layer_whose_shapes_fit_is_chosen(tmp_path):
    path = tmp_path / "all.gpkg"
    gis_file(path, [shapely.Point(PLACE)], {"name": ["Hall"]}, layer="sites")
    gis_file(path, [shapely.box(1, 1, 2, 2)], {"name": ["Flood"]}, layer="water")
    assert read_layer(path, "hazard").features[0].name == "Flood"
    assert "several layers" in problems(read_layer, path, "shelters")


def test_arcgis_rings_become_shells_and_holes_and_a_short_download_is_reported(tmp_path):
    boxes = [shapely.box(1, 1, 5, 5), shapely.box(7, 1, 8, 2), shapely.box(2, 2, 3, 3)]
    rings = [list(box.exterior.coords) for box in boxes]
    features = [{"attributes": {}, "geometry": {"rings": rings}}]
    path = write(tmp_path, "z", {"features": features, "exceededTransferLimit": True})
    layer = read_layer(path, "zones")
    assert layer.features[0].geometry.shape().area == 16 + 1 - 1
    assert "rows are missing" in layer.report.warnings[0]


def test_a_kml_polygon_keeps_its_hole(tmp_path):
    def ring(side, low, high):
        points = f"{low},{low} {high},{low} {high},{high} {low},{high}"
        return f"<{side}><LinearRing><coordinates>{points}</coordinates></LinearRing></{side}>"

    polygon = f"<Polygon>{ring('outerBoundaryIs', 1, 5)}{ring('innerBoundaryIs', 2, 3)}</Polygon>"
    path = write(
        tmp_path, "z", kml(f"<Placemark><MultiGeometry>{polygon}</MultiGeometry></Placemark>")
    )
    assert read_layer(path, "zones").features[0].geometry.shape().area == 15
