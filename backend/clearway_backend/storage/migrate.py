"""Brings either database to the present schema, through one Alembic history."""

from functools import cache
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy.exc import DatabaseError
from sqlalchemy.orm import Session

from clearway_backend.errors import Unavailable
from clearway_backend.storage import tables
from clearway_backend.storage.store import Store, take_turns


def open_store(url: str) -> Store:
    """Connect and migrate. Processes that start together take turns."""
    store = Store(url)
    try:
        with store.read() as db:
            current = is_current(db)
        if not current:
            with store.write() as db:
                _upgrade(db, store)
    except DatabaseError as error:
        store.close()
        reason = str(error.orig).strip().splitlines()[0]
        raise Unavailable(f"The database {store} cannot be used: {reason}") from error
    return store


def is_current(db: Session) -> bool:
    return _revision(db) == _history()[0]


def alembic_config() -> Config:
    package = Path(__file__).parents[1]
    in_wheel, in_checkout = package / "migrations", package.parents[1] / "migrations"
    config = Config(attributes={"metadata": tables.metadata})
    location = in_wheel if in_wheel.is_dir() else in_checkout
    config.set_main_option("script_location", str(location).replace("%", "%%"))
    return config


def _upgrade(db: Session, store: Store) -> None:
    take_turns(db, "migration")
    if _revision(db) not in (None, *_history()):
        raise Unavailable(f"The database {store} is from a newer Clearway. Upgrade this one.")
    config = alembic_config()
    config.attributes["connection"] = db.connection()
    command.upgrade(config, "head")


def _revision(db: Session) -> str | None:
    return MigrationContext.configure(db.connection()).get_current_revision()


@cache
def _history() -> list[str]:
    """The known revisions, newest first."""
    scripts = ScriptDirectory.from_config(alembic_config())
    return [script.revision for script in scripts.walk_revisions()]
