"""Tells open pages of every change. However many follow a scenario, it is read once a second."""

import asyncio
from collections.abc import AsyncGenerator
from typing import NamedTuple

from sse_starlette import ServerSentEvent

from clearway_backend.errors import NotFound
from clearway_backend.live.reading import live_state
from clearway_backend.storage.store import OUTAGES, Store

POLL_S = 1.0


class Snapshot(NamedTuple):
    content: str  # Without the time of reading. Empty while the database is away.
    frame: bytes


class LiveStreams:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._next_reads: dict[str, asyncio.Task[Snapshot | None]] = {}

    async def follow(self, scenario_id: str) -> AsyncGenerator[bytes, None]:
        """The state now, and again whenever it differs. Ends if the scenario is deleted."""
        state, sent = await asyncio.to_thread(self._read, scenario_id), ""
        while state:
            if state.content not in (sent, ""):
                sent = state.content
                yield state.frame
            if scenario_id not in self._next_reads:
                self._next_reads[scenario_id] = asyncio.create_task(self._read_soon(scenario_id))
            state = await asyncio.shield(self._next_reads[scenario_id])

    async def _read_soon(self, scenario_id: str) -> Snapshot | None:
        try:
            await asyncio.sleep(POLL_S)
        finally:  # Whoever joins from here on may know a newer state than this read will.
            del self._next_reads[scenario_id]
        return await asyncio.to_thread(self._read, scenario_id)

    def _read(self, scenario_id: str) -> Snapshot | None:
        try:
            with self._store.read() as db:
                state = live_state(db, scenario_id)
        except NotFound:
            return None
        except OUTAGES:  # Streams stay open while the database restarts.
            return Snapshot("", b"")
        frame = ServerSentEvent(state.model_dump_json(), event="live", sep="\n").encode()
        return Snapshot(state.model_dump_json(exclude={"read_at"}), frame)
