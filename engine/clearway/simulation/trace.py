"""What happened to each vehicle of a plan in one simulation."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from clearway.arrays import Flags, Floats, Ints
from clearway.errors import SimulationError
from clearway.evacuation.vehicles import vehicle_id
from clearway.network.graph import Network
from clearway.options import Fidelity
from clearway.results.plan import Plan
from clearway.simulation.protocol import Done

# Patterns, not an XML parser: a fork's output starts in the middle of the document.
VEHICLE = re.compile(
    r'<vehicle id="([^"]+)"[^>]*? depart="([^"]+)"[^>]*>\s*<route [^>]*?exitTimes="([^"]*)"'
)
TRIP = re.compile(r'<tripinfo id="([^"]+)"[^>]*? waitingTime="([^"]+)"[^>]*? vaporized=""')


@dataclass(frozen=True, eq=False)
class Trace:
    """Rows match the plan's. A time that was never reached is NaN.

    A pass is one vehicle on one edge, with the junction before it; passes match
    `plan.routes.values`.
    """

    network: Network
    plan: Plan
    fidelity: Fidelity
    seed: int
    end_s: float
    stalled_since_s: float | None
    depart_s: Floats
    waiting_s: Floats
    exit_s: Floats  # By pass.

    @cached_property
    def arrive_s(self) -> Floats:
        return self.exit_s[self.plan.routes.starts[1:] - 1]

    @cached_property
    def arrived(self) -> Flags:
        return ~np.isnan(self.arrive_s)

    @cached_property
    def entry_delay_s(self) -> Floats:
        """The wait for a gap on the first road; so far, for those still waiting."""
        delay_s: Floats = np.nan_to_num(self.depart_s, nan=self.end_s) - self.plan.depart_s
        return delay_s.clip(0)

    @cached_property
    def enter_s(self) -> Floats:
        enter_s = np.roll(self.exit_s, 1)
        enter_s[self.plan.routes.starts[:-1]] = self.depart_s
        return enter_s

    @cached_property
    def entered(self) -> Flags:
        return ~np.isnan(self.enter_s)

    @cached_property
    def leave_s(self) -> Floats:
        """As `exit_s`, but the end of the simulation for passes that were not finished."""
        return np.nan_to_num(self.exit_s, nan=self.end_s)

    @cached_property
    def next_turn(self) -> Ints:
        return self.network.next_turns(self.plan.routes)

    @cached_property
    def free_flow_s(self) -> Floats:
        return self._with_junction(self.network.time_s, self.network.turns.time_s)

    @cached_property
    def length_m(self) -> Floats:
        return self._with_junction(self.network.length_m, self.network.turns.length_m)

    @cached_property
    def delay_s(self) -> Floats:
        """By pass, the time lost against free flow; negative for a fast driver."""
        delay_s = np.nan_to_num(self.leave_s - self.enter_s - self.free_flow_s)
        return np.where(np.isnan(self.exit_s), delay_s.clip(0), delay_s)

    def _with_junction(self, by_edge: Floats, by_turn: Floats) -> Floats:
        before: Floats = np.roll(np.append(by_turn, 0.0)[self.next_turn], 1)
        return by_edge[self.plan.routes.values] + before


def read_trace(
    network: Network,
    plan: Plan,
    fidelity: Fidelity,
    seed: int,
    done: Done,
    output: Path,
) -> Trace:
    text = output.read_text("utf-8", errors="replace")
    row_of = {vehicle_id(vehicle): row for row, vehicle in enumerate(plan.vehicles.tolist())}
    depart_s, waiting_s = np.full((2, len(plan)), np.nan)
    exit_s = np.full(len(plan.routes.values), np.nan)
    for match in VEHICLE.finditer(text):
        if (row := row_of.get(match[1])) is not None:
            depart_s[row] = float(match[2])
            times_s = np.fromstring(match[3], sep=" ")[: plan.routes.lengths[row]]
            exit_s[plan.routes.starts[row] :][: len(times_s)] = times_s
    exit_s[(exit_s < 0) | (exit_s >= done.time_s)] = np.nan  # Taken off the road at the end.
    finished = np.zeros(len(plan), dtype=bool)
    for match in TRIP.finditer(text):
        if (row := row_of.get(match[1])) is not None:
            finished[row], waiting_s[row] = True, float(match[2])
    exit_s[plan.routes.starts[1:][~finished] - 1] = np.nan
    trace = Trace(
        network,
        plan,
        fidelity,
        seed,
        done.time_s,
        done.stalled_since_s,
        depart_s,
        waiting_s,
        exit_s,
    )
    if trace.arrived.sum() != len(done.arrived):
        raise SimulationError(
            f"SUMO removed {len(done.arrived):,} vehicles but recorded {trace.arrived.sum():,} "
            "arrivals, so its figures cannot be trusted. Check for a full disk and run again."
        )
    return trace
