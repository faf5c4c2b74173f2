from itertools import product

import numpy as np
import pytest

from clearway.evacuation.allocation import Room, allocate


def brute_force(counts, party, cost, room):
    groups = np.repeat(np.arange(len(counts)), counts)
    best = np.inf
    for shelters in product(range(cost.shape[1]), repeat=len(groups)):
        people = np.bincount(shelters, party[groups], cost.shape[1])
        in_use = ((people > 0) | room.opened) & np.isfinite(room.people)
        if (people <= room.people).all() and in_use.sum() <= room.max_open:
            best = min(best, cost[groups, shelters].sum())
    return best


@pytest.mark.parametrize("seed", range(25))
def test_allocation_equals_brute_force(seed):
    random = np.random.default_rng(seed)
    counts, party = random.integers(1, 3, 3), random.integers(1, 4, 3)
    cost = random.integers(1, 40, (3, 4)).astype(float)
    cost[random.integers(3), random.integers(3)] = np.inf
    cost[:, 3] += 40  # A distant exit keeps every case feasible.
    people = np.array([*random.integers(1, 8, 3), np.inf])
    room = Room(people, np.array([seed % 2 == 0, False, False, False]), int(random.integers(1, 4)))

    allocation = allocate(counts, party, cost, room)

    assert allocation.sum(axis=1).tolist() == counts.tolist()
    assert room.fits(party @ allocation)
    used = allocation > 0
    assert cost[used] @ allocation[used] == brute_force(counts, party, cost, room)


def test_room_falls_on_assignment_and_an_opened_shelter_stays_open():
    room = Room(np.array([10.0, 10.0]), np.zeros(2, bool), 1).after(np.array([4, 0]))
    assert room.fits(np.array([6, 0]))
    assert not room.fits(np.array([7, 0]))
    assert not room.fits(np.array([0, 1]))
