"""From successive readings to closures and hazard areas, without rewriting the past."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta

from clearway.formats.feeds.model import FeedEvent, seconds_after
from clearway.formats.feeds.timing import DAWN_OF_TIME, END_OF_TIME
from clearway.scenario.changes import Closure, Hazard
from clearway.scenario.departures import MAX_TIME_S
from clearway_backend.feeds.stored import History, Version

KEPT_FOR = timedelta(seconds=MAX_TIME_S)


def advance(history: History, events: Sequence[FeedEvent], moment: datetime) -> History:
    """What the feed no longer says ends at `moment`. It is not as if it had never been."""
    new = {event.id: event for event in events}
    versions, replaced = [], set()
    for old in history.versions:
        if old.until:
            if moment - old.until < KEPT_FOR:
                versions.append(old)
            continue
        begun = bool(old.event.timing.stretches(moment - KEPT_FOR, moment))
        event = new.get(old.event.id)
        if event and not begun and event != old.event:
            continue  # It had no past, so the new one is simply news.
        if event and (merged := _continued(old.event, event, moment)):
            versions.append(old.model_copy(update={"event": merged}))
            del new[event.id]
        elif begun:
            versions.append(old.model_copy(update={"until": moment}))
            replaced.add(old.event.id)
    versions += [
        Version(event=event, seen_at=moment, since=moment if id in replaced else None)
        for id, event in new.items()
    ]
    return History(versions=versions)


def changes(
    history: History, prefix: str, order: datetime, horizon: timedelta, *, under_way: bool
) -> Iterator[tuple[str, Closure | Hazard]]:
    """Each with the id of its event. Before a plan is under way, nothing is past or a surprise."""
    taken: set[str] = set()
    for version in history.versions:
        if version.until and not under_way:
            continue
        event = version.event
        for start, end in event.timing.stretches(order, order + horizon):
            if under_way:
                start = version.seen_at if start == DAWN_OF_TIME else start
                start = max(start, version.since or DAWN_OF_TIME)
                end = min(end, version.until or END_OF_TIME)
            if end <= max(start, order) or start >= order + horizon:
                continue
            id, repeat = prefix + event.id, 1
            while id in taken:
                id = f"{prefix}{event.id}#{(repeat := repeat + 1)}"
            taken.add(id)
            surprise = under_way and order < version.seen_at and start <= version.seen_at
            yield event.id, event.change(id, *seconds_after(order, (start, end), horizon), surprise)


def _continued(old: FeedEvent, new: FeedEvent, moment: datetime) -> FeedEvent | None:
    """The event, if the feed only renamed it or moved its times while it stays in force."""
    if new == old:
        return new
    if new.model_copy(update={"name": old.name, "timing": old.timing}) != old:
        return None
    instant = moment + timedelta(microseconds=1)
    if not all(each.timing.stretches(moment, instant) for each in (old, new)):
        return new if new.timing == old.timing else None
    if any(each.timing.weekly or len(each.timing.spans) > 1 for each in (old, new)):
        return new if new.timing == old.timing else None
    # Some feeds give the time of each export as the start.
    span = new.timing.spans[0].model_copy(update={"start": old.timing.spans[0].start})
    return new.model_copy(update={"timing": new.timing.model_copy(update={"spans": (span,)})})
