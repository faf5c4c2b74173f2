"""What a planning method is given, and what it gives back."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from clearway.errors import Cancelled
from clearway.evacuation.model import Evacuation
from clearway.options import Fidelity, PlanOptions
from clearway.planners.reporter import Reporter
from clearway.results.plan import Plan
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


@dataclass(frozen=True)
class Proposal:
    """`proof` is the plan's simulation, if the method has already made the one to report."""

    plan: Plan
    proof: Trace | None = None
    relative_gap: float | None = None
    summary_fields: Mapping[str, object] = field(default_factory=dict)
    files: Mapping[str, str] = field(default_factory=dict)  # Text by path in the plan folder.


Planner = Callable[[Context], Proposal]
