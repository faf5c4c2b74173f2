from playwright.sync_api import expect

from tests import towns
from tests.browser.visits import (
    assert_accessible,
    button,
    enter,
    open_tab,
    plan_with,
)


def test_a_metered_plan_shows_its_routes_rates_and_the_orders_for_a_junction(server, grid, visit):
    scenario_id = server.api.add_scenario(grid, towns.grid_scenario(vehicles=15))
    page = visit(f"{server.url}/scenarios/{scenario_id}/control", webgl=False)
    dialog = page.get_by_role("dialog")

    button(page, "Add an officer by coordinates").click()
    enter(dialog.get_by_label("Latitude, longitude"), "{1}, {0}".format(*towns.lonlat(400, 600)))

    def state_the_factors():
        for label, text in {"Most routes": "1", "free roads": "1.6", "busy roads": "0.9"}.items():
            enter(dialog.get_by_label(label), text)

    run = plan_with(server, page, "Uninterrupted flow", state_the_factors)
    assert (run["options"]["max_routes"], run["summary"]["metering"]["alpha"]) == (1, 1.6)
    open_tab(page, "Routes")
    expect(page.get_by_text("No two streams cross")).to_be_visible()
    page.get_by_label("Routes from").select_option(label="Hill")
    routes = page.get_by_role("table", name="Routes and release rates")
    expect(routes.get_by_role("cell").first).to_have_text("15")
    page.get_by_label("Time after the order").press("Home")
    expect(page.get_by_label("Over time")).to_contain_text("Vehicles not yet safe15 Hill")

    page.get_by_role("link", name="These times rely on 1 officer").click()
    junction = server.api.read(f"/runs/{run['id']}/control")["junctions"][0]
    page.get_by_role("table", name="Controlled junctions").get_by_role("button").first.press(
        "Enter"
    )
    expect(page.get_by_role("heading", name=junction["name"])).to_be_focused()
    diagram = page.get_by_role("img", name="Movements at")
    allowed = sum(movement["allowed"] for movement in junction["movements"])
    assert allowed > 0
    expect(diagram.locator(".allowed")).to_have_count(allowed)
    expect(diagram.locator(".barred")).to_have_count(len(junction["movements"]) - allowed)
    assert_accessible(page)
