"""Turn zones into vehicles. One seed gives the same vehicles under every method."""

import math
from dataclasses import dataclass

import numpy as np

from clearway.arrays import Flags, Floats, Ints, apportion
from clearway.evacuation.placement import Streets
from clearway.network.graph import Network
from clearway.scenario.model import Scenario, Zone


@dataclass(frozen=True)
class Vehicles:
    """One entry per vehicle, zone by zone and then by `ready_s`."""

    zone: Ints
    origin: Ints  # Two edges, as a car may leave its driveway either way; -1 off the map.
    people: Ints
    special_needs: Flags
    needs_access: Flags
    has_pets: Flags
    ready_s: Floats
    pace: Floats  # Of the usual speed; at most 1.
    is_bus: Flags

    def __len__(self) -> int:
        return len(self.zone)


def vehicle_id(vehicle: int) -> str:
    return f"v{vehicle}"


def head_count(zone: Zone, people_per_vehicle: float) -> tuple[int, int]:
    """Vehicles and people. Whichever the zone lacks follows from the other."""
    if zone.vehicles is None:
        people = zone.people or 0
        return math.ceil(round(people / people_per_vehicle, 6)), people
    if zone.people is None:
        return zone.vehicles, round(zone.vehicles * people_per_vehicle)
    return zone.vehicles, max(zone.people, zone.vehicles)


def draw_vehicles(
    scenario: Scenario, network: Network, streets_by_zone: list[Streets], seed: int
) -> Vehicles:
    parts = []
    for number, (zone, streets) in enumerate(zip(scenario.zones, streets_by_zone, strict=True)):
        count, people = head_count(zone, scenario.people_per_vehicle)
        if not count:
            continue
        random = np.random.default_rng([seed, number])
        # One draw per equal slice of the curve, so that small zones follow it too.
        shares = (np.arange(count) + random.random(count)) / count
        edges = np.full(count, -1)
        if len(streets.edges):
            per_street = apportion(count, streets.weights, random.random())
            edges = random.permutation(np.repeat(streets.edges, per_street))
        two_way = (edges >= 0) & (network.twin[edges] >= 0) & (zone.edge is None)
        needing_care = math.ceil(round(count * zone.special_needs_share, 6))
        parts.append(
            (
                np.full(count, number),
                np.sort(np.column_stack([edges, np.where(two_way, network.twin[edges], edges)])),
                random.permutation(apportion(people, np.ones(count))),
                random.permutation(np.arange(count) < needing_care),
                np.zeros(count, dtype=bool),
                np.zeros(count, dtype=bool),
                np.ceil(zone.start_s + scenario.departures.times_s(shares)),
                np.ones(count),
                np.zeros(count, dtype=bool),
            )
        )
    return Vehicles(*(np.concatenate(column) for column in zip(*parts, strict=True)))
