"""Failure modes, and the ductility index F (靱性指標)."""

from calc.codes.standards import EVALUATION, EVALUATION_1990
from calc.trace import Expr, Sign, Text, Word, formula
from calc.trace.formulas import KN, Kind, Mm, MPa, Newton, Percent, Pure
from calc.trace.functions import cases, limited, sqrt

FLEXURE = Word("flexure", Text("曲げ", "flexure"))
SHEAR = Word("shear", Text("せん断", "shear"))
BRITTLE = Word("brittle", Text("極脆性", "extremely brittle"))

_UNVERIFIED = EVALUATION_1990.unverified
_MODE = Text("破壊モード", "Failure mode")
_INDEX = Text("靱性指標", "Ductility index")


@formula("", _MODE, EVALUATION)
def column_mode(Q_su: KN, Q_mu: KN, slenderness: Pure) -> Expr:
    return cases((Q_su >= Q_mu, FLEXURE), (slenderness > 2, SHEAR), otherwise=BRITTLE)


@formula("", _MODE, EVALUATION)
def wall_mode(Q_su: KN, Q_mu: KN) -> Expr:
    return cases((Q_su >= Q_mu, FLEXURE), otherwise=SHEAR)


@formula(
    "τ_mu",
    Text("曲げ終局時のせん断応力度", "Shear stress at flexural strength"),
    EVALUATION.unverified,
    "N/mm2",
    places=2,
)
def flexural_shear_stress(Q_mu: Newton, b: Mm, j: Mm) -> Expr:
    return Q_mu / (b * j)


@formula("η", Text("軸力比", "Axial force ratio"), EVALUATION.unverified, places=3, sign=Sign.ANY)
def axial_ratio(N: Newton, b: Mm, D: Mm, F_c: MPa) -> Expr:
    return N / (b * D * F_c)


@formula(
    "k_1",
    Text("帯筋間隔による低減", "Deduction for hoop spacing"),
    _UNVERIFIED,
    places=1,
    sign=Sign.NOT_NEGATIVE,
)
def spacing_deduction(s: Mm, d_b: Mm) -> Expr:
    return cases((s <= 8 * d_b, 0), otherwise=2)


@formula(
    "k_2",
    Text("せん断応力度による低減", "Deduction for shear stress"),
    _UNVERIFIED,
    places=1,
    sign=Sign.NOT_NEGATIVE,
)
def stress_deduction(tau_mu: MPa, F_c: MPa) -> Expr:
    return limited(30 * (tau_mu / F_c - 0.1), floor=0)


@formula("μ", Text("終局塑性率", "Ultimate ductility factor"), _UNVERIFIED, places=2)
def ductility_factor(Q_su: KN, Q_mu: KN, k_1: Pure, k_2: Pure) -> Expr:
    return limited(10 * (Q_su / Q_mu - 1) - k_1 - k_2, floor=1, cap=5)


@formula("F", _INDEX, _UNVERIFIED, places=2)
def flexural_column_index(
    mu: Pure, slenderness: Pure, eta: Pure, tau_mu: MPa, F_c: MPa, p_t: Percent
) -> Expr:
    cannot_yield_safely = (slenderness <= 2) | (eta > 0.4) | (tau_mu / F_c > 0.2) | (p_t > 1)
    return cases((cannot_yield_safely, 1), otherwise=sqrt(2 * mu - 1) / (0.75 * (1 + 0.05 * mu)))


@formula("F", _INDEX, _UNVERIFIED, places=2)
def shear_column_index(mode: Kind) -> Expr:
    return cases((mode.is_(SHEAR), 1), (mode.is_(BRITTLE), 0.8))


@formula("F", _INDEX, _UNVERIFIED, places=2)
def wall_index(mode: Kind, margin: Pure) -> Expr:
    return cases((mode.is_(SHEAR), 1), otherwise=limited(1 + (margin - 1.2) / 0.1, floor=1, cap=2))
