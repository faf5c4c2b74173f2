"""Simulate a whole plan from its files, or try plans from a checkpoint."""

import math
import os
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from typing import Literal

import numpy as np

from clearway.errors import SimulationError
from clearway.evacuation.vehicles import vehicle_id
from clearway.network.graph import Network
from clearway.options import Fidelity
from clearway.results.plan import Plan, join_plans
from clearway.simulation.bundle import write_routes
from clearway.simulation.process import SumoProcess
from clearway.simulation.protocol import Request, Sample
from clearway.simulation.settings import sumo_options
from clearway.simulation.trace import Trace, read_trace

MIN_STALL_S = 300.0
# Traffic that still creeps this long after the last departure is reported as gridlock.
MAX_OVERRUN_S = 7 * 86_400.0

Interrupt = Callable[[], None]


def _request(
    network: Network, action: Literal["advance", "trial", "finish"], plan: Plan, until_s: float
) -> Request:
    last_depart_s = float(plan.depart_s.max(initial=0))
    return Request(
        action,
        until_s=min(until_s, last_depart_s + MAX_OVERRUN_S),
        last_depart_s=last_depart_s,
        stall_s=max(MIN_STALL_S, 2 * network.longest_cycle_s),
    )


def replay(
    network: Network,
    plan: Plan,
    fidelity: Fidelity,
    seed: int,
    interrupt: Interrupt,
    sample_s: int | None = None,
    on_sample: Callable[[Sample], None] | None = None,
) -> Trace:
    """Run a plan to its end exactly as `sumo -c` runs its bundle."""
    with closing(SumoProcess(interrupt)) as process:
        write_routes(network, plan, process.folder / "plan.rou.xml")
        files = {"net-file": str(network.path.resolve()), "route-files": "plan.rou.xml"}
        process.start(files | sumo_options(fidelity, seed))
        request = replace(_request(network, "finish", plan, math.inf), sample_s=sample_s)
        done = process.ask(request, on_sample)
        trace = read_trace(network, plan, fidelity, seed, done, process.output)
    if not trace.arrived.all() and done.stalled_since_s is None and done.time_s < request.until_s:
        raise SimulationError(
            f"SUMO lost {(~trace.arrived).sum():,} vehicles, so its figures cannot be trusted. "
            "Import the roads again and repeat the run."
        )
    return trace


class Simulator:
    """A loaded network and the traffic committed so far. Trials leave that state untouched."""

    def __init__(
        self,
        network: Network,
        fidelity: Fidelity,
        seed: int,
        interrupt: Interrupt,
        forks: bool = hasattr(os, "fork"),
    ) -> None:
        self.network = network
        self.fidelity: Fidelity = fidelity
        self.seed = seed
        self.under_way = join_plans([])
        self._interrupt = interrupt
        self._forks = forks
        self._history: list[Request] = []
        self._process = self._start()

    def commit(self, plan: Plan, until_s: float) -> None:
        """Release these vehicles for good and move the checkpoint to `until_s`."""
        request = self._adding("advance", plan, until_s)
        arrived = set(self._process.ask(request).arrived)
        if not self._forks:
            self._history.append(request)
        everyone = join_plans([self.under_way, plan])
        stays = [vehicle_id(vehicle) not in arrived for vehicle in everyone.vehicles.tolist()]
        self.under_way = everyone.take(np.flatnonzero(stays))

    def trial(self, plan: Plan, until_s: float = math.inf) -> Trace:
        """Simulate on from the checkpoint. The trace lists those under way, then `plan`."""
        if self._forks:
            return self._run(self._process, "trial", plan, until_s)
        # SUMO's saved states are not exact, so the past is simulated again.
        with closing(self._start()) as process:
            for request in self._history:
                process.ask(request)
            return self._run(process, "finish", plan, until_s)

    def close(self) -> None:
        self._process.close()

    def _start(self) -> SumoProcess:
        process = SumoProcess(self._interrupt)
        roads = {"net-file": str(self.network.path.resolve())}
        process.start(roads | sumo_options(self.fidelity, self.seed))
        return process

    def _run(
        self, process: SumoProcess, action: Literal["trial", "finish"], plan: Plan, until_s: float
    ) -> Trace:
        done = process.ask(self._adding(action, plan, until_s))
        everyone = join_plans([self.under_way, plan])
        return read_trace(self.network, everyone, self.fidelity, self.seed, done, process.output)

    def _adding(
        self, action: Literal["advance", "trial", "finish"], plan: Plan, until_s: float
    ) -> Request:
        plan = plan.in_departure_order()
        routes, numbers = plan.distinct_routes()
        ids = self.network.ids
        names = map(vehicle_id, plan.vehicles.tolist())
        return replace(
            _request(self.network, action, plan, until_s),
            routes=[" ".join([ids[edge] for edge in route.tolist()]) for route in routes],
            trips=list(zip(names, numbers, plan.depart_s.tolist(), strict=True)),
        )
