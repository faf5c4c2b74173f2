"""Runs as the API shows them."""

from collections.abc import Sequence

from sqlalchemy import Select, case, select
from sqlalchemy.orm import Session

from clearway.results.summary import Summary
from clearway_backend.runs.schemas import Run, RunHead
from clearway_backend.runs.tables import RunRow


def queued_runs() -> Select[RunRow]:
    """In the order in which workers take them."""
    rank = case({"urgent": 0, "normal": 1}, value=RunRow.priority, else_=2)
    return select(RunRow).filter_by(status="queued").order_by(rank, RunRow.created_at, RunRow.id)


def run_heads(db: Session, rows: Sequence[RunRow]) -> list[RunHead]:
    heads = [RunHead.model_validate(row) for row in rows]
    if any(head.status == "queued" for head in heads):
        queue = db.scalars(queued_runs().with_only_columns(RunRow.id))
        positions = {id: position for position, id in enumerate(queue, start=1)}
        for head in heads:
            head.queue_position = positions.get(head.id, 1) if head.status == "queued" else None
    return heads


def whole_run(db: Session, row: RunRow) -> Run:
    summary = Summary.model_validate(row.summary) if row.status == "done" else None
    return Run(**dict(run_heads(db, [row])[0]), summary=summary)
