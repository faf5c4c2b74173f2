"""Streaming XML that expands no entities and opens nothing else."""

import re
from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element
from xml.parsers import expat

from clearway.errors import InputError
from clearway.formats.source import Source
from clearway.formats.text import decode, unicode_encoding

_DECLARATION = re.compile(r"\s*<\?xml[^>]*\?>")
_SMALL_BYTES = 50_000_000
_CHUNK_BYTES = 1 << 20
_MAX_DEPTH = 100


def as_utf8(source: Source, encoding: str | None = None) -> Source:
    """The document in UTF-8, as expat reads few encodings and no declaration that is wrong."""
    with source.path.open("rb") as stream:
        head = stream.read(200)
    found = re.search(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", head)
    declared = found[1].decode().lower() if found else "utf-8"
    ordinary = declared == "utf-8" and head.startswith(b"<") and not unicode_encoding(head)
    if ordinary and source.path.stat().st_size > _SMALL_BYTES:
        return source
    data = source.read_bytes()
    text = decode(data, source.name, encoding or (None if "utf" in declared else declared)).content
    if ordinary and text.encode() == data:
        return source
    if declaration := _DECLARATION.match(text):
        text = text[declaration.end() :]
    target = source.new_folder() / "utf8.xml"
    target.write_bytes(text.encode())
    return Source(target, source.name, source.scratch)


def scan(
    source: Source,
    on_start: Callable[[str, dict[str, str]], None],
    on_end: Callable[[str], None] | None = None,
) -> None:
    """Calls back for each tag. The fast way, for documents that keep their data in attributes."""
    parser = _parser(source)
    parser.StartElementHandler, parser.EndElementHandler = on_start, on_end
    for _ in _feed(parser, source):
        pass


def elements(source: Source, tags: set[str]) -> Iterator[Element]:
    """Each complete element with one of `tags`, without namespace prefixes."""
    complete: list[Element] = []
    open_elements: list[Element] = []

    def on_start(tag: str, attributes: dict[str, str]) -> None:
        element = Element(tag.rpartition(":")[2], attributes)
        if open_elements:
            open_elements[-1].append(element)
        if open_elements or element.tag in tags:
            open_elements.append(element)
        if len(open_elements) > _MAX_DEPTH:
            raise InputError(f"{source.name} is nested too deeply. Export it again.")

    def on_end(_: str) -> None:
        if open_elements:
            element = open_elements.pop()
            if not open_elements:
                complete.append(element)

    def on_text(text: str) -> None:
        if open_elements:
            open_elements[-1].text = (open_elements[-1].text or "") + text

    parser = _parser(source)
    parser.StartElementHandler, parser.EndElementHandler = on_start, on_end
    parser.CharacterDataHandler = on_text
    for _ in _feed(parser, source):
        yield from complete
        complete.clear()


def _parser(source: Source) -> expat.XMLParserType:
    def on_doctype(_: str, system: str | None, public: str | None, has_subset: bool) -> None:
        if system or public or has_subset:
            raise InputError(
                f"{source.name} has a DOCTYPE that can declare XML entities, which are not read. "
                "Remove it."
            )

    parser = expat.ParserCreate()
    parser.buffer_size, parser.buffer_text = _CHUNK_BYTES, True
    parser.StartDoctypeDeclHandler = on_doctype
    return parser


def _feed(parser: expat.XMLParserType, source: Source) -> Iterator[None]:
    try:
        with source.path.open("rb") as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                parser.Parse(chunk)
                yield
        parser.Parse(b"", True)
        yield
    except expat.ExpatError as error:
        raise InputError(
            f"{source.name} is not well-formed XML ({error}). Export or download it again."
        ) from error
    except (KeyError, ValueError) as error:  # From a callback.
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        raise InputError(
            f"{source.name}, line {parser.CurrentLineNumber}: {cause}. Export the file again."
        ) from error
