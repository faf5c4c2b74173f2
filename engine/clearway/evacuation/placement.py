"""Where on the roads each zone and shelter lies, and what is doubtful about that."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from shapely.geometry.base import BaseGeometry

from clearway.arrays import Flags, Floats, Ints
from clearway.network.graph import Network
from clearway.network.snapping import MAX_SNAP_M, Reach, roads_near, snap_gates, streets_inside
from clearway.scenario.model import Scenario, Shelter, Zone
from clearway.scenario.problems import Problem

FAR_FROM_ROAD_M = 150.0
# Up to this share of a zone's streets may be cut off before it counts as a real cut-off
# neighbourhood. Every map has a few one-way stubs and gated fragments.
MAP_FLAW_SHARE = 0.05


@dataclass(frozen=True)
class Streets:
    """Where a zone's vehicles start. Empty if the zone is off the map."""

    edges: Ints
    weights: Floats


@dataclass(frozen=True)
class Placement:
    streets: list[Streets]
    gates: list[Ints]
    leads_to: Flags  # By edge and shelter.
    problems: list[Problem]


def label(place: Zone | Shelter) -> str:
    noun = "Zone" if isinstance(place, Zone) else "Exit" if place.kind == "exit" else "Shelter"
    return f'{noun} "{place.name or place.id}"'


def location(place: Zone | Shelter) -> tuple[float, float]:
    point = place.geometry.shape().centroid
    return round(point.x, 6), round(point.y, 6)


def problem_at(
    place: Zone | Shelter, code: str, text: str, severity: Literal["error", "warning"] = "warning"
) -> Problem:
    return Problem(
        severity=severity,
        code=code,
        message=f"{label(place)} {text}",
        zone=place.id if isinstance(place, Zone) else None,
        shelter=place.id if isinstance(place, Shelter) else None,
        location=location(place),
    )


def place(scenario: Scenario, network: Network) -> Placement:
    return _Placer(scenario, network).place()


class _Placer:
    def __init__(self, scenario: Scenario, network: Network) -> None:
        self.scenario = scenario
        self.network = network
        self.reach = Reach(network)
        self.problems: list[Problem] = []

    def place(self) -> Placement:
        zones, shelters = self.scenario.zones, self.scenario.shelters
        inside = [self.inside(zone) for zone in zones]
        demand = np.zeros(len(self.network))
        for zone, streets in zip(zones, inside, strict=True):
            if len(streets.edges):
                demand[streets.edges] += streets.weights / streets.weights.sum()
            elif zone.edge is None:
                nearby = roads_near(self.network, self.shape(zone))
                weights = 1 / (1 + nearby.distance_m)
                demand[nearby.edges] += weights / weights.sum()
        if not zones:
            demand[:] = 1
        gates = [self.gates(shelter, demand) for shelter in shelters]
        leads_to = np.zeros((len(self.network), len(shelters)), dtype=bool)
        for number, edges in enumerate(gates):
            leads_to[:, number] = self.reach.leading_to_any(edges)
        twin = self.network.twin
        leads_out = np.asarray(leads_to.any(axis=1))
        leads_out = leads_out | ((twin >= 0) & leads_out[twin])
        streets_by_zone = [
            self.connected(zone, streets, leads_out)
            for zone, streets in zip(zones, inside, strict=True)
        ]
        return Placement(streets_by_zone, gates, leads_to, self.problems)

    def shape(self, feature: Zone | Shelter) -> BaseGeometry:
        return self.network.projection.shape_in_metres(feature.geometry.shape())

    def report(self, feature: Zone | Shelter, code: str, text: str) -> None:
        self.problems.append(problem_at(feature, code, text))

    def pinned(self, feature: Zone | Shelter) -> Ints:
        if feature.edge in self.network.index:
            return np.array([self.network.index[feature.edge]])
        text = (
            f'is pinned to edge "{feature.edge}", which is not a road for cars in this network. '
            "Correct its edge field, or clear it to use the nearest road."
        )
        self.problems.append(problem_at(feature, "unknown_edge", text, "error"))
        return np.empty(0, np.int64)

    def inside(self, zone: Zone) -> Streets:
        if zone.edge is not None:
            edges = self.pinned(zone)
            return Streets(edges, np.ones(len(edges)))
        return Streets(*streets_inside(self.network, self.shape(zone)))

    def gates(self, shelter: Shelter, demand: Floats) -> Ints:
        def demand_reaching(edge: int) -> float:
            return float(demand @ self.reach.leading_to(edge))

        if shelter.edge is not None:
            edges = self.pinned(shelter)
            if not len(edges) or demand_reaching(edges[0]):
                return edges
        else:
            is_exit = shelter.kind == "exit"
            nearby = roads_near(self.network, self.shape(shelter), motorways=is_exit)
            found = snap_gates(nearby, demand_reaching, is_exit)
            if len(found.edges):
                self.report_distance(shelter, found.distance_m[0])
                return found.edges
        text = "cannot be reached by road from any zone and is not used. Move it to a through road."
        self.report(shelter, "unreachable_shelter", text)
        return np.empty(0, np.int64)

    def connected(self, zone: Zone, streets: Streets, leads_out: Flags) -> Streets:
        if zone.edge is not None:
            return streets
        if not len(streets.edges):
            return self.nearest_street(zone, leads_out)
        usable = leads_out[streets.edges]
        cut_off = streets.weights[~usable].sum() / streets.weights.sum()
        if not 0 < cut_off <= MAP_FLAW_SHARE:
            return streets
        text = (
            f"has {streets.weights[~usable].sum():,.0f} m of streets ({cut_off:.1%}) with no way "
            "out on this map. Its vehicles start from its other streets. Check those roads."
        )
        where = self.network.end_of(streets.edges[~usable][streets.weights[~usable].argmax()])
        found = problem_at(zone, "streets_cut_off", text)
        self.problems.append(found.model_copy(update={"location": where}))
        return Streets(streets.edges[usable], streets.weights[usable])

    def nearest_street(self, zone: Zone, leads_out: Flags) -> Streets:
        nearby = roads_near(self.network, self.shape(zone))
        if not len(nearby.edges):
            text = f"is over {MAX_SNAP_M:,.0f} m from every road. Move it, or import more roads."
            self.report(zone, "zone_off_map", text)
            return Streets(nearby.edges, np.ones(0))
        best = int(leads_out[nearby.edges].argmax())
        if zone.geometry.type != "Point":
            self.report(zone, "zone_without_streets", "has no streets: it uses the nearest one.")
        self.report_distance(zone, nearby.distance_m[best])
        return Streets(nearby.edges[best : best + 1], np.ones(1))

    def report_distance(self, feature: Zone | Shelter, distance_m: float) -> None:
        if distance_m > FAR_FROM_ROAD_M:
            text = (
                f"is {distance_m:,.0f} m from the nearest usable road, and the times leave that "
                "stretch out. Move it to its entrance."
            )
            self.report(feature, "far_from_road", text)
