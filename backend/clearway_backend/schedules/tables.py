from datetime import datetime
from typing import Literal

from sqlalchemy import ForeignKey, Text
from sqlalchemy.orm import Mapped, mapped_column

from clearway_backend.scenarios.tables import ScenarioRow
from clearway_backend.storage.base import Base, Document

Outcome = Literal["started", "unchanged", "waiting", "refused"]


class ScheduleRow(Base):
    """Changed only under its scenario's lock."""

    __tablename__ = "schedules"

    scenario_id: Mapped[str] = mapped_column(
        ForeignKey(ScenarioRow.id, ondelete="CASCADE"), primary_key=True
    )
    enabled: Mapped[bool]
    every_min: Mapped[int | None]
    options: Mapped[Document]
    min_gain_s: Mapped[float]
    updated_by: Mapped[str]
    updated_at: Mapped[datetime]

    next_at: Mapped[datetime | None]
    seen_inputs: Mapped[str | None]
    checked_at: Mapped[datetime | None]
    outcome: Mapped[Outcome | None] = mapped_column(Text)
    message: Mapped[str] = mapped_column(default="")
    last_run_id: Mapped[str | None]
