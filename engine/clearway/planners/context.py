"""What a planning method is given, and what it gives back."""

import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from clearway.errors import Cancelled
from clearway.evacuation.model import Evacuation
from clearway.options import Fidelity, PlanOptions
from clearway.planners.proving import prove
from clearway.planners.reporter import Reporter
from clearway.results.outcome import Outcome
from clearway.results.plan import Plan
from clearway.scenario.problems import Problem
from clearway.simulation.trace import Trace


@dataclass(frozen=True)
class Context:
    evacuation: Evacuation
    options: PlanOptions
    fidelity: Fidelity
    reporter: Reporter = field(repr=False)

    def check_cancelled(self) -> None:
        if self.reporter.observer.cancelled():
            raise Cancelled("The run was cancelled.")

    def seconds_left(self) -> float:
        """Until the best plan so far is wanted."""
        if self.reporter.observer.satisfied():
            return 0.0
        limit_s = self.options.time_limit_s or float("inf")
        return max(0.0, limit_s - (time.monotonic() - self.reporter.started))

    def prove(self, plan: Plan) -> Trace:
        """The simulation to report, streamed as it runs."""
        on_sample, on_end = self.reporter.live_plan(plan)
        settings = self.fidelity, self.options.seed, self.check_cancelled
        trace = prove(self.evacuation, plan, *settings, self.reporter.sample_s, on_sample)
        on_end(Outcome(self.evacuation, trace))
        return trace


@dataclass(frozen=True)
class Proposal:
    """`proof` is the plan's simulation, if the method has already made the one to report."""

    plan: Plan
    proof: Trace | None = None
    relative_gap: float | None = None
    warnings: Sequence[Problem] = ()
    summary_fields: Mapping[str, object] = field(default_factory=dict)
    files: Mapping[str, str] = field(default_factory=dict)  # Text by path in the plan folder.


Planner = Callable[[Context], Proposal]
