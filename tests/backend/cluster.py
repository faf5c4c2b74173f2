"""Real `clearway` processes, and the means to watch what they start."""

import os
import subprocess
import sys
from contextlib import contextmanager, suppress
from itertools import count

import httpx
import psutil

from tests import towns
from tests.backend.client import Api
from tests.backend.servers import PATIENCE_S, free_port, wait_for

SUMO, PLANNER, WORKER = "clearway.simulation.host", "clearway_worker.child", "clearway_worker"
# A long order keeps SUMO busy for some seconds after the first interval is out.
LONG_SCENARIO = towns.grid_scenario(vehicles=150, duration_s=180_000, interval_s=12_000)
LONG_RUN = {"method": "nearest", "fidelity": "micro"}


class Cluster:
    """Each process gets a data folder of its own, unless it is given one."""

    def __init__(self, folder, **settings):
        self.folder, self.port = folder, free_port()
        self.scratch = folder / "tmp"
        self.scratch.mkdir()
        self.environment = os.environ | {"TMPDIR": str(self.scratch)}
        self.environment |= {f"CLEARWAY_{name.upper()}": str(v) for name, v in settings.items()}
        self.api = Api(f"http://127.0.0.1:{self.port}")
        self._started, self._numbers = [], count()

    def start(self, *arguments, data_dir=None):
        name = f"{arguments[0]}-{next(self._numbers)}"
        data_dir = data_dir or self.folder / name
        command = [sys.executable, "-m", "clearway_backend", *arguments, "--data-dir", data_dir]
        with (self.folder / f"{name}.log").open("wb") as log:
            process = psutil.Popen(
                command, env=self.environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log
            )
        process.data_dir, process.log = data_dir, self.folder / f"{name}.log"
        self._started.append(process)
        return process

    def serve(self, *arguments, port=None, data_dir=None):
        port = port or self.port
        server = self.start("serve", "--port", str(port), *arguments, data_dir=data_dir)
        with Api(f"http://127.0.0.1:{port}") as api:

            def ready():
                assert server.poll() is None, server.log.read_text()
                with suppress(httpx.TransportError):
                    return api.get("/health").is_success

            wait_for(ready, "the API", 0.1)
        return server

    def descendants(self, module, of=None):
        """The live processes, below those that this cluster started, that run a module."""
        found = []
        for parent in of or self._started:
            with suppress(psutil.Error):
                for process in parent.children(recursive=True):
                    with suppress(psutil.Error):
                        if module in process.cmdline():
                            found.append(process)
        return found

    @contextmanager
    def midway(self, run_id):
        """Holds SUMO still after the run's first interval. Gives the events seen, and SUMO."""
        seen = []
        for event in self.api.events(run_id):
            seen.append(event)
            if event.name == "interval":
                break
        simulators = self.descendants(SUMO)
        assert simulators, f"The run ended too soon: {self.api.read(f'/runs/{run_id}')['error']}"
        for simulator in simulators:
            simulator.suspend()
        try:
            yield seen, simulators
        finally:
            for simulator in simulators:
                with suppress(psutil.NoSuchProcess):
                    simulator.resume()

    def close(self):
        self.api.close()
        running = [process for process in self._started if process.poll() is None]
        for process in running:
            process.terminate()
        _, stubborn = psutil.wait_procs(running, PATIENCE_S)
        for process in stubborn:
            process.kill()
        assert not stubborn


def assert_gone(processes):
    def alive(process):
        with suppress(psutil.NoSuchProcess):
            return process.is_running() and process.status() != psutil.STATUS_ZOMBIE

    assert processes
    wait_for(lambda: not any(map(alive, processes)), "the end of orphans")
