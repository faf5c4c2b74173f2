"""The embedded mode's worker, which asks the database for runs itself."""

import threading

from clearway_worker.housekeeping import keep_doing
from clearway_worker.worker import Worker

POLL_S = 0.2


def work_by_polling(worker: Worker, concurrency: int) -> None:
    slots = [
        threading.Thread(target=keep_doing, args=(worker.drain_queue, POLL_S, worker.stopping))
        for _ in range(concurrency)
    ]
    for slot in slots:
        slot.start()
    for slot in slots:
        slot.join()
