"""A flow: how many vehicles take each way in each departure period, and what the roads cost."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csc_array

from clearway.arrays import Floats, Ints, Ragged, total_by
from clearway.planners.optimized.roads import RoadModel
from clearway.planners.optimized.ways import Way

# Arriving at time t costs t + TAIL_WEIGHT * T * (t / T) ** TAIL_POWER, with T the expected
# clearance time: the last arrivals outweigh the mean.
TAIL_POWER = 14
TAIL_WEIGHT = 1.0
STRAIGHT_FROM = 1.15


@dataclass(frozen=True)
class Horizon:
    """Departure periods from `start_s`. Those who fit in none go into one more, without limits."""

    start_s: float
    period_s: float
    periods: int
    clearance_s: float

    @property
    def middles_s(self) -> Floats:
        return self.start_s + self.period_s * (np.arange(self.periods) + 0.5)

    @property
    def road_periods(self) -> int:
        """Roads stay in use after the last departure."""
        after = np.ceil((self.clearance_s - self.middles_s[-1]) / self.period_s)
        return self.periods + int(after.clip(1, self.periods))

    def tail_cost(self, arrival_s: Floats) -> Floats:
        span_s = self.clearance_s - self.start_s
        ratio: Floats = (arrival_s - self.start_s) / span_s
        # Straight from a little beyond the clearance time, which keeps the costs in range.
        curved: Floats = ratio.clip(0, STRAIGHT_FROM)
        return TAIL_WEIGHT * span_s * curved**TAIL_POWER * (1 + TAIL_POWER * (ratio - curved))

    def cost_per_s(self, arrival_s: float) -> float:
        return 1 + float(np.diff(self.tail_cost(np.array([arrival_s, arrival_s + 1])))[0])


@dataclass(frozen=True)
class Flow:
    horizon: Horizon
    ways: list[Way]
    vehicles: Floats  # By way and period.
    late: Floats  # By way, the vehicles that fit in no period.
    cost: float
    limits: Ints
    limit_price: Floats  # By entry of `limits` and period, per second of occupancy.
    tolls: Floats  # The same by turn and period, per vehicle.
    shelter_price: Floats  # Per person.
    over_capacity: float  # People.
    avoided: tuple[int, ...] = ()  # Turns given up so that another stream flows freely.

    @property
    def totals(self) -> Floats:
        totals: Floats = self.vehicles.sum(axis=1) + self.late
        return totals

    @property
    def used_ways(self) -> list[Way]:
        return [way for way, total in zip(self.ways, self.totals, strict=True) if total > 0.01]

    def last_arrival_s(self, roads: RoadModel) -> float:
        """Roughly; the late are taken to leave at the same rate as the others."""
        times_s = np.array([[way.longest_s(roads)] for way in self.ways])
        last_s = (self.horizon.middles_s + times_s)[self.vehicles > 0.01].max(initial=0)
        overrun = self.late.sum() / max(self.vehicles.sum(), 1)
        return float(last_s + overrun * self.horizon.periods * self.horizon.period_s)

    @cached_property
    def passing(self) -> Floats:
        """Vehicles by turn and period."""
        periods, slots = self.horizon.periods, self.horizon.road_periods
        used = np.flatnonzero(self.totals > 0.01)
        share, lag = turn_use([self.ways[way] for way in used], self.horizon, len(self.tolls))
        shift = np.rint(lag.data / share.data).astype(np.int64).clip(max=slots - periods)
        cell = (share.indices * slots + shift)[:, None] + np.arange(periods)
        vehicles = share.data[:, None] * self.vehicles[np.repeat(used, np.diff(share.indptr))]
        return total_by(cell.ravel(), vehicles.ravel(), len(self.tolls) * slots).reshape(-1, slots)

    def passing_during(self, horizon: Horizon) -> Floats:
        """`passing`, resampled to another horizon's periods."""
        at = (np.arange(horizon.road_periods) + 0.5) * horizon.period_s / self.horizon.period_s
        return self.passing[:, at.astype(np.int64).clip(max=self.passing.shape[1] - 1)]

    def peak_use(self, roads: RoadModel) -> Floats:
        """By limit, the share of its capacity in use in its busiest period."""
        peak_s = np.zeros(len(roads.limits))
        touched = np.flatnonzero(roads.limits.occupancy_s @ self.passing.sum(axis=1))
        peak_s[touched] = roads.limits.only(touched).use(self.passing).max(axis=1)
        return peak_s / (roads.capacity * self.horizon.period_s)


def turn_use(ways: list[Way], horizon: Horizon, turns: int) -> tuple[csc_array, csc_array]:
    """By turn and way: the share that takes it, and that share times the periods to get there."""
    taken = Ragged.of([way.turns for way in ways])
    share = np.concatenate([way.share for way in ways])
    lag = np.concatenate([way.after_s for way in ways]).clip(1e-6) / horizon.period_s
    return (
        csc_array((share, taken.values, taken.starts), (turns, len(ways))),
        csc_array((share * lag, taken.values, taken.starts), (turns, len(ways))),
    )
