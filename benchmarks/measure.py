"""Time a command, and replay routes in plain SUMO without any of Clearway's simulation code."""

import contextlib
import math
import resource
import subprocess
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import iterparse

import psutil

from clearway.sumo_tools import sumo_environment, sumo_program

REPLAY_SEED = 7
CURVE_STEP_S = 30


@dataclass(frozen=True)
class Cost:
    wall_s: float
    cpu_s: float
    peak_mb: float


@dataclass(frozen=True)
class Verdict:
    """Times are None unless every vehicle arrives."""

    vehicles: int
    arrived: int
    clearance_s: float | None
    p90_s: float | None
    mean_s: float | None
    active: list[int]  # Every CURVE_STEP_S.


def run_measured(command: Sequence[str | Path], folder: Path) -> Cost:
    """Memory is the peak proportional set size of the command and all its children."""
    folder.mkdir(parents=True, exist_ok=True)
    started, cpu_before_s, peak = time.monotonic(), _children_cpu_s(), 0
    with (folder / "log.txt").open("wb") as log:
        process = psutil.Popen(command, cwd=folder, env=sumo_environment(), stdout=log, stderr=log)
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(each.memory_full_info().pss for each in family))
            time.sleep(1)
    if process.returncode:
        raise SystemExit(f"{command[0]} failed: see {folder / 'log.txt'}")
    wall_s, cpu_s = time.monotonic() - started, _children_cpu_s() - cpu_before_s
    return Cost(round(wall_s, 1), round(cpu_s, 1), round(peak / 1e6))


def _children_cpu_s() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def judge(
    roads: Path, routes: Path, ready_s: Mapping[str, float], folder: Path, meso: bool = False
) -> Verdict:
    """Replay with SUMO's defaults, a seed that no planner used, and no teleporting."""
    trips = folder / "replay.xml"
    end_s = 3 * max(ready_s.values()) + 10_000
    subprocess.run(
        [
            *(sumo_program("sumo"), "-n", roads, "-r", routes, "--tripinfo-output", trips),
            *(("--mesosim", "--meso-junction-control") if meso else ()),
            *("--time-to-teleport", "-1", "--seed", str(REPLAY_SEED), "--end", str(end_s)),
            *("--no-step-log", "--no-warnings", "--xml-validation", "never"),
        ],
        env=sumo_environment(),
        check=True,
        stdout=subprocess.DEVNULL,
    )
    spans = {
        trip.attrib["id"]: (float(trip.attrib["depart"]), float(trip.attrib["arrival"]))
        for _, trip in iterparse(trips)
        if trip.tag == "tripinfo" and not trip.get("vaporized")
    }
    arrivals = sorted(arrival for _, arrival in spans.values())
    active = [0] * (int(max(arrivals, default=0)) // CURVE_STEP_S + 2)
    for depart, arrival in spans.values():
        for step in range(math.ceil(depart / CURVE_STEP_S), math.ceil(arrival / CURVE_STEP_S)):
            active[step] += 1
    if len(spans) < len(ready_s):
        return Verdict(len(ready_s), len(spans), None, None, None, active)
    mean_s = (sum(arrivals) - sum(ready_s.values())) / len(arrivals)
    p90_s = arrivals[math.ceil(0.9 * len(arrivals)) - 1]
    return Verdict(len(ready_s), len(spans), arrivals[-1], p90_s, round(mean_s), active)
