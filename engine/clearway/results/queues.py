"""Trace each delay to the head of its queue, and a standstill to the roads that block it."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from clearway.arrays import Flags, Floats, Ints, mean_by, total_by
from clearway.compiled import compiled
from clearway.results.summary import Bottleneck, Gridlock
from clearway.simulation.trace import Trace

CAR_SPACE_M = 7.5
# A queue that is discharging is about half as dense as one that stands.
FULL_SHARE = 0.45
TOO_SHORT_TO_TELL_M = 30.0
LISTED_BOTTLENECKS = 10
NOTABLE_DELAY_S = 60.0


def queue_heads(trace: Trace) -> Ints:
    """For each pass, the pass of the same vehicle at whose end its queue ends."""
    network, edges = trace.network, trace.plan.routes.values
    # Vehicles on the edge at the moment of entry: earlier entries less earlier exits.
    offset = edges * (trace.end_s + 1)
    moment = offset + np.nan_to_num(trace.enter_s)
    entries = np.sort(moment[trace.entered])
    exits = np.sort((offset + trace.leave_s)[trace.entered])
    ahead = np.searchsorted(entries, moment, "right") - np.searchsorted(exits, moment, "right")
    lanes = np.append(network.turns.lanes, 1)[trace.next_turn]
    lanes_filled = ahead * CAR_SPACE_M / (FULL_SHARE * network.length_m[edges])
    slow = trace.delay_s > trace.free_flow_s
    short = network.length_m[edges] < TOO_SHORT_TO_TELL_M
    return _chain(lanes_filled * slow, lanes, short, trace.next_turn < 0)


@compiled
def _chain(lanes_filled: Floats, lanes: Ints, short: Flags, is_last: Flags) -> Ints:
    heads = np.arange(len(lanes))
    for at in range(len(heads) - 2, -1, -1):
        if is_last[at]:
            continue
        # A queue for a one-lane turn stands in one lane, however wide the road behind it.
        head = heads[at + 1]
        backed_up = lanes_filled[at + 1] >= min(lanes[at + 1], lanes[head])
        if backed_up or (short[at + 1] and head != at + 1):
            heads[at] = head
    return heads


def delay_at_heads_s(trace: Trace) -> Floats:
    """By pass, all the time that its vehicle lost in the queue that ends there."""
    delay_s = trace.delay_s.copy()
    delay_s[trace.plan.routes.starts[:-1]] += trace.entry_delay_s
    return total_by(queue_heads(trace), delay_s, len(delay_s))


def find_bottlenecks(trace: Trace, hold_s: Floats) -> list[Bottleneck]:
    """Worst first. A hold counts against the worst queue on the held vehicle's route."""
    network, routes = trace.network, trace.plan.routes
    if not len(routes):
        return []
    lost_s = delay_at_heads_s(trace)
    delay_s = total_by(routes.values, lost_s, len(network))
    typical_s = mean_by(routes.values, lost_s, len(network))[routes.values]
    worst = np.lexsort((-typical_s, routes.owner))[routes.starts[:-1]]
    delay_s += total_by(routes.values[worst], hold_s, len(network))
    passing = np.bincount(routes.values, minlength=len(network))
    return [
        Bottleneck(
            street=network.street(edge),
            edge=network.ids[edge],
            location=network.end_of(edge),
            delay_s=round(delay_s[edge]),
            vehicles=int(passing[edge]),
        )
        for edge in np.argsort(-delay_s, kind="stable")[:LISTED_BOTTLENECKS].tolist()
        if delay_s[edge] >= NOTABLE_DELAY_S
    ]


def blocking_edges(trace: Trace) -> list[Ints]:
    """The cycles of roads that wait for one another, or the heads of dead queues; worst first."""
    size, edges = len(trace.network), trace.plan.routes.values
    stuck = np.flatnonzero(trace.stuck_on)
    count = np.bincount(edges[stuck], minlength=size)
    going_on = stuck[trace.next_turn[stuck] >= 0]
    going_on = going_on[count[edges[going_on + 1]] > 0]
    here, there = edges[going_on], edges[going_on + 1]
    waits_for = csr_array((np.ones(len(here)), (here, there)), shape=(size, size))
    _, knot = connected_components(waits_for, connection="strong")
    _, jam = connected_components(waits_for, connection="weak")
    behind = np.bincount(jam, count)[jam]
    is_cycle = np.bincount(knot)[knot] > 1
    is_head = (count > 0) & ~np.isin(np.arange(size), here)
    # Roads that block each other inside one junction share that junction and no cycle.
    culprit = np.where(is_cycle, knot, size + trace.network.end_node)
    culprits = np.flatnonzero(is_cycle | is_head)
    ranked = culprits[np.lexsort((-behind[culprits], ~is_cycle[culprits]))]
    return [culprits[culprit[culprits] == each] for each in dict.fromkeys(culprit[ranked])]


def find_gridlock(trace: Trace) -> Gridlock | None:
    if not trace.stuck.any():
        return None
    network, routes = trace.network, trace.plan.routes
    first_edges = routes.values[routes.starts[:-1]][trace.stuck]
    edges = next(iter(blocking_edges(trace)), first_edges[:1]).tolist()
    return Gridlock(
        time_s=trace.end_s if trace.stalled_since_s is None else trace.stalled_since_s,
        vehicles=int(trace.stuck.sum()),
        streets=list(dict.fromkeys(map(network.street, edges))),
        edges=[network.ids[edge] for edge in edges],
        location=network.end_of(edges[0]),
    )
