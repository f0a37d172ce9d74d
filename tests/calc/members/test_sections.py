import numpy as np
import pytest

from calc.codes.law import ranks
from calc.members import sections
from calc.members.sections import Section
from calc.trace import Refusal
from tests.support import worked


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("BH-800x350x16x28", "BH 800 350 16 28"),
        ("Ｈ－１，４００×６５０×２５×４０", "H 1400 650 25 40"),
        ("h 200*100*5.5*8", "H 200 100 5.5 8"),
        ("□-900×900×40", "box 900 900 40"),
        ("ロー900x40", "box 900 900 40"),
        ("BOX-400X300X12", "box 400 300 12"),
    ],
)
def test_designations(typed, expected):
    assert " ".join(Section.designation(typed).values()).replace(" mm", "") == expected


@pytest.mark.parametrize("typed", ["H-800x350x16", "□-900", "L-90x90x7", "800x350x16x28"])
def test_what_is_no_section_is_refused(typed):
    with pytest.raises(Refusal, match="section"):
        Section.designation(typed)


def test_a_rounded_solid_against_numerical_integration():
    H, B, r = 600, 400, 80
    y = (np.arange(300_000) + 0.5) / 1000
    width = B - 2 * r + 2 * np.sqrt(r**2 - np.maximum(y - (H / 2 - r), 0) ** 2)
    integrals = [2 * np.sum(width * y**power) / 1000 / 10 ** (power + 2) for power in (0, 2, 1)]
    ours = [
        worked(rule, H, B, r).number
        for rule in (sections.rounded_area, sections.rounded_inertia, sections.rounded_plastic_modulus)
    ]
    assert ours == pytest.approx(integrals, rel=1e-6)


@pytest.mark.parametrize(
    ("slenderness", "rank"), [(33, "FA"), (33.1, "FB"), (37, "FB"), (37.1, "FC"), (48, "FC"), (48.1, "FD")]
)
def test_box_ranks_on_both_sides_of_each_limit(slenderness, rank):
    assert worked(ranks.box_rank, slenderness, 235).key == rank


@pytest.mark.parametrize(
    ("rule", "flange", "web", "F", "rank"),
    [
        (ranks.girder_rank, 9, 60, 235, "FA"),
        (ranks.girder_rank, 9, 66, 235, "FC"),
        (ranks.girder_rank, 8.2, 50, 325, "FB"),
        (ranks.girder_rank_sn490, 8.2, 50, 325, "FA"),
        (ranks.girder_rank_sn490, 5, 55, 325, "FC"),
        (ranks.column_rank, 9.5, 44, 235, "FB"),
        (ranks.column_rank, 16, 30, 235, "FD"),
        (ranks.column_rank, 5, 30, 385, ""),
    ],
)
def test_h_ranks(rule, flange, web, F, rank):
    assert worked(rule, flange, web, F).key == rank
