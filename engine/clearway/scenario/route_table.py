"""A region too large to simulate, stated as routes instead of roads."""

from collections import Counter
from typing import Annotated, Self

from pydantic import Field, model_validator

from clearway.scenario.departures import Stated
from clearway.scenario.households import Household, HouseholdRules
from clearway.scenario.model import Population, ShelterKind
from clearway.scenario.values import Id, Name, People

VehiclesAnHour = Annotated[float, Field(ge=0, le=1_000_000)]


class TableRoute(Stated):
    id: Id
    name: Name = ""
    zone: Id | None = Field(default=None, description="Null: all routes start in one place")
    shelter: Id
    length_km: Annotated[float, Field(gt=0, le=20_000)]
    capacity_vph: VehiclesAnHour | None = Field(
        default=None, description="Null: the options' route capacity. 0 closes the route"
    )
    corridor: Id | None = Field(default=None, description="A road that it shares with other routes")
    corridor_capacity_vph: VehiclesAnHour | None = Field(
        default=None, description="For all the corridor's routes together; the lowest stated counts"
    )


class TableShelter(Stated):
    id: Id
    name: Name = ""
    capacity: People | None = Field(default=None, description="People; an exit has no limit")
    kind: ShelterKind = "general"
    pet_friendly: bool = False
    accessible: bool = False


class RouteTable(Stated):
    routes: Annotated[tuple[TableRoute, ...], Field(min_length=1, max_length=100_000)]
    shelters: Annotated[tuple[TableShelter, ...], Field(min_length=1, max_length=20_000)]
    households: tuple[Household, ...] = ()
    zones: tuple[Population, ...] = Field(
        default=(), description="Their households are synthesised from their totals and shares"
    )
    people_per_vehicle: Annotated[float, Field(ge=1, le=100)] = 2
    household_rules: HouseholdRules = HouseholdRules()

    @model_validator(mode="after")
    def _ids_are_unique(self) -> Self:
        for layer in ("routes", "shelters", "households", "zones"):
            counts = Counter(row.id for row in getattr(self, layer))
            if repeated := [name for name, count in counts.items() if count > 1]:
                raise ValueError(f"{layer}: id {repeated[0]!r} is used twice; give each its own")
        return self
