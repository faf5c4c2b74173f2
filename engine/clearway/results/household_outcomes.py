"""A simulated plan, household by household and bus trip by bus trip."""

from collections.abc import Iterable, Iterator

import numpy as np

from clearway.arrays import Ints
from clearway.evacuation.vehicles import vehicle_id
from clearway.results.journeys import Journeys
from clearway.results.outcome import Outcome, last_of_known
from clearway.results.staging import BusFigures
from clearway.results.tables import table_text

HOUSEHOLD_COLUMNS = (
    *("household", "zone", "people", "groups", "pace", "vehicle", "shelter"),
    *("ready_s", "depart_s", "arrive_s", "status", "reason"),
)
TRIP_COLUMNS = (
    *("fleet", "bus", "vehicle", "pickup", "shelter", "people"),
    *("set_out_s", "at_pickup_s", "depart_s", "arrive_s", "status", "reason"),
)


def journeys_of(outcome: Outcome, period_s: int, route: Ints | None = None) -> Journeys:
    """`route` is by row of the plan. Whoever was stranded at home is sent nowhere."""
    evacuation, trace = outcome.evacuation, outcome.trace
    vehicle = evacuation.vehicle_of
    stayed = trace.cut_off & np.isnan(trace.depart_s)
    period, route_of = np.full((2, len(evacuation.vehicles)), -1)
    period[trace.plan.vehicles] = np.where(stayed, -1, trace.plan.depart_s // period_s)
    if route is not None:
        route_of[trace.plan.vehicles] = route
    return Journeys(
        evacuation.residents.households,
        vehicle,
        outcome.shelter[vehicle],
        route_of[vehicle],
        period[vehicle],
        evacuation.residents.ready_s,
        (outcome.arrive_s - outcome.depart_s)[vehicle],
        outcome.arrive_s[vehicle],
    )


def bus_figures(outcome: Outcome) -> BusFigures | None:
    evacuation, trips = outcome.evacuation, outcome.evacuation.bus_trips
    households = evacuation.residents.households
    if not households.no_vehicle.any():
        return None
    riders = households.people * households.no_vehicle
    made = outcome.arrived[trips.vehicle]
    return BusFigures(
        buses=len(trips.fleet),
        buses_used=len(np.unique(trips.bus[~np.isnan(outcome.depart_s[trips.vehicle])])),
        trips=int(made.sum()),
        riders=int(riders.sum()),
        stranded_riders=int(riders[~outcome.arrived[evacuation.vehicle_of]].sum()),
        last_arrival_s=last_of_known(outcome.arrive_s[trips.vehicle]),
    )


def household_files(outcome: Outcome, journeys: Journeys) -> dict[str, str]:
    """Only those that say more than `vehicles.csv`."""
    files = {}
    if outcome.evacuation.scenario.households or not journeys.groups["everyone_else"].all():
        files["households.csv"] = table_text(HOUSEHOLD_COLUMNS, _household_rows(outcome, journeys))
    if len(outcome.evacuation.bus_trips):
        files["bus-trips.csv"] = table_text(TRIP_COLUMNS, _trip_rows(outcome))
    return files


def reasons_of(outcome: Outcome) -> dict[int, str]:
    """By stranded vehicle."""
    return {each: why for why, vehicles in outcome.stranded.items() for each in vehicles.tolist()}


def _household_rows(outcome: Outcome, journeys: Journeys) -> Iterator[Iterable[object]]:
    scenario, households = outcome.evacuation.scenario, journeys.households
    reasons, pace = reasons_of(outcome), outcome.evacuation.vehicles.pace
    for number, vehicle in enumerate(journeys.vehicle.tolist()):
        row, shelter = households.row[number], journeys.shelter[number]
        yield (
            scenario.households[row].id if row >= 0 else None,
            scenario.zones[households.zone[number]].id,
            households.people[number],
            " ".join(group for group, members in journeys.groups.items() if members[number]),
            None if households.no_vehicle[number] else pace[vehicle],
            vehicle_id(vehicle),
            scenario.shelters[shelter].id if shelter >= 0 else None,
            journeys.ready_s[number],
            outcome.depart_s[vehicle],
            journeys.arrive_s[number],
            "stranded" if vehicle in reasons else "arrived",
            reasons.get(vehicle),
        )


def _trip_rows(outcome: Outcome) -> Iterator[Iterable[object]]:
    evacuation, scenario = outcome.evacuation, outcome.evacuation.scenario
    trips, reasons = evacuation.bus_trips, reasons_of(outcome)
    errands = {errand.like: errand for errand in outcome.trace.errands.values()}
    for trip in np.argsort(trips.bus, kind="stable"):
        vehicle, fleet = int(trips.vehicle[trip]), trips.fleet[trips.bus[trip]]
        errand, shelter = errands.get(vehicle), outcome.shelter[vehicle]
        yield (
            scenario.buses[fleet].id,
            trips.bus[trip] - np.searchsorted(trips.fleet, fleet) + 1,
            vehicle_id(vehicle),
            scenario.pickups[trips.pickup[trip]].id,
            scenario.shelters[shelter].id if shelter >= 0 else None,
            evacuation.vehicles.people[vehicle],
            errand.depart_s if errand else None,
            errand.arrive_s if errand else None,
            outcome.depart_s[vehicle],
            outcome.arrive_s[vehicle],
            "stranded" if vehicle in reasons else "arrived",
            reasons.get(vehicle),
        )
