"""The library's entry point: from a scenario and its roads to a simulated plan."""

import time

import numpy as np

from clearway.checks import prepare
from clearway.evacuation.model import Evacuation
from clearway.events import Observer
from clearway.network.graph import Network
from clearway.options import Fidelity, PlanOptions
from clearway.planners.context import Context, Proposal
from clearway.planners.proving import prove
from clearway.planners.registry import PLANNERS
from clearway.planners.reporter import Reporter
from clearway.results.folder import Result
from clearway.results.metrics import summarise
from clearway.results.outcome import Outcome
from clearway.results.plan import Plan, join_plans
from clearway.scenario.model import Scenario

# Free-flow driving, in vehicle-seconds, that micro gets through in a minute or two with queues.
MICRO_LIMIT_S = 2_000_000


def make_plan(
    scenario: Scenario,
    network: Network,
    options: PlanOptions | None = None,
    observer: Observer | None = None,
) -> Result:
    """Plan an evacuation and prove it in SUMO.

    Raises `InputError` before any simulation, `SimulationError` and `Cancelled`.
    """
    started = time.monotonic()
    options = options or PlanOptions()
    evacuation = prepare(scenario, network, options.seed)
    reporter = Reporter(evacuation, observer or Observer(), started)
    for warning in evacuation.warnings:
        reporter.progress(warning.message, 0, warning=True)
    reporter.progress(f"Planning for {len(evacuation.vehicles):,} vehicles", 0)
    fidelity = options.fidelity or affordable_fidelity(evacuation)
    context = Context(evacuation, options, fidelity, reporter)
    anyone_travels = len(evacuation.travelling) > 0
    proposal = PLANNERS[options.method](context) if anyone_travels else Proposal(join_plans([]))
    outcome = (
        Outcome(evacuation, proposal.proof) if proposal.proof else _prove(context, proposal.plan)
    )
    summary = summarise(outcome, options, proposal.relative_gap)
    summary.wall_s = round(time.monotonic() - started, 1)
    return Result(summary, outcome)


def affordable_fidelity(evacuation: Evacuation) -> Fidelity:
    vehicles = evacuation.travelling
    nearest_s = evacuation.mean_times_s(vehicles, evacuation.free_flow_trees).min(axis=1)
    driving_s = np.sum(nearest_s[evacuation.groups.of_vehicle[vehicles]])
    return "micro" if driving_s <= MICRO_LIMIT_S else "meso"


def _prove(context: Context, plan: Plan) -> Outcome:
    on_sample, on_end = context.reporter.live_plan(plan)
    trace = prove(
        context.evacuation,
        plan,
        context.fidelity,
        context.options.seed,
        context.check_cancelled,
        context.reporter.sample_s,
        on_sample,
    )
    outcome = Outcome(context.evacuation, trace)
    on_end(outcome)
    return outcome
