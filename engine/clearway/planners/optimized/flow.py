"""The linear programme: how many vehicles take each way in each period.

Vehicles wait at home, never on the road. Each limit of the road model bounds the flow in each
period; only the limits that turn out to bind, and the ways that pay, are ever added.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import highspy
import numpy as np
from scipy.sparse import coo_array, csc_array, csr_array

from clearway.arrays import Floats, Ints, Ragged, total_by
from clearway.errors import ClearwayError
from clearway.planners.optimized.roads import RoadModel
from clearway.planners.optimized.ways import Neighbourhoods, Way

# Arriving at time t costs t + TAIL_WEIGHT * T * (t / T) ** TAIL_POWER, with T the expected
# clearance time: the last arrivals outweigh the mean.
TAIL_POWER = 10
TAIL_WEIGHT = 1.5
# Use above this share of a limit costs a little, so spare roads are used before any is full.
COMFORTABLE_USE = 0.75
CROWDING_COST = 8.0
OVERLOAD = 1.03
INFINITY = highspy.kHighsInf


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

    def tail_cost(self, arrival_s: Floats) -> Floats:
        span_s = self.clearance_s - self.start_s
        ratio = (arrival_s - self.start_s) / span_s
        # Straight beyond the clearance time, which keeps the coefficients in range.
        power = ratio.clip(max=1) ** TAIL_POWER + TAIL_POWER * (ratio - 1).clip(0)
        return TAIL_WEIGHT * span_s * power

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
    shelter_price: Floats  # Per person.
    over_capacity: float  # People.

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

    def peak_use(self, roads: RoadModel) -> Floats:
        """By limit, the share of its capacity in use in its busiest period."""
        share, lag = _turn_use(self.ways, self.horizon, len(roads.turn_s))
        way, periods = (
            np.repeat(np.arange(len(self.ways)), np.diff(share.indptr)),
            self.horizon.periods,
        )
        shift = np.rint(lag.data / share.data).astype(np.int64).clip(max=periods)
        cell = (share.indices * 2 * periods + shift)[:, None] + np.arange(periods)
        passing = (share.data[:, None] * self.vehicles[way]).ravel()
        by_turn = total_by(cell.ravel(), passing, share.shape[0] * 2 * periods)
        use = roads.use(by_turn.reshape(-1, 2 * periods) / self.horizon.period_s)
        peak: Floats = use.max(axis=1) / roads.capacity
        return peak


def _turn_use(ways: list[Way], horizon: Horizon, turns: int) -> tuple[csc_array, csc_array]:
    """By turn and way: the share that takes it, and that share times the periods to get there."""
    taken = Ragged.of([way.turns for way in ways])
    share = np.concatenate([way.share for way in ways])
    lag = np.concatenate([way.after_s for way in ways]).clip(1e-6) / horizon.period_s
    return (
        csc_array((share, taken.values, taken.starts), (turns, len(ways))),
        csc_array((share * lag, taken.values, taken.starts), (turns, len(ways))),
    )


class FlowProgramme:
    def __init__(
        self, homes: Neighbourhoods, roads: RoadModel, horizon: Horizon, room: Floats
    ) -> None:
        self.homes, self.roads, self.horizon = homes, roads, horizon
        self.ways: list[Way] = []
        self.limits = np.empty(0, np.int64)
        self._keys: set[tuple[int, int, bytes]] = set()
        self._way_column = np.empty(0, np.int64)
        self._limit_row = np.empty(0, np.int64)
        self._highs = highspy.Highs()
        self._highs.setOptionValue("output_flag", False)
        self._slots = horizon.periods + 1
        # Roads stay in use after the last departure.
        self._road_periods = horizon.periods + int(
            np.ceil((horizon.clearance_s - horizon.middles_s[-1]) / horizon.period_s).clip(
                1, horizon.periods
            )
        )
        self._late_cost = 3 * float(horizon.tail_cost(np.array([horizon.clearance_s]))[0]) + (
            3 * horizon.clearance_s * homes.weight.max()
        )
        self._add_homes_and_shelters(room)

    def _add_homes_and_shelters(self, room: Floats) -> None:
        homes, horizon, slots = self.homes, self.horizon, self._slots
        period = ((homes.ready_s - horizon.start_s) // horizon.period_s).astype(np.int64)
        slot = homes.of_vehicle * slots + period.clip(max=horizon.periods - 1)
        ready = np.bincount(slot, minlength=len(homes) * slots).astype(float)
        self._shelter_row = self._add_rows(
            np.r_[ready, np.full(len(room), -INFINITY)], np.r_[ready, room]
        )
        self._shelter_row += len(ready)
        waits = np.flatnonzero(np.arange(len(ready)) % slots < horizon.periods)
        columns = np.tile(np.arange(len(waits)), 2)
        signs = np.repeat([1.0, -1.0], len(waits))
        self._add_columns(np.zeros(len(waits)), INFINITY, np.r_[waits, waits + 1], columns, signs)
        shelters = np.arange(len(room))
        self._spill = shelters + self._add_columns(
            np.full(len(room), 10 * self._late_cost),
            INFINITY,
            self._shelter_row + shelters,
            shelters,
            -np.ones(len(room)),
        )

    def add_ways(self, candidates: Iterable[Way]) -> int:
        ways = list({way.key: way for way in candidates if way.key not in self._keys}.values())
        if not ways:
            return 0
        self._keys.update(way.key for way in ways)
        homes, slots = self.homes, self._slots
        home = np.array([way.neighbourhood for way in ways])
        time_s = np.array([way.time_s(self.roads) for way in ways])
        arrival_s = self.horizon.middles_s + time_s[:, None]
        slowest_s = self.horizon.middles_s + np.array([[way.longest_s(self.roads)] for way in ways])
        cost = homes.weight[home, None] * arrival_s + self.horizon.tail_cost(slowest_s)
        cost = np.column_stack([cost, cost[:, -1] + self._late_cost])
        limit, period, way, departure, seconds = self._occupancy(self.limits, ways)
        columns = np.arange(cost.size)
        shelter_rows = self._shelter_row + np.repeat([way.shelter for way in ways], slots)
        home_rows = (home[:, None] * slots + np.arange(slots)).ravel()
        first = self._add_columns(
            cost.ravel(),
            INFINITY,
            np.r_[home_rows, shelter_rows, self._limit_row[limit] + period],
            np.r_[columns, columns, way * slots + departure],
            np.r_[np.ones(cost.size), np.repeat(homes.party[home], slots), seconds],
        )
        self._way_column = np.r_[self._way_column, first + slots * np.arange(len(ways))]
        self.ways += ways
        return len(ways)

    def add_limits(self, candidates: Ints) -> int:
        limits = np.setdiff1d(candidates, self.limits)
        if not len(limits):
            return 0
        periods = self._road_periods
        capacity_s = np.repeat(self.roads.capacity[limits] * self.horizon.period_s, periods)
        limit, period, way, departure, seconds = self._occupancy(limits, self.ways)
        entries = seconds, (limit * periods + period, self._way_column[way] + departure)
        first = self._add_rows(
            np.full(len(capacity_s), -INFINITY),
            COMFORTABLE_USE * capacity_s,
            csr_array(entries, (len(capacity_s), self._highs.getNumCol())),
        )
        rows = np.arange(len(capacity_s))
        crowding = np.full(len(rows), CROWDING_COST)
        spare_s = (1 - COMFORTABLE_USE) * capacity_s
        self._add_columns(crowding, spare_s, first + rows, rows, -np.ones(len(rows)))
        self._limit_row = np.r_[self._limit_row, first + periods * np.arange(len(limits))]
        self.limits = np.r_[self.limits, limits]
        return len(limits)

    def add_overloaded_limits(self, flow: Flow) -> int:
        """Add each used way's most overloaded limit, which relieves the others along it too."""
        use = flow.peak_use(self.roads)
        use[self.limits] = 0
        overloaded, ways = np.flatnonzero(use > OVERLOAD), flow.used_ways
        if not len(overloaded):
            return 0
        share, _ = _turn_use(ways, self.horizon, len(self.roads.turn_s))
        passes = (self.roads.occupancy_s[overloaded] @ share).toarray() > 0
        worst = (passes * use[overloaded, None]).argmax(axis=0)
        return self.add_limits(overloaded[worst[passes.any(axis=0)]])

    def allow(self, ways: Ints, allowed: bool) -> None:
        columns = (self._way_column[ways, None] + np.arange(self._slots)).ravel()
        upper = np.full(len(columns), INFINITY if allowed else 0.0)
        self._highs.changeColsBounds(len(columns), columns, np.zeros(len(columns)), upper)

    def solve(self) -> Flow:
        self._highs.run()
        if self._highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            self._highs.clearSolver()  # A stale basis can be numerically poor.
            self._highs.run()
        if (status := self._highs.getModelStatus()) != highspy.HighsModelStatus.kOptimal:
            raise ClearwayError(f"The flow solver stopped with {status.name}. Try another method.")
        solution = self._highs.getSolution()
        values, prices = np.array(solution.col_value).clip(0), -np.array(solution.row_dual)
        vehicles = values[self._way_column[:, None] + np.arange(self._slots)]
        return Flow(
            horizon=self.horizon,
            ways=list(self.ways),
            vehicles=vehicles[:, :-1],
            late=vehicles[:, -1],
            cost=self._highs.getObjectiveValue(),
            limits=self.limits,
            limit_price=prices[self._limit_row[:, None] + np.arange(self._road_periods)].clip(0),
            shelter_price=prices[self._shelter_row :][: len(self._spill)].clip(0),
            over_capacity=float(values[self._spill].sum()),
        )

    def _occupancy(self, limits: Ints, ways: list[Way]) -> tuple[Ints, Ints, Ints, Ints, Floats]:
        """Matrix entries: limit and its period, way and its departure period, and the seconds."""
        share, lag = _turn_use(ways, self.horizon, len(self.roads.turn_s))
        occupancy_s = self.roads.occupancy_s[limits]
        seconds, lagged = (
            coo_array((occupancy_s @ each).sorted_indices()) for each in (share, lag)
        )
        departures = np.arange(self.horizon.periods)
        shift = np.rint(lagged.data / seconds.data).astype(np.int64)
        period = shift.clip(max=self._road_periods - len(departures))[:, None] + departures
        return (
            np.repeat(seconds.row, len(departures)),
            period.ravel(),
            np.repeat(seconds.col, len(departures)),
            np.tile(departures, len(shift)),
            np.repeat(seconds.data, len(departures)),
        )

    def _add_rows(self, lower: Floats, upper: Floats, matrix: csr_array | None = None) -> int:
        first = int(self._highs.getNumRow())
        matrix = csr_array((len(lower), 1)) if matrix is None else matrix
        starts = matrix.indptr[:-1]
        self._highs.addRows(
            len(lower), lower, upper, matrix.nnz, starts, matrix.indices, matrix.data
        )
        return first

    def _add_columns(
        self, cost: Floats, upper: Floats | float, rows: Ints, columns: Ints, values: Floats
    ) -> int:
        first, count = int(self._highs.getNumCol()), len(cost)
        matrix = csc_array((values, (rows, columns)), (self._highs.getNumRow(), count))
        bounds = np.zeros(count), np.full(count, upper)
        self._highs.addCols(
            count, cost, *bounds, matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data
        )
        return first
