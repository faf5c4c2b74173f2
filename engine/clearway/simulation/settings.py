"""The SUMO options and vehicle settings behind every figure."""

from clearway.options import Fidelity

# SUMO's own defaults, the first lane at a standstill, let in a third of a road's capacity.
DEPART_LANE = "best"
DEPART_SPEED = "max"


def sumo_options(fidelity: Fidelity, seed: int) -> dict[str, str]:
    return {
        "seed": str(seed),
        # Either kind of teleport would carry a stuck car to safety.
        "time-to-teleport": "-1",
        "collision.action": "warn",
        "mesosim": str(fidelity == "meso").lower(),
        # Without these, meso ignores signals and packs cars closer than micro's drivers do.
        "meso-junction-control": "true",
        "meso-tauff": "1.7",
        "meso-taufj": "1.7",
        "meso-taujf": "2",
        "meso-taujj": "1.7",
        "xml-validation": "never",
        "no-step-log": "true",
    }
