"""Who goes when at a controlled junction, given the streams that a plan sends through it."""

from dataclasses import dataclass
from itertools import combinations
from typing import Self

import numpy as np
from pydantic import BaseModel

from clearway.arrays import Ints
from clearway.network.capacity import saturation_s
from clearway.network.crossings import Crossings
from clearway.network.graph import Network

# A stream with less than this share of the busiest one's vehicles waits for gaps.
MINOR_SHARE = 0.05
# An officer changes streams less often than a signal, because each change stops the traffic.
ROUND_S = 120.0
SHORTEST_GO_S = 8.0
LONGEST_ROUND_S = 1.5 * ROUND_S


class JunctionOrder(BaseModel):
    """By ids, so that it can be stored."""

    junction: str
    officer: bool
    streams: list[tuple[str, str, int]]  # From edge, to edge, vehicles; the busiest first.

    @classmethod
    def for_traffic(cls, network: Network, junction: int, vehicles: Ints, officer: bool) -> Self:
        """`vehicles` is by turn."""
        turns = np.flatnonzero((network.junction_of_turn == junction) & (vehicles > 0))
        source, target = network.turns.source, network.turns.target
        streams = [
            (network.ids[source[turn]], network.ids[target[turn]], int(vehicles[turn]))
            for turn in turns[np.argsort(-vehicles[turns], kind="stable")]
        ]
        return cls(junction=network.node_ids[junction], officer=officer, streams=streams)


@dataclass(frozen=True)
class Go:
    """The roads that an officer lets go together, and for how long."""

    edges: list[int]
    duration_s: float


@dataclass(frozen=True)
class RightOfWay:
    """Main streams merge one for one. If any cross, their roads take the turns in `goes`."""

    ranked: list[int]  # The turns in use, the busiest first.
    main: list[int]
    goes: list[Go]


def right_of_way(crossings: Crossings, order: JunctionOrder) -> RightOfWay:
    network = crossings.network
    vehicles = {network.turn_between(start, end): count for start, end, count in order.streams}
    most = max(vehicles.values(), default=0)
    main = [turn for turn, count in vehicles.items() if count >= MINOR_SHARE * most]
    source, target = network.turns.source, network.turns.target
    pairs = list(combinations(main, 2))
    crossing = [(first, second) for first, second in pairs if second in crossings.crossed_by(first)]
    if not crossing:
        return RightOfWay(list(vehicles), main, [])
    merging = [(first, second) for first, second in pairs if target[first] == target[second]]
    clashes = {frozenset(source[list(pair)].tolist()) for pair in crossing + merging}
    need_s: dict[int, float] = {}
    for turn, each_s in zip(main, saturation_s(network)[main].tolist(), strict=True):
        need_s[int(source[turn])] = need_s.get(int(source[turn]), 0) + vehicles[turn] * each_s
    return RightOfWay(list(vehicles), main, _take_turns(need_s, clashes))


def _take_turns(need_s: dict[int, float], clashes: set[frozenset[int]]) -> list[Go]:
    """The neediest road that has not gone yet goes next, with every road that can join it."""
    roads = sorted(need_s, key=lambda edge: -need_s[edge])
    waiting, groups = list(roads), []
    while waiting:
        group: list[int] = []
        for edge in dict.fromkeys(waiting + roads):
            if all(frozenset((edge, other)) not in clashes for other in group):
                group.append(edge)
        groups.append(group)
        waiting = [edge for edge in waiting if edge not in group]
    total_s = sum(need_s[group[0]] for group in groups)
    return [
        Go(group, max(round(ROUND_S * need_s[group[0]] / total_s), SHORTEST_GO_S))
        for group in groups
    ]
