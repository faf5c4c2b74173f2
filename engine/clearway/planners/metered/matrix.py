"""Hand a sparse programme to HiGHS, a block of columns or rows at a time."""

from collections.abc import Sized

import highspy
import numpy as np
from scipy.sparse import csc_array

from clearway.arrays import Floats, Ints

Values = Floats | float


class Matrix:
    def __init__(self) -> None:
        self._columns: list[Floats] = []  # Cost, lower, upper, whole.
        self._bounds: list[Floats] = []
        self._entries: list[Floats] = []  # Row, column, value.
        self._width = self._height = 0

    def columns(
        self, cost: Floats, lower: Values = 0.0, upper: Values = np.inf, whole: bool = False
    ) -> Ints:
        self._columns.append(np.array(np.broadcast_arrays(cost, lower, upper, whole), float))
        self._width += len(cost)
        return np.arange(self._width - len(cost), self._width)

    def rows(
        self, like: Sized, lower: Values, upper: Values, *terms: tuple[Ints, Ints, Values]
    ) -> None:
        """As many as `like` is long. A term is rows within the block, columns and values."""
        self._bounds.append(np.array([np.broadcast_to(each, len(like)) for each in (lower, upper)]))
        for row, column, value in terms:
            self._entries.append(np.array(np.broadcast_arrays(row + self._height, column, value)))
        self._height += len(like)

    def at_most(self, upper: float, *terms: tuple[Ints, Values]) -> None:
        """A row for each column of the first term."""
        every = np.arange(len(terms[0][0]))
        self.rows(every, -np.inf, upper, *((every, *term) for term in terms))

    def total_at_most(self, upper: float, columns: Ints, less: Ints | None = None) -> None:
        row = np.zeros(1, np.int64)
        self.rows(
            row, -np.inf, upper, (row, columns, 1), *([] if less is None else [(row, less, -1)])
        )

    def cost(self, values: Floats, columns: Ints) -> float:
        return float(np.hstack(self._columns)[0, columns] @ values[columns])

    def solve(
        self, tolerance: float, nodes: int, start: tuple[Ints, Floats] | None
    ) -> Floats | None:
        """The best values found at the least cost; None if none are."""
        cost, lower, upper, whole = np.hstack(self._columns)
        row, column, value = np.hstack(self._entries)
        matrix = csc_array(
            (value, (row.astype(int), column.astype(int))), (self._height, self._width)
        )
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("mip_rel_gap", 0.0)
        highs.setOptionValue("mip_abs_gap", tolerance)
        highs.setOptionValue("mip_max_nodes", nodes)
        # Strong branching and restarts cost these small, weak relaxations more than they save.
        highs.setOptionValue("mip_pscost_minreliable", 0)
        highs.setOptionValue("mip_allow_restart", False)
        highs.addRows(self._height, *np.hstack(self._bounds).astype(float), 0, [0], [], [])
        entries = matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data
        highs.addCols(self._width, cost, lower, upper, *entries)
        if len(integral := np.flatnonzero(whole)):
            highs.changeColsIntegrality(len(integral), integral, np.ones(len(integral), np.uint8))
        if start:
            highs.setSolution(len(start[0]), start[0].astype(np.int32), start[1])
        highs.run()
        if highs.getInfo().primal_solution_status != highspy.kSolutionStatusFeasible:
            return None
        return np.array(highs.getSolution().col_value)
