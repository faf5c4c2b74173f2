from datetime import datetime
from typing import Annotated

from pydantic import Field

from clearway.options import PlanOptions
from clearway.scenario.departures import Seconds, Stated
from clearway.scenario.situation import Situation
from clearway_backend.schedules.tables import Outcome
from clearway_backend.web.schemas import Reply


class NewSchedule(Stated):
    """Re-plans the active plan or, without one, makes a whole new plan."""

    enabled: bool = True
    every_min: Annotated[int, Field(ge=1, le=10_080)] | None = Field(
        default=None, description="How often to look for changes. Null: as soon as inputs change"
    )
    options: PlanOptions = Field(
        default=PlanOptions(),
        description="For a new plan. A re-plan takes the fidelity and time limit",
    )
    min_gain_s: Seconds = Field(
        default=Situation.model_fields["min_gain_s"].default,
        description="For a re-plan: what a driver must gain to be redirected",
    )


class Schedule(Reply):
    enabled: bool
    every_min: int | None
    options: PlanOptions
    min_gain_s: float
    next_at: datetime | None = Field(description="The next look, with `every_min`")
    checked_at: datetime | None = Field(description="The last look")
    outcome: Outcome | None = Field(description="Of the last look")
    message: str = Field(description="The outcome in plain words")
    last_run_id: str | None = Field(description="The last run that it started")
    updated_by: str
    updated_at: datetime
