"""Bases of request and response bodies, and paged lists."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Annotated, Any, Generic, TypeVar

from fastapi import Depends, Query
from pydantic import AfterValidator, AwareDatetime, BaseModel, ConfigDict, Field
from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

MAX_INTEGER = 2**31 - 1
RevisionNumber = Annotated[int, Field(ge=1, le=MAX_INTEGER)]
Moment = Annotated[
    AwareDatetime,
    Field(ge=datetime(1970, 1, 1, tzinfo=UTC), lt=datetime(3000, 1, 1, tzinfo=UTC)),
    AfterValidator(lambda moment: moment.astimezone(UTC)),
]


class Reply(BaseModel):
    model_config = ConfigDict(
        from_attributes=True, json_schema_serialization_defaults_required=True
    )


Item = TypeVar("Item", bound=BaseModel)
Row = TypeVar("Row")


class Page(BaseModel, Generic[Item]):
    items: list[Item]
    total: int = Field(description="Over all pages")
    limit: int
    offset: int


@dataclass
class PageRequest:
    limit: Annotated[int, Query(ge=1, le=1000, description="Items per page")] = 100
    offset: Annotated[int, Query(ge=0, le=MAX_INTEGER, description="Items to skip")] = 0

    def rows(self, db: Session, query: Select[Row]) -> tuple[Sequence[Row], int]:
        total = db.scalar(select(func.count()).select_from(query.order_by(None).subquery()))
        return db.scalars(query.limit(self.limit).offset(self.offset)).all(), total or 0

    def page(self, items: Sequence[Item], total: int) -> Page[Item]:
        return Page(items=list(items), total=total, limit=self.limit, offset=self.offset)

    def of_query(self, db: Session, query: Select[Any], model: type[Item]) -> Page[Item]:
        rows, total = self.rows(db, query)
        return self.page([model.model_validate(row) for row in rows], total)

    def of_list(self, items: Sequence[Item]) -> Page[Item]:
        return self.page(items[self.offset : self.offset + self.limit], len(items))


Paging = Annotated[PageRequest, Depends()]
