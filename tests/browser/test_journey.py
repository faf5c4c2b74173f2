import math
import re

from playwright.sync_api import expect

from tests.browser.standins import town_roads
from tests.browser.visits import (
    assert_accessible,
    button,
    choose_file,
    click_map,
    drawn_map,
    enter,
    map_pixels,
    open_tab,
)

SHELTERS_CSV = """Name;Sleeps;Latitude;Longitude
Riverside School;300;49,0005;8,012
Market Hall;300;49,0075;8,012
"""


def test_from_an_empty_install_to_a_comparison_using_only_the_page(empty_server, visit, tmp_path):
    (tmp_path / "town.json").write_text(town_roads())
    (tmp_path / "shelters.csv").write_text(SHELTERS_CSV)
    page = visit(empty_server.url)
    dialog = page.get_by_role("dialog")

    expect(page.get_by_text("Plan your first evacuation")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("link", name="New scenario").click()
    page.get_by_label("Scenario name").fill("Depot fire")
    choose_file(page, "Choose a file", tmp_path / "town.json")
    assert_accessible(page)
    button(page, "Create scenario").click()
    expect(dialog).to_contain_text("driving on the right")
    expect(dialog).to_contain_text("Assumed")
    button(dialog, "Done").click()

    drawn_map(page)
    button(page, "Draw zone").click()
    click_map(page, (0.15, 0.25), (0.55, 0.25), (0.55, 0.75), (0.15, 0.75), (0.15, 0.25))
    enter(dialog.get_by_label("People who have to leave"), "400")
    expect(page.get_by_text("400 people in 200 vehicles")).to_be_visible()

    open_tab(page, "Shelters")
    choose_file(page, "Import", tmp_path / "shelters.csv")
    dialog.get_by_label("Capacity (people)", exact=True).select_option("Sleeps")
    expect(dialog).to_contain_text("2 of 2 rows read as shelters: room for 600 people")
    assert_accessible(page)
    button(dialog, "Import 2 shelters").click()
    expect(page.get_by_label("Capacity of Market Hall")).to_have_value("300")
    assert_accessible(page)

    open_tab(page, "Departures")
    page.get_by_label("No notice").check()
    expect(page.get_by_text("everyone within 15 min")).to_be_visible()
    button(page, "Plan the evacuation").click()
    expect(page.get_by_text("All 400 people arrive")).to_be_visible()
    best = empty_server.api.read(f"/runs/{page.url.rpartition('/')[2]}")["summary"]
    assert best["method"] == "optimized"
    clearance = f"{math.ceil(best['clearance_s'] / 60)} min"
    expect(page.get_by_label("Clearance time", exact=True)).to_contain_text(
        f"Everyone is safe in{clearance}"
    )
    assert_accessible(page)

    at_the_peak = map_pixels(page)
    slider, charts = page.get_by_label("Time after the order"), page.get_by_label("Over time")
    slider.press("Home")
    expect(charts).to_contain_text("200 waiting0 on the road0 arrived")
    slider.press("End")
    expect(charts).to_contain_text("Vehicles0 waiting0 on the road200 arrived")
    assert (map_pixels(page) != at_the_peak).any()

    page.get_by_role("link", name="Depot fire").click()
    button(page, "Options").click()
    dialog.get_by_label("Nearest shelter").check()
    assert_accessible(page)
    button(dialog, "Start run").click()
    expect(page.get_by_text("All 400 people arrive")).to_be_visible()

    button(page, "Compare").click()
    dialog.get_by_label("Compare Best plan").check()
    button(dialog, "Compare").click()
    figures = page.get_by_role("table", name="Figures of each run")
    expect(figures).to_contain_text(re.compile("A: Nearest shelter.*B: Best plan"))
    everyone = figures.get_by_role("row", name="Everyone is safe in").get_by_role("cell").last
    expect(everyone).to_contain_text(re.compile(f"^{clearance}.*(sooner|later|[Ss]ame)"))
    expect(page.locator(".map[aria-busy=false] canvas")).to_have_count(2)
    expect(page.get_by_role("img", name="Percent of vehicles arrived")).to_be_visible()
    assert_accessible(page)
