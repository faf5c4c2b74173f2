"""Solve the integer programme over classes of households, with a proven bound.

Rounding the relaxation usually comes within the gap. Where it does not, branch and bound follows.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import highspy
import numpy as np

from clearway.arrays import Flags, Floats, Ints, total_by
from clearway.planners.staged.columns import Columns
from clearway.planners.staged.relaxation import NEARLY_WHOLE, Relaxation, Stop

BRANCHING_COLUMNS = 4000
# Node limits, unlike time limits, stop at the same answer on every machine.
NODES = 100
NODES_FOR_OPTIMUM = 2000
TOLERANCE = 1e-7


@dataclass(frozen=True)
class Solved:
    route: Ints  # By household.
    bound: float


def optimise(
    columns: Columns, cost: Floats, starts: Sequence[Ints], gap: float, stop: Stop
) -> Solved:
    """`cost` is by column, at least 0. `starts` are complete assignments, by household."""
    known = [columns.sent(route) for route in starts]
    search = _Search(columns, cost, min(known, key=lambda sent: float(cost @ sent)), gap, stop)
    relaxation = Relaxation(columns, cost, np.any(known, axis=0), gap, stop)
    relaxed, reduced, bound = relaxation.sent, relaxation.reduced, relaxation.bound
    search.raise_bound(bound)
    if relaxation.is_solved and search.goes_on():
        search.offer(relaxation.dive())
    if relaxation.is_solved and search.goes_on():
        whole = np.floor(relaxed + NEARLY_WHOLE)
        is_open = total_by(columns.owner, whole, len(columns.counts)) < columns.counts
        among = relaxed > NEARLY_WHOLE
        among[columns.cheapest(reduced, is_open[columns.owner], BRANCHING_COLUMNS)] = True
        search.branch(among, whole, NODES)
    if search.goes_on():
        # A column that alone adds more than the gap is in no better assignment.
        nearest = np.argsort(reduced, kind="stable")[:BRANCHING_COLUMNS]
        among = search.best > 0
        among[nearest] |= reduced[nearest] <= cost @ search.best - bound + TOLERANCE
        proven = search.branch(among, np.zeros(len(cost)), NODES if gap else NODES_FOR_OPTIMUM)
        search.raise_bound(min(proven, bound + reduced[~among].min(initial=np.inf)))
    return Solved(columns.routes(search.best), min(search.bound, float(cost @ search.best)))


@dataclass
class _Search:
    columns: Columns
    cost: Floats
    best: Ints
    gap: float
    stop: Stop
    bound: float = 0.0

    def raise_bound(self, bound: float) -> None:
        if (self.cost == self.cost.round()).all():
            bound = np.ceil(bound - 1e-4)
        self.bound = max(self.bound, float(bound))

    def goes_on(self) -> bool:
        enough = self.bound * (1 + self.gap) + TOLERANCE
        return float(self.cost @ self.best) > enough and not self.stop()

    def offer(self, sent: Ints | None) -> None:
        if sent is not None and self.cost @ sent < self.cost @ self.best:
            self.best = sent

    def branch(self, among: Flags, least: Floats, nodes: int) -> float:
        """Search these columns. Returns a bound on every assignment that keeps to them."""
        columns, chosen = self.columns, np.flatnonzero(among)
        highs = columns.empty_model()
        numbers = columns.add_to(highs, chosen, self.cost)
        most = columns.counts[columns.owner[chosen]]
        highs.changeColsBounds(len(chosen), numbers, least[chosen], most)
        whole = np.full(len(chosen), highspy.HighsVarType.kInteger)
        highs.changeColsIntegrality(len(chosen), numbers, whole)
        highs.setOptionValue("mip_max_nodes", nodes)
        highs.setOptionValue("mip_rel_gap", self.gap / (1 + self.gap))
        highs.setOptionValue("objective_target", self.bound * (1 + self.gap) + TOLERANCE)
        if not least.any() and not self.best[~among].any():
            start = highspy.HighsSolution()
            flow = total_by(columns.route, self.best, len(columns.instance.shelter))
            start.col_value = np.r_[flow, self.best[chosen]]
            highs.setSolution(start)
        highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(self.stop()))
        highs.run()
        info = highs.getInfo()
        if info.primal_solution_status != highspy.kSolutionStatusFeasible:
            return 0.0
        sent = np.zeros(len(columns), np.int64)
        sent[chosen] = np.round(highs.getSolution().col_value)[numbers]
        self.offer(sent)
        return float(info.mip_dual_bound)
