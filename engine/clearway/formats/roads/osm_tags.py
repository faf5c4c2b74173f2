"""What OpenStreetMap's tags say about a road, for a car."""

import re
from collections.abc import Mapping

from clearway.formats.fields import KMH_PER_MPH
from clearway.formats.roads.streets import MAX_LANES, MAX_SPEED_KMH, ROAD_CLASSES, Way

_SYNONYMS = {"road": "unclassified"}
_PRIVATE = {"private", "customers", "delivery", "permit", "residents"}
_BARRED = {"no", "agricultural", "forestry", "emergency", "bus", "psv", "military"}
_DRIVEWAYS = {"driveway", "parking_aisle", "drive-through"}
_NAMED_SPEEDS_KMH = {"none": 130, "walk": 10, "urban": 50, "living_street": 10, "zone30": 30}


def way_from_tags(way_id: int, nodes: list[int], tags: Mapping[str, str]) -> Way | str:
    """The road, or the reason why it is none."""
    highway = tags.get("highway", "").strip().lower()
    road_class = _SYNONYMS.get(highway, highway)
    if road_class not in ROAD_CLASSES or tags.get("area") == "yes":
        return "not a road for cars (path, track, building site and the like)"
    keys = ("motorcar", "motor_vehicle", "vehicle", "access")
    access = next((tags[key] for key in keys if key in tags), "yes")
    if _BARRED.issuperset(access.split(";")) or tags.get("service") == "emergency_access":
        return "closed to cars"
    roundabout = tags.get("junction") in ("roundabout", "circular")
    implied = roundabout or road_class in ("motorway", "motorway_link")
    direction = tags.get("oneway", "yes" if implied else "no").lower()
    if direction == "reversible":
        return "reversible, so its direction is not known"
    backward = direction in ("-1", "reverse")
    one_way = backward or direction in ("yes", "true", "1")
    sides = ("backward", "forward") if backward else ("forward", "backward")
    speeds = [speed_kmh(tags.get(f"maxspeed:{side}") or tags.get("maxspeed", "")) for side in sides]
    return Way(
        id=way_id,
        nodes=nodes[::-1] if backward else nodes,
        road_class=road_class,
        name=tags.get("name") or tags.get("ref", ""),
        one_way=one_way,
        lanes=_lanes(tags, one_way, sides),
        speeds_kmh=(speeds[0], speeds[1]),
        roundabout=roundabout,
        private=access in _PRIVATE,
        driveway=road_class == "service" and tags.get("service") in _DRIVEWAYS,
        layer=int(tags["layer"]) if re.fullmatch(r"-?[0-9]", tags.get("layer", "")) else 0,
    )


def speed_kmh(text: str) -> float | None:
    """The lowest of the speeds that a tag lists."""
    speeds = [
        float(number) * (KMH_PER_MPH if "mph" in text else 1)
        for number in re.findall(r"\d+(?:\.\d+)?", text)
    ]
    speed = min(speeds, default=_NAMED_SPEEDS_KMH.get(text.rpartition(":")[2], 0))
    return speed if 3 <= speed <= MAX_SPEED_KMH else None


def split_lanes(total: int | None, one_way: bool) -> tuple[int | None, int | None]:
    """An odd lane on a two-way road is taken for a turning lane, which carries nobody away."""
    if total is None:
        return None, None
    each = min(total if one_way else max(total // 2, 1), MAX_LANES)
    return each, None if one_way else each


def _lanes(
    tags: Mapping[str, str], one_way: bool, sides: tuple[str, str]
) -> tuple[int | None, int | None]:
    total = _count(tags.get("lanes", ""))
    forward, backward = (_count(tags.get(f"lanes:{side}", "")) for side in sides)
    if one_way:
        lanes = total or forward
        reserved = _bus_lanes(tags, "") or _bus_lanes(tags, f":{sides[0]}")
        return lanes and min(max(lanes - reserved, 1), MAX_LANES), None
    if total and (forward or backward):
        through = total - (_count(tags.get("lanes:both_ways", "")) or 0)
        forward, backward = (
            forward or through - (backward or 0),
            backward or through - (forward or 0),
        )
    elif total:
        forward, backward = split_lanes(max(total - _bus_lanes(tags, ""), 1), one_way)
    open_lanes = [
        None if lanes is None else min(max(lanes - _bus_lanes(tags, f":{side}"), 1), MAX_LANES)
        for lanes, side in zip((forward, backward), sides, strict=True)
    ]
    return open_lanes[0], open_lanes[1]


def _bus_lanes(tags: Mapping[str, str], side: str) -> int:
    return max(
        _count(tags.get(f"lanes:{user}{side}", ""))
        or tags.get(f"{user}:lanes{side}", "").count("designated")
        for user in ("bus", "psv")
    )


def _count(text: str) -> int | None:
    return min(map(int, re.findall(r"(?<![\d.])\d{1,2}(?!\d)", text)), default=0) or None
