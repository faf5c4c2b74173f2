from clearway_backend.schedules import keeping
from clearway_backend.schedules.schemas import NewSchedule, Schedule
from clearway_backend.web.access import PLANNER, VIEWER, guarded_router
from clearway_backend.web.context import Caller, Service

router = guarded_router("live")


@router.get("/scenarios/{scenario_id}/schedule", openapi_extra=VIEWER)
def get_schedule(service: Service, scenario_id: str) -> Schedule:
    """The schedule and the outcome of its last look. 404 if there is none."""
    with service.store.read() as db:
        return Schedule.model_validate(keeping.find_schedule(db, scenario_id))


@router.put("/scenarios/{scenario_id}/schedule", openapi_extra=PLANNER)
def set_schedule(service: Service, actor: Caller, scenario_id: str, new: NewSchedule) -> Schedule:
    """A scenario has one schedule. It starts a run only if the inputs have changed."""
    with service.store.write() as db:
        return Schedule.model_validate(keeping.set_schedule(db, actor, scenario_id, new))


@router.delete("/scenarios/{scenario_id}/schedule", status_code=204, openapi_extra=PLANNER)
def delete_schedule(service: Service, actor: Caller, scenario_id: str) -> None:
    """A run that it has started goes on."""
    with service.store.write() as db:
        keeping.remove_schedule(db, actor, scenario_id)
