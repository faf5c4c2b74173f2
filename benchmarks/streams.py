"""How quickly the API answers reads while many clients follow one run.

    python -m benchmarks.streams [--streams 200] [--database-url URL --broker-url URL]

Starts its own server on loopback, with accounts and the demo. Without the two URLs it measures
the embedded mode. The database must be an empty one that may be thrown away.
"""

import argparse
import asyncio
import os
import re
import secrets
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import cycle
from pathlib import Path

import httpx
import numpy as np

CLEARWAY = [sys.executable, "-m", "clearway_backend"]
TARGET_P95_MS = 200
READS_PER_S = 20
LONGEST_S = 600


@contextmanager
def service(database_url: str, broker_url: str) -> Iterator[tuple[str, str]]:
    """The API's address and a token."""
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
        while not (address := re.search(r"http://127\.0\.0\.1:\d+", log.read_text())):
            if process.poll() is not None:
                sys.exit(log.read_text())
            time.sleep(0.2)
        yield f"{address[0]}/api/v1", token


async def follow(api: httpx.AsyncClient, run: str, opened: asyncio.Barrier) -> bytes:
    async with api.stream("GET", f"/runs/{run}/events") as response:
        response.raise_for_status()
        await opened.wait()
        return await response.aread()


async def timed_read_ms(api: httpx.AsyncClient, path: str) -> float:
    started = time.perf_counter()
    (await api.get(path)).raise_for_status()
    return (time.perf_counter() - started) * 1000


async def measure(address: str, token: str, streams: int) -> bool:
    def client() -> httpx.AsyncClient:
        return httpx.AsyncClient(
            base_url=address,
            headers={"Authorization": f"Bearer {token}"},
            limits=httpx.Limits(max_connections=None),
            timeout=60,
            trust_env=False,
        )

    async with asyncio.timeout(LONGEST_S), client() as api, client() as watchers:
        scenario = (await api.get("/scenarios")).json()["items"][0]["id"]
        options = {"method": "dynamic", "fidelity": "micro"}
        run = (await api.post(f"/scenarios/{scenario}/runs", json=options)).json()["id"]
        opened = asyncio.Barrier(streams + 1)
        followers = [asyncio.create_task(follow(watchers, run, opened)) for _ in range(streams)]
        await opened.wait()
        paths = cycle([f"/runs/{run}", "/runs", f"/scenarios/{scenario}", "/scenarios"])
        reads = []
        # On a timer, not one after another, so that a stall delays every read that it covers.
        while not any(follower.done() for follower in followers):
            reads.append(asyncio.create_task(timed_read_ms(api, next(paths))))
            await asyncio.sleep(1 / READS_PER_S)
        times_ms = await asyncio.gather(*reads)
        bodies = await asyncio.gather(*followers)
    ids = [[int(id) for id in re.findall(rb"^id: (\d+)$", body, re.M)] for body in bodies]
    whole = sum(
        numbers == list(range(1, len(ids[0]) + 1)) and b"event: done" in body
        for numbers, body in zip(ids, bodies, strict=True)
    )
    median, p95, slowest = np.percentile(times_ms, [50, 95, 100])
    print(f"{whole} of {streams} streams got all {len(ids[0])} events, once and in order")
    print(f"{len(reads)} reads in {len(reads) / READS_PER_S:.0f} s: ", end="")
    print(f"median {median:.0f} ms, 95th percentile {p95:.0f} ms, slowest {slowest:.0f} ms")
    return whole == streams and bool(p95 < TARGET_P95_MS)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--streams", type=int, default=200)
    parser.add_argument("--database-url", default="")
    parser.add_argument("--broker-url", default="")
    arguments = parser.parse_args()
    load_before = os.getloadavg()[0]
    with service(arguments.database_url, arguments.broker_url) as (address, token):
        met = asyncio.run(measure(address, token, arguments.streams))
    print(f"{os.cpu_count()} cores, load {load_before:.1f} before, {os.getloadavg()[0]:.1f} after")
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
