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
from clearway.planners.optimized.schedule import Schedule, schedule
from clearway.planners.optimized.tail import Tail
from clearway.planners.optimized.ways import Neighbourhoods, Way
from clearway.planners.proving import prove, simulator_for
from clearway.results.outcome import Outcome
from clearway.simulation.simulator import Simulator
from clearway.simulation.trace import Trace

FIRST_SEARCHES = 3
# Vehicle-seconds that the rounds may simulate on each core, unless their number is given.
BUDGET_S = {"micro": 5e6, "meso": 3e7}
FEWEST_ROUNDS, MOST_ROUNDS = 3, 5
ROUNDS_AGAINST_GRIDLOCK = 6
PATIENCE = 2
OTHER_DRIVERS = 1000  # Added to the seed.
# A second of mean evacuation time against one of clearance time. Clearance is one vehicle's
# luck, so the mean also tells which of two close plans is really the quicker.
MEAN_WEIGHT = 0.5
# Beyond this many, ways from earlier plans slow the programme more than they help it.
MOST_REMEMBERED_WAYS = 200


@dataclass(frozen=True)
class Move:
    """How to get the next plan from the best one: a new flow, or a new end to the same plan."""

    lead_s: float
    searches: int = 0
    evens_out: bool = False
    from_rival: bool = False


EXPLORE, GLANCE = Move(lead_s=60, searches=12), Move(lead_s=90, searches=4)
EXPLORE_TIGHTLY, REFINE = Move(lead_s=0, searches=12), Move(lead_s=45)
EVEN_OUT = Move(lead_s=60, evens_out=True)
EVEN_OUT_RIVAL = replace(EVEN_OUT, from_rival=True)


@dataclass(frozen=True)
class Candidate:
    flow: Flow
    schedule: Schedule  # As ordered. The trace has the plan as driven.
    trace: Trace
    score: tuple[int, float]

    @property
    def is_stuck(self) -> bool:
        return bool(self.trace.stuck.any())

    @property
    def promise(self) -> tuple[int, float]:
        """A score that overlooks an uneven end."""
        return self.score[0], float(np.nansum(self.trace.arrive_s))


def plan_optimized(context: Context) -> Proposal:
    foreseen = context.evacuation.known_at(0)
    with closing(Search(replace(context, evacuation=foreseen))) as search, suppress(OutOfTime):
        search.run()
    has_met_everything = foreseen is context.evacuation
    return Proposal(
        search.best.schedule.plan, proof=search.best.trace if has_met_everything else None
    )


class Search:
    router: Router
    best: Candidate
    rival: Candidate  # The latest or best plan from another flow.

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
            return self.reflow(REFINE, flow, self.simulators[0])

        self.adopt(self.lanes.result(self.lanes.start(draft)))
        self.rival = self.best
        if self.context.fidelity == "meso":
            self.learn(self.best)

    def improve(self) -> None:
        given = self.context.options.rounds
        driving_s = np.nansum(self.best.trace.arrive_s - self.best.trace.depart_s)
        affordable = BUDGET_S[self.context.fidelity] / max(driving_s, 1)
        rounds = int(np.clip(affordable, FEWEST_ROUNDS, MOST_ROUNDS)) if given is None else given
        fruitless = 0
        for number in range(rounds):
            moves = (
                (EXPLORE, EVEN_OUT) if number <= (rounds - 1) // 2 else (EVEN_OUT, EVEN_OUT_RIVAL)
            )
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
            self.lanes.start(
                partial(self.attempt, move, self.rival if move.from_rival else self.best, simulator)
            )
            for move, simulator in zip(moves, self.simulators, strict=True)
        ]
        candidates, before = [], self.best
        for candidate in self.lanes.results(attempts):
            candidates.append(candidate)
            if candidate.trace.fidelity != self.answered_in or candidate.score < self.best.score:
                self.adopt(candidate)
        # The better plan has the last word on the roads that both use.
        for candidate in sorted(candidates, key=lambda each: each.score, reverse=True):
            self.learn(candidate)
        others = [each for each in candidates if each.flow is not self.best.flow]
        if before.flow is not self.best.flow and before.trace.fidelity == self.answered_in:
            others.append(before)
        self.rival = min(others, key=lambda each: each.promise, default=self.rival)

    def attempt(self, move: Move, best: Candidate, simulator: Simulator) -> Candidate:
        router = self.router
        if move.evens_out and not best.is_stuck:
            tail = Tail(router.homes, router.roads, router.room, router.max_routes)
            known = self.tried.values()
            evened = tail.even_out(best.schedule, best.trace, known, move.lead_s)
            if evened is not best.schedule:
                return self.judged(best.flow, evened, simulator.trial(evened.plan))
        return self.reflow(move, best.flow, simulator)

    def reflow(self, move: Move, flow: Flow, simulator: Simulator) -> Candidate:
        router, homes, roads = self.router, self.router.homes, self.router.roads
        ways = flow.used_ways
        if move.searches and len(self.tried) <= MOST_REMEMBERED_WAYS:
            ways = [*self.tried.values(), *ways]
        flow = router.next_flow(flow, ways, move.searches)
        timed = schedule(homes, roads, flow, router.room, router.max_routes, move.lead_s)
        trace = simulator.trial(timed.plan)
        if trace.fidelity == self.context.fidelity:
            flow = with_overruns(flow, roads, trace, timed.way)
        return self.judged(flow, timed, trace)

    def judged(self, flow: Flow, timed: Schedule, trace: Trace) -> Candidate:
        homes = self.router.homes
        arrive_s = np.where(trace.arrived, trace.arrive_s, trace.until_s)
        mean_s = np.mean(homes.weight[homes.of_vehicle] * (arrive_s - homes.ready_s))
        score = int((~trace.arrived).sum()), float(arrive_s.max() + MEAN_WEIGHT * mean_s)
        return Candidate(flow, timed, trace, score)

    def learn(self, candidate: Candidate) -> None:
        self.router = replace(self.router, roads=calibrate(self.router.roads, candidate.trace))
        self.tried |= {way.key: way for way in candidate.flow.used_ways}

    def adopt(self, candidate: Candidate) -> None:
        self.best, self.answered_in = candidate, candidate.trace.fidelity
        self.context.reporter.whole_plan(Outcome(self.context.evacuation, candidate.trace))

    def prove(self) -> None:
        """Replay the best plan with other drivers, and keep the slower result.

        The best of many simulations was partly lucky, so its own figure would be optimistic.
        """
        context, best = self.context, self.best
        if best.is_stuck and self.answered_in == context.fidelity:
            return  # A lucky replay must not hide a gridlock that has been seen.
        context.reporter.progress("Proving the best plan with other drivers", 0.85)
        self.unload()
        run = partial(prove, context.evacuation, best.schedule.plan, context.fidelity)
        proofs = [best] if self.answered_in == context.fidelity else []
        seeds = [(context.options.seed + OTHER_DRIVERS) % 2**31, context.options.seed]
        replays = [
            self.lanes.start(partial(run, seed, self.lanes.interrupt))
            for seed in seeds[: 2 - len(proofs)]
        ]
        proofs += [
            self.judged(best.flow, best.schedule, trace) for trace in self.lanes.results(replays)
        ]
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
        timed = replace(self.best.schedule, plan=plan)
        unplanned = self.judged(self.best.flow, timed, self.lanes.result(self.lanes.start(run)))
        if unplanned.score[0] < self.best.score[0]:
            self.adopt(unplanned)
