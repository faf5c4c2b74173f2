"""JSON, however it was saved."""

import json
import re
from typing import Any

from clearway.errors import InputError
from clearway.formats.source import Source
from clearway.formats.text import decode

_SPACE = re.compile(r"[\s\x1e\x1a\x00]*")


def load_json(source: Source, encoding: str | None = None) -> tuple[Any, str | None]:
    """The document and its guessed encoding, if any. One object to a line gives a list."""
    text = decode(source.read_bytes(), source.name, encoding)
    decoder, content = json.JSONDecoder(strict=False), text.content
    documents, position = [], 0
    try:
        while (space := _SPACE.match(content, position)) and space.end() < len(content):
            document, position = decoder.raw_decode(content, space.end())
            documents.append(document)
    except json.JSONDecodeError as error:
        raise InputError(
            f"{source.name}, line {error.lineno}, column {error.colno}: not valid JSON "
            f"({error.msg}). Correct it there, or export the file again."
        ) from error
    except (RecursionError, ValueError) as error:
        raise InputError(
            f"{source.name} is nested too deeply or has too long a number. Export it again."
        ) from error
    return documents[0] if len(documents) == 1 else documents, text.guessed_encoding
