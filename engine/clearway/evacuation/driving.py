"""How fast a driver travels: the regression of Dulebenets et al. (2019), eq. 13."""

from clearway.scenario.households import Driver

TEN_MILES_KM = 16.09344
INTERCEPT_MIN = 11.9658
MINUTES_PER_UNIT = {
    "driver_age": 0.0107,
    "driving_frequency": -0.0649,
    "weekly_distance": -0.0286,
    "evacuation_ease": -0.4187,
    "quick_decisions": -0.2555,
    "simulator_experience": -0.0625,
    "headway_ft": 0.0015,
}
# An assumption: the paper gives no scales. This driver keeps the usual pace in a simulation.
TYPICAL = {
    "driver_age": 40.0,
    "driving_frequency": 5.0,
    "weekly_distance": 5.0,
    "evacuation_ease": 3.0,
    "quick_decisions": 3.0,
    "simulator_experience": 0.0,
    "headway_ft": 200.0,
}


def predictor(name: str, *drivers: Driver) -> float:
    """As the first of these drivers who states it has it, or else the typical value."""
    for driver in drivers:
        if (value := getattr(driver, name)) is not None:
            return float(value)
    return TYPICAL[name]


def ten_mile_minutes(*drivers: Driver) -> float:
    return INTERCEPT_MIN + sum(
        minutes * predictor(name, *drivers) for name, minutes in MINUTES_PER_UNIT.items()
    )


TYPICAL_MINUTES = ten_mile_minutes()
