"""What is kept of a feed between readings, as gzipped JSON."""

import gzip
from datetime import datetime
from typing import Literal, Self

from pydantic import BaseModel

from clearway.formats.feeds.model import FeedEvent, LeftOut

Place = Literal["matched", "unmatched", "outside"]


class Packed(BaseModel):
    format: Literal[1] = 1

    def pack(self) -> bytes:
        return gzip.compress(self.model_dump_json().encode(), 3, mtime=0)

    @classmethod
    def unpack(cls, content: bytes | None) -> Self:
        return cls.model_validate_json(gzip.decompress(content)) if content else cls()


class Entry(BaseModel):
    event: FeedEvent
    place: Place
    streets: list[str] = []


class Entries(Packed):
    """The last good reading, whole: a state's feed is mostly about other places."""

    entries: list[Entry] = []
    left_out: list[LeftOut] = []
    withdrawn: list[str] = []


class Version(BaseModel):
    """An event on our roads, for as long as the feed said the same of it."""

    event: FeedEvent
    seen_at: datetime
    since: datetime | None = None  # When it took over from an earlier version.
    until: datetime | None = None  # When the feed dropped or changed it.


class History(Packed):
    versions: list[Version] = []
