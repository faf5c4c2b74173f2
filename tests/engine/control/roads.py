import subprocess
from xml.etree.ElementTree import parse

from clearway.scenario.geometry import LineString
from clearway.sumo_tools import sumo_environment, sumo_program
from tests import towns
from tests.engine.helpers import shelter, zone


def line(*points):
    return LineString(coordinates=tuple(towns.lonlat(*point) for point in points))


def crossroads(kind="traffic_light", turns=True):
    """Two-way streets from `c` to the four winds. Without turns, cars drive straight on."""
    nodes = {"c": (0, 0, kind), "n": (0, 300), "s": (0, -300), "e": (300, 0), "w": (-300, 0)}
    if turns:
        return towns.network(nodes, [towns.street("c", wind) for wind in "nsew"])
    path = towns.build(nodes, [towns.road(*ends) for ends in ("wc", "ce", "sc", "cn")])
    straight = '<delete from="w-c" to="c-n"/><delete from="s-c" to="c-e"/>'
    (patch := path.with_name("straight.xml")).write_text(f"<connections>{straight}</connections>")
    output = path.with_name("straight.net.xml")
    command = [sumo_program("netconvert"), "-s", path, "-x", patch, "-o", output]
    subprocess.run(command, env=sumo_environment(), check=True, capture_output=True)
    return towns.load_network(output)


def crossing_scenario(vehicles, **settings):
    """For `crossroads(turns=False)`."""
    zones = [zone("w-c", vehicles), zone("s-c", vehicles)]
    return towns.scenario(zones, [shelter("c-e"), shelter("c-n")], **settings)


def collisions(folder):
    """In a replay by plain SUMO that also looks for them inside junctions."""
    command = [sumo_program("sumo"), "-c", folder / "sumo" / "plan.sumocfg"]
    command += ["--collision.check-junctions", "--collision-output", folder / "collisions.xml"]
    subprocess.run(command, env=sumo_environment(), check=True, capture_output=True)
    return [each.attrib for each in parse(folder / "collisions.xml").iter("collision")]
