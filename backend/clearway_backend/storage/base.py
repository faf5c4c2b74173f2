"""What all tables share."""

import secrets
from datetime import UTC, datetime
from typing import Annotated, Any, ClassVar, TypeVar

from sqlalchemy import JSON, DateTime, Dialect, MetaData, Text, TypeDecorator
from sqlalchemy.orm import DeclarativeBase, Session, mapped_column

from clearway_backend.errors import NotFound


def new_id() -> str:
    return secrets.token_hex(8)


def now() -> datetime:
    return datetime.now(UTC)


class UtcTime(TypeDecorator[datetime]):
    """SQLite keeps no time zone, so every time is written and read as UTC."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


Key = Annotated[str, mapped_column(primary_key=True, default=new_id)]
Stamp = Annotated[datetime, mapped_column(default=now)]
Document = dict[str, Any]


class Base(DeclarativeBase):
    # Named constraints can be altered by later migrations on both databases.
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_N_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map: ClassVar = {
        str: Text,
        datetime: UtcTime,
        Document: JSON(none_as_null=True),
    }
    noun: ClassVar[str] = "record"


Row = TypeVar("Row", bound=Base)


def find(db: Session, table: type[Row], key: str, *, lock: bool = False) -> Row:
    """The row with this id. `lock` keeps other writers off it until the transaction ends."""
    # The weaker lock lets rows that refer to this one be written, as a worker does with its run.
    row = db.get(table, key, with_for_update={"of": table, "key_share": True} if lock else None)
    if row is None:
        raise NotFound(f"There is no {table.noun} {key!r}. It may have been deleted.")
    return row
