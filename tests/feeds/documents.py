"""Feeds as their publishers lay them out. Places are metres in the test towns."""

import json
from xml.sax.saxutils import escape

from tests import towns

LONG_AGO = "2020-01-01T00:00:00Z"


def line(*points):
    return {"type": "LineString", "coordinates": [towns.lonlat(*point) for point in points]}


def work_zone(id, *points, direction="eastbound", **properties):
    """By default all lanes are closed, from long ago and without end."""
    core = {"event_type": properties.pop("event_type", "work-zone"), "direction": direction}
    core |= {"road_names": ["High Street"], "description": f"Works {id}", "data_source_id": "1"}
    stated = {"core_details": core, "vehicle_impact": "all-lanes-closed", "start_date": LONG_AGO}
    return {
        "id": id,
        "type": "Feature",
        "properties": stated | properties,
        "geometry": line(*points),
    }


def wzdx(*features):
    feed = {"feed_info": {"version": "4.2"}, "type": "FeatureCollection", "features": features}
    return json.dumps(feed)


def latitude_first(*points, separator=" "):
    places = (towns.lonlat(*point) for point in points)
    return " ".join(f"{latitude}{separator}{longitude}" for longitude, latitude in places)


def xml(tag, content):
    """A record becomes children, and a list repeats its tag."""
    if isinstance(content, list):
        return "".join(xml(tag, each) for each in content)
    if isinstance(content, dict):
        inner = "".join(xml(*child) for child in content.items())
    else:
        inner = escape(str(content))
    return f"<{tag}>{inner}</{tag.split()[0]}>"


def square(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return latitude_first(*corners, separator=",")


def alert(id, *infos, **header):
    """A CAP message. Each info is laid over a fire without an area."""
    stated = {"identifier": id, "sender": "fire.example.org", "sent": "2020-01-01T01:00:00+01:00"}
    stated |= {"status": "Actual", "msgType": "Alert", **header}
    stated["info"] = [{"event": "Fire", "urgency": "Immediate"} | info for info in infos]
    return xml('alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"', stated)


def fire(*corners, **info):
    return {"area": {"areaDesc": "The hill", "polygon": square(*corners)}} | info


def reference(id):
    return f"fire.example.org,{id},2020-01-01T01:00:00+01:00"
