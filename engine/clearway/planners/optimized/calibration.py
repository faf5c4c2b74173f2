"""Correct the road model from a simulation: where queues stood, the flow was the capacity."""

from dataclasses import replace

import numpy as np

from clearway.arrays import Floats, Ints, mean_by, members_by, total_by
from clearway.planners.optimized.flow import Flow
from clearway.planners.optimized.gridlock import relieve_gridlock
from clearway.planners.optimized.roads import MIN_CAPACITY, RoadModel
from clearway.results.queues import delay_at_heads_s
from clearway.simulation.trace import Trace

WINDOW_S = 150.0
MAX_WINDOWS = 60
# More than a red light costs.
QUEUED_S = 50.0
STEEPEST_CUT = 0.55
PROBE = 1.12
# A plan must not exploit meso, so meso may raise a capacity only within the model's doubt.
MAX_CAPACITY = {"micro": 2.5, "meso": 1.2}
# Queues belong to a plan and not to the road, so only this much of a delay is learnt.
MAX_LEARNT_DELAY_S = 40.0
LAST_FEW = 3
# The rest is chance, or is put right by the corrected capacities.
OVERRUN_LEARNT = 0.6


def calibrate(roads: RoadModel, trace: Trace) -> RoadModel:
    turns = len(roads.turn_s)
    window_s = max(WINDOW_S, trace.end_s / MAX_WINDOWS)
    windows = int(trace.end_s // window_s) + 1
    passed = (trace.next_turn >= 0) & ~np.isnan(trace.exit_s)
    turn = trace.next_turn[passed]
    cell = turn * windows + (trace.exit_s[passed] // window_s).astype(np.int64)
    count = np.bincount(cell, minlength=turns * windows).reshape(turns, windows)
    lost_s = total_by(cell, delay_at_heads_s(trace)[passed], turns * windows).reshape(count.shape)

    touched = np.flatnonzero(roads.limits.occupancy_s @ count.sum(axis=1))
    occupancy_s = roads.limits.occupancy_s[touched]
    use = roads.limits.only(touched).use(count / window_s)
    old, jammed_at = roads.capacity[touched], roads.jammed_at[touched]

    # A queue must outlast the window for the window's flow to be the capacity.
    queued = (count >= 2) & (lost_s > QUEUED_S * count)
    goes_on = np.pad(count[:, 1:] > 0, ((0, 0), (0, 1)))
    began = np.pad(count[:, :-1] > 0, ((0, 0), (1, 0)))
    queued &= goes_on & began
    by_turn = occupancy_s.tocsc()
    lasting = queued.sum(axis=1) >= np.clip((goes_on & began).sum(axis=1) / 3, 2, 4)
    measured = np.full(len(touched), np.inf)
    for each in np.flatnonzero(lasting):
        limits = by_turn.indices[by_turn.indptr[each] : by_turn.indptr[each + 1]]
        reached = use[limits][:, queued[each]].mean(axis=1)
        tightest = (reached / old[limits]).argmax()
        measured[limits[tightest]] = min(measured[limits[tightest]], reached[tightest])

    sustained = np.sort(use, axis=1)[:, -3:].mean(axis=1)
    has_queue = occupancy_s @ lasting > 0
    measured = np.maximum(
        (3 * measured + np.minimum(sustained, 1.2 * measured)) / 4, STEEPEST_CUT * old
    )
    hopeful = np.minimum(sustained * PROBE, (old + jammed_at * PROBE) / 2)
    capacity = np.where(has_queue, np.maximum(old, sustained), np.maximum(old, hopeful))
    capacity = np.where(np.isfinite(measured), measured, capacity)
    new = replace(
        roads,
        capacity=_updated(
            roads.capacity, touched, capacity.clip(MIN_CAPACITY, MAX_CAPACITY[trace.fidelity])
        ),
        jammed_at=_updated(
            roads.jammed_at, touched, np.where(np.isfinite(measured), measured, jammed_at)
        ),
        turn_s=_turn_times_s(roads, trace),
    )
    return new if trace.stalled_since_s is None else relieve_gridlock(new, trace)


def with_overruns(flow: Flow, roads: RoadModel, trace: Trace, way_of_vehicle: Ints) -> Flow:
    """The flow with ways that know how late they ended, so that the next plan evens them out."""
    riders = members_by(way_of_vehicle, len(flow.ways))
    ways = list(flow.ways)
    for number, way in enumerate(flow.ways):
        periods = np.flatnonzero(flow.vehicles[number] > 0.01)
        last_s = np.sort(trace.arrive_s[riders[number]])[-LAST_FEW:]
        if len(periods) and len(last_s) and not np.isnan(last_s).any():
            late_s = last_s.mean() - flow.horizon.middles_s[periods[-1]] - way.longest_s(roads)
            late_s = np.clip(late_s, -way.time_s(roads) / 2, way.time_s(roads) / 2)
            ways[number] = replace(way, overrun_s=way.overrun_s + OVERRUN_LEARNT * late_s)
    return replace(flow, ways=ways)


def _updated(values: Floats, positions: Ints, new: Floats) -> Floats:
    values = values.copy()
    values[positions] = new
    return values


def _turn_times_s(roads: RoadModel, trace: Trace) -> Floats:
    network, edges = trace.network, trace.plan.routes.values
    passed = (trace.next_turn >= 0) & ~np.isnan(trace.exit_s)
    delay_s = (trace.delay_s - (roads.edge_s - network.time_s)[edges])[passed]
    seen_s = mean_by(
        trace.next_turn[passed], delay_s.clip(max=MAX_LEARNT_DELAY_S), len(roads.turn_s)
    )
    seen_s = network.turns.time_s + seen_s.clip(0)
    return np.where(np.isnan(seen_s), roads.turn_s, (roads.turn_s + seen_s) / 2)
