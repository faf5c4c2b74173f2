import json

from tests import towns


def table(*rows, header="id,name,lon,lat,Room"):
    lines = [f"{id},{name},{lon},{lat},{room}" for id, name, (lon, lat), room in rows]
    return {"file": ("halls.csv", "\n".join([header, *lines]).encode())}


HALLS = table(
    ("school", "Gym", towns.lonlat(400, 0), 250), ("barn", "Barn", towns.lonlat(400, 400), 40)
)
MAPPING = {"options": json.dumps({"columns": {"capacity": "Room"}})}


def test_a_preview_and_a_reading_store_nothing(api, town):
    preview = api.ok("POST", "/layers/shelters/preview", files=HALLS)
    assert (preview["headers"][-1], preview["rows"]) == ("Room", 2)
    read = api.ok("POST", "/layers/shelters/read", files=HALLS, data=MAPPING)
    assert [shelter["capacity"] for shelter in read["shelters"]] == [250, 40]
    assert read["zones"] == []
    assert api.read(f"/scenarios/{town.scenario}")["revision"] == 1


def test_the_roads_give_the_study_area(api, town):
    files = table(("a", "Near", towns.lonlat(0, 0), 1), ("b", "Far", towns.lonlat(300_000, 0), 1))
    form = MAPPING | {"network_id": town.network}
    read = api.ok("POST", "/layers/shelters/read", files=files, data=form)
    assert [shelter["name"] for shelter in read["shelters"]] == ["Near"]
    assert read["report"]["skipped"][0]["count"] == 1


def test_an_import_keeps_what_is_there_unless_told_to_replace_it(api, town):
    path = f"/scenarios/{town.scenario}"

    def names():
        return {each["id"]: each["name"] for each in api.read(f"{path}/shelters")["items"]}

    form = MAPPING | {"base_revision": 1}
    added = api.ok("POST", f"{path}/layers/shelters", files=HALLS, data=form)
    assert added["new_ids"] == {"school": "school-2"}
    assert names() == {"school": "School", "highway": "Highway", "school-2": "Gym", "barn": "Barn"}
    api.refused(409, "POST", f"{path}/layers/shelters", files=HALLS, data=form)
    form |= {"base_revision": 2, "replace": True}
    api.ok("POST", f"{path}/layers/shelters", files=HALLS, data=form)
    assert names() == {"school": "Gym", "barn": "Barn"}


def test_a_bad_row_is_named_and_the_scenario_is_untouched(api, town):
    rows = [("a", "Hill", towns.lonlat(0, 0), 5), ("b", "Vale", towns.lonlat(9, 9), "lots")]
    files = table(*rows, header="id,name,lon,lat,people")
    path = f"/scenarios/{town.scenario}"
    message = api.refused(
        422, "POST", f"{path}/layers/zones", files=files, data={"base_revision": 1}
    )
    assert "halls.csv" in message
    assert "row 3" in message
    assert api.read(path)["revision"] == 1
