"""Expected values are the constants that the standard tabulates, or were worked by calculator."""

import pytest

from calc.codes.evaluation import age, index, shape, walls
from calc.codes.evaluation_1990.ductility import BRITTLE, FLEXURE, SHEAR
from calc.codes.evaluation_2001 import contribution, ductility
from tests.support import worked

R250, R150, R50, R30 = 1 / 250, 1 / 150, 1 / 50, 1 / 30


@pytest.mark.parametrize(
    ("formula", "arguments", "expected"),
    [
        (ductility.axial_limit, (0.2, 0.2, 0.4), R30),
        (ductility.axial_limit, (0.3, 0.2, 0.4), (R30 * R250) ** 0.5),
        (ductility.axial_limit, (0.45, 0.2, 0.4), R250),
        (ductility.drift_limit, (R30, 4, 1, 20, 0.5, 100, 19.1), R30),
        (ductility.drift_limit, (R30, 4, 1, 20, 0.5, 250, 19.1), R50),
        (ductility.drift_limit, (R30, 2, 1, 20, 0.5, 100, 19.1), R250),
        (ductility.drift_limit, (R30, 4, 4.1, 20, 0.5, 100, 19.1), R250),
        (ductility.drift_limit, (R30, 4, 1, 20, 1.1, 100, 19.1), R250),
        (ductility.column_yield_drift, (2.5, R30), (R250 + R150) / 2),
        (ductility.column_yield_drift, (5, R30), R150),
        (ductility.column_yield_drift, (5, R250), R250),
        (ductility.column_ultimate_drift, (R150, 130, 100, 1.1, R30), 3 * R150),
        (ductility.column_ultimate_drift, (R150, 105, 100, 1.1, R30), R150),
        (ductility.column_ultimate_drift, (R150, 300, 100, 1.1, R50), R50),
        (ductility.storey_drift, (2000, 2500, R50), 0.016),
        (ductility.storey_drift, (1000, 2500, R150), R250),
        (ductility.storey_drift, (2800, 2500, R50), R50),
        (ductility.shear_failure_drift, (86, 100, R150), 0.8 * R150),
        (ductility.shear_failure_drift, (70, 100, R150), R250),
        (ductility.shear_column_index, ((R250 + R150) / 2,), 1.135),
        (ductility.flexural_column_index, (0.6, R250), 1),
        (ductility.flexural_column_index, (3, R50), 2.5925),
        (ductility.flexural_column_index, (5, R30), 3.2),
        (ductility.brittle_column_index, (BRITTLE,), 0.8),
        (ductility.wall_index, (FLEXURE, 1.15), 1.5),
        (ductility.wall_index, (FLEXURE, 1.6), 2),
        (ductility.wall_index, (SHEAR, 0.9), 1),
        (contribution.group_drift, (0.8,), 1 / 500),
        (contribution.group_drift, (1.27,), R150),
        (contribution.of_column, (1 / 500, R250, 100, 100), 0.65),
        (contribution.of_column, (1 / 500, R150, 100, 100), 0.51),
        (contribution.of_column, (R250, R150, 100, 100), 0.72),
        (contribution.of_column, (R250, R150, 100, 90), 0.8),
        (contribution.of_column, (R250, R150, 100, 60), 1),
        (walls.opening_reduction, (0.2, 1000, 800, 4000, 5000), 0.8),
        (walls.opening_reduction, (0.25, 500, 2500, 4000, 5000), 0.5),
        (walls.inflection_height, (3.6, 3.6), 3.6),
        (walls.inflection_height, (10.8, 3.6), 5.4),
        (shape.basement_factor, (0.8, 1), 1),
        (shape.stiffness_ratio, (3, 2, 3, 1), 1),
        (shape.stiffness_ratio, (1, 2, 3, 3), 1),
        (shape.joint_grade, (1 / 200,), 0.9),
        (shape.eccentricity_grade, (0.16,), 0.8),
        (age.DEMERITS["walls"]["severe"], (1 / 3,), 0.15),
        (age.DEMERITS["girders"]["medium"], (0.1,), 0.002),
        (age.DEMERITS["walls"]["severe"], (0,), 0),
    ],
)
def test_values(formula, arguments, expected):
    assert worked(formula, *arguments).number == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("I_s", "strength", "risk"),
    [
        (0.6, 0.3, "low"),
        (0.599, 0.5, "some"),
        (0.9, 0.29, "some"),
        (0.3, 0.15, "some"),
        (0.29, 0.4, "high"),
        (0.7, 0.14, "high"),
    ],
)
def test_risk(I_s, strength, risk):
    assert worked(index.risk, I_s, 0.6, strength, 0.3).key == risk
