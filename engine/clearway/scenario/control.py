"""What the police are to do: posts for officers, reversed roads and routes chosen by hand."""

from typing import Annotated

from pydantic import Field

from clearway.scenario.departures import Seconds, Stated
from clearway.scenario.geometry import LineString, Point
from clearway.scenario.values import Id, Name

DEFAULT_SETUP_S = 1800.0


class OfficerPost(Stated):
    """An officer directs the traffic at the nearest junction from the order onward."""

    id: Id
    name: Name = ""
    geometry: Point


class Contraflow(Stated):
    """A corridor whose inbound lanes carry outbound traffic."""

    id: Id
    name: Name = ""
    geometry: LineString = Field(description="Along the road, in the direction of evacuation")
    setup_s: Seconds = Field(
        default=DEFAULT_SETUP_S, description="The reversed lanes open this long after the order"
    )
    keep_inbound_lane: bool = Field(default=False, description="For responders")


class SuppliedRoute(Stated):
    """A route that `metered` takes as given. A zone that has any gets no others."""

    id: Id
    name: Name = ""
    zone: Id
    geometry: LineString = Field(description="From the zone to the shelter, along the roads")
    shelter: Id | None = Field(default=None, description="Null: the one nearest the line's end")
    share: Annotated[float, Field(gt=0, le=1)] | None = Field(
        default=None, description="Of the zone's vehicles. Null: chosen by the method"
    )
