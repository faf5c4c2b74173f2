"""How quickly the API answers reads while many clients follow one run.

    python -m benchmarks.streams [--streams 200] [--database-url URL --broker-url URL]

Starts its own server on loopback, with accounts and the demo. Without the two URLs it measures
the embedded mode. The database must be an empty one that may be thrown away.
"""

import argparse
import asyncio
import json
import os
import re
import secrets
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path

import numpy as np

CLEARWAY = [sys.executable, "-m", "clearway_backend"]
TARGET_P95_MS = 200
READS_PER_S = 20
LONGEST_S = 600


@contextmanager
def service(database_url: str, broker_url: str) -> Iterator["Client"]:
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        environment = {k: v for k, v in os.environ.items() if not k.startswith("CLEARWAY_")} | {
            "CLEARWAY_DATA_DIR": folder,
            "CLEARWAY_DATABASE_URL": database_url,
            "CLEARWAY_BROKER_URL": broker_url,
        }

        def run(*words: str, stdin: str = "") -> str:
            command = [*CLEARWAY, *words]
            return subprocess.check_output(command, env=environment, input=stdin, text=True)

        run("users", "add", "bench", "--role=admin", "--password-stdin", stdin=secrets.token_hex())
        token = run("users", "token", "bench").strip()
        log = Path(folder, "log")
        output = stack.enter_context(log.open("ab"))
        for words in [["worker"]] * bool(broker_url) + [["serve", "--demo", "--port=0"]]:
            process = subprocess.Popen([*CLEARWAY, *words], env=environment, stderr=output)
            stack.enter_context(process)
            stack.callback(process.terminate)
        while not (address := re.search(r"http://127\.0\.0\.1:(\d+)", log.read_text())):
            if process.poll() is not None:
                sys.exit(log.read_text())
            time.sleep(0.2)
        yield Client(int(address[1]), token)


@dataclass(frozen=True)
class Client:
    """Bare sockets: an HTTP library's pool of 200 connections costs more than the server does."""

    port: int
    token: str

    async def call(self, path: str, body: str = "", opened: asyncio.Barrier | None = None) -> bytes:
        reader, writer = await asyncio.open_connection("127.0.0.1", self.port)
        with closing(writer):
            writer.write(
                f"{'POST' if body else 'GET'} /api/v1{path} HTTP/1.0\r\nHost: localhost\r\n"
                f"Authorization: Bearer {self.token}\r\nContent-Type: application/json\r\n"
                f"Content-Length: {len(body)}\r\n\r\n{body}".encode()
            )
            head = await reader.readuntil(b"\r\n\r\n")
            if not head.split()[1].startswith(b"2"):
                raise RuntimeError(f"{path}: {head.splitlines()[0].decode()}")
            if opened:
                await opened.wait()
            return await reader.read()

    async def timed_read_ms(self, path: str) -> float:
        started = time.perf_counter()
        await self.call(path)
        return (time.perf_counter() - started) * 1000


async def measure(api: Client, streams: int) -> bool:
    async with asyncio.timeout(LONGEST_S), asyncio.TaskGroup() as tasks:
        scenario = json.loads(await api.call("/scenarios"))["items"][0]["id"]
        options = json.dumps({"method": "dynamic", "fidelity": "micro"})
        run = json.loads(await api.call(f"/scenarios/{scenario}/runs", options))["id"]
        opened = asyncio.Barrier(streams + 1)
        followers = [
            tasks.create_task(api.call(f"/runs/{run}/events", opened=opened))
            for _ in range(streams)
        ]
        await opened.wait()
        paths = cycle([f"/runs/{run}", "/runs", f"/scenarios/{scenario}", "/scenarios"])
        reads = []
        # On a timer, not one after another, so that a stall delays every read that it covers.
        while not any(follower.done() for follower in followers):
            reads.append(tasks.create_task(api.timed_read_ms(next(paths))))
            await asyncio.sleep(1 / READS_PER_S)
    times_ms = [read.result() for read in reads]
    bodies = [follower.result() for follower in followers]
    ids = [[int(id) for id in re.findall(rb"^id: (\d+)$", body, re.M)] for body in bodies]
    whole = sum(
        numbers == list(range(1, len(ids[0]) + 1)) and b"event: done" in body
        for numbers, body in zip(ids, bodies, strict=True)
    )
    median, p95, slowest = np.percentile(times_ms, [50, 95, 100])
    print(f"{whole} of {streams} streams got all {len(ids[0])} events, once and in order")
    print(f"{len(reads)} reads, {READS_PER_S} a second: ", end="")
    print(f"median {median:.0f} ms, 95th percentile {p95:.0f} ms, slowest {slowest:.0f} ms")
    return whole == streams and bool(p95 < TARGET_P95_MS)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--streams", type=int, default=200)
    parser.add_argument("--database-url", default="")
    parser.add_argument("--broker-url", default="")
    arguments = parser.parse_args()
    load_before = os.getloadavg()[0]
    with service(arguments.database_url, arguments.broker_url) as api:
        met = asyncio.run(measure(api, arguments.streams))
    print(f"{os.cpu_count()} cores, load {load_before:.1f} before, {os.getloadavg()[0]:.1f} after")
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
