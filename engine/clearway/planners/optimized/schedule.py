"""Turn a flow into a plan: whole vehicles on ways, leaving when the roads can take them."""

import numpy as np

from clearway.arrays import Floats, Ints, Ragged, apportion, label_rows, members_by
from clearway.compiled import compiled
from clearway.evacuation.allocation import Room, allocate
from clearway.planners.nearest import deal
from clearway.planners.optimized.flow import Flow
from clearway.planners.optimized.roads import RoadModel
from clearway.planners.optimized.ways import Neighbourhoods, Way
from clearway.results.plan import Plan

SLOT_S = 20.0
MAX_SLOTS = 4000
BUSY_USE = 0.5
# Moving a vehicle to a shelter that its neighbourhood has no way to adds an instruction.
NEW_WAY_COST_S = 3600.0


def schedule(
    homes: Neighbourhoods, roads: RoadModel, flow: Flow, room: Room, max_routes: int, lead_s: float
) -> tuple[Plan, Ints]:
    """The plan, and each vehicle's way.

    Vehicles leave up to `lead_s` before their turn, so that a short queue feeds each limit.
    """
    way, nominal_s = _deal_places(homes, flow)
    ways, way = _fit_shelters(homes, roads, flow, way, room)
    first_route = np.cumsum([0, *(len(each.routes) for each in ways)])
    routes = Ragged.of([each.routes[at] for each in ways for at in range(len(each.routes))])
    routes = routes.take(first_route[way] + homes.street_of_vehicle)

    busy = np.flatnonzero(flow.peak_use(roads) > BUSY_USE)
    occupancy = (roads.limits.occupancy_s[busy] / roads.capacity[busy, None]).tocsc()
    turn = homes.evacuation.network.next_turns(routes)
    step_s = roads.edge_s[routes.values] + np.append(roads.turn_s, 0.0)[turn]
    horizon = flow.horizon
    slot_s = max(SLOT_S, 2 * horizon.clearance_s / MAX_SLOTS)
    order = np.argsort(nominal_s, kind="stable")
    turn_s = _reserve(
        order,
        np.maximum(homes.ready_s, nominal_s - horizon.period_s),
        routes.starts,
        turn,
        step_s,
        occupancy.indptr,
        occupancy.indices,
        occupancy.data / slot_s,
        np.zeros((len(busy), int(2 * horizon.clearance_s / slot_s) + 2), np.float32),
        slot_s,
    )
    depart_s = np.maximum(homes.ready_s, np.round(turn_s - lead_s))
    interval_s = homes.evacuation.scenario.interval_s
    _limit_routes(homes, way, depart_s, interval_s, max_routes)
    shelter = np.array([each.shelter for each in ways])[way]
    return Plan(homes.vehicles, shelter, depart_s, routes), way


def _deal_places(homes: Neighbourhoods, flow: Flow) -> tuple[Ints, Floats]:
    """For each vehicle a way and a rough time; who is ready first gets the first place."""
    horizon = flow.horizon
    way, nominal_s = np.empty(len(homes.vehicles), np.int64), np.empty(len(homes.vehicles))
    of_home = members_by(np.array([each.neighbourhood for each in flow.ways]), len(homes))
    leaving = np.column_stack([flow.vehicles, flow.late])
    bounds_s = horizon.start_s + horizon.period_s * np.arange(leaving.shape[1] + 1)
    for home in range(len(homes)):
        ways = of_home[home]
        counts = apportion(homes.size[home], leaving[ways].sum(axis=1))
        times_s = np.concatenate(
            [
                np.interp(
                    (np.arange(count) + 0.5) / max(count, 1) * leaving[each].sum(),
                    np.r_[0, leaving[each].cumsum()],
                    bounds_s,
                )
                for each, count in zip(ways, counts, strict=True)
            ]
        )
        order = np.argsort(times_s, kind="stable")
        way[homes.members[home]] = np.repeat(ways, counts)[order]
        nominal_s[homes.members[home]] = times_s[order]
    return way, nominal_s


def _fit_shelters(
    homes: Neighbourhoods, roads: RoadModel, flow: Flow, way: Ints, room: Room
) -> tuple[list[Way], Ints]:
    """Move as few vehicles as it takes for whole parties to fit the shelters."""
    ways, way = list(flow.ways), way.copy()
    shelter = np.array([each.shelter for each in ways])[way]
    people = homes.evacuation.vehicles.people[homes.vehicles]
    batch, first = label_rows(homes.of_vehicle, shelter, people)
    busiest = {
        (ways[each].neighbourhood, ways[each].shelter): each
        for each in np.argsort(flow.totals, kind="stable").tolist()
        if flow.totals[each] > 0.01
    }
    move_s = np.where(
        homes.may_use & (room.people > 0), homes.plain_time_s + NEW_WAY_COST_S, np.inf
    )
    for pair in busiest:
        move_s[pair] -= NEW_WAY_COST_S
    cost = move_s[homes.of_vehicle[first]] + 1
    cost[np.arange(len(first)), shelter[first]] = 0
    fitted = deal(batch, allocate(np.bincount(batch), people[first], cost, room))
    for moved in np.flatnonzero(fitted != shelter):
        pair = int(homes.of_vehicle[moved]), int(fitted[moved])
        if pair not in busiest:
            busiest[pair] = len(ways)
            ways.append(homes.way(*pair, roads))
        way[moved] = busiest[pair]
    return ways, way


def _limit_routes(
    homes: Neighbourhoods, way: Ints, depart_s: Floats, interval_s: int, max_routes: int
) -> None:
    """Where small shelters force more ways than allowed, hold the extra ones an interval."""
    for home in range(len(homes)):
        members = homes.members[home]
        if len(np.unique(way[members])) <= max_routes:
            continue
        interval = int(depart_s[members].min() // interval_s)
        while interval * interval_s <= depart_s[members].max():
            leaving = members[depart_s[members] // interval_s == interval]
            ways, counts = np.unique(way[leaving], return_counts=True)
            extra = ways[np.argsort(-counts, kind="stable")[max_routes:]]
            depart_s[leaving[np.isin(way[leaving], extra)]] += interval_s
            interval += 1


@compiled
def _reserve(
    order: Ints,
    earliest_s: Floats,
    starts: Ints,
    turn: Ints,
    step_s: Floats,
    limit_starts: Ints,
    limit_of: Ints,
    takes: Floats,
    booked: Floats,
    slot_s: float,
) -> Floats:
    """Give each vehicle in turn the first departure at which no limit on its route is full."""
    depart_s = earliest_s.copy()
    last_slot = booked.shape[1] - 1
    for vehicle in order:
        booking = False
        while True:
            time_s, wait_s = depart_s[vehicle], 0.0
            for at in range(starts[vehicle], starts[vehicle + 1] - 1):
                time_s += step_s[at]
                slot = int(time_s / slot_s)
                if slot >= last_slot or wait_s > 0:
                    break
                for entry in range(limit_starts[turn[at]], limit_starts[turn[at] + 1]):
                    limit = limit_of[entry]
                    if booking:
                        # What does not fit spills into the next slot, so none is wasted.
                        spill = max(booked[limit, slot] + takes[entry] - 1, 0.0)
                        spill = min(spill, takes[entry])
                        booked[limit, slot] += takes[entry] - spill
                        booked[limit, slot + 1] += spill
                    elif booked[limit, slot] >= 0.999:
                        wait_s = (slot + 1) * slot_s - time_s + 1e-3
            if booking:
                break
            depart_s[vehicle] += wait_s
            booking = wait_s == 0
    return depart_s
