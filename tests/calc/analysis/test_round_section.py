import math

import numpy as np
import pytest

from calc.analysis.round_section import RoundSection

SECTION = RoundSection(
    diameter=1000, cover=100, bars=12, bar_area=500, bar_strength=400, concrete_strength=30
)


def test_the_block_against_strips():
    y = np.arange(500 - 0.85 * 400, 500, 0.01) + 0.005
    strips = 0.85 * 30 * 2 * np.sqrt(500**2 - y**2) * 0.01
    assert RoundSection(1000, 100, 12, 0, 400, 30).forces(400) == pytest.approx(
        (strips.sum(), strips @ y), rel=1e-6
    )


def test_the_curve_runs_from_the_bars_yield_to_the_squash_load():
    (tension, _), *_, (squash, moment) = SECTION.curve()
    assert (tension, squash) == pytest.approx((-2.4e6, 2.4e6 + 0.85 * 30 * math.pi * 500**2), rel=1e-3)
    assert moment == pytest.approx(0, abs=1)


def test_tension_and_moment_are_each_others_inverse():
    moment, residual = SECTION.moment_at(-1e6)
    assert SECTION.tension_at(moment)[0] == pytest.approx(1e6) and residual < 1e-9


def test_beyond_the_curve_there_is_no_strength():
    assert math.isnan(SECTION.moment_at(-2.5e6)[0])
    assert SECTION.tension_at(1e12)[0] == 0


def test_working_stresses_of_an_uncracked_section():
    area, inertia = math.pi * 500**2 + 15 * 6000, math.pi * 500**4 / 4 + 15 * 6000 * 400**2 / 2
    concrete, bars, _ = SECTION.working_stresses(5e6, 2e8, 15)
    assert concrete == pytest.approx(5e6 / area + 2e8 * 500 / inertia, rel=1e-3)
    assert bars == pytest.approx(15 * (5e6 / area + 2e8 * 400 / inertia), rel=1e-3)


def test_in_tension_only_the_bars_work():
    assert SECTION.working_stresses(-6e5, 3e7, 15)[:2] == pytest.approx((0, 100 + 3e7 / (6000 * 400 / 2)))
