from contextlib import closing

import pytest
from playwright.sync_api import expect, sync_playwright

from tests import towns
from tests.backend.servers import PATIENCE_S
from tests.browser.programs import Server, launch_chromium
from tests.browser.standins import Overpass
from tests.browser.visits import Visit

expect.set_options(timeout=PATIENCE_S * 1000 / 2)


@pytest.fixture(scope="package")
def browser():
    with sync_playwright() as playwright, closing(launch_chromium(playwright)) as browser:
        yield browser


@pytest.fixture(scope="package")
def overpass():
    with closing(Overpass()) as overpass:
        yield overpass


@pytest.fixture(scope="package")
def server(tmp_path_factory, overpass):
    folder = tmp_path_factory.mktemp("server")
    with closing(Server(folder, CLEARWAY_OVERPASS_URL=overpass.url)) as server:
        yield server


@pytest.fixture
def empty_server(tmp_path):
    with closing(Server(tmp_path)) as server:
        yield server


@pytest.fixture(scope="package")
def grid(server):
    return server.api.upload_grid()


@pytest.fixture
def scenario_id(server, grid):
    return server.api.add_scenario(grid, towns.grid_scenario())


@pytest.fixture
def visit(browser):
    """Opens a page. Each must end with no console error and no request beyond its server."""
    visits = []

    def open_page(url, **options):
        visits.append(Visit(browser, url, **options))
        return visits[-1].page

    yield open_page
    faults = [fault for opened in visits for fault in opened.close()]
    assert faults == []
