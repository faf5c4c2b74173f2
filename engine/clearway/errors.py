"""The failures that callers are expected to handle."""

from collections.abc import Iterable


class ClearwayError(Exception):
    """A failure whose message is fit to show to a planner."""


class InputError(ClearwayError):
    """Bad input. Each problem names the file, row or field, and the remedy."""

    def __init__(self, problems: str | Iterable[str]) -> None:
        self.problems = [problems] if isinstance(problems, str) else list(problems)
        super().__init__("\n".join(self.problems))


class SimulationError(ClearwayError):
    """SUMO crashed or refused its input."""


class Cancelled(ClearwayError):
    """The caller cancelled the run."""
