import numpy as np
import pytest
from pydantic import ValidationError

from clearway.scenario.departures import LogisticCurve, TableCurve, UniformCurve


def test_uniform_curve_is_a_straight_line():
    assert UniformCurve(duration_s=900).times_s(np.array([0, 0.5, 1])).tolist() == [0, 450, 900]


def test_logistic_curve_is_cut_to_its_duration_without_piling_up_at_the_ends():
    curve = LogisticCurve(half_s=300, scale_s=200, duration_s=600)
    times_s = curve.times_s(np.linspace(0, 1, 101))
    assert times_s[[0, 50, 100]] == pytest.approx([0, 300, 600], abs=1e-6)
    assert (np.diff(times_s) > 0).all()


def test_steep_logistic_curves_stay_finite():
    for half_s in (0, 300, 100_000):
        curve = LogisticCurve(half_s=half_s, scale_s=0.1, duration_s=600)
        assert np.isfinite(curve.times_s(np.array([0.001, 0.5, 0.999]))).all()


def test_table_curve_releases_nobody_during_a_pause():
    curve = TableCurve(points=((100, 0.5), (400, 0.5), (500, 1)))
    assert curve.times_s(np.array([0.25, 0.75])).tolist() == [50, 450]


@pytest.mark.parametrize("points", [((0, 0), (100, 0.9)), ((100, 0.5), (50, 1))])
def test_table_curve_that_loses_people_or_runs_backwards_is_refused(points):
    with pytest.raises(ValidationError):
        TableCurve(points=points)
