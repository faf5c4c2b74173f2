"""What happens to the rows of one import, gathered for its report."""

from collections import defaultdict

from clearway.formats.faults import quoted
from clearway.formats.reports import Skipped, row_list
from clearway.formats.tables.table import Row

_ROWS_LISTED = 1000


class Journal:
    def __init__(self) -> None:
        self.errors: dict[int, list[str]] = defaultdict(list)
        self._skipped: dict[str, list[int]] = defaultdict(list)
        self._assumed: dict[str, list[int]] = defaultdict(list)
        self._warned: dict[str, list[int]] = defaultdict(list)
        self._examples: dict[str, str] = {}

    def fail(self, row: Row, problem: str) -> None:
        self.errors[row.number].append(problem)

    def skip(self, row: Row, reason: str) -> None:
        self._skipped[reason].append(row.number)

    def assume(self, row: Row, text: str) -> None:
        self._assumed[text].append(row.number)

    def warn(self, row: Row, text: str, example: object = None) -> None:
        self._warned[text].append(row.number)
        if example is not None:
            self._examples.setdefault(text, f", such as {quoted(example)}")

    def problems(self, file: str) -> list[str]:
        return [
            f"{file}, row {number}: {problem}."
            for number, problems in sorted(self.errors.items())
            for problem in problems
        ]

    def skipped(self) -> list[Skipped]:
        groups = defaultdict(list, self._skipped)
        for number, problems in self.errors.items():
            groups["; ".join(problems)].append(number)
        return [
            Skipped(reason=reason, count=len(rows), rows=rows[:_ROWS_LISTED])
            for reason, rows in groups.items()
        ]

    def assumptions(self) -> list[str]:
        return [f"{text} ({row_list(rows)})." for text, rows in self._assumed.items()]

    def warnings(self) -> list[str]:
        return [
            f"{text} ({row_list(rows)}{self._examples.get(text, '')})."
            for text, rows in self._warned.items()
        ]
