"""Small tools for the geometry and connectivity of a street map."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from clearway.formats.crs import Coordinates

_METRES_PER_DEGREE = 111_195


class Plane:
    """A flat map around one place: good for tolerances, not for measuring roads."""

    def __init__(self, origin: Sequence[float] | Coordinates) -> None:
        self._origin = np.array(origin)
        self._scale = _METRES_PER_DEGREE * np.array([math.cos(math.radians(origin[1])), 1])

    def metres(self, degrees: ArrayLike) -> Coordinates:
        return np.asarray((np.asarray(degrees) - self._origin) * self._scale)

    def degrees(self, metres: Coordinates) -> Coordinates:
        return np.asarray(metres / self._scale + self._origin)


def graph_of(size: int, pairs: ArrayLike) -> coo_array:
    starts, ends = np.asarray(pairs, dtype=np.intp).reshape(-1, 2).T
    return coo_array((np.ones(len(starts)), (starts, ends)), shape=(size, size))


def components(size: int, pairs: ArrayLike, connection: str = "weak") -> NDArray[np.intp]:
    """A label for each of `size` items, shared by those that `pairs` connect."""
    labels = connected_components(graph_of(size, pairs), connection=connection)[1]
    return np.asarray(labels, dtype=np.intp)
