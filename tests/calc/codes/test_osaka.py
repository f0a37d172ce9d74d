"""Each table of the Osaka guideline, on both sides of every boundary."""

from itertools import product

import pytest

from calc.codes import liquefaction
from calc.codes.law.ranks import RANKS
from calc.codes.law.seismic import GROUND_TYPES
from calc.codes.osaka import foundations, load, rc, steel
from calc.codes.osaka.load import A, B, C
from calc.inputs.fields import NO, YES
from tests.support import worked

JUST = 1e-6


def number(formula, *arguments):
    return worked(formula, *arguments).number


@pytest.mark.parametrize(
    ("ground", "T", "expected"),
    [
        (2, 0.3, 1),
        (2, 0.6, 1),
        (2, 0.7, 1.125),
        (2, 0.8, 1.25),
        (2, 0.96, 1.25),
        (2, 1.13, 1.0875),
        (2, 1.3, 0.925),
        (2, 1.45, 0.7625),
        (2, 1.6, 0.6),
        (2, 2.4, 0.4),
        (3, 0.6, 1),
        (3, 0.7, 1.125),
        (3, 0.8, 1.25),
        (3, 1.03, 1.28 / 1.03),
        (3, 2, 0.64),
    ],
)
def test_table_6_1_1(ground, T, expected):
    assert [
        number(load.east_spectrum, GROUND_TYPES[ground - 1], T + side) for side in (-JUST, 0, JUST)
    ] == pytest.approx([expected] * 3, abs=5e-5)


def test_the_load_between_zones_below_ground_and_at_its_floor():
    assert not worked(load.east_spectrum, GROUND_TYPES[0], 0.5).known
    assert [number(load.middle_spectrum, 0.9, 1.3, x) for x in (0, 500, 2000)] == pytest.approx([0.9, 1, 1.3])
    assert [number(load.load_factor, C_B, 0.8) for C_B in (0.7, 1)] == pytest.approx([1, 1.25])
    assert [number(load.basement_coefficient, 0.2, 1.5, h) for h in (0, 10, 20, 21)] == pytest.approx(
        [0.3, 0.225, 0.15, 0.15]
    )


@pytest.mark.parametrize(
    ("formula", "grade", "inverses"),
    [
        (rc.drift_limit, A, (300, 350, 450)),
        (rc.drift_limit, B, (200, 250, 300)),
        (rc.simple_method_limit, B, (900, 1200, 1500)),
        (rc.simple_method_limit, C, (600, 800, 1000)),
    ],
    ids=range(4),
)
def test_table_6_4_1_drifts(formula, grade, inverses):
    low, middle, high = inverses
    assert [1 / number(formula, grade, beta) for beta in (0.3, 0.3 + JUST, 0.7, 0.7 + JUST)] == pytest.approx(
        [low, middle, middle, high]
    )


def test_table_6_4_1_areas_and_reinforcement():
    tonne = 9.80665
    assert [
        number(rc.old_wall_strength, kind, 1e5, 1e5, 1e5) / tonne for kind in (rc.RC, rc.SRC)
    ] == pytest.approx([39, 42])
    assert [
        number(rc.old_column_strength, kind, 1e5, 1e5) / tonne for kind in (rc.RC, rc.SRC)
    ] == pytest.approx([36, 40])
    assert [number(rc.wall_strength, kind, 1.2, 1e6, 1e6, 0) for kind in (rc.RC, rc.SRC)] == pytest.approx(
        [3840, 4200]
    )
    assert [number(rc.column_strength, kind, 1, 1e6, 1e6) for kind in (rc.RC, rc.SRC)] == pytest.approx(
        [3600, 4000]
    )
    assert [number(rc.concrete_factor, F_c) for F_c in (17, 18, 36, 37)] == pytest.approx(
        [1, 1, 2**0.5, 2**0.5]
    )
    assert [number(rc.least_wall_steel, route) * 100 / tonne for route in rc.ROUTES[:3]] == pytest.approx(
        [25, 25, 18]
    )
    assert number(rc.least_hoops, rc.ROUTE_2_2) * 100 / tonne == pytest.approx(21)


@pytest.mark.parametrize(
    ("changed", "route"),
    [
        ({}, "1"),
        ({"H": 20.01}, "2-1"),
        ({"r1": 1.01}, "2-1"),
        ({"H": 31, "r21": 1.01}, "2-2"),
        ({"H": 31.01}, "3"),
        ({"H": 21, "r21": 1.01, "r22": 1.01}, "3"),
    ]
    + [({"H": 21, key: beyond}, "3") for key, beyond in (("Rs", 0.599), ("Re", 0.151), ("slender", 4.01))],
)
def test_the_choice_of_route(changed, route):
    assert (
        worked(
            rc.simplest_route,
            *({"H": 20, "r1": 1, "r21": 1, "r22": 1, "Rs": 0.6, "Re": 0.15, "slender": 4} | changed).values(),
        ).key
        == route
    )


def test_ds_of_frames_with_walls():
    printed = "30 35 40 45 35 40 45 50 40 45 45 55  35 35 40 45 40 40 45 50 45 45 50 55 "
    printed += "35 35 40 45 40 45 45 50 50 50 50 55  40 40 45 45 45 50 50 50 55 55 55 55"
    for shares in ((0.01, 0.3 + JUST, 0.7 + JUST), (0.3, 0.7, 1)):
        assert [
            round(100 * number(rc.wall_frame_factor, *cell)) for cell in product(rc.WALL_RANKS, shares, RANKS)
        ] == list(map(int, printed.split()))


def test_stirrup_spacing_at_hinges():
    assert [
        number(rc.hinge_spacing, *sizes)
        for sizes in ((9.53, 300, 15.9), (12.7, 900, 25.4), (12.7, 540, 25.4), (12.7, 900, 19.1))
    ] == pytest.approx([150, 200, 180, 152.8])


@pytest.mark.parametrize(
    ("D_s", "eta", "for_B", "for_A"),
    [
        (0.25, 7.5, 1.37, 1.84),
        (0.3, 5.1, 1.35, 1.77),
        (0.35, 3.6, 1.33, 1.71),
        (0.4, 2.6, 1.31, 1.64),
        (0.45, 2, 1.29, 1.58),
        (0.5, 1.5, 1.26, 1.51),
    ],
)
def test_table_6_5_1(D_s, eta, for_B, for_A):
    found = number(steel.ultimate_ductility, D_s)
    assert found == pytest.approx(eta, abs=0.05)
    assert [
        number(steel.strength_factor, found, number(steel.damage_share, grade)) for grade in (C, B, A)
    ] == pytest.approx([1, for_B, for_A], abs=0.005)


@pytest.mark.parametrize(
    ("safeties", "shallow", "deep"),
    [
        ((0.1, 0.5), (0, 0, 0.05, 0.1), (0, 0.05, 0.1, 0.2)),
        ((0.5 + JUST, 0.75), (0, 0.05, 0.1, 0.2), (0.05, 0.1, 0.2, 0.5)),
        ((0.75 + JUST, 1), (0.05, 0.1, 0.2, 0.5), (0.1, 0.2, 0.5, 1)),
        ((1 + JUST,), (1,) * 4, (1,) * 4),
    ],
)
def test_the_table_of_reductions(safeties, shallow, deep):
    for F_L, (z, row), blows in product(
        safeties, ((10, shallow), (10 + JUST, deep)), ((8, 14, 20, 40), (1, 8 + JUST, 14 + JUST, 20 + JUST))
    ):
        assert tuple(number(liquefaction.reduction, F_L, z, N_a) for N_a in blows) == row


def test_liquefaction_formulas():
    assert [number(liquefaction.fines_increment, F_c) for F_c in (5, 7.5, 10, 20, 50, 80)] == pytest.approx(
        [0, 3, 6, 8, 11, 11]
    )
    assert [number(liquefaction.resistance, N_a) for N_a in (16, 25)] == pytest.approx(
        [0.2565 * (0.64 + 0.8**14), 0.2565 * 1.8]
    )
    assert number(liquefaction.resistance, 30) == pytest.approx(
        number(liquefaction.resistance, 30 + JUST), abs=0.01
    )
    assert [number(liquefaction.index_share, F_L, 0, 20) for F_L in (0, 0.85, 1, 2)] == pytest.approx(
        [100, 15, 0, 0]
    )
    assert [worked(liquefaction.liability, P_L).key for P_L in (14.99, 15)] == ["not-liable", "liable"]


def test_table_6_6_2_and_embedment():
    assert [
        number(foundations.grade_factor, basis, grade)
        for basis in (foundations.REQUIRED, foundations.CAPACITY)
        for grade in (A, B, C)
    ] == [1.5, 1.25, 1, 1, 1, 1]
    sizes = (45, 5), (45.01, 5), (18, 2), (18, 1.99), (16, 16)
    assert [number(foundations.embedment_as_printed, *size) for size in sizes] == pytest.approx(
        [0.6, 1, 0.6, 1, 0.3]
    )
    assert [
        number(foundations.embedment_national, *size)
        for size in ((16, 16), (45, 2), (4, 16), (45.01, 16), (9, 1.99))
    ] == pytest.approx([0.4, 1, 0.3, 1, 1])
    rules = foundations.LARGER, foundations.AS_PRINTED, foundations.NATIONAL
    assert [
        number(foundations.embedment_factor, liquefies, rule, 0.4, 0.7)
        for liquefies in (NO, YES)
        for rule in rules
    ] == [0.7, 0.4, 0.7, 1, 1, 1]


@pytest.mark.parametrize(
    ("phi", "tabled"),
    [(0, (5.1, 0, 1)), (20, (14.8, 2.9, 6.4)), (32, (35.5, 22, 23.2)), (40, (75.3, 93.7, 64.2))],
)
def test_bearing_factors_are_those_of_prandtl_and_meyerhof(phi, tabled):
    N_q = number(foundations.depth_factor, phi)
    assert (
        number(foundations.cohesion_factor, phi, N_q),
        number(foundations.weight_factor, phi, N_q),
        N_q,
    ) == pytest.approx(tabled, abs=0.05)
