"""Check a scenario against its roads, and prepare it for planning. Nothing is simulated."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from clearway.errors import InputError
from clearway.evacuation.allocation import Room
from clearway.evacuation.grouping import group_vehicles, turn_away
from clearway.evacuation.model import NO_CARE, NO_ROUTE, NO_SPACE, Evacuation
from clearway.evacuation.placement import label, place, problem_at
from clearway.evacuation.vehicles import draw_vehicles, head_count
from clearway.network.graph import Network
from clearway.scenario.model import Scenario, Shelter
from clearway.scenario.problems import Problem
from clearway.scenario.values import MAX_VEHICLES

MAX_PARTY = 100


def check_scenario(scenario: Scenario, network: Network) -> list[Problem]:
    """Everything that prevents a plan or makes one doubtful, errors first."""
    return _examine(scenario, network, seed=1)[1]


def prepare(scenario: Scenario, network: Network, seed: int) -> Evacuation:
    evacuation, problems = _examine(scenario, network, seed)
    if evacuation is None:
        raise InputError(problem.message for problem in problems if problem.severity == "error")
    return evacuation


def capacity_of(scenario: Scenario, shelter: Shelter) -> int | None:
    """People, with the scenario's default standing in; None for an exit."""
    if shelter.kind == "exit":
        return None
    return scenario.default_shelter_capacity if shelter.capacity is None else shelter.capacity


def _examine(
    scenario: Scenario, network: Network, seed: int
) -> tuple[Evacuation | None, list[Problem]]:
    placement = place(scenario, network)
    usable = [
        shelter
        for shelter, gates in zip(scenario.shelters, placement.gates, strict=True)
        if len(gates)
    ]
    problems = [
        *_incomplete(scenario),
        *_unknown_capacities(scenario, usable),
        *placement.problems,
        *_shelters_in_zones(scenario),
    ]
    problems.sort(key=lambda problem: problem.severity)
    if problems and problems[0].severity == "error":
        return None, problems
    vehicles = draw_vehicles(scenario, network, placement.streets, seed)
    groups, has_route = group_vehicles(scenario, network, vehicles, placement.leads_to)
    people = [
        np.inf if shelter.kind == "exit" else capacity_of(scenario, shelter) or 0
        for shelter in scenario.shelters
    ]
    room = Room(np.array(people, float), np.zeros(len(people), bool), scenario.max_open_shelters)
    excluded = turn_away(scenario, vehicles, groups, has_route, room)
    evacuation = Evacuation(
        scenario, network, vehicles, groups, placement.gates, room, excluded, warnings=[]
    )
    problems = [*_shortfalls(evacuation), *problems]
    return replace(evacuation, warnings=problems), problems


def _error(code: str, message: str) -> Problem:
    return Problem(severity="error", code=code, message=message)


def _incomplete(scenario: Scenario) -> Iterator[Problem]:
    counts = [head_count(zone, scenario.people_per_vehicle) for zone in scenario.zones]
    total = sum(vehicles for vehicles, _ in counts)
    unknown = [zone for zone in scenario.zones if zone.vehicles is None and zone.people is None]
    if not scenario.zones:
        yield _error("no_zones", "There is no zone to evacuate. Add at least one.")
    elif not total and not unknown:
        yield _error("no_vehicles", "Every zone is empty. Give a zone its people or vehicles.")
    if not scenario.shelters:
        yield _error("no_shelters", "There is nowhere to go. Add a shelter or an exit.")
    if total > MAX_VEHICLES:
        message = (
            f"The zones hold {total:,} vehicles; the limit is {MAX_VEHICLES:,}. Split the area."
        )
        yield _error("too_many_vehicles", message)
    for zone in unknown:
        text = "has no population. Give its people or its vehicles."
        yield problem_at(zone, "unknown_population", text, "error")
    for zone, (vehicles, people) in zip(scenario.zones, counts, strict=True):
        if people > vehicles * MAX_PARTY:
            text = (
                f"has {people:,} people but {vehicles:,} vehicles to carry them. "
                "Correct its vehicles, or clear them to use the people per vehicle."
            )
            yield problem_at(zone, "too_few_vehicles", text, "error")
    if scenario.hazard or scenario.closures:
        yield _error(
            "road_changes_unsupported",
            "Planning around a hazard or closures is not available, and a plan that ignored them "
            "would be too optimistic. Remove the hazard and closures layers to plan on open roads.",
        )


def _unknown_capacities(scenario: Scenario, shelters: list[Shelter]) -> Iterator[Problem]:
    for shelter in shelters:
        if shelter.kind != "exit" and capacity_of(scenario, shelter) is None:
            text = "has an unknown capacity. Give it one, or set default_shelter_capacity."
            yield problem_at(shelter, "unknown_capacity", text, "error")


def _shelters_in_zones(scenario: Scenario) -> Iterator[Problem]:
    areas = [zone for zone in scenario.zones if zone.geometry.type != "Point"]
    index = shapely.STRtree(
        [shapely.make_valid(zone.geometry.shape(), method="structure") for zone in areas]
    )
    for shelter in scenario.shelters:
        around = index.query(shelter.geometry.shape().centroid, "within")
        if shelter.kind != "exit" and len(around):
            zone = label(areas[around.min()]).replace("Zone", "zone", 1)
            text = f"lies inside {zone}, which is being evacuated. Check that it is safe."
            yield problem_at(shelter, "shelter_in_zone", text)


def _shortfalls(evacuation: Evacuation) -> Iterator[Problem]:
    vehicles, scenario = evacuation.vehicles, evacuation.scenario
    remedy = "Add shelters or capacity"
    if evacuation.room.limits_choice:
        remedy += f", or allow more than {scenario.max_open_shelters} open shelters"
    for reason, code, shelters in (
        (NO_SPACE, "capacity_shortfall", "Shelter"),
        (NO_CARE, "special_needs_shortfall", "Special-needs shelter"),
    ):
        if len(left := evacuation.excluded[reason]):
            message = (
                f"{shelters} capacity is short by {vehicles.people[left].sum():,} people "
                f"({len(left):,} vehicles), who will be counted as stranded. {remedy}."
            )
            yield Problem(severity="warning", code=code, message=message)
    cut_off = np.bincount(vehicles.zone[evacuation.excluded[NO_ROUTE]])
    for zone in np.flatnonzero(cut_off):
        text = (
            f"has {cut_off[zone]:,} vehicles with no road to any shelter or exit, which will be "
            "counted as stranded. Check its roads, or add a shelter that they can reach."
        )
        yield problem_at(scenario.zones[zone], "zone_cut_off", text)
