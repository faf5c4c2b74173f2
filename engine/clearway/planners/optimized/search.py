"""The rounds of `optimized`: plan on the road model, simulate, correct the model, plan again."""

from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from clearway.options import Fidelity
from clearway.planners.context import Context, Proposal
from clearway.planners.nearest import nearest_plan
from clearway.planners.optimized.calibration import calibrate, with_overruns
from clearway.planners.optimized.flow import Flow
from clearway.planners.optimized.lanes import LANES, Lanes, OutOfTime
from clearway.planners.optimized.opening import opening_flow
from clearway.planners.optimized.outages import Outages, last_chances_s
from clearway.planners.optimized.roads import RoadModel
from clearway.planners.optimized.routing import Router
from clearway.planners.optimized.schedule import schedule
from clearway.planners.optimized.ways import Neighbourhoods, Way
from clearway.planners.proving import prove, simulator_for
from clearway.results.outcome import Outcome
from clearway.results.plan import Plan
from clearway.simulation.simulator import Simulator
from clearway.simulation.trace import Trace

FIRST_SEARCHES = 3
# Vehicle-seconds that the rounds may simulate on each core, unless their number is given.
BUDGET_S = {"micro": 5e6, "meso": 3e7}
FEWEST_ROUNDS, MOST_ROUNDS = 3, 5
ROUNDS_AGAINST_GRIDLOCK = 6
PATIENCE = 2
# A second of mean evacuation time against one of clearance time. Clearance is one vehicle's
# luck, so the mean also tells which of two close plans is really the quicker.
MEAN_WEIGHT = 0.5
# Beyond this many, ways from earlier plans slow the programme more than they help it.
MOST_REMEMBERED_WAYS = 200


@dataclass(frozen=True)
class Move:
    """How to get the next plan from the best one."""

    searches: int
    lead_s: float


EXPLORE, GLANCE = Move(searches=12, lead_s=60), Move(searches=4, lead_s=90)
REFINE, REFINE_LOOSELY = Move(searches=0, lead_s=45), Move(searches=0, lead_s=110)
EXPLORE_TIGHTLY = Move(searches=12, lead_s=0)


@dataclass(frozen=True)
class Candidate:
    flow: Flow
    plan: Plan  # As ordered. The trace has it as driven.
    trace: Trace
    score: tuple[int, float]

    @property
    def is_stuck(self) -> bool:
        return bool(self.trace.stuck.any())


def plan_optimized(context: Context) -> Proposal:
    foreseen = context.evacuation.known_at(0)
    with closing(Search(replace(context, evacuation=foreseen))) as search, suppress(OutOfTime):
        search.run()
    has_met_everything = foreseen is context.evacuation
    return Proposal(search.best.plan, proof=search.best.trace if has_met_everything else None)


class Search:
    router: Router
    best: Candidate

    def __init__(self, context: Context) -> None:
        self.context = context
        self.lanes = Lanes(context, self.has_answer)
        self.simulators: list[Simulator] = []
        self.tried: dict[tuple[int, int, bytes], Way] = {}
        self.answered_in: Fidelity | None = None

    def has_answer(self) -> bool:
        wanted = self.context.options.fidelity
        return self.answered_in is not None and wanted in (None, self.answered_in)

    def close(self) -> None:
        self.lanes.close()
        self.unload()

    def load(self, fidelity: Fidelity, count: int) -> None:
        """Have this many simulators ready; they load the network in the background."""
        if any(simulator.fidelity != fidelity for simulator in self.simulators):
            self.unload()
        evacuation, seed = self.context.evacuation, self.context.options.seed
        while len(self.simulators) < count:
            self.simulators.append(simulator_for(evacuation, fidelity, seed, self.lanes.interrupt))

    def unload(self) -> None:
        while self.simulators:
            self.simulators.pop().close()

    def run(self) -> None:
        self.sketch()
        self.improve()
        self.prove()
        for _ in range(ROUNDS_AGAINST_GRIDLOCK):
            if not self.best.is_stuck:
                break
            self.context.reporter.progress("Working around a gridlock", 0.9)
            self.play_round((EXPLORE, EXPLORE_TIGHTLY))
            if not self.best.is_stuck:
                self.prove()
        self.strand_no_more_than_nearest()

    def sketch(self) -> None:
        evacuation, options = self.context.evacuation, self.context.options
        self.context.reporter.progress("Drafting a first plan", 0.02)
        self.load("meso", 1)

        def draft() -> Candidate:
            roads = RoadModel.of(evacuation.network)
            homes = Neighbourhoods(evacuation, roads)
            router = Router(homes, roads, evacuation.room, options.max_routes, self.lanes.interrupt)
            if evacuation.changes:
                router = replace(router, outages=Outages(homes, roads))
            self.router, flow = opening_flow(router, FIRST_SEARCHES)
            return self.attempt(REFINE, flow, self.simulators[0])

        self.adopt(self.lanes.result(self.lanes.start(draft)))
        if self.context.fidelity == "meso":
            self.learn(self.best)

    def improve(self) -> None:
        given = self.context.options.rounds
        driving_s = np.nansum(self.best.trace.arrive_s - self.best.trace.depart_s)
        affordable = BUDGET_S[self.context.fidelity] / max(driving_s, 1)
        rounds = int(np.clip(affordable, FEWEST_ROUNDS, MOST_ROUNDS)) if given is None else given
        fruitless = 0
        for number in range(rounds):
            moves = (EXPLORE, REFINE) if number < rounds - 1 else (REFINE_LOOSELY, REFINE)
            if number == 0 or self.best.is_stuck:
                moves = EXPLORE, GLANCE
            self.context.reporter.progress(
                f"Improving the plan: round {number + 1} of {rounds}",
                0.1 + 0.9 * number / (rounds + 1),
            )
            before = self.best
            self.play_round(moves)
            fruitless = fruitless + 1 if self.best is before else 0
            if fruitless == PATIENCE and given is None:
                return

    def play_round(self, moves: Sequence[Move]) -> None:
        self.load(self.context.fidelity, LANES)
        attempts = [
            self.lanes.start(partial(self.attempt, move, self.best.flow, simulator))
            for move, simulator in zip(moves, self.simulators, strict=True)
        ]
        candidates = []
        for candidate in self.lanes.results(attempts):
            candidates.append(candidate)
            if candidate.trace.fidelity != self.answered_in or candidate.score < self.best.score:
                self.adopt(candidate)
        # The better plan has the last word on the roads that both use.
        for candidate in sorted(candidates, key=lambda each: each.score, reverse=True):
            self.learn(candidate)

    def attempt(self, move: Move, flow: Flow, simulator: Simulator) -> Candidate:
        router, homes, roads = self.router, self.router.homes, self.router.roads
        ways = flow.used_ways
        if move.searches and len(self.tried) <= MOST_REMEMBERED_WAYS:
            ways = [*self.tried.values(), *ways]
        flow = router.next_flow(flow, ways, move.searches)
        plan, way = schedule(homes, roads, flow, router.room, router.max_routes, move.lead_s)
        trace = simulator.trial(plan)
        if trace.fidelity == self.context.fidelity:
            flow = with_overruns(flow, roads, trace, way)
        return self.judged(flow, plan, trace)

    def judged(self, flow: Flow, plan: Plan, trace: Trace) -> Candidate:
        homes = self.router.homes
        arrive_s = np.where(trace.arrived, trace.arrive_s, trace.until_s)
        mean_s = np.mean(homes.weight[homes.of_vehicle] * (arrive_s - homes.ready_s))
        score = int((~trace.arrived).sum()), float(arrive_s.max() + MEAN_WEIGHT * mean_s)
        return Candidate(flow, plan, trace, score)

    def learn(self, candidate: Candidate) -> None:
        self.router = replace(self.router, roads=calibrate(self.router.roads, candidate.trace))
        self.tried |= {way.key: way for way in candidate.flow.used_ways}

    def adopt(self, candidate: Candidate) -> None:
        self.best, self.answered_in = candidate, candidate.trace.fidelity
        self.context.reporter.whole_plan(Outcome(self.context.evacuation, candidate.trace))

    def prove(self) -> None:
        """Replay the best plan with other drivers, twice, and keep the slower result.

        The best of many simulations was partly lucky, so its own figure would be optimistic.
        """
        context, best = self.context, self.best
        if best.is_stuck and self.answered_in == context.fidelity:
            return  # A lucky replay must not hide a gridlock that has been seen.
        context.reporter.progress("Proving the best plan with other drivers", 0.85)
        self.unload()
        run = partial(prove, context.evacuation, best.plan, context.fidelity)
        seeds = [(context.options.seed + 1000 * lane) % 2**31 for lane in range(LANES)]
        replays = [self.lanes.start(partial(run, seed, self.lanes.interrupt)) for seed in seeds]
        proofs = [self.judged(best.flow, best.plan, trace) for trace in self.lanes.results(replays)]
        self.adopt(max(proofs, key=lambda proof: (proof.score[0], proof.trace.end_s)))
        if self.best.is_stuck:
            self.learn(self.best)

    def strand_no_more_than_nearest(self) -> None:
        """A hold is a bet on the road model, and must not cost anyone's way out."""
        context, evacuation = self.context, self.context.evacuation
        if not self.best.trace.cut_off.any():
            return
        too_late = (
            last_chances_s(evacuation, evacuation.network.time_s) < evacuation.vehicles.ready_s
        )
        if self.best.score[0] <= too_late[evacuation.travelling].sum():
            return
        context.reporter.progress("Checking that leaving at once would not save more", 0.95)
        self.unload()
        plan, seed = nearest_plan(evacuation), context.options.seed
        run = partial(prove, evacuation, plan, context.fidelity, seed, self.lanes.interrupt)
        unplanned = self.judged(self.best.flow, plan, self.lanes.result(self.lanes.start(run)))
        if unplanned.score[0] < self.best.score[0]:
            self.adopt(unplanned)
