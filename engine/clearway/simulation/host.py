"""The child process that holds libsumo, so that a crash costs one run and not its caller.

It stays single-threaded and imports little, because a fork of it is the checkpoint.
"""

import os
import pickle
import sys
from pathlib import Path
from typing import Any, BinaryIO

from clearway.simulation.protocol import (
    ROUTES_OUTPUT,
    TRIAL_PREFIX,
    TRIPS_OUTPUT,
    Done,
    Failed,
    Reply,
    Request,
    Sample,
)

STALL_CHECK_S = 60
SEARCHED_DESCRIPTORS = 256


class Host:
    def __init__(self, sumo: Any, replies: BinaryIO, lane: str, speed: str) -> None:
        self.sumo = sumo
        self.replies = replies
        self.departure = {"departLane": lane, "departSpeed": speed}
        self.parent = os.getppid()
        self.routes_added = 0

    def send(self, reply: Reply) -> None:
        pickle.dump(reply, self.replies)
        self.replies.flush()

    def serve(self, request: Request) -> None:
        if request.action == "trial":
            self.try_in_fork(request)
            return
        done = self.simulate(request)
        if request.action == "finish":
            self.sumo.close()
        self.send(done)

    def try_in_fork(self, request: Request) -> None:
        child = os.fork()
        if child:
            _, status = os.waitpid(child, 0)
            if status:
                self.send(Failed(f"exit status {os.waitstatus_to_exitcode(status)}"))
            return
        try:
            self.parent = os.getppid()
            for name in (ROUTES_OUTPUT, TRIPS_OUTPUT):
                redirect(Path(name), Path(TRIAL_PREFIX + name))
            done = self.simulate(request)
            self.sumo.close()
            self.send(done)
        except Exception as error:
            self.send(Failed(str(error)))
        finally:
            os._exit(0)

    def add(self, request: Request) -> None:
        first = self.routes_added
        for number, edges in enumerate(request.routes, first):
            self.sumo.route.add(f"r{number}", edges.split())
        self.routes_added += len(request.routes)
        for name, route, depart_s in request.trips:
            self.sumo.vehicle.add(name, f"r{first + route}", depart=str(depart_s), **self.departure)

    def simulate(self, request: Request) -> Done:
        self.add(request)
        simulation = self.sumo.simulation
        arrived: list[str] = []
        now_s = moved_s = simulation.getTime()
        checked_arrivals, positions = 0, None
        while now_s < request.until_s:
            if request.action != "advance" and not simulation.getMinExpectedNumber():
                break
            if os.getppid() != self.parent:
                os._exit(0)
            self.sumo.simulationStep()
            now_s += 1
            arrived += simulation.getArrivedIDList()
            if request.sample_s and now_s % request.sample_s == 0:
                self.send(self.sample(now_s, len(arrived)))
            if now_s % STALL_CHECK_S or request.action == "advance":
                continue
            may_move = len(arrived) > checked_arrivals or not self.sumo.vehicle.getIDCount()
            before, positions = positions, None if may_move else self.positions()
            checked_arrivals = len(arrived)
            if may_move or positions != before:
                moved_s = now_s
            elif now_s - max(moved_s, request.last_depart_s) >= request.stall_s:
                return Done(now_s, moved_s, arrived)
        return Done(now_s, None, arrived)

    def positions(self) -> list[tuple[int, int]]:
        vehicle = self.sumo.vehicle
        return [
            (vehicle.getRouteIndex(name), int(vehicle.getLanePosition(name)))
            for name in vehicle.getIDList()
        ]

    def sample(self, now_s: float, arrived: int) -> Sample:
        speeds = [self.sumo.vehicle.getSpeed(name) for name in self.sumo.vehicle.getIDList()]
        return Sample(now_s, len(speeds), arrived, sum(speeds) / len(speeds) if speeds else None)


def redirect(output: Path, copy: Path) -> None:
    """Point SUMO's open output file elsewhere, so that a fork never writes into its parent's."""
    target = output.stat()
    for descriptor in range(3, SEARCHED_DESCRIPTORS):
        try:
            found = os.path.samestat(os.fstat(descriptor), target)
        except OSError:
            continue
        if found:
            with copy.open("wb") as file:
                os.dup2(file.fileno(), descriptor)
            return
    raise RuntimeError(f"SUMO does not hold {output} open")


def main() -> None:
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # libsumo prints to standard output.
    import libsumo

    lane, speed, *arguments = sys.argv[1:]
    host = Host(libsumo, replies, lane, speed)
    try:
        libsumo.start(["sumo", *arguments])
        while True:
            host.serve(pickle.load(sys.stdin.buffer))
    except (EOFError, BrokenPipeError):
        os._exit(0)
    except Exception as error:
        host.send(Failed(str(error)))


if __name__ == "__main__":
    main()
