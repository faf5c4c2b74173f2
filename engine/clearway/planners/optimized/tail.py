"""Even out the end of a simulated plan, so that no road is still busy when others are idle.

The flow's periods are too coarse to see the last minutes, and its capacities a few percent off.
Here the early vehicles stay as they really drove, and the last book again around them.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import uniform_filter1d

from clearway.arrays import Flags, Floats, Ints, members_by, total_by
from clearway.evacuation.allocation import Room
from clearway.planners.optimized.bookings import (
    Bookings,
    Offers,
    Rations,
    capacity_at_mix,
    limits_along,
)
from clearway.planners.optimized.roads import RoadModel
from clearway.planners.optimized.schedule import Schedule, plan_along
from clearway.planners.optimized.ways import Neighbourhoods, Way, routes_of
from clearway.simulation.trace import Trace

TAIL_SHARES = (0.002, 0.005, 0.01, 0.015, 0.02, 0.03, 0.04, 0.06, 0.09, 0.13, 0.18)
# Room is looked for while this share of the vehicles arrives.
ROOM_SHARE = 0.3
PATIENCE = 6
NEIGHBOURS = 9
# The slowest of the last few dozen drivers takes this much longer, so long trips must end first.
SLOW_DRIVER_EXTRA = 0.2
NEAREST_SHELTERS = 12
NEW_WAY_GAIN_S = 60.0


@dataclass(frozen=True)
class Tail:
    homes: Neighbourhoods
    roads: RoadModel
    room: Room
    max_routes: int

    def even_out(
        self, old: Schedule, trace: Trace, known: Iterable[Way], lead_s: float
    ) -> Schedule:
        """Move the last arrivals into the room that the others left, on `known` ways too.

        Moving too many would have them take one another's places, so several numbers are tried.
        """
        homes, plan = self.homes, old.plan
        movable = trace.arrived & (trace.plan.shelter == plan.shelter)
        movable &= ~homes.evacuation.vehicles.is_bus[plan.vehicles]
        risk_s = self._risk_s(old.ways)[old.way]
        usual_s = _usual_arrivals_s(trace, old.way, movable) + risk_s
        by_arrival = np.flatnonzero(movable)[np.argsort(usual_s[movable], kind="stable")]
        if not len(by_arrival):
            return old
        tails = [by_arrival[-math.ceil(share * len(by_arrival)) :] for share in TAIL_SHARES]
        from_s = float(np.nanquantile(trace.arrive_s, 1 - ROOM_SHARE))
        ways = self._ways(old.ways, known, np.unique(homes.of_vehicle[tails[-1]]))
        turns = np.concatenate([way.turns for way in ways])
        limits = limits_along(self.roads, turns)
        capacity = capacity_at_mix(self.roads, trace, limits)
        best: tuple[Ints, Floats] | None = None
        best_s = usual_s[by_arrival[-1]]
        finish_s = np.zeros(len(self.room.people))
        np.maximum.at(finish_s, plan.shelter[movable], usual_s[movable])
        misses = 0
        for late in tails:
            is_late, start_s = np.isin(np.arange(len(plan)), late), usual_s[late[0]]
            bookings = Bookings(homes.evacuation, self.roads, limits, capacity, 1.2 * trace.end_s)
            bookings.add(trace, ~is_late)
            offers = self._offers(ways, late, from_s)
            rations = self._rations(old, ways, late, float(offers.earliest_s.min()) - lead_s)
            # Those who have a choice should leave the busiest shelters to those who have none.
            wary_s = (finish_s[offers.shelter] - start_s).clip(0)
            for each in (offers, replace(offers, penalty_s=offers.penalty_s + wary_s)):
                chosen, turn_s, arrive_s = bookings.copy().book(np.arange(len(late)), each, rations)
                arrive_s, misses = arrive_s + offers.penalty_s[chosen], misses + 1
                if (chosen >= 0).all() and (last_s := max(start_s, arrive_s.max())) < best_s:
                    way, depart_s = old.way.copy(), plan.depart_s.copy()
                    way[late] = offers.instruction[chosen]
                    depart_s[late] = turn_s - lead_s
                    # A queue at the end costs nothing, and gives a slow driver time to catch up.
                    spare_s = last_s - np.where(movable, usual_s, 0)
                    spare_s[late] = last_s - arrive_s
                    depart_s -= (risk_s - spare_s).clip(0) / 2
                    depart_s = np.maximum(homes.ready_s, np.round(depart_s))
                    best, best_s, misses = (way, depart_s), last_s, 0
            if misses >= PATIENCE:
                break
        return old if best is None else Schedule(plan_along(homes, ways, *best), ways, best[0])

    def _risk_s(self, ways: list[Way]) -> Floats:
        risk_s: Floats = SLOW_DRIVER_EXTRA * np.array([way.time_s(self.roads) for way in ways])
        return risk_s

    def _ways(self, used: list[Way], known: Iterable[Way], late_homes: Ints) -> list[Way]:
        """The used ones keep their numbers."""
        homes = self.homes
        more = [way for way in known if way.neighbourhood in late_homes]
        for home in late_homes.tolist():
            time_s = np.where(
                homes.may_use[home] & (self.room.people > 0), homes.plain_time_s[home], np.inf
            )
            nearest = np.argsort(time_s, kind="stable")[:NEAREST_SHELTERS]
            more += [homes.way(home, int(s), self.roads) for s in nearest if time_s[s] < np.inf]
        keys = {way.key for way in used}
        new = {way.key: way for way in more if way.key not in keys}
        return [*used, *(way for way in new.values() if not way.detour_s(self.roads))]

    def _offers(self, ways: list[Way], late: Ints, from_s: float) -> Offers:
        homes = self.homes
        of_home = members_by(np.array([way.neighbourhood for way in ways]), len(homes))
        offered = of_home.take(homes.of_vehicle[late])
        way, vehicle = offered.values, late[offered.owner]
        routes, first_route = routes_of(ways)
        trip_s = np.array([each.time_s(self.roads) for each in ways])[way]
        return Offers(
            offered.starts,
            first_route[way] + homes.street_of_vehicle[vehicle],
            routes,
            earliest_s=np.maximum(homes.ready_s[vehicle], from_s - trip_s),
            may_wait=np.ones(len(way), dtype=bool),
            penalty_s=self._risk_s(ways)[way],
            shelter=np.array([each.shelter for each in ways])[way],
            instruction=way,
        )

    def _rations(self, old: Schedule, ways: list[Way], late: Ints, from_s: float) -> Rations:
        homes, plan = self.homes, old.plan
        people = homes.evacuation.vehicles.people[homes.vehicles].astype(float)
        taken = total_by(plan.shelter, people, len(self.room.people))
        still_leaving = plan.depart_s >= from_s - homes.evacuation.scenario.interval_s
        still_leaving[late] = True
        is_given = np.bincount(old.way[still_leaving], minlength=len(ways)) > 0
        home = np.array([way.neighbourhood for way in ways])
        left = self.max_routes - np.bincount(home[is_given], minlength=len(homes))
        return Rations(
            people[late],
            plan.shelter[late],
            self.room.people - taken,
            home,
            is_given,
            left,
            NEW_WAY_GAIN_S,
        )


def _usual_arrivals_s(trace: Trace, way: Ints, arrived: Flags) -> Floats:
    """With the delay of a vehicle's neighbours on its way, as its own is partly its driver's."""
    unhindered_s = trace.plan.depart_s + trace.plan.routes.row_sums(trace.free_flow_s)
    usual_s = trace.arrive_s.copy()
    rows = np.flatnonzero(arrived)[np.argsort(unhindered_s[arrived], kind="stable")]
    on_way = members_by(way[rows], way.max() + 1)
    for own in (rows[on_way[each]] for each in np.flatnonzero(on_way.lengths).tolist()):
        delay_s = trace.arrive_s[own] - unhindered_s[own]
        usual_s[own] = unhindered_s[own] + uniform_filter1d(delay_s, NEIGHBOURS)
    return usual_s
