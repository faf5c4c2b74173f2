"""Copies a whole store between databases. A backup is such a copy, in one SQLite file."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import insert, literal, select

from clearway.errors import InputError
from clearway_backend.settings import sqlite_url
from clearway_backend.storage.migrate import open_store
from clearway_backend.storage.store import Store, take_turns
from clearway_backend.storage.tables import metadata

# They describe processes, not the agency's work.
TRANSIENT_TABLES = {"heartbeats", "sessions", "sign_in_attempts"}
ROWS_AT_ONCE = {"blob_chunks": 4, "scenario_revisions": 20, "runs": 50, "run_zone_routes": 50}


def copy_store(source: Store, target: Store) -> dict[str, int]:
    """Copy one moment of a live store into an empty one, all or nothing. Returns row counts."""
    tables = [table for table in metadata.sorted_tables if table.name not in TRANSIENT_TABLES]
    snapshot = {} if source.is_sqlite else {"isolation_level": "REPEATABLE READ"}
    counts = dict.fromkeys((table.name for table in tables), 0)
    with source.engine.connect() as reader, target.write() as db:
        reader.execution_options(**snapshot)
        take_turns(db, "copy")
        if used := [
            t.name for t in tables if db.scalar(select(literal(1)).select_from(t).limit(1))
        ]:
            raise InputError(
                f"{target} is not empty ({', '.join(used)}), and nothing is ever overwritten. "
                "Use a new database or data folder."
            )
        for table in tables:
            query = select(table).execution_options(yield_per=ROWS_AT_ONCE.get(table.name, 1000))
            for rows in reader.execute(query).mappings().partitions():
                db.execute(insert(table), [dict(row) for row in rows])
                counts[table.name] += len(rows)
    return counts


def write_backup(source: Store, file: Path) -> dict[str, int]:
    if file.exists():
        raise InputError(f"{file} exists already. Name a new file.")
    if not file.parent.is_dir():
        raise InputError(f"There is no folder {file.parent}. Create it first.")
    with TemporaryDirectory(dir=file.parent) as folder:
        draft = Path(folder) / "backup.sqlite"
        with closing(open_store(sqlite_url(draft))) as backup:
            counts = copy_store(source, backup)
        with closing(sqlite3.connect(draft)) as connection:
            connection.execute("PRAGMA journal_mode = DELETE")  # One file, readable anywhere.
        draft.replace(file)
    return counts


@contextmanager
def open_backup(file: Path) -> Iterator[Store]:
    """A scratch copy of a backup or an embedded store, migrated. The file stays as it is."""
    if not file.is_file():
        raise InputError(f"There is no file {file}.")
    with TemporaryDirectory() as folder:
        scratch = Path(folder) / "scratch.sqlite"
        try:
            with (
                closing(sqlite3.connect(f"{file.resolve().as_uri()}?mode=ro", uri=True)) as stored,
                closing(sqlite3.connect(scratch)) as copy,
            ):
                stored.execute("SELECT version_num FROM alembic_version, blob_chunks LIMIT 1")
                stored.backup(copy)
                if (verdict := copy.execute("PRAGMA quick_check").fetchone()[0]) != "ok":
                    raise sqlite3.DatabaseError(verdict)
        except sqlite3.DatabaseError as error:
            raise InputError(f"{file} is not a whole Clearway store or backup: {error}") from None
        with closing(open_store(sqlite_url(scratch))) as store:
            yield store
