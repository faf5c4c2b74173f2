"""The files of a timetable, and those of a route table's plan."""

from collections.abc import Sequence

from pydantic import BaseModel

from clearway.results.staging import Departure, GroupOutcome, PeriodTravel, Staging
from clearway.results.table_plan import Assignment, TablePlan
from clearway.results.tables import table_text

PLAN_FILE = "plan.json"
PERIOD = ("period", "start_s", "end_s")


def staging_files(staging: Staging, groups: Sequence[GroupOutcome]) -> dict[str, str]:
    def when(period: int) -> tuple[int, int, int]:
        return period, period * staging.period_s, (period + 1) * staging.period_s

    def by_period(model: type[BaseModel], rows: Sequence[Departure | PeriodTravel]) -> str:
        lines = ((*when(row.period), *list(vars(row).values())[1:]) for row in rows)
        return table_text([*PERIOD, *list(model.model_fields)[1:]], lines)

    shelter_use = (
        (*when(period), use.kind, people, use.capacity, shelters)
        for use in staging.shelter_use
        for period, (people, shelters) in enumerate(zip(use.people, use.shelters, strict=True))
    )
    route_use = (
        (*when(period), use.route, use.name, use.zone, use.shelter, vehicles, use.capacity)
        for use in staging.route_use
        for period, vehicles in enumerate(use.vehicles, use.first_period)
        if vehicles
    )
    return {
        "staging.json": staging.model_dump_json(),
        "timetable.csv": by_period(Departure, staging.timetable),
        "shelter-use.csv": table_text(
            [*PERIOD, "kind", "people_so_far", "capacity", "shelters_in_use"], shelter_use
        ),
        "route-use.csv": table_text(
            [*PERIOD, "route", "name", "zone", "shelter", "vehicles", "capacity"], route_use
        ),
        "travel-times.csv": by_period(PeriodTravel, staging.travel),
        "groups.csv": _models(GroupOutcome, groups),
    }


def table_files(plan: TablePlan) -> dict[str, str]:
    """Text by file name, the summary last."""
    return staging_files(plan.staging, plan.summary.groups) | {
        "assignments.csv": _models(Assignment, plan.assignments),
        PLAN_FILE: plan.model_dump_json(),
        "summary.json": plan.summary.model_dump_json(indent=2),
    }


def _models(model: type[BaseModel], rows: Sequence[BaseModel]) -> str:
    return table_text(list(model.model_fields), (vars(row).values() for row in rows))
