"""How much traffic the roads can carry, as limits that turns share.

A limit is a set of lanes or a point where two movements meet. Each passing vehicle occupies it
for some seconds, and it has one second to give per second. The figures describe SUMO's default
microscopic driver; `optimized` corrects them from its simulations.
"""

import numpy as np
from scipy.sparse import csr_array

from clearway.arrays import Floats, Ints, members_by
from clearway.network.graph import Network

# What a car adds to the headway at low speed: its 7.5 m, and the slack of stop-and-go.
CAR_SPACE_M = 8.4
TIME_GAP_S = 1.45
DISCHARGE_SPEED_MS = 14.0
# A driver who must give way slows down to look, even if nobody comes.
GIVE_WAY_HEADWAY_S = 3.2
# Where a stream gives way, each vehicle of either stream costs it about this long a gap.
GAP_S = 3.6
# The use that two streams get out of a signal, after its changes.
SIGNAL_USE = 0.82
# A second lane is worth less than the first: drivers change lanes late.
FURTHER_LANE = 0.85

SIGNAL_DELAY_S = 10.0
GIVE_WAY_DELAY_S = 3.0
ACCELERATION_MS2 = 2.0


def headways_s(network: Network) -> Floats:
    """By turn, the time between vehicles in one saturated lane."""
    turns = network.turns
    speed_ms = np.minimum(network.speed_ms[turns.source], network.speed_ms[turns.target])
    speed_ms = np.minimum(speed_ms, turns.speed_ms).clip(max=DISCHARGE_SPEED_MS)
    headway_s = TIME_GAP_S + CAR_SPACE_M / speed_ms
    return np.where(turns.gives_way, np.maximum(headway_s, GIVE_WAY_HEADWAY_S), headway_s)


def expected_delays_s(network: Network) -> Floats:
    """By turn, what a driver loses in light traffic to braking, signals and giving way."""
    turns = network.turns
    speed_ms = network.speed_ms[turns.source]
    braking_s = (speed_ms - turns.speed_ms).clip(0) ** 2 / (2 * ACCELERATION_MS2 * speed_ms)
    delay_s: Floats = (
        braking_s + turns.signalled * SIGNAL_DELAY_S + turns.gives_way * GIVE_WAY_DELAY_S
    )
    return delay_s


def occupancy_s(network: Network) -> tuple[csr_array, Ints]:
    """By limit and turn, the seconds of the limit that one vehicle takes.

    Also the pairs of turns that meet. Theirs are the last limits, which hold only while both
    turns have traffic.
    """
    turns, headway_s = network.turns, headways_s(network)
    limits: list[int] = []
    users: list[int] = []
    lanes: list[int] = []
    masks = turns.lane_mask.tolist()
    leaving = members_by(turns.source, len(network))
    for edge in range(len(network)):
        own = leaving[edge].tolist()
        every_lane = int(np.bitwise_or.reduce(turns.lane_mask[own]))
        for mask in sorted({every_lane, *(masks[turn] for turn in own)} - {0}):
            confined = [turn for turn in own if masks[turn] & ~mask == 0]
            limits += [len(lanes)] * len(confined)
            users += confined
            lanes.append(mask.bit_count())
    seconds = (headway_s / turns.green_share)[users] / _worth(np.array(lanes, float))[limits]
    entering = len(lanes) + turns.target
    entering_s = headway_s / _worth(network.lanes[turns.target].astype(float))

    foes = turns.foes[turns.source[turns.foes[:, 0]] != turns.source[turns.foes[:, 1]]]
    meeting = len(lanes) + len(network) + np.repeat(np.arange(len(foes)), 2)
    in_turns_s = (headway_s / _worth(turns.lanes.astype(float)) / SIGNAL_USE)[foes]
    in_gaps_s = (np.maximum(headway_s, GAP_S) / np.sqrt(turns.lanes))[foes]
    by_gaps = (turns.gives_way & ~turns.signalled)[foes].any(axis=1, keepdims=True)
    meeting_s = np.where(by_gaps, in_gaps_s, in_turns_s).ravel()

    rows = np.concatenate([limits, entering, meeting]).astype(np.int64)
    columns = np.concatenate([users, np.arange(len(turns)), foes.ravel()]).astype(np.int64)
    shape = len(lanes) + len(network) + len(foes), len(turns)
    entries = np.concatenate([seconds, entering_s, meeting_s]), (rows, columns)
    return csr_array(entries, shape), foes


def _worth(lanes: Floats) -> Floats:
    return 1 + FURTHER_LANE * (lanes - 1)
