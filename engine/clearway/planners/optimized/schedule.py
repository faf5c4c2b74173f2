"""Turn a flow into a plan: whole vehicles on ways, leaving when the roads can take them."""

from dataclasses import dataclass, replace

import numpy as np

from clearway.arrays import Floats, Ints, apportion, label_rows, members_by
from clearway.evacuation.allocation import Room, allocate
from clearway.planners.nearest import deal
from clearway.planners.optimized.bookings import Bookings
from clearway.planners.optimized.flow import Flow
from clearway.planners.optimized.roads import RoadModel
from clearway.planners.optimized.ways import Neighbourhoods, Way, routes_of
from clearway.results.plan import Plan

BUSY_USE = 0.5
# Moving a vehicle to a shelter that its neighbourhood has no way to adds an instruction.
NEW_WAY_COST_S = 3600.0


@dataclass(frozen=True)
class Schedule:
    plan: Plan
    ways: list[Way]
    way: Ints  # By row of the plan.


def schedule(
    homes: Neighbourhoods, roads: RoadModel, flow: Flow, room: Room, max_routes: int, lead_s: float
) -> Schedule:
    """Vehicles leave up to `lead_s` before their turn, so that a short queue feeds each limit."""
    way, nominal_s = _deal_places(homes, flow)
    ways, way = _fit_shelters(homes, roads, flow, way, room)
    earliest_s = np.maximum(homes.ready_s, nominal_s - flow.horizon.period_s)
    plan = plan_along(homes, ways, way, earliest_s)
    busy = np.flatnonzero(flow.peak_use(roads) > BUSY_USE)
    end_s = 2 * flow.horizon.clearance_s
    bookings = Bookings(homes.evacuation, roads, busy, roads.capacity[busy], end_s)
    turn_s = bookings.book_as_routed(plan, np.argsort(nominal_s, kind="stable"))
    depart_s = np.maximum(homes.ready_s, np.round(turn_s - lead_s))
    _limit_routes(homes, way, depart_s, homes.evacuation.scenario.interval_s, max_routes)
    return Schedule(replace(plan, depart_s=depart_s), ways, way)


def plan_along(homes: Neighbourhoods, ways: list[Way], way: Ints, depart_s: Floats) -> Plan:
    routes, first_route = routes_of(ways)
    routes = routes.take(first_route[way] + homes.street_of_vehicle)
    return Plan(homes.vehicles, np.array([each.shelter for each in ways])[way], depart_s, routes)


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
