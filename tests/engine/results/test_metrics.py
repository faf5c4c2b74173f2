import numpy as np
import pytest

from clearway.checks import prepare
from clearway.options import PlanOptions
from clearway.results.metrics import summarise
from clearway.results.outcome import Outcome
from clearway.simulation.trace import Trace
from tests import towns
from tests.engine.helpers import plan, plan_of, shelter, zone


@pytest.mark.parametrize(("fidelity", "headway_s"), [("meso", 2.24), ("micro", 1.9)])
def test_a_single_bottleneck_clears_in_its_hand_computed_time(fidelity, headway_s):
    """One lane at 13.89 m/s: 1.7 + 7.5 / 13.89 s a car in meso, 1,900 cars an hour in micro."""
    nodes = {"a": (0, 0), "b": (500, 0), "c": (1500, 0)}
    network = towns.network(nodes, [towns.road("a", "b"), towns.road("b", "c")])
    scenario = towns.scenario([zone("a-b", 300)], [shelter("b-c")], duration_s=0)
    summary = plan(scenario, network, "nearest", fidelity=fidelity).summary
    assert summary.clearance_s == pytest.approx(299 * headway_s + 1500 / 13.89, rel=0.08)
    assert 0.6 * summary.clearance_s < summary.lower_bound_s < summary.clearance_s
    assert summary.mean_evacuation_s > summary.clearance_s / 2  # Waiting to enter counts.


def outcome_of(fork, exits_s):
    """Four vehicles, all ready at 0 s: two to the near shelter, then two to the far one."""
    shelters = [shelter("fork-near"), shelter("fork-far")]
    evacuation = prepare(towns.scenario([zone("home-fork", 4)], shelters, duration_s=0), fork, 1)
    made = plan_of(fork, [(0, "home-fork fork-near")] * 2 + [(0, "home-fork fork-far")] * 2)
    made.shelter[2:] = 1
    waiting_s = np.array([0.0, 4, 8, 12])
    trace = Trace(fork, made, "micro", 1, 999, 400, np.zeros(4), waiting_s, np.array(exits_s))
    return Outcome(evacuation, trace)


def test_figures_match_a_hand_calculation(fork):
    outcome = outcome_of(fork, [30.0, 100, 30, 120, 30, 200, 30, 260])
    summary = summarise(outcome, PlanOptions(), None)
    assert (summary.clearance_s, summary.p90_s, summary.mean_evacuation_s) == (260, 260, 170)
    assert (summary.atd_s, summary.aetd_s) == ((20 + 60) / 4, (20 + 100 + 160) / 4)
    assert summary.mean_waiting_s == 6
    assert summary.gridlock is None


def test_a_stuck_vehicle_is_stranded_and_voids_the_clearance_time(fork):
    outcome = outcome_of(fork, [30.0, 100, 30, 120, 30, 200, 30, np.nan])
    summary = summarise(outcome, PlanOptions(), None)
    assert (summary.arrived, summary.stranded, summary.last_arrival_s) == (3, 1, 200)
    assert summary.clearance_s is summary.p90_s is summary.zones[0].clearance_s is None
    assert summary.stranded_groups[0].reason == "gridlock"
    assert (summary.gridlock.streets, summary.gridlock.time_s) == (["Long Road"], 400)


def test_when_nobody_can_leave_there_is_still_a_result(fork):
    scenario = towns.scenario([zone("fork-far", 5)], [shelter("fork-near")])
    summary = plan(scenario, fork, "optimized").summary
    assert (summary.stranded, summary.mean_evacuation_s) == (5, None)
    assert summary.stranded_groups[0].reason == "no_route"
