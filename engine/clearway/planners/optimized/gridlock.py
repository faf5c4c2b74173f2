"""Change the road model so that the next plan does not lock where the last one did."""

from dataclasses import replace

import numpy as np
import shapely
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from clearway.arrays import Ints
from clearway.planners.optimized.roads import MIN_CAPACITY, RoadModel
from clearway.results.queues import blocking_edges
from clearway.simulation.trace import Trace

CAPACITY_CUT = 0.75
SAME_KNOT_M = 100.0


def relieve_gridlock(roads: RoadModel, trace: Trace) -> RoadModel:
    """Leave each knot to its main stream, and send the others round if there is any way round.

    Some junctions lock with a handful of cars, so holding alone would not do. It is the remedy
    where all turns of the knot belong to one stream, or a detour has already been tried.
    """
    capacity, jammed_at = roads.capacity.copy(), roads.jammed_at.copy()
    detour_s = roads.detour_s.copy()
    owner, turning = trace.plan.routes.owner, trace.next_turn >= 0
    planned = np.bincount(trace.next_turn[turning], minlength=len(detour_s))
    for knot in _knots(trace):
        stuck = trace.stuck_on & np.isin(trace.plan.routes.values, knot)
        # A vehicle may be stuck in the junction before its edge or at the one after it.
        turns = np.union1d(trace.next_turn[stuck], np.roll(trace.next_turn, 1)[stuck])
        turns = turns[turns >= 0]
        if not len(turns):
            continue
        main_stream = np.isin(owner, owner[trace.next_turn == turns[planned[turns].argmax()]])
        others = np.setdiff1d(turns, trace.next_turn[main_stream])
        if not len(others) or detour_s[others].any():
            limits = np.flatnonzero(roads.limits.occupancy_s[:, turns].sum(axis=1))
            capacity[limits] = (capacity[limits] * CAPACITY_CUT).clip(MIN_CAPACITY)
            jammed_at[limits] = capacity[limits]
        detour_s[others] = trace.end_s
    return replace(roads, capacity=capacity, jammed_at=jammed_at, detour_s=detour_s)


def _knots(trace: Trace) -> list[Ints]:
    """The blocking edges, gathered by place."""
    edges = np.concatenate([np.empty(0, np.int64), *blocking_edges(trace)])
    shapes = trace.network.shapes[edges]
    near = csr_array(shapely.dwithin(shapes[:, None], shapes, SAME_KNOT_M))
    count, knot = connected_components(near, directed=False)
    return [edges[knot == each] for each in range(count)]
