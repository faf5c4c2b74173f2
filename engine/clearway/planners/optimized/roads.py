"""The planner's own picture of the roads: capacities and driving times."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.sparse import csr_array

from clearway.arrays import Floats, Ints
from clearway.network.capacity import expected_delays_s, occupancy_s
from clearway.network.graph import Network

# In a platoon the slowest driver sets the pace.
PACE = 1.1
TRICKLE_PER_S = 10 / 3600


@dataclass(frozen=True)
class RoadModel:
    occupancy_s: csr_array  # By limit and turn.
    foes: Ints  # The two turns of each of the last limits.
    capacity: Floats  # By limit: the seconds it gives per second, 1 until measured.
    jammed_at: Floats  # By limit: the use at which a queue was last seen; infinite if never.
    edge_s: Floats
    turn_s: Floats

    @classmethod
    def of(cls, network: Network) -> Self:
        occupancy, foes = occupancy_s(network)
        capacity = np.ones(occupancy.shape[0])
        turn_s = network.turns.time_s + expected_delays_s(network)
        return cls(occupancy, foes, capacity, capacity * np.inf, PACE * network.time_s, turn_s)

    def use(self, passing_per_s: Floats) -> Floats:
        """From flows by turn and period to the seconds per second taken, by limit and period."""
        use: Floats = self.occupancy_s @ passing_per_s
        both_in_use = (passing_per_s > TRICKLE_PER_S)[self.foes].all(axis=1)
        use[len(use) - len(self.foes) :] *= both_in_use
        return use
