"""The OpenAPI document's examples, by schema name. A test validates each against its schema."""

from typing import Any

ID, TIME = "9f2c41d07be3a856", "2026-08-14T09:30:00Z"
POINT = {"type": "Point", "coordinates": [13.541, 52.436]}
AREA = {
    "type": "Polygon",
    "coordinates": [[[13.52, 52.43], [13.53, 52.43], [13.53, 52.435], [13.52, 52.43]]],
}
ZONE = {"id": "harbour", "name": "Harbour", "geometry": AREA, "people": 1200}
SCHOOL = {"name": "North School", "geometry": POINT, "capacity": 1500, "kind": "general"}
SCENARIO = {
    "name": "River flood",
    "zones": [ZONE],
    "shelters": [{"id": "school"} | SCHOOL],
    "departures": {"curve": "uniform", "duration_s": 900},
}
SCENARIO_HEAD = {
    "id": ID,
    "name": "River flood",
    "revision": 4,
    "network_id": "51be07c9a3d2f468",
    "zone_count": 1,
    "shelter_count": 1,
    "created_at": TIME,
    "updated_at": TIME,
    "updated_by": "duty.officer",
}
PROGRESS = {"event": "progress", "message": "Simulating", "fraction": 0.4, "warning": False}
RUN_HEAD = {
    "id": "c07a93e1546bd2f8",
    "name": "",
    "scenario_id": ID,
    "scenario_name": "River flood",
    "scenario_revision": 4,
    "network_id": "51be07c9a3d2f468",
    "options": {"method": "dynamic", "fidelity": "meso", "seed": 1},
    "priority": "urgent",
    "status": "running",
    "queue_position": None,
    "attempt": 1,
    "progress": PROGRESS,
    "best_plan": None,
    "cancel_requested": False,
    "stop_requested": False,
    "figures": None,
    "error": None,
    "created_by": "duty.officer",
    "created_at": TIME,
    "started_at": TIME,
    "finished_at": None,
}
USER = {
    "id": ID,
    "username": "duty.officer",
    "name": "Duty officer",
    "role": "planner",
    "disabled": False,
    "created_at": TIME,
    "signed_in_at": TIME,
}
PASSWORD = "choose your own long phrase"

EXAMPLES: dict[str, dict[str, Any]] = {
    "AreaSearch": {"area": AREA, "within_m": 5000},
    "AuditEntry": {
        "id": ID,
        "at": TIME,
        "actor": "duty.officer",
        "token_name": None,
        "action": "scenario.change",
        "target_id": ID,
        "target_name": "River flood",
        "detail": "Revision 4: Zones: 1 added",
    },
    "Closure": {"id": "bridge", "geometry": POINT, "start_s": 600, "end_s": 1200},
    "Credentials": {"username": "duty.officer", "password": PASSWORD},
    "Duplicate": {"name": "River flood, at night"},
    "ErrorBody": {
        "type": "about:blank",
        "title": "Not Found",
        "status": 404,
        "detail": f"There is no run '{ID}'. It may have been deleted.",
        "errors": [],
    },
    "Hazard": {"id": "water", "geometry": AREA, "start_s": 3600},
    "Health": {"status": "ready", "workers": 2},
    "LayerOptions": {"columns": {"capacity": "Beds"}, "crs": "EPSG:25833"},
    "Network": {
        "id": "51be07c9a3d2f468",
        "name": "Town roads",
        "bounds": [13.5, 52.42, 13.56, 52.45],
        "road_count": 740,
        "credit": "© OpenStreetMap contributors",
        "created_by": "duty.officer",
        "created_at": TIME,
    },
    "NetworkChange": {"name": "Town roads, spring survey"},
    "NewRegisteredShelter": SCHOOL | {"notes": "Keys are at the fire station"},
    "NewRun": {"method": "dynamic", "fidelity": "meso", "seed": 1, "priority": "urgent"},
    "NewScenario": {"network_id": "51be07c9a3d2f468", "scenario": SCENARIO},
    "NewToken": {"name": "Prometheus", "role": "viewer", "expires_in_days": 365},
    "NewUser": {"username": "duty.officer", "role": "planner", "password": PASSWORD},
    "PasswordChange": {"current_password": PASSWORD, "new_password": "and another long phrase"},
    "RegisteredShelterChange": SCHOOL | {"base_revision": 1},
    "RegistryPick": {"base_revision": 4, "ids": [ID]},
    "Restore": {"base_revision": 4},
    "RoadDownload": {"name": "Town roads", "area": AREA},
    "RoadOptions": {"driving_side": "left"},
    "Run": RUN_HEAD | {"summary": None},
    "RunEvent": PROGRESS,
    "RunHead": RUN_HEAD,
    "Scenario": SCENARIO,
    "ScenarioChange": {"base_revision": 4, "scenario": SCENARIO},
    "ScenarioHead": SCENARIO_HEAD,
    "SessionState": {"accounts": True, "user": USER, "role": "planner", "csrf_token": "q1Zk..."},
    "Shelter": {"id": "school"} | SCHOOL,
    "StoredScenario": SCENARIO_HEAD | {"scenario": SCENARIO},
    "User": USER,
    "UserChange": {"role": "viewer"},
    "Zone": ZONE,
}
