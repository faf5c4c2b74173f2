"""Gather vehicles into neighbourhoods and groups, and decide who has a place."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import shapely

from clearway.arrays import Flags, Floats, Ints, label_rows, members_by
from clearway.evacuation.allocation import Room, allocate
from clearway.evacuation.model import Groups
from clearway.evacuation.needs import (
    NO_CARE,
    NO_ROUTE,
    UNSERVED,
    lacking,
    need_codes,
    of_kind,
    suitability,
)
from clearway.evacuation.vehicles import Vehicles
from clearway.network.graph import Network
from clearway.scenario.model import Scenario

SMALLEST_NEIGHBOURHOOD_M = 400.0
MAX_BLOCKS = 120
MAX_NEIGHBOURHOODS = 240


def group_vehicles(
    scenario: Scenario,
    network: Network,
    vehicles: Vehicles,
    leads_to: Flags,
    dead_ends: Flags | bool = False,
) -> tuple[Groups, Flags]:
    """The groups, and for each whether any shelter at all is within reach."""
    street, first = label_rows(vehicles.origin)
    origins = vehicles.origin[first]
    reaches = leads_to[origins].any(axis=1) & (origins[:, :1] >= 0)
    reach_kind = label_rows(reaches)[0][street]
    suits, code = suitability(scenario.shelters), need_codes(vehicles)
    need_kind = label_rows(~suits)[0][code]
    kinds = len(np.unique(need_kind[~vehicles.is_bus]))
    cell = _cells(network, vehicles, min(MAX_BLOCKS, MAX_NEIGHBOURHOODS // max(kinds, 1)))
    block, _ = label_rows(vehicles.zone, cell, reach_kind)
    neighbourhood, _ = label_rows(block, vehicles.special_needs, need_kind, vehicles.is_bus)
    group, first = label_rows(neighbourhood, vehicles.people)
    within_reach = reaches[street[first]]
    may_use = within_reach & suits[code[first]]
    may_use &= ~(vehicles.is_bus[first, None] & (of_kind(scenario.shelters, "exit") | dead_ends))
    groups = Groups(group, neighbourhood[first], vehicles.people[first], may_use, block[first])
    return groups, np.asarray(within_reach.any(axis=1))


def _cells(network: Network, vehicles: Vehicles, most: int) -> Ints:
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
        if len(cells) <= most or cuts.max() == 1:
            return cell[place]
        size_m *= 1.15


def turn_away(
    scenario: Scenario,
    vehicles: Vehicles,
    groups: Groups,
    has_route: Flags,
    room: Room,
    unserved: Mapping[str, Ints],
) -> tuple[Groups, dict[str, Ints]]:
    """The groups as they may now use the shelters, and by reason who has no route or place.

    As many people as possible get a place: special needs first, then zones by priority, then
    those who need access or a bus, then whoever is ready first. Nobody else may use a
    special-needs shelter while someone who could use it goes without.
    """
    asking = np.ones(len(vehicles), dtype=bool)
    for entries in unserved.values():
        asking[entries] = False
    priority = np.array([zone.priority for zone in scenario.zones])[vehicles.zone]
    rank = np.unique(priority, return_inverse=True)[1]
    worth = 1.0 + rank + 0.5 * (vehicles.needs_access | vehicles.is_bus)
    care = vehicles.special_needs
    cared_for = _admit(vehicles, groups, room, asking & care, worth)
    without = care & asking & ~cared_for
    without[unserved.get(NO_CARE, [])] = True
    wanted = groups.may_use[np.unique(groups.of_vehicle[without])].any(axis=0)
    others = groups.count(np.flatnonzero(care)) == 0
    groups = replace(groups, may_use=groups.may_use & ~(others[:, None] & wanted))
    worth[care] = np.inf
    placed = _admit(vehicles, groups, room, cared_for | (asking & ~care), worth)

    reason = np.where(has_route[groups.of_vehicle], lacking(vehicles, scenario.shelters), NO_ROUTE)
    return groups, {
        why: np.union1d(
            np.flatnonzero(asking & ~placed & (reason == why)), unserved.get(why, [])
        ).astype(np.int64)
        for why in UNSERVED
    }


def _admit(vehicles: Vehicles, groups: Groups, room: Room, asking: Flags, worth: Floats) -> Flags:
    """Who gets a place, such that the people placed are worth the most."""
    order = np.argsort(vehicles.ready_s, kind="stable")
    order = order[asking[order]]
    placed = np.zeros(len(vehicles), dtype=bool)
    if not len(order):
        return placed
    # Vehicles that differ only in where they live are one to the solver.
    alike = label_rows(groups.may_use, groups.party)[0][groups.of_vehicle[order]]
    kind, first = label_rows(alike, np.unique(worth[order], return_inverse=True)[1])
    sample = groups.of_vehicle[order[first]]
    counts = allocate(
        np.bincount(kind),
        groups.party[sample],
        np.where(groups.may_use[sample], 0.0, np.inf),
        room,
        cost_of_leaving=groups.party[sample] * worth[order[first]],
    ).sum(axis=1)
    by_kind = members_by(kind, len(sample))
    for number, count in enumerate(counts):
        placed[order[by_kind[number][:count]]] = True
    return placed
