"""Starts the worker package as a program, since imports run only the other way."""

import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from clearway_backend.logs import log

RESTART_AFTER_S = 1
SHUTDOWN_PATIENCE_S = 15


def worker_call(arguments: list[str], data_dir: Path | None) -> tuple[list[str], dict[str, str]]:
    """The command line and its environment."""
    folder = {"CLEARWAY_DATA_DIR": str(data_dir.resolve())} if data_dir else {}
    return [sys.executable, "-P", "-m", "clearway_worker", *arguments], os.environ | folder


@contextmanager
def embedded_worker(data_dir: Path) -> Iterator[None]:
    """Keep one worker alive. It ends when its stdin does: here, or when this process dies."""
    command, environment = worker_call(["work", "--until-stdin-ends"], data_dir)
    stopping = threading.Event()

    def supervise() -> None:
        while not stopping.is_set():
            with subprocess.Popen(
                command, stdin=subprocess.PIPE, env=environment, start_new_session=True
            ) as worker:
                while worker.poll() is None and not stopping.wait(RESTART_AFTER_S):
                    pass
                if not stopping.is_set():
                    log.warning("worker ended; starting another", status=worker.returncode)
                try:
                    worker.communicate(timeout=SHUTDOWN_PATIENCE_S)
                except subprocess.TimeoutExpired:
                    worker.kill()

    supervisor = threading.Thread(target=supervise, daemon=True)
    supervisor.start()
    try:
        yield
    finally:
        stopping.set()
        supervisor.join()
