"""`nearest`: the nearest shelter with room, by the shortest path. An unplanned evacuation."""

import numpy as np

from clearway.arrays import Ints, members_by
from clearway.evacuation.allocation import allocate
from clearway.evacuation.model import Evacuation
from clearway.network.routing import Tree
from clearway.planners.context import Context, Proposal
from clearway.results.plan import Plan, join_plans


def plan_nearest(context: Context) -> Proposal:
    return Proposal(nearest_plan(context.evacuation))


def nearest_plan(evacuation: Evacuation) -> Plan:
    vehicles, shelter = evacuation.travelling, nearest_shelters(evacuation)
    return shortest_paths(evacuation, vehicles, shelter, evacuation.free_flow_trees)


def nearest_shelters(evacuation: Evacuation) -> Ints:
    """For each travelling vehicle, its shelter in the best allocation on free-flow times."""
    vehicles, groups = evacuation.travelling, evacuation.groups
    times_s = evacuation.mean_times_s(vehicles, evacuation.free_flow_trees)
    allocation = allocate(groups.count(vehicles), groups.party, times_s, evacuation.room)
    return deal(groups.of_vehicle[vehicles], allocation)


def deal(group_of: Ints, allocation: Ints) -> Ints:
    """Hand each group's places to its members in turn, so that every share spreads over time."""
    group, choice = np.nonzero(allocation)
    counts = allocation[group, choice]
    place = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)
    turn = (place + 0.5) / np.repeat(counts, counts)
    dealt = np.empty(len(group_of), np.int64)
    order = np.lexsort((turn, np.repeat(group, counts)))
    dealt[members_by(group_of, len(allocation)).values] = np.repeat(choice, counts)[order]
    return dealt


def shortest_paths(
    evacuation: Evacuation, vehicles: Ints, shelter: Ints, trees: dict[int, Tree]
) -> Plan:
    """These vehicles, in this order, leaving when ready along the tree of their shelter."""
    demand, parts = evacuation.vehicles, []
    for number in np.unique(shelter).tolist():
        going = vehicles[shelter == number]
        routes = trees[number].routes(demand.origin[going])
        parts.append(Plan(going, shelter[shelter == number], demand.ready_s[going], routes))
    return join_plans(parts).take(np.argsort(np.argsort(shelter, kind="stable")))
