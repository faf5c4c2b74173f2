"""Fields that a file states in another form: shares as counts, needs as words."""

import re
from typing import Any

from clearway.formats.journal import Journal
from clearway.formats.numbers import is_blank
from clearway.formats.tables.table import Row, cell_text
from clearway.formats.vocabulary import plain, words

# A count, the share that it gives, and the total that it is a part of.
PARTS = {
    "older_people": ("older_share", "people"),
    "disabled_people": ("disability_share", "people"),
    "no_vehicle_households": ("no_vehicle_share", "households"),
}
_NEEDS = {
    "special_needs": re.compile("special|spns|medic|oxygen|dialys|nursing|bedridden|ventilat|福祉"),
    "accessible": re.compile("wheel|access|mobil|walker|車いす|車椅子"),
    "pets": re.compile("^(pets?|dogs?|cats?|animals?|ペット)$"),
    "no_vehicle": re.compile("transport|nocar|novehicle|^bus$"),
    "disability": re.compile("disab"),
    "older": re.compile("older|elder|senior|65"),
}
_NO_NEED = words("no n general 0 false")


def shares_from_counts(values: dict[str, Any], row: Row, journal: Journal) -> None:
    for field, (share, whole) in PARTS.items():
        part, total = values.pop(field, None), values.get(whole)
        if part is None or total == 0:
            continue
        if part < 0:
            journal.fail(row, f"{field} is negative; correct or clear it")
        elif total is not None:
            if part > total:
                journal.warn(row, f"{field} exceeds {whole}, and was read as all of them")
            values[share] = min(part / total, 1.0)
        elif part and share not in values:
            journal.fail(
                row,
                f"{field} is a count, but the zone has no {whole} to make it a share; name "
                f"that column (--column {whole}=HEADER) or leave this one unread "
                f"(--column {field}=)",
            )


def needs_from_words(cell: object, values: dict[str, Any], row: Row, journal: Journal) -> None:
    """Such as "oxygen; wheelchair". A need that is not understood must not be dropped."""
    for part in re.split(r"[;,/|+&、]|\band\b", cell_text(cell)[:500]):
        if is_blank(part) or plain(part) in _NO_NEED:
            continue
        found = [need for need, pattern in _NEEDS.items() if pattern.search(plain(part))]
        if not found:
            text = "A need is not recognised, and was read as special_needs"
            journal.warn(row, text, example=part.strip())
        values |= dict.fromkeys(found or ["special_needs"], True)
