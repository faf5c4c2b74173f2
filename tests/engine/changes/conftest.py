from itertools import pairwise

import pytest

from tests import towns


@pytest.fixture(scope="session")
def river():
    """Two lanes from home over the only bridge, `west-east`. Each road takes about 29 s."""
    names = ["home", "bank", "west", "east", "town"]
    nodes = {name: (400 * at, 0) for at, name in enumerate(names)}
    return towns.network(nodes, [towns.road(*pair, lanes=2) for pair in pairwise(names)])


@pytest.fixture(scope="session")
def roundabout():
    """One lane, with four two-way arms that give way to it."""
    arms = {"n": (0, 1), "w": (-1, 0), "s": (0, -1), "e": (1, 0)}
    nodes = {name: (20 * x, 20 * y) for name, (x, y) in arms.items()}
    nodes |= {name.upper(): (300 * x, 300 * y) for name, (x, y) in arms.items()}
    circle = list(zip("nwse", "wsen", strict=True))
    roads = [towns.street(name.upper(), name) for name in arms]
    roads += [towns.road(*pair, speed=8) for pair in circle]
    edges = " ".join(f"{start}-{end}" for start, end in circle)
    return towns.network(nodes, [*roads, f'<roundabout nodes="n w s e" edges="{edges}"/>'])
