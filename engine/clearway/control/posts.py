"""Officers' posts on the roads, and the names of junctions."""

import numpy as np
import shapely

from clearway.arrays import Floats, Ints
from clearway.errors import InputError
from clearway.network.graph import Network
from clearway.scenario.control import OfficerPost
from clearway.scenario.geometry import Point

FARTHEST_M = 150.0
NAMED_STREETS = 3


def junction_of(network: Network, post: OfficerPost) -> int:
    """The nearest place where streams can meet or are held."""
    turns = network.turns
    held = np.r_[np.flatnonzero(turns.signalled | turns.gives_way), turns.foes.ravel()]
    roads = np.unique(turns.source[held])
    place = network.projection.shape_in_metres(post.geometry.shape())
    away_m = shapely.distance(shapely.get_point(network.shapes[roads], -1), place)
    if away_m.min(initial=np.inf) > FARTHEST_M:
        raise InputError(
            f'Officer post "{post.name or post.id}" is over {FARTHEST_M:.0f} m from any junction. '
            "Move it onto one."
        )
    return int(network.end_node[roads[away_m.argmin()]])


def posted_junctions(network: Network, posts: tuple[OfficerPost, ...]) -> Ints:
    return np.unique([junction_of(network, post) for post in posts]).astype(np.int64)


def post_at(network: Network, junction: int) -> OfficerPost:
    return OfficerPost(
        id=f"officer-{network.node_ids[junction]}"[:200],
        name=junction_name(network, junction)[:500],
        geometry=Point(coordinates=network.end_of(roads_into(network, junction)[0])),
    )


def roads_into(network: Network, junction: int) -> list[int]:
    return list(map(int, np.flatnonzero(network.end_node == junction)))


def junction_name(network: Network, junction: int) -> str:
    """Its main streets."""
    roads = np.flatnonzero((network.end_node == junction) | (network.start_node == junction))
    rank: Floats = network.lanes[roads] * network.speed_ms[roads]
    names = dict.fromkeys(network.names[edge] for edge in roads[np.argsort(-rank, kind="stable")])
    return " / ".join([name for name in names if name][:NAMED_STREETS]) or network.street(roads[0])
