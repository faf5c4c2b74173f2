"""From a routing's shares to a route for each vehicle, from its own street."""

from dataclasses import dataclass

import numpy as np

from clearway.arrays import Flags, Floats, Ints, Ragged, apportion, label_rows, total_by
from clearway.evacuation.allocation import allocate
from clearway.planners.metered.candidates import Finder
from clearway.planners.metered.roads import CROSSING_S
from clearway.planners.metered.routes import Trunk, feeder_tree, first_edges
from clearway.planners.metered.routing import NOBODY, Problem, Routing
from clearway.planners.nearest import deal

# The cost of another of the zone's routes, against that of a new one, where a shelter overflows.
OTHER_ROUTE, NEW_ROUTE = 1.0, 1e4


@dataclass(frozen=True)
class Assignment:
    """Rows are those of `Evacuation.travelling`."""

    trunks: list[Trunk]
    route: Ints
    paths: Ragged

    @property
    def shelter(self) -> Ints:
        shelter: Ints = np.array([trunk.shelter for trunk in self.trunks])[self.route]
        return shelter


def assign(routing: Routing, finder: Finder) -> Assignment:
    problem = routing.pool.problem
    trunks, route = _in_whole_vehicles(routing)
    people = total_by(
        np.array([each.shelter for each in trunks])[route],
        problem.sources.people,
        len(problem.gates),
    )
    if not problem.room.fits(people):
        _fit_shelters(routing, finder, trunks, route)
    trunks, route = _in_use(trunks, route)
    paths = _Feeders(problem, trunks, route).paths()
    return Assignment(*_in_use(trunks, route), paths)


def _in_use(trunks: list[Trunk], route: Ints) -> tuple[list[Trunk], Ints]:
    """By zone, the busiest first."""
    vehicles = np.bincount(route, minlength=len(trunks))
    order = np.lexsort((-vehicles, [trunk.zone for trunk in trunks]))
    order = order[vehicles[order] > 0]
    number = np.zeros(len(trunks), np.int64)
    number[order] = np.arange(len(order))
    return [trunks[each] for each in order], number[route]


def _in_whole_vehicles(routing: Routing) -> tuple[list[Trunk], Ints]:
    """A street takes the route that suits it best; one that is split takes turns over time."""
    pool, roads, sources = routing.pool, routing.pool.problem.roads, routing.pool.problem.sources
    blocked, route = roads.crossings.blocked_by(routing.trunk_turns), np.empty_like(sources.of_row)
    for source in range(len(sources)):
        columns = np.flatnonzero((pool.source == source) & (routing.vehicles > NOBODY / 10))
        rows, numbers = sources.rows[source], pool.route[columns]
        counts = apportion(len(rows), routing.vehicles[columns])
        street, first = label_rows(sources.origin[rows])
        shares = counts[None, :]
        if len(first) > 1 and len(numbers) > 1:
            trees = [feeder_tree(roads, pool.routes[each].trunk, blocked) for each in numbers]
            cost_s = np.column_stack(
                [tree.cost[sources.origin[rows[first]]].min(axis=1) for tree in trees]
            )
            shares = _by_street(np.bincount(street), cost_s, counts)
        route[rows] = numbers[deal(street * (len(shares) > 1), shares)]
    return [each.trunk for each in pool.routes], route


def _by_street(vehicles: Ints, cost_s: Floats, counts: Ints) -> Ints:
    """Each route in turn takes the streets that it suits best, against the routes still to come."""
    shares, left = np.zeros(cost_s.shape, np.int64), vehicles.copy()
    for number, count in enumerate(counts.tolist()):
        rest_s = cost_s[:, number + 1 :].min(axis=1, initial=CROSSING_S)
        order = np.argsort(cost_s[:, number] - rest_s, kind="stable")
        shares[order, number] = np.diff(left[order].cumsum().clip(max=count), prepend=0)
        left -= shares[:, number]
    return shares


def _fit_shelters(routing: Routing, finder: Finder, trunks: list[Trunk], route: Ints) -> None:
    """Parties differ in size, so shares that fit on average may not: move the fewest."""
    sources, room = routing.pool.problem.sources, routing.pool.problem.room
    kind, first = label_rows(sources.of_row, route, sources.people)
    source = sources.of_row[first]
    serving = {
        (each, laid.trunk.shelter): trunks.index(laid.trunk)
        for laid in routing.routes
        for each in laid.sources.tolist()
    }
    cost = np.where(np.isfinite(finder.plain_s), NEW_ROUTE + finder.plain_s, np.inf)
    cost[tuple(np.array(list(serving)).T)] = OTHER_ROUTE
    cost, planned = cost[source], np.array([trunks[each].shelter for each in route[first]])
    cost[np.arange(len(first)), planned] = 0
    shelter = deal(kind, allocate(np.bincount(kind), sources.people[first], cost, room))
    for row in np.flatnonzero(shelter != planned[kind]).tolist():
        pair = int(sources.of_row[row]), int(shelter[row])
        if pair not in serving:
            serving[pair] = len(trunks)
            trunks.append(finder.quickest(*pair))
        route[row] = serving[pair]


class _Feeders:
    """Lead each street onto its trunk, across no trunk and no street that was led before."""

    def __init__(self, problem: Problem, trunks: list[Trunk], route: Ints) -> None:
        self.problem, self.roads, self.trunks, self.route = problem, problem.roads, trunks, route
        self.used = np.zeros(len(self.roads.turn_s), bool)
        for trunk in trunks:
            self.used[self.roads.turns_of(np.array(trunk.edges))] = True
        self.found: dict[int, Ints] = {}

    def paths(self) -> Ragged:
        origin = self.problem.sources.origin
        street, first = label_rows(self.route, origin)
        for number in np.argsort(-np.bincount(self.route), kind="stable").tolist():
            waiting = np.flatnonzero(self.route[first] == number)
            while len(waiting):
                waiting = waiting[self._lead(self.trunks[number], waiting, origin[first[waiting]])]
        return Ragged.of([self.found[each] for each in range(len(first))]).take(street)

    def _lead(self, trunk: Trunk, streets: Ints, origins: Ints) -> Flags:
        """Returns those that must try again, because a neighbour's way now crosses theirs."""
        crossings = self.roads.crossings
        tree = feeder_tree(self.roads, trunk, crossings.blocked_by(self.used))
        start = first_edges(tree, trunk, origins)
        paths = tree.routes(np.column_stack([start, start]))
        turns = Ragged(self.roads.network.next_turns(paths), paths.starts)
        newly_blocked, again = np.zeros(len(self.used), bool), np.zeros(len(streets), bool)
        for row in np.argsort(-tree.cost[start], kind="stable").tolist():
            new = turns[row][:-1][~self.used[turns[row][:-1]]]
            again[row] = newly_blocked[new].any()
            if not again[row]:
                self.found[int(streets[row])] = paths[row]
                self.used[new] = True
                for turn in new.tolist():
                    newly_blocked[crossings.crossed_by(turn)] = True
        return again
