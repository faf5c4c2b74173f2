"""A feed from a file, whose format is told by its content."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from clearway.errors import InputError
from clearway.formats.faults import together
from clearway.formats.feeds.cap import read_cap
from clearway.formats.feeds.cifs import read_cifs
from clearway.formats.feeds.model import FeedEvent, LeftOut, Reading
from clearway.formats.feeds.open511 import read_open511
from clearway.formats.feeds.values import as_record, listed, record
from clearway.formats.feeds.wzdx import read_wzdx
from clearway.formats.json_text import load_json
from clearway.formats.source import Source, opened
from clearway.formats.xml_stream import as_utf8, elements

MAX_FEED_BYTES = 50 * 10**6
XML_ROOTS = ("xml:incidents", "xml:open511", "xml:alert", "xml:alerts", "xml:feed", "xml:rss")


def read_feed(path: Path, *, name: str | None = None) -> Reading:
    """One document, or a zip or folder of them. Its `links` are not followed."""
    with opened(path, name) as source:
        if reading := read_source(source.decompressed()):
            return reading
        raise InputError(
            f"{source.name} is not WZDx, Waze CIFS, Open511 or CAP. Check the address or the "
            "file; other files can be imported as closures or hazard."
        )


def read_file(path: Path) -> Reading:
    """A whole feed as a file."""
    return finished(read_feed(path), path.name)


def read_source(source: Source, encoding: str | None = None) -> Reading | None:
    """None if it is no feed."""
    syntax = source.syntax()
    if syntax in ("zip", "folder"):
        parts = [_read_document(member, encoding) for member in source.members().values()]
        found = [part for part in parts if part]
        return joined(found) if found else None
    return _read_document(source, encoding)


def read_parsed(document: Any) -> Reading | None:
    stated = record(document)
    if isinstance(features := stated.get("features"), list):
        first = record(record(next(iter(features), None)).get("properties"))
        marked = stated.keys() & {"feed_info", "road_event_feed_info"} or "core_details" in first
        return read_wzdx(stated) if marked or not features else None
    if isinstance(stated.get("incidents"), list | dict):
        return read_cifs(listed(stated["incidents"] or None, "incident"))
    if isinstance(stated.get("events"), list):
        return read_open511(stated["events"], stated.get("pagination"))
    return None


def joined(parts: Sequence[Reading]) -> Reading:
    """Pages or messages as one, in any order, without what a message among them withdraws."""
    whole = Reading(parts[0].format)
    whole.withdrawn = {message for part in parts for message in part.withdrawn}
    whole.sent = max((part.sent for part in parts if part.sent), default=None)
    by_id: dict[str, list[FeedEvent]] = {}
    for part in parts:
        if part.format != whole.format:
            raise InputError(f"The feed mixes {whole.format} and {part.format}. Give each apart.")
        whole.left_out += [
            each.model_copy(update={"number": whole.entries + each.number})
            for each in part.left_out
        ]
        whole.entries += part.entries
        whole.links += part.links
        whole.assumptions = list(dict.fromkeys(whole.assumptions + part.assumptions))
        for event in part.events:
            namesakes = by_id.setdefault(event.id, [])
            if event.alert in whole.withdrawn:
                reason = "a later message cancels or updates it"
                whole.left_out.append(LeftOut(id=event.id, name=event.name, reason=reason))
            elif event not in namesakes[-10:]:
                id = f"{event.id}|{len(namesakes) + 1}x" if namesakes else event.id
                whole.events.append(event.model_copy(update={"id": id}))
                namesakes.append(event)
    return whole


def finished(reading: Reading, name: str) -> Reading:
    """A file whose links nobody follows."""
    if reading.links and reading.format == "CAP":
        raise InputError(
            f"{name} only links to its alerts. Give the alerts themselves, or poll its address."
        )
    if reading.links:
        reading.assume("The file is one page of several, and the others were not read")
    if reading.left_out and not reading.events and all(each.faulty for each in reading.left_out):
        raise together([each.problem(name) for each in reading.left_out])
    return reading


def _read_document(source: Source, encoding: str | None) -> Reading | None:
    syntax = source.syntax()
    if syntax != "json" and syntax not in XML_ROOTS:
        return None
    if source.path.stat().st_size > MAX_FEED_BYTES:
        raise InputError(
            f"{source.name} is past the limit of {MAX_FEED_BYTES / 1e6:,.0f} MB for a feed. "
            "Cut it to the area."
        )
    if syntax == "json":
        reading = read_parsed(load_json(source, encoding)[0])
        return reading and joined([reading])
    source = as_utf8(source, encoding)

    def records(*tags: str) -> list[Any]:
        return [as_record(element) for element in elements(source, set(tags))]

    if syntax == "xml:incidents":
        return joined([read_cifs(records("incident"))])
    if syntax == "xml:open511":
        return joined([read_open511(records("event"), next(iter(records("pagination")), None))])
    return joined([read_cap(records("alert"), records("entry", "item"))])
