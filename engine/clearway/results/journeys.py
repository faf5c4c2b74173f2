"""Each household's journey, summed up by period and by vulnerable group."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, get_args

import numpy as np

from clearway.arrays import Flags, Floats, Ints, label_rows, members_by, total_by
from clearway.evacuation.households import Households
from clearway.evacuation.needs import Shelters, of_kind
from clearway.results.staging import (
    Departure,
    Group,
    GroupOutcome,
    PeriodTravel,
    RouteUse,
    ShelterUse,
    Staging,
)
from clearway.scenario.model import ShelterKind

GROUP_NAMES: dict[Group, str] = {
    "special_needs": "Special needs",
    "accessible": "Need an accessible shelter",
    "older": "With someone 65 or over",
    "disability": "With a disability",
    "no_vehicle": "Without a car",
    "pets": "With pets",
    "everyone_else": "Everyone else",
}


@dataclass(frozen=True)
class Journeys:
    """By household. The period of one that is not sent is -1, and a time never reached NaN."""

    households: Households
    vehicle: Ints
    shelter: Ints
    route: Ints
    period: Ints
    ready_s: Floats
    travel_s: Floats
    arrive_s: Floats

    @cached_property
    def groups(self) -> dict[Group, Flags]:
        households = self.households
        groups: dict[Group, Flags] = {
            "special_needs": households.special_needs,
            "accessible": households.needs_access,
            "older": households.older,
            "disability": households.disability,
            "no_vehicle": households.no_vehicle,
            "pets": households.has_pets,
        }
        groups["everyone_else"] = ~np.logical_or.reduce(list(groups.values()))
        return groups

    def mean_s(self, times_s: Floats, among: Ints) -> float | None:
        """By people, of those for whom it is known."""
        among = among[~np.isnan(times_s[among])]
        people = self.households.people[among]
        return round(float(times_s[among] @ people / people.sum()), 1) if len(among) else None


class RouteLabel(NamedTuple):
    id: str
    name: str
    zone: str | None
    length_m: float
    capacity: int | None


def group_outcomes(journeys: Journeys) -> list[GroupOutcome]:
    if journeys.groups["everyone_else"].all():
        return []
    outcomes = []
    for group, flags in journeys.groups.items():
        members = np.flatnonzero(flags)
        if not len(members):
            continue
        members = members[np.argsort(journeys.arrive_s[members])]
        people, arrive_s = journeys.households.people[members], journeys.arrive_s[members]
        p90_s = arrive_s[np.searchsorted(people.cumsum(), math.ceil(0.9 * people.sum()))]
        outcomes.append(
            GroupOutcome(
                group=group,
                name=GROUP_NAMES[group],
                households=len(members),
                people=int(people.sum()),
                stranded_people=int(people[np.isnan(arrive_s)].sum()),
                clearance_s=None if np.isnan(arrive_s[-1]) else math.ceil(arrive_s[-1]),
                p90_s=None if np.isnan(p90_s) else math.ceil(p90_s),
                mean_evacuation_s=journeys.mean_s(journeys.arrive_s - journeys.ready_s, members),
                mean_travel_s=journeys.mean_s(journeys.travel_s, members),
            )
        )
    return outcomes


def build_staging(
    journeys: Journeys,
    period_s: int,
    zones: Sequence[str],
    shelters: Shelters,
    capacity: Floats,
    routes: Sequence[RouteLabel],
) -> Staging:
    sent = np.flatnonzero(journeys.period >= 0)
    periods = int(journeys.period.max(initial=-1)) + 1
    route_use = _route_use(journeys, sent, zones, shelters, routes)
    return Staging(
        period_s=period_s,
        periods=periods,
        timetable=list(_timetable(journeys, sent, zones, shelters)),
        shelter_use=list(_shelter_use(journeys, sent, periods, shelters, capacity)),
        route_use=sorted(route_use, key=lambda use: -sum(use.vehicles)),
        travel=list(_travel(journeys, sent, periods)),
    )


def _timetable(
    journeys: Journeys, sent: Ints, zones: Sequence[str], shelters: Shelters
) -> Iterator[Departure]:
    period, zone = journeys.period[sent], journeys.households.zone[sent]
    shelter, people = journeys.shelter[sent], journeys.households.people[sent]
    line, first = label_rows(period, zone, shelter)
    # A bus with riders from several zones is counted once, on the line of its first rider.
    once = np.unique(journeys.vehicle[sent], return_index=True)[1]
    vehicles = np.bincount(line[once], minlength=len(first))
    everyone = total_by(line, people, len(first))
    vulnerable = total_by(line, people * ~journeys.groups["everyone_else"][sent], len(first))
    for number, at in enumerate(first):
        yield Departure(
            period=int(period[at]),
            zone=zones[zone[at]],
            shelter=shelters[shelter[at]].id,
            vehicles=int(vehicles[number]),
            people=int(everyone[number]),
            vulnerable_people=int(vulnerable[number]),
        )


def _shelter_use(
    journeys: Journeys, sent: Ints, periods: int, shelters: Shelters, capacity: Floats
) -> Iterator[ShelterUse]:
    opens = np.full(len(shelters), periods)
    np.minimum.at(opens, journeys.shelter[sent], journeys.period[sent])
    for kind in get_args(ShelterKind):
        if (chosen := of_kind(shelters, kind)).any():
            guests = sent[chosen[journeys.shelter[sent]]]
            people = total_by(journeys.period[guests], journeys.households.people[guests], periods)
            yield ShelterUse(
                kind=kind,
                capacity=None if kind == "exit" else int(capacity[chosen].sum()),
                people=people.cumsum().astype(np.int64).tolist(),
                shelters=np.bincount(opens[chosen], minlength=periods)[:periods].cumsum().tolist(),
            )


def _route_use(
    journeys: Journeys,
    sent: Ints,
    zones: Sequence[str],
    shelters: Shelters,
    routes: Sequence[RouteLabel],
) -> Iterator[RouteUse]:
    drivers = sent[np.unique(journeys.vehicle[sent], return_index=True)[1]]
    users = members_by(journeys.route[drivers], len(routes))
    for number in np.flatnonzero(users.lengths).tolist():
        label, own = routes[number], drivers[users[number]]
        period, homes = journeys.period[own], np.unique(journeys.households.zone[own])
        yield RouteUse(
            route=label.id,
            name=label.name,
            zone=label.zone or (zones[homes[0]] if len(homes) == 1 else "all"),
            shelter=shelters[journeys.shelter[own[0]]].id,
            length_m=label.length_m,
            capacity=label.capacity,
            first_period=int(period.min()),
            vehicles=np.bincount(period - period.min()).tolist(),
        )


def _travel(journeys: Journeys, sent: Ints, periods: int) -> Iterator[PeriodTravel]:
    arrived = sent[~np.isnan(journeys.travel_s[sent])]
    by_period = members_by(journeys.period[arrived], periods)
    for period in range(periods):
        own = arrived[by_period[period]]
        vulnerable = own[~journeys.groups["everyone_else"][own]]
        yield PeriodTravel(
            period=period,
            people=int(journeys.households.people[own].sum()),
            mean_travel_s=journeys.mean_s(journeys.travel_s, own),
            longest_travel_s=float(journeys.travel_s[own].max()) if len(own) else None,
            vulnerable_mean_travel_s=journeys.mean_s(journeys.travel_s, vulnerable),
        )
