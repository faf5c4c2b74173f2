"""Which header holds which field."""

from collections.abc import Mapping, Sequence

from clearway.errors import InputError
from clearway.formats.faults import listing
from clearway.formats.vocabulary import FIELD_ALIASES, STEMS, Vocabulary, plain, spellings


def matching_headers(headers: Sequence[str], names: Sequence[str]) -> list[str]:
    """The headers that are one of `names`: whole matches first, then in the order of `names`."""
    ranks = {}
    for header in headers:
        found = [
            (form > 0, names.index(s)) for form, s in enumerate(spellings(header)) if s in names
        ]
        if found:
            ranks[header] = min(found)[::-1]
    return sorted(ranks, key=lambda header: ranks[header])


def stated_columns(
    file: str, headers: Sequence[str], fields: Vocabulary, stated: Mapping[str, str]
) -> dict[str, str]:
    """The planner's mapping, spelt as the file spells it. An empty header stays empty."""
    columns, problems = {}, []
    for given, header in stated.items():
        field = given.strip().lower()
        field = field if field in fields else FIELD_ALIASES.get(field, field)
        alike = [other for other in headers if plain(other) == plain(header)]
        if field not in fields:
            problems.append(f"{file}: {given!r} is not a field. Choose from {listing(fields)}.")
        elif not header or header in headers:
            columns[field] = header
        elif alike:
            columns[field] = alike[0]
        else:
            problems.append(
                f"{file}: there is no column {header!r} for {field}. "
                f"Its columns are {listing(headers, 60)}."
            )
    if problems:
        raise InputError(problems)
    return columns


def propose_columns(
    headers: Sequence[str], fields: Vocabulary, columns: Mapping[str, str]
) -> dict[str, list[str]]:
    """Likely headers for the fields that are still unmapped, best first."""
    free = [header for header in headers if header not in columns.values()]
    proposals = {}
    for field in fields:
        likely = [h for stem in STEMS.get(field, ()) for h in free if stem in plain(h)]
        if likely and field not in columns:
            proposals[field] = list(dict.fromkeys(likely))[:8]
    return proposals
