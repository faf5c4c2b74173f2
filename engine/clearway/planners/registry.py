"""The planning methods, by name."""

from clearway.options import Method
from clearway.planners.context import Planner
from clearway.planners.metered.planner import plan_metered
from clearway.planners.nearest import plan_nearest
from clearway.planners.optimized.search import plan_optimized
from clearway.planners.rolling import plan_dynamic, plan_fixed
from clearway.planners.staged.planner import plan_staged

PLANNERS: dict[Method, Planner] = {
    "nearest": plan_nearest,
    "fixed": plan_fixed,
    "dynamic": plan_dynamic,
    "optimized": plan_optimized,
    "staged": plan_staged,
    "metered": plan_metered,
}
