import re
import zipfile

from playwright.sync_api import expect

from tests import towns
from tests.browser.visits import (
    assert_accessible,
    button,
    choose_file,
    drop_file,
    enter,
    open_tab,
    plan_with,
)

ROUTE_TABLE = {
    "routes": "route,shelter,length_km,capacity_vph\ncoast,Near hall,10,30\nhills,Far hall,40,99\n",
    "shelters": "name,capacity\nNear hall,1000\nFar hall,50\n",
    "households": "people,count\n2,90\n",
}


def test_people_without_a_car_get_a_bus_and_a_line_of_their_own(server, grid, visit):
    scenario_id = server.api.add_scenario(grid, towns.grid_scenario(vehicles=10))
    page = visit(f"{server.url}/scenarios/{scenario_id}/households", webgl=False)
    dialog = page.get_by_role("dialog")

    enter(page.get_by_label("65 or over in Hill"), "30")
    button(page, "Add a household").click()
    dialog.get_by_label("No car").check()
    enter(dialog.get_by_label("People in the household"), "3")
    expect(page.get_by_role("group", name="Problems")).to_contain_text("3 people without a car")

    stop = "name,longitude,latitude\nSquare,{},{}\n".format(*towns.lonlat(100, 200))
    drop_file(page, "pickups.csv", stop)
    button(dialog, "Import 1 pick-up point").click()
    button(page, "Add a depot by coordinates").click()
    dialog.get_by_label("Latitude, longitude").fill("{1}, {0}".format(*towns.lonlat(300, 200)))
    dialog.get_by_label("Boarding").fill("1")
    enter(dialog.get_by_label("Ready to leave after"), "0")

    def choose_a_heuristic():
        dialog.get_by_label("Solver").select_option("muef")

    summary = plan_with(server, page, "Staged by household", choose_a_heuristic)["summary"]
    assert (summary["staged"]["solver"], summary["buses"]["trips"]) == ("muef", 1)
    open_tab(page, "People")
    groups = page.get_by_role("table", name="Outcomes by group")
    expect(groups.get_by_role("row", name="Without a car")).to_contain_text("3 people")
    expect(groups.get_by_role("row").last).to_contain_text("Everyone else")

    open_tab(page, "Timetable")
    expect(page.get_by_text("Not proven")).to_be_visible()
    page.get_by_label("Count", exact=True).select_option("people")
    timetable = page.get_by_role("table", name="Departure timetable")
    expect(timetable.get_by_role("row", name="Hill").get_by_role("cell").first).to_have_text("10")
    assert_accessible(page)


def test_a_route_table_is_solved_and_solved_again_when_a_route_closes(server, visit, tmp_path):
    page = visit(f"{server.url}/route-table")
    for part, text in ROUTE_TABLE.items():
        (tmp_path / f"{part}.csv").write_text(text)
        choose_file(page, f"Choose a file of {part}", tmp_path / f"{part}.csv")
    button(page, "Solve").click()

    # All take the short route, 30 cars an hour.
    row = page.get_by_role("table", name="Departure timetable").get_by_role("row").last
    expect(row.get_by_role("cell")).to_have_text(["90", "30", "30", "30"])

    button(page, "A capacity has changed").click()
    page.get_by_label("The change counts from").select_option(label="1:00 after the order")
    enter(page.get_by_label("Capacity of coast"), "0")
    button(page, "Solve again").click()

    # 60 have left, and the far hall takes 50 of the other 120.
    expect(page.get_by_role("alert")).to_contain_text("70 people stranded")
    expect(page.get_by_label("Result")).to_contain_text(re.compile("Not reached.*when 60 had left"))
    with page.expect_download() as download:
        button(page, "Download the plan (zip)").click()
    assert "assignments.csv" in zipfile.ZipFile(download.value.path()).namelist()
