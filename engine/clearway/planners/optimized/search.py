"""The rounds of `optimized`: plan on the road model, simulate, correct the model, plan again."""

from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from clearway.planners.context import Context, Proposal
from clearway.planners.optimized.calibration import calibrate
from clearway.planners.optimized.flow import Flow
from clearway.planners.optimized.lanes import LANES, Lanes, OutOfTime
from clearway.planners.optimized.opening import opening_flow
from clearway.planners.optimized.roads import RoadModel
from clearway.planners.optimized.routing import Router
from clearway.planners.optimized.schedule import schedule
from clearway.planners.optimized.ways import Neighbourhoods, Way
from clearway.results.outcome import Outcome
from clearway.simulation.simulator import Simulator, replay
from clearway.simulation.trace import Trace

FIRST_SEARCHES = 3
SEARCHES = 16
# Vehicle-seconds that the rounds may simulate on each core, unless their number is given.
BUDGET_S = {"micro": 6e6, "meso": 2e8}
FEWEST_ROUNDS, MOST_ROUNDS = 4, 6
ROUNDS_AGAINST_GRIDLOCK = 6
PATIENCE = 3
# A second of mean evacuation time against one of clearance time. Clearance is one vehicle's
# luck, so the mean also tells which of two close plans is really the quicker.
MEAN_WEIGHT = 0.5


@dataclass(frozen=True)
class Move:
    """How to get the next plan from the best one."""

    searches: int
    lead_s: float


EXPLORE, REFINE, REFINE_LOOSELY = Move(SEARCHES, 60), Move(0, 45), Move(0, 120)


@dataclass(frozen=True)
class Candidate:
    flow: Flow
    trace: Trace
    score: tuple[int, float]

    @property
    def is_stuck(self) -> bool:
        return self.score[0] > 0


def plan_optimized(context: Context) -> Proposal:
    with ExitStack() as stack:
        search = Search(context, stack)
        with suppress(OutOfTime):
            search.run()
        assert search.best
        return Proposal(search.best.trace.plan, proof=search.best.trace)


class Search:
    def __init__(self, context: Context, stack: ExitStack) -> None:
        self.context = context
        self.best: Candidate | None = None
        self.tried: dict[tuple[int, int, bytes], Way] = {}
        self.lanes = Lanes(context, self.has_answer)
        evacuation, options = context.evacuation, context.options
        start = partial(
            Simulator, evacuation.network, seed=options.seed, interrupt=self.lanes.interrupt
        )
        self.sketcher = stack.enter_context(closing(start("meso")))
        self.start_simulator = lambda: stack.enter_context(closing(start(context.fidelity)))
        self.simulators: list[Simulator] = []
        roads = RoadModel.of(evacuation.network)
        homes = Neighbourhoods(evacuation, roads)
        self.router = Router(
            homes, roads, evacuation.room, options.max_routes, self.lanes.interrupt
        )

    def has_answer(self) -> bool:
        wanted = self.context.options.fidelity
        return self.best is not None and wanted in (None, self.best.trace.fidelity)

    def run(self) -> None:
        with closing(self.lanes):
            self.context.reporter.progress("Drafting a first plan", 0.02)
            opening = self.lanes.start(partial(opening_flow, self.router, FIRST_SEARCHES))
            self.router, flow = self.lanes.result(opening)
            sketch = self.lanes.start(partial(self.attempt, REFINE, flow, self.sketcher))
            self.consider(self.lanes.result(sketch))
            self.simulators = [self.start_simulator() for _ in range(LANES)]
            self.sketcher.close()
            rounds = self.rounds()
            self.improve(rounds)
            for _ in range(ROUNDS_AGAINST_GRIDLOCK):
                if not self.prove().is_stuck:
                    return
                self.play_round(
                    REFINE, replace(EXPLORE, lead_s=0), "Working around a gridlock", 0.9
                )
            self.prove()

    def rounds(self) -> int:
        assert self.best
        if self.context.options.rounds is not None:
            return self.context.options.rounds
        driving_s = np.nansum(self.best.trace.arrive_s - self.best.trace.depart_s)
        affordable = BUDGET_S[self.context.fidelity] / max(driving_s, 1)
        return int(np.clip(affordable, FEWEST_ROUNDS, MOST_ROUNDS))

    def improve(self, rounds: int) -> None:
        fruitless = 0
        for number in range(rounds):
            moves = (EXPLORE, REFINE) if number < rounds - 1 else (REFINE_LOOSELY, REFINE)
            if number == 0:
                moves = EXPLORE, replace(EXPLORE, searches=SEARCHES // 4)
            before, message = self.best, f"Improving the plan: round {number + 1} of {rounds}"
            self.play_round(*moves, message, 0.1 + 0.9 * number / (rounds + 1))
            fruitless = fruitless + 1 if self.best is before else 0
            if fruitless == PATIENCE and self.context.options.rounds is None:
                return

    def play_round(self, first: Move, second: Move, message: str, fraction: float) -> None:
        assert self.best
        self.context.reporter.progress(message, fraction)
        attempts = [
            self.lanes.start(partial(self.attempt, move, self.best.flow, simulator))
            for move, simulator in zip((first, second), self.simulators, strict=True)
        ]
        candidates = []
        for candidate in self.lanes.results(attempts):
            self.consider(candidate)
            candidates.append(candidate)
        # The better plan has the last word on the roads that both use.
        for candidate in sorted(candidates, key=lambda each: each.score, reverse=True):
            self.learn(candidate)

    def attempt(self, move: Move, flow: Flow, simulator: Simulator) -> Candidate:
        router = self.router
        ways = flow.used_ways + list(self.tried.values())
        flow = router.next_flow(flow, ways, move.searches)
        plan = schedule(
            router.homes, router.roads, flow, router.room, router.max_routes, move.lead_s
        )
        return self.judged(flow, simulator.trial(plan))

    def judged(self, flow: Flow, trace: Trace) -> Candidate:
        homes = self.router.homes
        arrive_s = np.nan_to_num(trace.arrive_s, nan=trace.end_s)
        mean_s = np.mean(homes.weight[homes.of_vehicle] * (arrive_s - homes.ready_s))
        score = int((~trace.arrived).sum()), float(arrive_s.max() + MEAN_WEIGHT * mean_s)
        return Candidate(flow, trace, score)

    def learn(self, candidate: Candidate) -> None:
        self.router = replace(self.router, roads=calibrate(self.router.roads, candidate.trace))
        self.tried |= {way.key: way for way in candidate.flow.used_ways}

    def consider(self, candidate: Candidate) -> None:
        best = self.best
        if (
            not best
            or best.trace.fidelity != candidate.trace.fidelity
            or candidate.score < best.score
        ):
            self.adopt(candidate)

    def adopt(self, candidate: Candidate) -> None:
        self.best = candidate
        self.context.reporter.whole_plan(Outcome(self.context.evacuation, candidate.trace))

    def prove(self) -> Candidate:
        """Replay the best plan with other drivers, twice, and keep the slower result.

        The best of many simulations was partly lucky, so its own figure would be optimistic.
        """
        assert self.best
        context, plan = self.context, self.best.trace.plan
        context.reporter.progress("Proving the best plan with other drivers", 0.85)
        run = partial(replay, context.evacuation.network, plan, context.fidelity)
        seeds = [(context.options.seed + 1000 * lane) % 2**31 for lane in range(LANES)]
        replays = [self.lanes.start(partial(run, seed, self.lanes.interrupt)) for seed in seeds]
        proofs = [self.judged(self.best.flow, trace) for trace in self.lanes.results(replays)]
        slower = max(proofs, key=lambda proof: (proof.score[0], proof.trace.end_s))
        self.adopt(slower)
        if slower.is_stuck:
            self.learn(slower)
        return slower
