"""From a line that a planner has drawn to the roads that it means."""

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from clearway.arrays import Floats, Ints
from clearway.network.graph import Network
from clearway.network.routing import grow_tree

# A road this far from the line counts double, and one twice as far five times.
NEAR_M = 20.0
# A long straight stroke says less: of its length, this share is as near.
STROKE_TOLERANCE = 0.1
FARTHEST_M = 200.0
# Of two ways that fit a rough line, the quicker is meant, and the one that keeps to its street.
METRES_PER_S = 10.0
TURN_OFF_M = 100.0


def follow_line(
    network: Network, line: BaseGeometry, starts: Ints | None = None, ends: Ints | None = None
) -> Ints:
    """The drivable chain of edges that keeps closest to a line in metres; empty if there is none.

    It runs from one of `starts` to one of `ends`: unless given, the roads at the line's two ends.
    """
    points = shapely.get_coordinates(shapely.remove_repeated_points(line))
    if not line.length:
        return np.empty(0, np.int64)
    starts = _roads_at(network, points[0], points[1], inward=1) if starts is None else starts
    ends = _roads_at(network, points[-1], points[-2], inward=-1) if ends is None else ends
    if not len(starts) or not len(ends):
        return np.empty(0, np.int64)
    cost = network.length_m * (1 + _misfit(network, points) ** 2) + METRES_PER_S * network.time_s
    names, turns = np.array(network.names), network.turns
    penalty = TURN_OFF_M * (turns.is_uturn | (names[turns.source] != names[turns.target]))
    tree = grow_tree(network, ends, cost, network.turns.length_m, penalty_s=penalty)
    first = starts[tree.cost[starts].argmin()]
    if not np.isfinite(tree.cost[first]):
        return np.empty(0, np.int64)
    return tree.routes(np.array([[first, first]]))[0]


def _misfit(network: Network, points: Floats) -> Floats:
    """By edge, its distance from the line, in units of what counts as near."""
    strokes = np.asarray(shapely.linestrings(np.stack([points[:-1], points[1:]], axis=1)))
    near_m = np.maximum(NEAR_M, STROKE_TOLERANCE * shapely.length(strokes))
    spots = shapely.line_interpolate_point(
        network.shapes[:, None], [0.1, 0.5, 0.9], normalized=True
    ).ravel()
    stroke = shapely.STRtree(strokes).nearest(spots)
    misfit: Floats = shapely.distance(spots, strokes[stroke]) / near_m[stroke]
    return np.asarray(misfit.reshape(-1, 3).mean(axis=1))


def _roads_at(network: Network, tip: Floats, neighbour: Floats, inward: int) -> Ints:
    """The road under one end of a line that best runs the line's way."""
    towards = (neighbour - tip) / np.hypot(*(neighbour - tip))
    # A little inside the line, since its tip often lies on a junction.
    spot = shapely.Point(tip + towards * min(NEAR_M, np.hypot(*(neighbour - tip)) / 2))
    edges = np.sort(network.spatial_index.query(spot, "dwithin", distance=FARTHEST_M))
    agreement = inward * headings_at(network.shapes[edges], spot) @ towards
    misfit_m = shapely.distance(network.shapes[edges], spot) + NEAR_M * (1 - agreement)
    fitting = np.flatnonzero(agreement > 0)
    best: Ints = edges[fitting[np.argsort(misfit_m[fitting], kind="stable")[:1]]]
    return best


def headings_at(lines: NDArray[np.object_], spot: shapely.Point) -> Floats:
    """The direction of each line where it passes nearest a spot, as a unit vector."""
    at_m = shapely.line_locate_point(lines, spot)
    behind, ahead = (
        shapely.get_coordinates(shapely.line_interpolate_point(lines, (at_m + step_m).clip(0)))
        for step_m in (-2, 2)
    )
    headings: Floats = (ahead - behind) / np.hypot(*(ahead - behind).T).clip(1e-9)[:, None]
    return headings
