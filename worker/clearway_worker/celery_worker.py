"""The server mode's worker, which Celery wakes."""

import os
from typing import Any

from celery import signals

from clearway_backend.runs.broker import WAKE_TASK, celery_app
from clearway_worker.worker import Worker


def work_for_celery(worker: Worker, broker_url: str, concurrency: int) -> None:
    app = celery_app(broker_url)

    def wake() -> None:
        worker.drain_queue()

    def keep_our_logs(**_: Any) -> None:
        """Celery leaves logging alone if anything listens to this signal."""

    def hand_runs_back(**_: Any) -> None:
        worker.stopping.set()

    app.task(wake, name=WAKE_TASK)
    signals.setup_logging.connect(keep_our_logs)
    signals.worker_shutting_down.connect(hand_runs_back)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # Celery prints there, past the log's format.
    # Threads suffice, as each only watches a run's own process.
    app.Worker(
        hostname=f"clearway@{worker.name}",
        pool="threads",
        concurrency=concurrency,
        quiet=True,
        redirect_stdouts=False,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
    ).start()
