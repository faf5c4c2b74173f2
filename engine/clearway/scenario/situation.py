"""What is known of an evacuation that is under way."""

from pydantic import Field

from clearway.scenario.departures import Seconds, Stated
from clearway.scenario.values import Id, People, VehicleCount


class Situation(Stated):
    now_s: Seconds = Field(description="Seconds since the order")
    shelter_people: dict[Id, People] = Field(
        default={}, description="By shelter, the people counted inside"
    )
    zone_remaining: dict[Id, VehicleCount] = Field(
        default={}, description="By zone, the vehicles that have not left"
    )
    min_gain_s: Seconds = Field(
        default=120, description="What a driver must gain to be given a new instruction"
    )
