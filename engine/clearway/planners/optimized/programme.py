"""The linear programme whose solution is a flow.

Vehicles wait at home, never on the road. Each limit of the road model bounds the flow in each
period; only the limits that turn out to bind, and the ways that pay, are ever added.
"""

from collections.abc import Iterable

import highspy
import numpy as np
from scipy.sparse import coo_array, csc_array, csr_array, vstack

from clearway.arrays import Floats, Ints
from clearway.errors import ClearwayError
from clearway.planners.optimized.flow import Flow, Horizon, turn_use
from clearway.planners.optimized.outages import Outages
from clearway.planners.optimized.roads import RoadModel
from clearway.planners.optimized.ways import Neighbourhoods, Way

# Use above this share of a limit costs a little, so spare roads are used before any is full.
COMFORTABLE_USE = 0.75
CROWDING_COST = 8.0
OVERLOAD = 1.03
# Against fitting in no period, so that a flow waits for a road to reopen.
FAILURE_COST = 3.0
# Matrix entries from which the interior-point method beats a simplex that has no basis yet.
LARGE = 60_000
INFINITY = highspy.kHighsInf


class FlowProgramme:
    def __init__(
        self,
        homes: Neighbourhoods,
        roads: RoadModel,
        horizon: Horizon,
        room: Floats,
        outages: Outages | None,
    ) -> None:
        self.outages = outages
        self.homes, self.roads, self.horizon = homes, roads, horizon
        self.ways: list[Way] = []
        self.limits = np.empty(0, np.int64)
        self._keys: set[tuple[int, int, bytes]] = set()
        self._way_column = np.empty(0, np.int64)
        self._limit_row = np.empty(0, np.int64)
        self._highs = highspy.Highs()
        self._highs.setOptionValue("output_flag", False)
        self._slots = horizon.periods + 1
        self._road_periods = horizon.road_periods
        self._slopes = np.empty((2, 0, self._road_periods))  # By side, limit and period.
        too_late_s = np.array([1.3 * horizon.clearance_s])
        self._late_cost = float(
            (horizon.tail_cost(too_late_s) + homes.weight.max() * too_late_s)[0]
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
        detour_s = np.array([[way.detour_s(self.roads)] for way in ways])
        time_s = np.array([[way.time_s(self.roads)] for way in ways]) + detour_s
        if self.outages:
            slowed_s = np.array([self.outages.slowed_s(way, self.horizon) for way in ways])
            time_s, detour_s = time_s + slowed_s, detour_s + slowed_s
        arrival_s = self.horizon.middles_s + time_s
        slowest_s = self.horizon.middles_s + np.array([[way.longest_s(self.roads)] for way in ways])
        cost = homes.weight[home, None] * arrival_s + self.horizon.tail_cost(slowest_s + detour_s)
        cost = np.column_stack([cost, cost[:, -1] + self._late_cost])
        if self.outages:
            risk = self.outages.risk(ways, self.horizon, self.roads)
            cost += FAILURE_COST * self._late_cost * risk
        limit, period, way, departure, seconds = self._occupancy(self.limits, self._slopes, ways)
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

    def add_limits(self, candidates: Ints, near: Flow) -> int:
        """Add limits, made linear at the mix of streams in an earlier flow."""
        limits = np.setdiff1d(candidates, self.limits)
        if not len(limits):
            return 0
        periods = self._road_periods
        capacity_s = np.repeat(self.roads.capacity[limits] * self.horizon.period_s, periods)
        if self.outages:
            capacity_s *= self.outages.open_share(limits, self.horizon).ravel()
        slopes = np.array(self.roads.limits.only(limits).slopes(near.passing_during(self.horizon)))
        limit, period, way, departure, seconds = self._occupancy(limits, slopes, self.ways)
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
        self._slopes = np.concatenate([self._slopes, slopes], axis=1)
        return len(limits)

    def add_overloaded_limits(self, flow: Flow) -> int:
        """Add each used way's most overloaded limit, which relieves the others along it too."""
        use = flow.peak_use(self.roads)
        if self.outages:
            narrowed = self.outages.narrowed_limits
            use[narrowed] /= self.outages.open_share(narrowed, self.horizon).min(axis=1)
        use[self.limits] = 0
        overloaded, ways = np.flatnonzero(use > OVERLOAD), flow.used_ways
        if not len(overloaded):
            return 0
        share, _ = turn_use(ways, self.horizon, len(self.roads.turn_s))
        passes = (self.roads.limits.occupancy_s[overloaded] @ share).toarray() > 0
        worst = (passes * use[overloaded, None]).argmax(axis=0)
        return self.add_limits(overloaded[worst[passes.any(axis=0)]], flow)

    def allow(self, ways: Ints, allowed: bool) -> None:
        columns = (self._way_column[ways, None] + np.arange(self._slots)).ravel()
        upper = np.full(len(columns), INFINITY if allowed else 0.0)
        self._highs.changeColsBounds(len(columns), columns, np.zeros(len(columns)), upper)

    def solve(self) -> Flow:
        is_cold_and_large = not self._highs.getBasis().valid and self._highs.getNumNz() > LARGE
        self._highs.setOptionValue("solver", "ipm" if is_cold_and_large else "simplex")
        self._highs.run()
        if self._highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            self._highs.clearSolver()  # A stale basis can be numerically poor.
            self._highs.run()
        if (status := self._highs.getModelStatus()) != highspy.HighsModelStatus.kOptimal:
            raise ClearwayError(f"The flow solver stopped with {status.name}. Try another method.")
        solution = self._highs.getSolution()
        values, prices = np.array(solution.col_value).clip(0), -np.array(solution.row_dual)
        vehicles = values[self._way_column[:, None] + np.arange(self._slots)]
        price = prices[self._limit_row[:, None] + np.arange(self._road_periods)].clip(0)
        first, second = self.roads.limits.only(self.limits).sides_s
        return Flow(
            horizon=self.horizon,
            ways=list(self.ways),
            vehicles=vehicles[:, :-1],
            late=vehicles[:, -1],
            cost=self._highs.getObjectiveValue(),
            limits=self.limits,
            limit_price=price,
            tolls=first.T @ (price * self._slopes[0]) + second.T @ (price * self._slopes[1]),
            shelter_price=prices[self._shelter_row :][: len(self._spill)].clip(0),
            over_capacity=float(values[self._spill].sum()),
        )

    def _occupancy(
        self, limits: Ints, slopes: Floats, ways: list[Way]
    ) -> tuple[Ints, Ints, Ints, Ints, Floats]:
        """Matrix entries: limit and its period, way and its departure period, and the seconds."""
        share, lag = turn_use(ways, self.horizon, len(self.roads.turn_s))
        sides_s = vstack(self.roads.limits.only(limits).sides_s, format="csr")
        seconds, lagged = (coo_array((sides_s @ each).sorted_indices()) for each in (share, lag))
        departures = np.arange(self.horizon.periods)
        shift = np.rint(lagged.data / seconds.data).astype(np.int64)
        period = shift.clip(max=self._road_periods - len(departures))[:, None] + departures
        side, limit = np.divmod(seconds.row.astype(np.int64)[:, None], max(len(limits), 1))
        return (
            np.repeat(limit, len(departures)),
            period.ravel(),
            np.repeat(seconds.col, len(departures)),
            np.tile(departures, len(shift)),
            (seconds.data[:, None] * slopes[side, limit, period]).ravel(),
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
