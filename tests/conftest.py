import os
import shutil
import tempfile

import pytest
from hypothesis import HealthCheck, settings

from clearway_backend.cli import collect_garbage_seldom

# The same examples on every machine. `--hypothesis-profile thorough` searches further.
settings.register_profile(
    "repeatable",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile("thorough", settings.get_profile("repeatable"), max_examples=1000)
settings.load_profile("repeatable")

SLOWEST_FIRST = (
    "tests/backend/test_openapi.py",
    "tests/backend/test_server_mode.py",
    "tests/browser/",
    "tests/backend/test_embedded_mode.py",
    "tests/engine/",
    "tests/backend/",
)


def pytest_configure(config):
    """No test, nor any process that one starts, sees the developer's store, cache or servers."""
    for name in [name for name in os.environ if name.startswith("CLEARWAY_")]:
        del os.environ[name]
    scratch = tempfile.mkdtemp(prefix="clearway-tests-")
    config.add_cleanup(lambda: shutil.rmtree(scratch, ignore_errors=True))
    os.environ["CLEARWAY_DATA_DIR"] = f"{scratch}/data"
    os.environ["CLEARWAY_CACHE_DIR"] = f"{scratch}/cache"
    # Tests start many interpreters, and each would compile the same sources again.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    collect_garbage_seldom()


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """Workers take files in this order. A folder stays together, as its fixtures are costly."""

    def place(item):
        ranks = (rank for rank, path in enumerate(SLOWEST_FIRST) if item.nodeid.startswith(path))
        return next(ranks, len(SLOWEST_FIRST))

    items.sort(key=place)
