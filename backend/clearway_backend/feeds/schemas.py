from datetime import datetime
from typing import Annotated, Literal

from pydantic import Field

from clearway.formats.feeds.model import FeedFormat, FeedLayer
from clearway.scenario.departures import Stated
from clearway.scenario.geometry import AnyGeometry
from clearway.scenario.values import Id, Name
from clearway_backend.outbound.hosts import Address
from clearway_backend.web.schemas import Reply

DEFAULT_EVERY_S = 60
Period = Annotated[int, Field(ge=1, le=86_400, description="Seconds between polls")]
ItemStatus = Literal["matched", "unmatched", "unreadable", "outside", "skipped"]


class NewFeed(Stated):
    name: Name = ""
    url: Address = Field(description="Its host must be on the allow-list")
    every_s: Period = DEFAULT_EVERY_S


class FeedChange(Stated):
    """What is absent stays as it is."""

    name: Name | None = None
    url: Address | None = None
    every_s: Period | None = None
    enabled: bool | None = Field(default=None, description="Paused, it keeps its last state")
    ignored: Annotated[list[Id], Field(max_length=10_000)] | None = Field(
        default=None, description="The ids of items to keep out of the scenario"
    )


class Tally(Reply):
    matched: int = Field(default=0, description="On this scenario's roads")
    unmatched: int = Field(default=0, description="Within the area, but on no road: check these")
    unreadable: int = Field(default=0, description="Faulty in the feed: check these too")
    outside: int = Field(default=0, description="Beyond the roads")
    skipped: int = Field(default=0, description="They change no road, such as a test or a detour")


class Feed(Reply):
    id: str
    scenario_id: str
    name: str
    url: str | None = Field(description="Without its query. Null for an uploaded file")
    every_s: int
    enabled: bool
    status: Literal["pending", "fresh", "stale", "paused"] = Field(
        description="stale: the last poll failed or polls are overdue. Its last good state holds"
    )
    error: str | None = Field(description="Why it is stale")
    format: FeedFormat | None
    checked_at: datetime | None
    succeeded_at: datetime | None
    changed_at: datetime | None
    tally: Tally
    assumptions: list[str]
    ignored: list[str]
    created_by: str


class FeedItem(Reply):
    id: str
    name: str
    status: ItemStatus
    reason: str = Field(description="Why it is not applied. Empty if it is")
    ignored: bool = False
    layer: FeedLayer | None = None
    geometry: AnyGeometry | None = None
    streets: list[str] = Field(default=[], description="Those that it matched, the first ten")
    starts_at: datetime | None = Field(default=None, description="Of its present or next period")
    ends_at: datetime | None = None
