"""Gather vehicles into neighbourhoods and groups, and decide who has a place."""

import numpy as np
import shapely

from clearway.arrays import Flags, Ints, label_rows, members_by
from clearway.evacuation.allocation import Room, allocate
from clearway.evacuation.model import NO_CARE, NO_ROUTE, NO_SPACE, Groups
from clearway.evacuation.vehicles import Vehicles
from clearway.network.graph import Network
from clearway.scenario.model import Scenario

SMALLEST_NEIGHBOURHOOD_M = 400.0
MAX_NEIGHBOURHOODS = 120


def group_vehicles(
    scenario: Scenario, network: Network, vehicles: Vehicles, leads_to: Flags
) -> tuple[Groups, Flags]:
    """The groups, and for each whether any shelter at all is within reach."""
    street, first = label_rows(vehicles.origin)
    origins = vehicles.origin[first]
    reaches = leads_to[origins].any(axis=1) & (origins[:, :1] >= 0)
    reach_kind = label_rows(reaches)[0][street]
    cell = _cells(network, vehicles)
    neighbourhood, _ = label_rows(vehicles.zone, cell, reach_kind, vehicles.special_needs)
    group, first = label_rows(neighbourhood, vehicles.people)
    gives_care = np.array([shelter.kind == "special_needs" for shelter in scenario.shelters])
    suits = gives_care | ~vehicles.special_needs[first, None]
    within_reach = reaches[street[first]]
    groups = Groups(group, neighbourhood[first], vehicles.people[first], within_reach & suits)
    return groups, np.asarray(within_reach.any(axis=1))


def _cells(network: Network, vehicles: Vehicles) -> Ints:
    """Cut each zone into equal blocks, as small as the cap on their number allows."""
    middles = shapely.get_coordinates(shapely.centroid(network.shapes))
    place, first = label_rows(vehicles.zone, vehicles.origin[:, 0])
    zone, position = vehicles.zone[first], middles[vehicles.origin[first, 0]]
    low = np.full((zone.max() + 1, 2), np.inf)
    high = -low
    np.minimum.at(low, zone, position)
    np.maximum.at(high, zone, position)
    extent_m = high[zone] - low[zone] + 1
    size_m = SMALLEST_NEIGHBOURHOOD_M
    while True:
        cuts = np.round(extent_m / size_m).clip(1)
        cell, cells = label_rows(zone, ((position - low[zone]) / extent_m * cuts).astype(np.int64))
        if len(cells) <= MAX_NEIGHBOURHOODS or cuts.max() == 1:
            return cell[place]
        size_m *= 1.15


def turn_away(
    scenario: Scenario, vehicles: Vehicles, groups: Groups, has_route: Flags, room: Room
) -> dict[str, Ints]:
    """The vehicles without a route or a place, by reason.

    As many people as possible get a place: special needs first, then zones by priority, then
    whoever is ready first.
    """
    order = np.argsort(vehicles.ready_s, kind="stable")
    members = members_by(groups.of_vehicle[order], len(groups))
    first = order[members.values[members.starts[:-1]]]
    priority = np.array([zone.priority for zone in scenario.zones])[vehicles.zone[first]]
    rank = np.unique(priority, return_inverse=True)[1]
    rank = rank + vehicles.special_needs[first] * (rank.max() + 1)

    # Groups that differ only in where they live are one to the solver.
    kind, sample = label_rows(groups.may_use, groups.party, rank)
    kind_of_vehicle = kind[groups.of_vehicle[order]]
    placed = allocate(
        np.bincount(kind_of_vehicle),
        groups.party[sample],
        np.where(groups.may_use[sample], 0.0, np.inf),
        room,
        cost_of_leaving=groups.party[sample] * (1.0 + rank[sample]),
    ).sum(axis=1)
    by_kind = members_by(kind_of_vehicle, len(sample))
    left_out = np.zeros(len(vehicles), dtype=bool)
    for number, count in enumerate(placed):
        left_out[order[by_kind[number][count:]]] = True
    routed = has_route[groups.of_vehicle]
    return {
        NO_ROUTE: np.flatnonzero(~routed),
        NO_SPACE: np.flatnonzero(routed & left_out & ~vehicles.special_needs),
        NO_CARE: np.flatnonzero(routed & left_out & vehicles.special_needs),
    }
