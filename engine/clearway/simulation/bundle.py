"""A plan as files that plain `sumo -c plan.sumocfg` replays."""

import shutil
from collections.abc import Mapping
from pathlib import Path
from xml.sax.saxutils import quoteattr

from clearway.evacuation.vehicles import vehicle_id
from clearway.network.graph import Network
from clearway.results.plan import Plan
from clearway.simulation.settings import DEPART_LANE, DEPART_SPEED


def write_routes(network: Network, plan: Plan, path: Path) -> None:
    plan = plan.in_departure_order()  # SUMO drops vehicles that are out of order.
    routes, numbers = plan.distinct_routes()
    with path.open("w", encoding="utf-8") as file:
        file.write('<?xml version="1.0" encoding="UTF-8"?>\n<routes>\n')
        for number, route in enumerate(routes):
            edges = quoteattr(" ".join([network.ids[edge] for edge in route.tolist()]))
            file.write(f'  <route id="r{number}" edges={edges}/>\n')
        for vehicle, depart_s, number in zip(plan.vehicles, plan.depart_s, numbers, strict=True):
            file.write(
                f'  <vehicle id="{vehicle_id(vehicle)}" route="r{number}" depart="{depart_s:.0f}"'
                f' departLane="{DEPART_LANE}" departSpeed="{DEPART_SPEED}"/>\n'
            )
        file.write("</routes>\n")


def write_bundle(network: Network, plan: Plan, options: Mapping[str, str], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    roads = "roads.net.xml.gz" if network.path.suffix == ".gz" else "roads.net.xml"
    shutil.copyfile(network.path, folder / roads)
    write_routes(network, plan, folder / "plan.rou.xml")
    settings = {"net-file": roads, "route-files": "plan.rou.xml", **options}
    lines = "".join(f"  <{name} value={quoteattr(value)}/>\n" for name, value in settings.items())
    (folder / "plan.sumocfg").write_text(f"<configuration>\n{lines}</configuration>\n", "utf-8")
