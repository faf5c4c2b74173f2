"""What the service's commands share."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from clearway.errors import InputError

if TYPE_CHECKING:
    from clearway_backend.storage.store import Store

DataDir = Annotated[
    Path | None,
    typer.Option(
        file_okay=False,
        help="Holds the embedded store and cached networks. Default: CLEARWAY_DATA_DIR, or else "
        "your user's data folder.",
    ),
]


@contextmanager
def configured_store(data_dir: Path | None, *, create: bool = True) -> Iterator["Store"]:
    from clearway_backend.settings import load_settings
    from clearway_backend.storage.migrate import open_store

    settings = load_settings(data_dir)
    if not (create or settings.database_url or settings.embedded_file.exists()):
        raise InputError(
            f"There is no store in {settings.data_dir}. Name its folder with --data-dir, or set "
            "CLEARWAY_DATABASE_URL."
        )
    with closing(open_store(settings.store_url)) as store:
        yield store
