"""What changes on which road and in which shelter, from when to when, and when it is known."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from clearway.arrays import Flags, Floats, Ints, starts_of
from clearway.network.capacity import CAR_SPACE_M, DISCHARGE_SPEED_MS, TIME_GAP_S
from clearway.network.graph import Network

FOREVER = float("inf")
# Stands in for the wait at a road that never reopens, where a search needs a finite cost.
LASTING_S = 1e5


@dataclass(frozen=True, eq=False)
class Restriction:
    """One closure or hazard area on its edges. Times are whole seconds."""

    source: str
    name: str
    edges: Ints
    start_s: float
    end_s: float
    known_s: float
    surprise: bool
    closed: bool
    lanes_closed: int = 0
    speed_ms: float = FOREVER
    share: float = 1.0
    reached_s: float | None = None  # For the hazard: when it arrives, without the margin.

    def open_share(self, lanes: Ints) -> Floats:
        """By edge, the share of its capacity that is left."""
        lanes_left = (1 - self.lanes_closed / lanes[self.edges]).clip(0)
        return np.zeros(len(self.edges)) if self.closed else np.minimum(lanes_left, self.share)

    def flow_share(self, network: Network) -> Floats:
        """The same, with what a speed limit takes off the flow."""
        usual_ms = network.speed_ms[self.edges].clip(max=DISCHARGE_SPEED_MS)
        usual_s, limited_s = (
            TIME_GAP_S + CAR_SPACE_M / speed_ms
            for speed_ms in (usual_ms, usual_ms.clip(1e-3, max(self.speed_ms, 1e-3)))
        )
        share: Floats = np.minimum(self.open_share(network.lanes), usual_s / limited_s)
        return share


@dataclass(frozen=True)
class Admission:
    """From `start_s` to `end_s` a shelter takes people in only while it holds under `people`."""

    shelter: int
    start_s: float
    end_s: float
    known_s: float
    people: float
    reached_s: float | None = None  # As above. The hazard overrules any stated capacity.
    is_occupation: bool = False  # Then `people` is taken off the capacity.


@dataclass(frozen=True)
class Windows:
    """The times at which each edge is closed, apart and in order: rows of start and end."""

    starts: Ints
    times_s: Floats

    @cached_property
    def edge(self) -> Ints:
        return np.repeat(np.arange(len(self.starts) - 1), np.diff(self.starts))

    def closed_during(self, from_s: float, to_s: float) -> Ints:
        """The rows that overlap this time."""
        return np.flatnonzero((self.times_s[:, 0] <= to_s) & (self.times_s[:, 1] > from_s))

    def lost_by(self, time_s: float) -> Ints:
        """The edges that have closed for good."""
        return self.edge[(self.times_s[:, 0] <= time_s) & np.isinf(self.times_s[:, 1])]

    def waits_s(self, from_s: float, to_s: float) -> Floats:
        """By edge, how long after `from_s` it reopens, if it is closed at any time to `to_s`."""
        rows, wait_s = self.closed_during(from_s, to_s), np.zeros(len(self.starts) - 1)
        np.maximum.at(wait_s, self.edge[rows], self.times_s[rows, 1] - from_s)
        return wait_s.clip(max=LASTING_S)


@dataclass(frozen=True, eq=False)
class Changes:
    lanes: Ints  # By edge, on open roads.
    capacity: Floats  # By shelter, in people, before any change.
    restrictions: list[Restriction] = field(default_factory=list)
    admissions: list[Admission] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.restrictions or self.admissions)

    def known_at(self, time_s: float) -> "Changes":
        """This very object, if nothing is still to be learnt."""
        if not (self.news_s > time_s).any():
            return self
        return replace(
            self,
            restrictions=[each for each in self.restrictions if each.known_s <= time_s],
            admissions=[each for each in self.admissions if each.known_s <= time_s],
        )

    def with_occupied(self, people: Floats, from_s: float) -> "Changes":
        """With so many places, by shelter, taken by others from then on."""
        taken = [
            Admission(shelter, from_s, FOREVER, from_s, float(people[shelter]), is_occupation=True)
            for shelter in np.flatnonzero(people).tolist()
        ]
        return replace(self, admissions=[*self.admissions, *taken])

    @property
    def occupations(self) -> list[Admission]:
        return [each for each in self.admissions if each.is_occupation]

    @cached_property
    def news_s(self) -> Floats:
        """The moments at which a change becomes known."""
        return np.unique([each.known_s for each in self._all]).astype(float)

    @cached_property
    def moments_s(self) -> Floats:
        """The moments at which a change becomes known, starts or ends."""
        times_s = np.unique([(each.known_s, each.start_s, each.end_s) for each in self._all])
        finite_s: Floats = times_s[np.isfinite(times_s)].astype(float)
        return finite_s

    @property
    def _all(self) -> list[Restriction | Admission]:
        return [*self.restrictions, *self.admissions]

    @cached_property
    def windows(self) -> Windows:
        closed = sorted(
            (edge, each.start_s, each.end_s)
            for each in self.restrictions
            for edge in each.edges[each.open_share(self.lanes) == 0].tolist()
        )
        merged: list[list[float]] = []
        for edge, start_s, end_s in closed:
            if merged and merged[-1][0] == edge and start_s <= merged[-1][2]:
                merged[-1][2] = max(merged[-1][2], end_s)
            else:
                merged.append([edge, start_s, end_s])
        rows = np.array(merged, float).reshape(-1, 3)
        counts = np.bincount(rows[:, 0].astype(np.int64), minlength=len(self.lanes))
        return Windows(starts_of(counts), np.ascontiguousarray(rows[:, 1:]))

    @cached_property
    def lost_s(self) -> Floats:
        """By edge, when it closes for good or the hazard reaches it."""
        lost_s, windows = np.full(len(self.lanes), FOREVER), self.windows
        lasting = np.isinf(windows.times_s[:, 1])
        lost_s[windows.edge[lasting]] = windows.times_s[lasting, 0]
        for each in self.restrictions:
            if each.reached_s is not None:
                lost_s[each.edges] = np.minimum(lost_s[each.edges], each.start_s)
        return lost_s

    def times_s(self, speed_ms: Floats, length_m: Floats, at_s: float) -> Floats:
        """By edge, the free-flow time under the speed limits of that moment."""
        speed_ms = speed_ms.copy()
        for each in self.restrictions:
            if each.speed_ms < FOREVER and not each.closed and each.start_s <= at_s < each.end_s:
                speed_ms[each.edges] = np.minimum(speed_ms[each.edges], each.speed_ms)
        return length_m / speed_ms

    @cached_property
    def capacity_steps(self) -> dict[int, tuple[Floats, Floats]]:
        """For each shelter that changes: times from 0, and its capacity from each."""
        steps = {}
        for shelter in sorted({each.shelter for each in self.admissions}):
            own = [each for each in self.admissions if each.shelter == shelter]
            times_s = np.unique([0.0, *(t for each in own for t in (each.start_s, each.end_s))])
            times_s = times_s[np.isfinite(times_s)]
            people = np.full(len(times_s), self.capacity[shelter])
            own.sort(
                key=lambda each: (each.is_occupation, each.reached_s is not None, each.start_s)
            )
            for each in own:
                during = (times_s >= each.start_s) & (times_s < each.end_s)
                left = (people[during] - each.people).clip(0)
                people[during] = left if each.is_occupation else each.people
            steps[shelter] = times_s, people
        return steps

    def least_capacity(self, shelter: int, from_s: float, to_s: Floats) -> Floats:
        """The least that a shelter takes between `from_s` and each of `to_s`."""
        if shelter not in self.capacity_steps:
            return np.full(np.shape(to_s), self.capacity[shelter])
        times_s, people = self.capacity_steps[shelter]
        first = np.searchsorted(times_s, from_s, "right") - 1
        last = np.searchsorted(times_s, np.maximum(to_s, from_s), "right") - 1
        least: Floats = np.minimum.accumulate(people[first:])[last - first]
        return least

    def most_capacity(self, from_s: float = 0.0) -> Floats:
        """By shelter, the most that it takes at any time from then on."""
        most = self.capacity.copy()
        for shelter, (times_s, people) in self.capacity_steps.items():
            most[shelter] = people[np.searchsorted(times_s, from_s, "right") - 1 :].max()
        return most

    @cached_property
    def shut_s(self) -> Floats:
        """By shelter, when it closes for good."""
        shut_s = np.where(self.capacity > 0, FOREVER, 0.0)
        for shelter, (times_s, people) in self.capacity_steps.items():
            last_open = np.flatnonzero(people > 0).max(initial=-1)
            shut_s[shelter] = np.append(times_s, FOREVER)[last_open + 1]
        return shut_s

    @cached_property
    def threatened(self) -> Flags:
        """The shelters that the hazard reaches. Whoever has passed an exit is safe."""
        reached = [each.shelter for each in self.admissions if each.reached_s is not None]
        return np.isin(np.arange(len(self.capacity)), reached) & np.isfinite(self.capacity)
