"""The planner's own picture of the roads: capacities and driving times."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from clearway.arrays import Floats
from clearway.network.capacity import Limits, expected_delays_s, road_limits
from clearway.network.graph import Network

# In a platoon the slowest driver sets the pace.
PACE = 1.1
MIN_CAPACITY = 0.1


@dataclass(frozen=True)
class RoadModel:
    limits: Limits
    capacity: Floats  # By limit: the seconds it gives per second, 1 until measured.
    jammed_at: Floats  # By limit: the use at which a queue was last seen; infinite if never.
    edge_s: Floats
    turn_s: Floats
    detour_s: Floats  # By turn: the detour that is worth making to avoid it.

    @classmethod
    def of(cls, network: Network) -> Self:
        limits = road_limits(network)
        return cls(
            limits,
            capacity=np.ones(len(limits)),
            jammed_at=np.full(len(limits), np.inf),
            edge_s=PACE * network.time_s,
            turn_s=network.turns.time_s + expected_delays_s(network),
            detour_s=np.zeros(len(network.turns)),
        )
