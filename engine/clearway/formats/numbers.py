"""Numbers as people type them: any decimal mark, thousands marks, and a unit."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import time, timedelta

from clearway.formats.vocabulary import plain, words

_BLANKS = {"", *words("""na nan null none nil unknown unk tbd tba nd nc ka unbekannt inconnu
    desconocido 不明 未定 なし 미상""")}  # fmt: skip
_NUMBER = re.compile(
    r"(?:[~≈約约약]|(?:approx|about|ca|circa|env|aprox|max)\.?)?\s*"
    r"(?P<sign>[-+]?)(?P<digits>\d[\d.,' ]*?|[.,]\d+)(?P<power>e[-+]?\d{1,3})?"
    r"\s*(?P<unit>%|km/h|[^\W\d_]+\.?)?"
)
_GROUPED = r"[1-9]\d{{0,2}}(?:{0}\d{{2}})*(?:{0}\d{{3}})+"  # Indian grouping included.
_CLOCK = re.compile(r"(\d{1,3}):([0-5]\d):([0-5]\d)")


class AmbiguousNumber(ValueError):
    """Such as 1.250, with nothing to say whether the mark is a decimal one."""


@dataclass(frozen=True)
class Quantity:
    value: float
    unit: str = ""


def tidy(cell: object) -> str:
    """The cell in plain digits and signs, without a spreadsheet's text marks."""
    text = str(cell)
    if text.isascii() and text.isalnum():
        return text
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
        text = re.sub("[\u2212\u2010-\u2015]", "-", text).replace("\u2019", "'")
        text = re.sub("[\u200b-\u200f\ufeff]", "", text)
    return re.sub(r"^'|^=\"(.*)\"$", r"\1", text.strip()).strip()


def is_blank(cell: object) -> bool:
    if isinstance(cell, float):
        return math.isnan(cell)
    return cell is None or (isinstance(cell, str) and plain(cell) in _BLANKS)


def decimal_mark(cells: Iterable[object]) -> str | None:
    """The decimal mark that the cells prove, if they prove exactly one."""
    marks = set()
    for text in {cell for cell in cells if isinstance(cell, str)}:
        if match := _NUMBER.fullmatch(tidy(text).lower()):
            marks.add(_proven_mark(match["digits"]))
    marks.discard(None)
    return marks.pop() if len(marks) == 1 else None


def count_mark(cells: Iterable[object], file_mark: str | None) -> str | None:
    """The decimal mark for a column of whole numbers, in which 1,250 or 1.250 is usually 1250."""
    texts = {tidy(cell) for cell in cells if not is_blank(cell)}
    if mark := decimal_mark(texts):
        return mark
    used = {mark for mark in ".," if any(re.search(rf"\d\{mark}\d", text) for text in texts)}
    if len(used) != 1:
        return file_mark
    other = "," if used == {"."} else "."
    # An export with three fixed decimals would have the mark in every cell.
    some_unmarked = any(re.fullmatch(r"[1-9]\d{0,2}\D*", text) for text in texts)
    usual = file_mark == other or (file_mark is None and other == ".")
    return other if some_unmarked or usual else None


def parse_quantity(cell: object, mark: str | None) -> Quantity:
    """Raises ValueError unless the cell is one number, with at most one word after it."""
    if isinstance(cell, time):
        cell = timedelta(hours=cell.hour, minutes=cell.minute, seconds=cell.second)
    if isinstance(cell, timedelta):
        return Quantity(cell.total_seconds(), "s")
    if isinstance(cell, int | float) and not isinstance(cell, bool) and abs(cell) < 1e300:
        return Quantity(float(cell))
    text = tidy(cell).lower()
    if text.isascii() and text.isdigit() and len(text) < 16:
        return Quantity(float(text))
    if clock := _CLOCK.fullmatch(text):
        return Quantity(int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3]), "s")
    match = _NUMBER.fullmatch(text) if len(text) < 60 else None
    if match is None:
        raise ValueError("is not a number")
    digits = _plain_digits(match["digits"].strip(), mark)
    value = float(match["sign"] + digits + (match["power"] or ""))
    if not math.isfinite(value):
        raise ValueError("is not a number")
    return Quantity(value, (match["unit"] or "").rstrip("."))


def _proven_mark(digits: str) -> str | None:
    marks = re.findall(r"[.,]", digits)
    if not marks:
        return None
    if marks.count(marks[-1]) > 1:
        return "," if marks[-1] == "." else "."
    could_be_thousands = re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits.strip())
    return None if could_be_thousands else str(marks[-1])


def _plain_digits(digits: str, mark: str | None) -> str:
    mark = _proven_mark(digits) or mark
    if mark is None and re.search(r"[.,]", digits):
        raise AmbiguousNumber("could have a decimal mark or a thousands mark")
    whole, _, fraction = digits.partition(mark or ".")
    grouped = re.fullmatch(_GROUPED.format(r"[.,' ]"), whole)
    if not (grouped or re.fullmatch(r"\d*", whole)) or not re.fullmatch(r"\d*", fraction):
        raise ValueError("is not a number")
    return re.sub(r"\D", "", whole) + "." + fraction
