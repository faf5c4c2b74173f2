"""The vehicles to be planned for: a car for each household that has one, and bus trips."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from clearway.arrays import Flags, Floats, Ints


@dataclass(frozen=True)
class Vehicles:
    """One entry per car, zone by zone and then by `ready_s`.

    Then one per loaded bus trip, and one per household that no bus takes, to count it stranded.
    """

    zone: Ints
    origin: Ints  # Two edges, as a car may leave its driveway either way; -1 off the map.
    people: Ints
    special_needs: Flags
    needs_access: Flags
    has_pets: Flags
    ready_s: Floats
    pace: Floats  # Of the usual speed; at most 1.
    is_bus: Flags

    def __len__(self) -> int:
        return len(self.zone)

    @classmethod
    def join(cls, parts: Sequence[Self]) -> Self:
        names = (field.name for field in fields(cls))
        return cls(*(np.concatenate([getattr(part, name) for part in parts]) for name in names))


def vehicle_id(vehicle: int) -> str:
    return f"v{vehicle}"
