"""Bytes to text, in whatever encoding they were saved."""

import codecs
import re
from dataclasses import dataclass

from clearway.formats.faults import Unsettled
from clearway.formats.vocabulary import is_known_header

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_WESTERN_PAGES = ("cp1252", "mac_roman", "cp850")
# How likely a character is in Western text: the first group is the commoner.
_WESTERN_WEIGHTS = {
    **dict.fromkeys("áãäçéèíñóöüßÉ\u2019\u201c\u201d\u2013\xa0", 2),
    **dict.fromkeys("àâåæêëîïôõøúùûœÁÀÄÅÇÍÑÓÖØÚÜ°€", 1),
}
LATIN_PAGES = ("cp1252", "cp1250", "cp1254", "cp1257")
EAST_ASIAN_PAGES = ("cp932", "euc_jp", "cp949", "gb18030", "cp950")
OTHER_PAGES = (*EAST_ASIAN_PAGES, "cp1251", "koi8_r", "cp1253", "cp1255", "cp1256", "cp874")
MENDED_UTF8 = "UTF-8 with stray cp1252 bytes"
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_SAMPLE_BYTES = 200_000


@dataclass(frozen=True)
class Text:
    content: str
    guessed_encoding: str | None = None


def unicode_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark or a pattern of zero bytes proves."""
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    even, odd = head[0:2000:2].count(0), head[1:2000:2].count(0)
    if max(even, odd) > len(head[:2000]) / 10 > min(even, odd) * 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def decode(data: bytes, name: str, encoding: str | None = None) -> Text:
    stated = unicode_encoding(data) or encoding
    try:
        return Text(data.decode(stated or "utf-8").lstrip("\ufeff"))
    except LookupError as error:
        raise Unsettled(
            "encoding", f"{name}: {stated!r} is not an encoding. Try cp1252, cp932 or utf-8."
        ) from error
    except UnicodeError as error:
        if stated in (None, "utf-8-sig") and (mended := _mend_utf8(data)):
            return Text(mended.lstrip("\ufeff"), MENDED_UTF8)
        guess = None if stated else _guess_code_page(data)
        if guess is None:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise Unsettled(
                "encoding",
                f"{name}, line {line}: the text is not valid {stated or 'UTF-8'}. "
                "Name its encoding (--encoding), or save it as UTF-8.",
                (*LATIN_PAGES, *OTHER_PAGES),
            ) from error
        return Text(data.decode(guess), guess)


def encoding_note(guess: str | None) -> list[str]:
    if guess is None:
        return []
    return [
        f"The text is not plain UTF-8 and was read as {guess}. "
        "If names look wrong, give its encoding (--encoding)."
    ]


def _mend_utf8(data: bytes) -> str | None:
    """For UTF-8 with a few bytes pasted in from elsewhere, which a code page would garble whole."""
    text = data.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if len(re.findall("[^\x00-\x7f]", text)) - strays < 2 * strays:
        return None
    return _STRAY_BYTE.sub(lambda m: bytes([ord(m[0]) & 0xFF]).decode("cp1252", "replace"), text)


def _guess_code_page(data: bytes) -> str | None:
    lines = [line for line in data.splitlines() if not line.isascii()]
    sample = b"\n".join(lines)[:_SAMPLE_BYTES].rsplit(b"\n", len(lines) > 2000)[0]
    pages = [page for page in (*LATIN_PAGES, *OTHER_PAGES) if _decodes(data, page)]
    hits = {page: _known_headers(sample[:4000].decode(page, "ignore")) for page in pages}
    if any(hits.values()):
        return max(hits, key=lambda page: hits[page])
    runs = re.findall(rb"[\x80-\xff]+", sample)
    # Accents stand alone among plain letters; other scripts come in runs or start with 0x81-0x9f.
    if sum(map(len, runs)) < 1.4 * len(runs):
        western = [page for page in _WESTERN_PAGES if _decodes(data, page)]
        scores = {
            page: sum(_WESTERN_WEIGHTS.get(letter, 0) for letter in sample.decode(page))
            for page in western
        }
        best = max(scores, key=lambda page: scores[page])
        return best if scores[best] >= len(runs) else next(iter(pages), best)

    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=pages).best() if pages else None
    return match.encoding if match and _decodes(data, match.encoding) else None


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True


def _known_headers(text: str) -> int:
    cells = re.split(r'[,;|"\t\n]', text)
    # Accents are ignored in headers, so only words of other scripts tell code pages apart.
    return sum(is_known_header(cell) for cell in cells if cell and min(cell) > "\u036f")
