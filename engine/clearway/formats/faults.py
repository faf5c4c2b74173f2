"""Errors of imports, and their wording."""

from collections.abc import Iterable, Sequence

from pydantic import ValidationError

from clearway.errors import InputError
from clearway.formats.reports import Need

MAX_PROBLEMS_SHOWN = 100


class Unsettled(InputError):
    """The file can be read once the planner sets one option."""

    def __init__(self, option: str, message: str, choices: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.need = Need(option=option, message=message, choices=list(choices), blocking=True)


def together(problems: Sequence[str]) -> InputError:
    hidden = len(problems) - MAX_PROBLEMS_SHOWN
    more = [f"... and {hidden:,} more errors."] if hidden > 0 else []
    return InputError([*problems[:MAX_PROBLEMS_SHOWN], *more])


def field_problems(where: str, error: ValidationError) -> list[str]:
    problems = []
    for detail in error.errors():
        field = ".".join(map(str, detail["loc"]))
        message = detail["msg"].removeprefix("Value error, ")
        if detail["type"] == "extra_forbidden":
            message = "this key is not known; check its spelling or remove it"
        elif isinstance(detail["input"], str | int | float):
            message += f", not {quoted(detail['input'])}"
        problems.append(f"{where}: {field}: {message}." if field else f"{where}: {message}.")
    return problems


def quoted(value: object, longest: int = 60) -> str:
    text = repr(value)
    return text if len(text) <= longest else text[:longest] + "..."


def listing(names: Iterable[object], shown: int = 30) -> str:
    texts = [quoted(name) for name in names]
    more = f" and {len(texts) - shown} more" if len(texts) > shown else ""
    return ", ".join(texts[:shown]) + more
