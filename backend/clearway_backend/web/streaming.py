"""Server-sent events that end when the caller's token or session does."""

import asyncio
import time
from collections.abc import AsyncGenerator, AsyncIterator
from contextlib import suppress
from typing import Any

from fastapi import Request, Response
from sse_starlette import EventSourceResponse

from clearway_backend.storage.store import OUTAGES
from clearway_backend.web.access import identify

RECHECK_S = 5.0
Frames = AsyncGenerator[bytes, None]


def stream_of(schema: str) -> dict[int | str, dict[str, Any]]:
    """The OpenAPI `responses` of a stream."""
    return {
        200: {
            "description": f"Server-sent events, each with a {schema} as its data",
            "content": {"text/event-stream": {"schema": {"type": "string"}}},
        }
    }


def event_stream(request: Request, frames: Frames) -> Response:
    return EventSourceResponse(_while_known(request, frames), sep="\n")


async def _while_known(request: Request, frames: Frames) -> AsyncIterator[bytes]:
    waiting: asyncio.Queue[bytes | None] = asyncio.Queue(1)

    async def pass_on() -> None:
        try:
            async for frame in frames:
                await waiting.put(frame)
        finally:
            await frames.aclose()
        await waiting.put(None)

    source, due = asyncio.create_task(pass_on()), time.monotonic() + RECHECK_S
    try:
        while True:
            if time.monotonic() >= due:
                with suppress(*OUTAGES):  # Nothing new is sent while the database is away.
                    if await identify(request) is None:
                        return
                if source.done():
                    source.result()  # Raises what broke it.
                due = time.monotonic() + RECHECK_S
            try:
                async with asyncio.timeout(due - time.monotonic()):
                    frame = await waiting.get()
            except TimeoutError:
                continue
            if frame is None:
                return
            yield frame
    finally:
        source.cancel()
