from datetime import datetime
from typing import Annotated

from pydantic import Field

from clearway.formats.reports import LayerReport
from clearway.scenario.departures import Stated
from clearway.scenario.geometry import AnyGeometry, Place
from clearway.scenario.model import ShelterKind
from clearway.scenario.values import Id, Name, People
from clearway_backend.web.schemas import Reply, RevisionNumber

DEFAULT_WITHIN_M = 25_000
Distance = Annotated[float, Field(ge=0, le=500_000)]


class NewRegisteredShelter(Stated):
    name: Name = ""
    geometry: Place
    capacity: People | None = Field(default=None, description="People; null is unknown")
    kind: ShelterKind = "general"
    pet_friendly: bool = False
    accessible: bool = False
    notes: Annotated[str, Field(max_length=5000, pattern=r"^[^\x00]*$")] = ""


class RegisteredShelterChange(NewRegisteredShelter):
    base_revision: RevisionNumber = Field(description="The revision that you edited")


class RegisteredShelter(Reply):
    id: str
    revision: int
    name: str
    geometry: Place
    capacity: int | None
    kind: ShelterKind
    pet_friendly: bool
    accessible: bool
    notes: str
    updated_by: str
    updated_at: datetime


class NearbyShelter(RegisteredShelter):
    distance_m: float = Field(description="In a straight line; 0 inside the area")


class AreaSearch(Stated):
    area: AnyGeometry
    within_m: Distance = DEFAULT_WITHIN_M


class RegistryImport(Reply):
    added: int
    updated: int = Field(description="Known by name and place, with a new capacity, kind or offer")
    unchanged: int
    report: LayerReport


class RegistryPick(Stated):
    base_revision: RevisionNumber
    ids: Annotated[list[Id], Field(min_length=1, max_length=10_000)]
