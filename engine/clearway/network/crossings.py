"""Which movements cross one another. Streams that merge or part do not.

A pair crosses if the junction's right-of-way table makes foes of them, or if their lanes
intersect. Both hold for any number of legs and either driving side.
"""

import numpy as np
import shapely
from scipy.sparse import csr_array

from clearway.arrays import Flags, Ints, members_by
from clearway.network.graph import Network


class Crossings:
    def __init__(self, network: Network, among: Flags | None = None) -> None:
        """`among` leaves out the other turns, which is quicker on a large network."""
        turns = network.turns
        among = np.ones(len(turns), bool) if among is None else among
        pairs = np.concatenate([turns.foes, _intersecting(network, np.flatnonzero(among))])
        first, second = pairs.T
        cross = (turns.source[first] != turns.source[second]) & among[first] & among[second]
        cross &= turns.target[first] != turns.target[second]
        self.network = network
        self.pairs: Ints = np.unique(np.sort(pairs[cross], axis=1), axis=0)
        both_ways = np.concatenate([self.pairs, self.pairs[:, ::-1]]).T
        self._matrix = csr_array((np.ones(both_ways.shape[1]), both_ways), (len(turns),) * 2)

    def between(self, used: Flags) -> Ints:
        """The pairs that cross when these turns are in use."""
        pairs: Ints = self.pairs[used[self.pairs].all(axis=1)]
        return pairs

    def junctions(self, used: Flags) -> Ints:
        return np.unique(self.network.junction_of_turn[self.between(used)[:, 0]])

    def blocked_by(self, used: Flags) -> Flags:
        """The turns that would cross one of these."""
        blocked: Flags = self._matrix @ used.astype(float) > 0
        return blocked

    def crossed_by(self, turn: int) -> Ints:
        start, end = self._matrix.indptr[turn : turn + 2]
        crossed: Ints = self._matrix.indices[start:end]
        return crossed


def _intersecting(network: Network, turns: Ints) -> Ints:
    junction = network.junction_of_turn
    several = members_by(junction[turns], len(network.node_ids)).lengths > 1
    turns = turns[several[junction[turns]]]
    paths = [network.turns.paths[turn] for turn in turns.tolist()]
    owner = np.repeat(turns, [len(each) for each in paths])
    texts = [f"LINESTRING({_as_wkt(path)})" for each in paths for path in each]
    lines = shapely.from_wkt(np.array(texts, dtype=object), on_invalid="ignore")
    pairs: Ints = owner[shapely.STRtree(lines).query(lines, "intersects")].T
    return np.asarray(pairs[junction[pairs[:, 0]] == junction[pairs[:, 1]]])


def _as_wkt(shape: str) -> str:
    points = shape.split()
    if shape.count(",") > len(points):  # Some points have a height.
        points = [",".join(point.split(",")[:2]) for point in points]
    return ";".join(points).replace(",", " ").replace(";", ",")
