"""Connections and transactions. A transaction commits where its `with` block ends, only there."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, create_engine, event, func, make_url, select
from sqlalchemy.exc import ArgumentError, InterfaceError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeout
from sqlalchemy.orm import Session

from clearway.errors import InputError
from clearway_backend.storage.base import now

OUTAGES = (OperationalError, InterfaceError, PoolTimeout)


class Store:
    def __init__(self, url: str) -> None:
        try:
            address = make_url(url)
        except (ArgumentError, ValueError):
            raise InputError(
                "The database URL cannot be read. Write postgresql://USER:PASSWORD@HOST/DATABASE."
            ) from None
        self.is_sqlite = address.get_backend_name() == "sqlite"
        self.engine = _sqlite(address) if self.is_sqlite else _postgres(address)
        self.writer = self.engine.execution_options(writing=True)

    def __str__(self) -> str:
        url = self.engine.url
        return str(url.database) if self.is_sqlite else str(url.set(query={}))

    @contextmanager
    def read(self) -> Iterator[Session]:
        with Session(self.engine) as db:
            yield db

    @contextmanager
    def write(self) -> Iterator[Session]:
        """Keep the block short: SQLite lets one writer in at a time."""
        with Session(self.writer, expire_on_commit=False) as db, db.begin():
            yield db

    def close(self) -> None:
        self.engine.dispose()


def is_postgres(db: Session) -> bool:
    return db.get_bind().dialect.name == "postgresql"


def database_now(db: Session) -> datetime:
    """The one clock that all hosts share, for leases."""
    if not is_postgres(db):
        return now()
    time: datetime = db.execute(select(func.clock_timestamp())).scalar_one()
    return time.astimezone(UTC)


def take_turns(db: Session, topic: str) -> None:
    """Hold back other transactions on this topic. SQLite's writers take turns anyway."""
    if is_postgres(db):
        db.execute(select(func.pg_advisory_xact_lock(func.hashtextextended(topic, 0))))


def _postgres(url: URL) -> Engine:
    return create_engine(
        url.set(drivername="postgresql+psycopg"),
        pool_pre_ping=True,
        pool_size=10,
        hide_parameters=True,
        # The time-out frees a worker whose database vanished without closing the connection.
        connect_args={"connect_timeout": 10, "tcp_user_timeout": 30_000},
    )


def _sqlite(url: URL) -> Engine:
    if not url.database or url.database == ":memory:":
        raise InputError("The SQLite URL names no file. Write sqlite:///PATH.")
    file = Path(url.database)
    if not file.exists():
        file.parent.mkdir(parents=True, exist_ok=True)
        file.touch(mode=0o600)
    engine = create_engine(url, pool_size=10, hide_parameters=True, connect_args={"timeout": 60})

    @event.listens_for(engine, "connect")
    def _prepare(connection: sqlite3.Connection, _: object) -> None:
        connection.isolation_level = None
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA foreign_keys = ON")

    @event.listens_for(engine, "begin")
    def _begin(connection: Connection) -> None:
        # A reader that turns writer fails at once when busy; a declared writer waits its turn.
        writing = connection.get_execution_options().get("writing")
        connection.exec_driver_sql("BEGIN IMMEDIATE" if writing else "BEGIN")

    return engine
