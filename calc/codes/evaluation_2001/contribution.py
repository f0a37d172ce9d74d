"""強度寄与係数: the share of its strength that a member has reached when its group's weakest fails."""

from calc.codes.evaluation_2001.ductility import R150, R250, R500
from calc.codes.standards import EVALUATION_2001
from calc.trace import Expr, Text, formula
from calc.trace.formulas import KN, Pure
from calc.trace.functions import cases, limited

_NAME = Text("強度寄与係数", "Strength contribution factor")


@formula(
    "R_1",
    Text("グループの終局時の層間変形角", "Storey drift at which the group fails"),
    EVALUATION_2001,
    "rad",
    places=0,
    reciprocal=True,
)
def group_drift(F: Pure) -> Expr:
    return cases((F < 1, R500), otherwise=R250 + (R150 - R250) * ((F - 1) / 0.27))


@formula("α", _NAME, EVALUATION_2001, places=2)
def of_column(R_1: Pure, R_my: Pure, Q_mu: KN, Q_u: KN) -> Expr:
    """The last factor is 1 for a flexural column; a shear column fails before its flexural strength."""
    return limited((0.3 + 0.7 * (R_1 / R_my)) * (Q_mu / Q_u), cap=1)


@formula("α", _NAME, EVALUATION_2001, places=2)
def of_wall(F_1: Pure) -> Expr:
    return cases((F_1 < 1, 0.65), otherwise=1)


@formula("α", _NAME, EVALUATION_2001, places=2)
def of_first_to_fail() -> float:
    return 1
