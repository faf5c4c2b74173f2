"""Road classes, directions and speeds in the words of agencies and traffic models."""

import re
from collections.abc import Iterable

from clearway.formats.fields import KMH_PER_MPH
from clearway.formats.numbers import is_blank, parse_quantity, tidy
from clearway.formats.roads.streets import MAX_SPEED_KMH, ROAD_CLASSES
from clearway.formats.tables.table import cell_text
from clearway.formats.vocabulary import plain, words

NOT_FOR_CARS = "path"
FORWARD, BACKWARD, BOTH, CLOSED = "forward", "backward", "both", "closed"

_EXACT_CLASSES = {plain(name): name for name in ROAD_CLASSES}
# The first match wins. The S codes are the US Census Bureau's.
_CLASS_PATTERNS = {
    NOT_FOR_CARS: "foot|^path|cycle|bike|pedestrian|walk|steps|stair|trail|^track|bridle|"
    "rail|ferry|proposed|construction|busway|platform|sentier|escalier|s1500|s17[12]0|s18[23]0",
    "motorway_link": "ramp|slip|bretelle|s1630",
    "motorway": "freeway|interstate|motorway|autobahn|autorout|autopista|autostrad|高速|s1100",
    "trunk": "expressway|trunk",
    "primary": "principal|majorarterial|primary|highway|^aroad|bundesstr|国道|s1200",
    "secondary": "arterial|secondary|^broad|landesstr|県道",
    "tertiary": "collector|tertiary|kreisstr",
    "service": "alley|service|driveway|parking|private|s17[348]0|s1640",
    "residential": "local|residential|minor|street|connector|centroid|市道|s1400",
}
_DIRECTIONS = {
    FORWARD: words("""1 ft yes y true forward with oneway positive fromto indirection sens_direct
        direct ja oui si"""),
    BACKWARD: words("""tf reverse reversed backward against negative tofrom inoppositedirection
        sens_inverse inverse"""),
    BOTH: words("""0 2 b both no false twoway tw bothdirections bidirectional double_sens nein non
        doble beide"""),
    CLOSED: words("nv closed sans_objet"),
}
_SPEED_UNITS = {"mph": KMH_PER_MPH, "kmh": 1, "kph": 1, "kmph": 1, "ms": 3.6, "mps": 3.6}


def road_class(cell: object) -> str | None:
    text = plain(cell_text(cell))
    found = (name for name, pattern in _CLASS_PATTERNS.items() if re.search(pattern, text))
    return _EXACT_CLASSES.get(text) or next(found, None)


def class_by_speed(speed_kmh: float | None) -> str:
    """Never a motorway: vehicles do not start on those, which speed alone cannot justify."""
    steps = ((90, "trunk"), (70, "primary"), (55, "secondary"))
    return next((name for least, name in steps if (speed_kmh or 0) >= least), "unclassified")


def directions(cells: Iterable[object]) -> list[str | None]:
    """Each cell's direction of travel, or None. F, T and N mean what their company shows."""
    texts = ["" if is_blank(cell) else tidy(cell_text(cell)) for cell in cells]
    codes = ["tf" if re.fullmatch(r"-1(\.0*)?", t) else plain(t.removesuffix(".0")) for t in texts]
    used = set(codes)
    meanings = {code: way for way, known in _DIRECTIONS.items() for code in known} | {"": BOTH}
    meanings["n"] = CLOSED if "ft" in used else BOTH
    if "b" in used:
        meanings |= {"f": FORWARD, "t": BACKWARD}
    elif not used - {"t", "f"}:  # With blanks too, they could be either of the two codes.
        meanings |= {"t": FORWARD, "f": BOTH}
    return [meanings.get(code) for code in codes]


def speed_factor(unit: str) -> float | None:
    return _SPEED_UNITS.get(plain(unit))


def speed_kmh(cell: object, factor: float) -> float | None:
    try:
        quantity = parse_quantity(cell, ".")
    except ValueError:
        return None
    speed = quantity.value * (speed_factor(quantity.unit) or factor)
    return speed if 3 <= speed <= MAX_SPEED_KMH else None


def lane_count(cell: object) -> int | None:
    try:
        lanes = int(parse_quantity(cell, ".").value)
    except ValueError:
        return None
    return lanes if 0 < lanes <= 20 else None
