"""Expected values are worked by hand from the standard's formulas."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.codes.evaluation_1990 import ductility, index, strength
from tests.support import worked


@pytest.mark.parametrize(
    ("N", "expected"),
    [
        (0, 160),
        (1_000_000, 360),
        (2_000_000, 460),
        (4_000_000, 230),
        (-500_000, 60),
        (6_000_000, None),
        (-900_000, None),
    ],
)
def test_column_moment_in_each_range_of_axial_force(N, expected):
    # 500 × 500, Fc 20, at·σy = 400 kN, ag·σy = 1,000 kN: balanced at 2,000 kN, crushed at 6,000 kN.
    value = worked(strength.column_moment, 1000, 400, 500, 500, 20, N, 6e6, -1e6)
    assert value.number == pytest.approx(expected) if expected else not value.known


@pytest.mark.parametrize(
    ("Q_su", "slenderness", "mode"), [(100, 1.5, "flexure"), (99.9, 2.01, "shear"), (99.9, 2, "brittle")]
)
def test_column_mode(Q_su, slenderness, mode):
    assert worked(ductility.column_mode, Q_su, 100, slenderness).key == mode


@pytest.mark.parametrize(
    ("changed", "expected"),
    [
        ({}, 3.2),
        ({"mu": 1}, 1.2698),
        ({"h": 2}, 1),
        ({"eta": 0.41}, 1),
        ({"tau": 4.1}, 1),
        ({"pt": 1.01}, 1),
        ({"pt": 1}, 3.2),
    ],
)
def test_flexural_column_index(changed, expected):
    numbers = {"mu": 5, "h": 4, "eta": 0.4, "tau": 4, "Fc": 20, "pt": 0.5} | changed
    assert worked(ductility.flexural_column_index, *numbers.values()).number == pytest.approx(
        expected, abs=1e-4
    )


def test_deductions_from_the_ductility_factor():
    assert [worked(ductility.spacing_deduction, s, 20).number for s in (160, 161)] == [0, 2]
    assert [worked(ductility.stress_deduction, tau, 20).number for tau in (1, 3)] == pytest.approx([0, 1.5])
    assert worked(ductility.ductility_factor, 170, 100, 2, 1.5).number == pytest.approx(3.5)


@pytest.mark.parametrize(("margin", "expected"), [(1.1, 1), (1.25, 1.5), (1.6, 2)])
def test_flexural_wall_index(margin, expected):
    assert worked(ductility.wall_index, ductility.FLEXURE, margin).number == pytest.approx(expected)


def test_contribution_factors():
    kinds = index.WITH_FLEXURAL_COLUMNS, index.WITHOUT_FLEXURAL_COLUMNS
    assert [worked(index.contribution, F, kind).number for F, kind in product((0.8, 1, 1.5), kinds)] == [
        0.5,
        0.7,
        0.7,
        1,
        1,
        1,
    ]


def test_walls_and_flexural_columns_never_share_a_group():
    # Together at F = 1 they would give 200, more than the 162 of two groups and the 170 of eq. (5).
    assert index.best_groups([(1.0, 100), (1.27, 100)]) == [1.0, 1.27]


@given(st.lists(st.tuples(st.floats(1.3, 3.2), st.floats(10, 500)), min_size=1, max_size=6))
def test_no_grouping_beats_the_one_found(members):
    def score(labels):
        groups = [
            [member for member, label in zip(members, labels, strict=True) if label == name]
            for name in set(labels)
        ]
        return sum((sum(Q for _, Q in group) * min(F for F, _ in group)) ** 2 for group in groups)

    lowest = index.best_groups(members)
    ours = [sum(edge <= F for edge in lowest) for F, _ in members]
    in_rising_order = (
        [(a <= F) + (b <= F) for F, _ in members] for (a, _), (b, _) in product(members, repeat=2)
    )
    assert score(ours) == pytest.approx(max(map(score, in_rising_order)))
