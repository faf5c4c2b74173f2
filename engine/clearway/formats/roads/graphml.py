"""GraphML as OSMnx saves it."""

import re
from xml.etree.ElementTree import Element

from clearway.errors import InputError
from clearway.formats.options import RoadOptions
from clearway.formats.roads.links import Link, add_links, parse_shape
from clearway.formats.roads.osm_tags import way_from_tags
from clearway.formats.roads.streets import OSM_CREDIT, ROAD_CLASSES, Position, StreetMap
from clearway.formats.source import Source
from clearway.formats.xml_stream import as_utf8, elements

_LIST_ITEM = re.compile(r"""'([^']*)'|"([^"]*)"|(\w+)""")


def read_graphml(source: Source, options: RoadOptions) -> StreetMap:
    streets = StreetMap(source.name, "GraphML")
    names: dict[str, str] = {}
    nodes: dict[str, Position] = {}
    signals: set[str] = set()
    links: list[Link] = []
    crs = None
    for element in elements(as_utf8(source, options.encoding), {"key", "data", "node", "edge"}):
        data = {names.get(d.get("key", ""), ""): (d.text or "").strip() for d in element}
        if element.tag == "key":
            names[element.get("id", "")] = element.get("attr.name", "")
        elif element.tag == "data" and names.get(element.get("key", "")) == "crs":
            crs = element.text
        elif element.tag == "node":
            if position := _position(data):
                nodes[element.get("id", "")] = position
            if data.get("highway") == "traffic_signals":
                signals.add(element.get("id", ""))
        elif element.tag == "edge":
            links += _links(streets, element, data)
    if not nodes:
        raise InputError(
            f"{source.name}: its nodes have no x and y. Save the graph with OSMnx's save_graphml."
        )
    if "osmid" in names.values():
        streets.credit = OSM_CREDIT
    add_links(streets, nodes, signals, links, crs, options)
    return streets


def _position(data: dict[str, str]) -> Position | None:
    try:
        return float(data.get("x") or data["lon"]), float(data.get("y") or data["lat"])
    except (KeyError, ValueError):
        return None


def _links(streets: StreetMap, edge: Element, data: dict[str, str]) -> list[Link]:
    # A simplified edge lists the values of the ways it joins. Speeds and lanes take the lowest.
    tags = {
        key: value if key in ("lanes", "maxspeed") else _values(value)[0]
        for key, value in data.items()
        if value not in ("", "nan")
    }
    classes = _values(data.get("highway") or "unclassified")
    tags["highway"] = next((name for name in classes if name not in ROAD_CLASSES), classes[0])
    # Edges already point the way of travel.
    tags["oneway"] = "no" if tags.get("oneway", "").lower() in ("false", "no", "0") else "yes"
    way = way_from_tags(0, [], tags)
    if isinstance(way, str):
        streets.skip(way)
        return []
    ends = data.get("from") or edge.get("source", ""), data.get("to") or edge.get("target", "")
    return [Link(*ends, parse_shape(data.get("geometry")), way)]


def _values(text: str) -> list[str]:
    items = ["".join(item) for item in _LIST_ITEM.findall(text)] if text.startswith("[") else []
    return items or [text]
