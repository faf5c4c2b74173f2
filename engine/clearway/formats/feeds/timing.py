"""When an event is in force, by the wall clock."""

from collections.abc import Iterable, Iterator
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from pydantic import AwareDatetime, Field

from clearway.scenario.departures import Stated

DAY = timedelta(days=1)
DAWN_OF_TIME = datetime.min.replace(tzinfo=UTC)
END_OF_TIME = datetime.max.replace(tzinfo=UTC)
MAX_RULES = 400
WHOLE_WEEK = (1, 2, 3, 4, 5, 6, 7)

Stretch = tuple[datetime, datetime]
Hours = tuple[time, time]  # An end at or before the start is on the next day.


class Span(Stated):
    start: AwareDatetime | None = None
    end: AwareDatetime | None = None


class Weekly(Stated):
    hours: Hours
    weekdays: tuple[int, ...] = WHOLE_WEEK  # Monday is 1.
    first_day: date = date.min
    last_day: date = date.max


class Timing(Stated):
    """In force within `spans` and, if there are `weekly` hours, only during those."""

    spans: tuple[Span, ...] = Field(default=(Span(),), max_length=MAX_RULES)
    weekly: tuple[Weekly, ...] = Field(default=(), max_length=MAX_RULES)
    special_days: dict[date, tuple[Hours, ...]] = Field(default={})  # Instead of the weekly hours.
    time_zone: str = "UTC"

    def stretches(self, since: datetime, until: datetime) -> list[Stretch]:
        """Those that reach into the given time, in order and uncut."""
        found = [(span.start or DAWN_OF_TIME, span.end or END_OF_TIME) for span in self.spans]
        if self.weekly:
            found = [
                (max(start, opens), min(end, closes))
                for opens, closes in self._daily(since - 2 * DAY, until + 2 * DAY)
                for start, end in found
            ]
        return [(start, end) for start, end in _joined(found) if end > since and start < until]

    def _daily(self, since: datetime, until: datetime) -> Iterator[Stretch]:
        zone = ZoneInfo(self.time_zone)
        for day in (since.date() + count * DAY for count in range((until - since).days + 1)):
            usual = tuple(
                rule.hours
                for rule in self.weekly
                if rule.first_day <= day <= rule.last_day and day.isoweekday() in rule.weekdays
            )
            for opens, closes in self.special_days.get(day, usual):
                yield (
                    datetime.combine(day, opens, zone).astimezone(UTC),
                    datetime.combine(day + DAY * (closes <= opens), closes, zone).astimezone(UTC),
                )


def _joined(stretches: Iterable[Stretch]) -> list[Stretch]:
    joined: list[Stretch] = []
    for start, end in sorted(each for each in stretches if each[0] < each[1]):
        if joined and start <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(end, joined[-1][1])
        else:
            joined.append((start, end))
    return joined
