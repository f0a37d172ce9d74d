"""Expected values are worked from the Order and its notices, or read from published tables of them."""

import pytest

from calc.codes.law import allowable, piles
from tests.support import worked


@pytest.mark.parametrize(
    ("slenderness", "tabled"), [(1, 157), (50, 135), (100, 86.2), (150, 41.5), (200, 23.3)]
)
def test_allowable_compression_of_400_class_steel(slenderness, tabled):
    """The AIJ table for F = 235, whose Λ differs from the notice's in the fourth digit."""
    critical = worked(allowable.critical_slenderness, 235).number
    assert worked(allowable.compression, 235, slenderness, critical).number == pytest.approx(
        tabled, rel=0.005
    )


@pytest.mark.parametrize(("length", "expected"), [(2000, 156.67), (5000, 116.1), (8000, 72.3)])
def test_allowable_bending_of_an_h_400_by_200(length, expected):
    assert worked(allowable.bending, 235, length, 52.0, 119.8, 400, 200, 13).number == pytest.approx(
        expected, rel=0.002
    )


def test_short_term_stresses_are_half_as_high_again():
    assert worked(allowable.bending_ratio, 100e6, 300e6, 1e6, 200).number == pytest.approx(1)
    assert worked(
        allowable.short_term_column_ratio, 1e6, 60e6, 40e6, 1e4, 1e6, 100, 200
    ).number == pytest.approx(1)


def test_bearing_capacity_of_a_cast_pile():
    assert [worked(piles.tip_pressure, blows).number for blows in ([50, 40], [70])] == [2000, 3000]
    assert worked(piles.sand_friction, 50).number == pytest.approx(100)
    assert worked(piles.long_term_capacity, 2000, 2, 900, 500).number == pytest.approx(
        6283.2 + 300 - 500, abs=0.1
    )
    assert worked(piles.short_term_capacity, 2000, 2, 900, 500).number == pytest.approx(
        12566.4 + 600 - 500, abs=0.1
    )
