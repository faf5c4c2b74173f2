"""A street map to a SUMO network.

netconvert sees only files written here, in which every road states its lanes and speed.
"""

import re
import subprocess
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.sax.saxutils import quoteattr

from clearway.errors import InputError
from clearway.formats import limits
from clearway.formats.options import DrivingSide
from clearway.formats.roads.streets import PRIVATE_SPEED_KMH, ROAD_CLASSES, StreetMap, Way
from clearway.sumo_tools import sumo_environment, sumo_program

_OPTIONS = (
    *("--geometry.remove", "--ramps.guess", "--junctions.join"),
    *("--tls.guess-signals", "--tls.discard-simple", "--tls.join"),
    *("--tls.default-type", "actuated", "--output.street-names"),
    # Give-way-to-the-right is unknown in many countries, and four queues can lock it for good.
    *("--junctions.right-before-left.speed-threshold", "0"),
)
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_HEADER_COMMENT = re.compile(rb"(?s)<!--.*?-->\s*")
_OUTPUT = "converted.net.xml"


def build_network(streets: StreetMap, side: DrivingSide, folder: Path) -> Path:
    streets.assumptions += _assumptions(streets.ways)
    with (folder / "streets.osm.xml").open("w", encoding="utf-8") as stream:
        stream.writelines(_osm_lines(streets))
    (folder / "types.xml").write_text(_type_map(), encoding="utf-8")
    arguments = ["--osm-files", "streets.osm.xml", "--type-files", "types.xml", *_OPTIONS]
    arguments += ["--lefthand"] if side == "left" else []
    return run_netconvert(streets.file, arguments, folder, streets.credit)


def run_netconvert(file: str, arguments: list[str], folder: Path, credit: str) -> Path:
    quiet = ["--no-warnings", "--xml-validation", "never", "--xml-validation.net", "never"]
    try:
        done = subprocess.run(
            [sumo_program("netconvert"), *arguments, *quiet, "--output-file", _OUTPUT],
            cwd=folder,
            env=sumo_environment(),
            capture_output=True,
            timeout=limits.MAX_CONVERSION_S,
        )
    except subprocess.TimeoutExpired as error:
        raise InputError(
            f"{file} takes more than the limit of {limits.MAX_CONVERSION_S:,} s to convert. "
            "Clip it to the study area (--area)."
        ) from error
    if done.returncode:
        cause = " ".join(done.stderr.decode(errors="replace").split())[:300]
        raise InputError(f"{file}: SUMO cannot build roads from it ({cause or done.returncode}).")
    # The header holds the time of day; without it, the same input gives the same bytes.
    comment = f"<!-- Roads {credit} -->\n".encode() if credit else b""
    output = folder / _OUTPUT
    output.write_bytes(_HEADER_COMMENT.sub(comment, output.read_bytes(), count=1))
    return output


def _type_map() -> str:
    types = "".join(
        f'<type id="highway.{name}" numLanes="1" speed="{road.speed_kmh / 3.6:.2f}" '
        f'priority="{road.priority}" oneway="false" disallow="pedestrian tram rail_urban rail '
        'rail_electric rail_fast ship"/>\n'
        for name, road in ROAD_CLASSES.items()
    )
    return f"<types>\n{types}</types>\n"


def _osm_lines(streets: StreetMap) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n'
    for node in dict.fromkeys(node for way in streets.ways for node in way.nodes):
        east, north = streets.nodes[node]
        signal = _tags({"highway": "traffic_signals"}) if node in streets.signals else ""
        yield f'<node id="{node}" lon="{east:.7f}" lat="{north:.7f}">{signal}</node>\n'
    for way in streets.ways:
        refs = "".join(f'<nd ref="{node}"/>' for node in way.nodes)
        yield f'<way id="{way.id}">{refs}{_tags(_way_tags(way))}</way>\n'
    nodes_of = {way.id: way.nodes for way in streets.ways}
    for number, (start, via, end, rule) in enumerate(streets.restrictions, 1):
        if via in nodes_of.get(start, ()) and via in nodes_of.get(end, ()):
            yield (
                f'<relation id="{number}"><member type="way" ref="{start}" role="from"/>'
                f'<member type="node" ref="{via}" role="via"/>'
                f'<member type="way" ref="{end}" role="to"/>'
                f"{_tags({'type': 'restriction', 'restriction': rule})}</relation>\n"
            )
    yield "</osm>\n"


def _way_tags(way: Way) -> dict[str, object]:
    forward, backward = (lanes or _usual_lanes(way) for lanes in way.lanes)
    speeds = [f"{speed or _usual_speed_kmh(way):.2f}" for speed in way.speeds_kmh]
    tags: dict[str, object] = {"highway": way.road_class, "name": way.name[:200]}
    tags |= {"maxspeed": speeds[0], "layer": way.layer}
    if way.one_way:
        tags |= {"oneway": "yes", "lanes": forward}
    else:
        tags |= {"oneway": "no", "lanes": forward + backward, "lanes:forward": forward}
        tags |= {"maxspeed:backward": speeds[1]}
    return tags | {"junction": "roundabout" if way.roundabout and way.one_way else ""}


def _tags(tags: Mapping[str, object]) -> str:
    return "".join(
        f'<tag k="{key}" v={quoteattr(_clean(str(value)))}/>'
        for key, value in tags.items()
        if value
    )


def _clean(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _NOT_IN_XML.sub(" ", text)).split())


def _usual_lanes(way: Way) -> int:
    carriageway = (way.one_way and not way.roundabout) or way.road_class == "motorway"
    return ROAD_CLASSES[way.road_class].one_way_lanes if carriageway else 1


def _usual_speed_kmh(way: Way) -> int:
    undivided_trunk = way.road_class == "trunk" and not way.one_way  # Often a town's main street.
    speed = ROAD_CLASSES["primary" if undivided_trunk else way.road_class].speed_kmh
    return min(speed, PRIVATE_SPEED_KMH) if way.private else speed


def _assumptions(ways: list[Way]) -> list[str]:
    speeds = Counter(
        f"{way.road_class} {_usual_speed_kmh(way)} km/h" for way in ways if not way.speeds_kmh[0]
    )
    lanes = Counter(f"{way.road_class} {_usual_lanes(way)}" for way in ways if not way.lanes[0])
    lines = [
        f"{counts.total():,} of {len(ways):,} roads state no readable {what}: "
        + ", ".join(f"{label} ({count:,})" for label, count in counts.most_common())
        + "."
        for what, counts in (("speed", speeds), ("lanes, and get per direction", lanes))
        if counts
    ]
    if private := sum(way.private for way in ways):
        lines.append(f"{private:,} private roads are open to evacuees.")
    return lines
