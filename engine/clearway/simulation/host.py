"""The child process that holds libsumo, so that a crash costs one run and not its caller.

It stays single-threaded and imports little, because a fork of it is the checkpoint.
"""

import os
import pickle
import signal
import sys
from pathlib import Path
from typing import Any, BinaryIO, NoReturn

from clearway.simulation.protocol import OUTPUT_FILE, Done, Failed, Reply, Request, Sample

STALL_CHECK_S = 60
STANDARD_OUTPUT = 1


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
        if request.action == "advance":
            self.send(self.simulate(request))
        elif request.action == "trial" and (child := os.fork()):
            if status := os.waitpid(child, 0)[1]:
                self.send(Failed(f"exit status {os.waitstatus_to_exitcode(status)}"))
        else:
            self.finish(request)

    def finish(self, request: Request) -> NoReturn:
        """Closing SUMO properly would take longer than many a simulation."""
        try:
            if request.action == "trial":
                self.parent = os.getppid()
            point_output_at(OUTPUT_FILE)
            done = self.simulate(request)
            for name in self.sumo.vehicle.getIDList():
                self.sumo.vehicle.remove(name)  # Writes out how far it got.
            self.sumo.simulationStep()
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


def point_output_at(path: str) -> None:
    """SUMO reports trips on standard output, unbuffered, so each fork can have its own file."""
    with Path(path).open("wb") as file:
        os.dup2(file.fileno(), STANDARD_OUTPUT)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the planner to handle.
    replies = os.fdopen(os.dup(STANDARD_OUTPUT), "wb")
    point_output_at(os.devnull)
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
