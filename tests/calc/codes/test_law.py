"""Expected values are worked by hand from the notices."""

import pytest

from calc.codes.law import seismic, shape
from calc.codes.over_track import stages
from tests.support import worked


@pytest.mark.parametrize(("T", "expected"), [(0.59, 1), (0.9, 0.95), (1.2, 0.8), (2.4, 0.4)])
def test_vibration_factor(T, expected):
    assert worked(seismic.vibration_factor, T, 0.6).number == pytest.approx(expected)


def test_corner_periods():
    assert [worked(seismic.corner_period, ground).number for ground in seismic.GROUND_TYPES] == [
        0.4,
        0.6,
        0.8,
    ]


def test_shape_factors():
    assert [worked(shape.stiffness_factor, R).number for R in (0.6, 0.3)] == [1, 1.5]
    assert [worked(shape.eccentricity_factor, R).number for R in (0.15, 0.225, 0.3, 0.6)] == pytest.approx(
        [1, 1.25, 1.5, 1.5]
    )


@pytest.mark.parametrize(
    ("ratio", "masses", "order"),
    [(0.9, 0.4, "upper-first"), (0.901, 0.4, "track-first"), (0.9, 0.399, "track-first")],
)
def test_an_upper_storey_yields_first_only_if_both_conditions_hold(ratio, masses, order):
    assert worked(stages.yield_order, ratio, masses).key == order
