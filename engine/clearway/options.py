"""How a scenario is to be planned."""

from typing import Annotated, Literal

from pydantic import Field

from clearway.scenario.departures import Stated

Method = Literal["nearest", "fixed", "dynamic", "optimized"]
Fidelity = Literal["meso", "micro"]


class PlanOptions(Stated):
    method: Method = "optimized"
    fidelity: Fidelity | None = Field(
        default=None,
        description="The model that produces the figures. Unset: micro where the size allows",
    )
    seed: Annotated[int, Field(ge=0, lt=2**31)] = 1
    time_limit_s: Annotated[float, Field(gt=0, le=7 * 86_400)] | None = Field(
        default=None, description="Stop improving after this long and keep the best plan"
    )
    rounds: Annotated[int, Field(ge=0, le=1000)] | None = Field(
        default=None, description="optimized: simulated improvement rounds. Unset: by size"
    )
    max_routes: Annotated[int, Field(ge=1, le=50)] = Field(
        default=4, description="optimized: routes per zone and interval"
    )
    iterations: Annotated[int, Field(ge=1, le=200)] = Field(
        default=6, description="fixed and dynamic: cap on look-ahead simulations per interval"
    )
    convergence: Annotated[float, Field(ge=0, le=1)] = Field(
        default=0.02,
        description="fixed and dynamic: relative spread of mean travel time that counts as steady",
    )
    lookahead_fidelity: Fidelity = Field(
        default="meso", description="fixed and dynamic: the model of the look-ahead simulations"
    )
