"""From groups of members to Is, and the judgment of a storey."""

from calc.codes.evaluation_1990.ductility import FLEXURE
from calc.codes.standards import EVALUATION, EVALUATION_1990, RISK_KEY
from calc.trace import Expr, Text, Word, formula
from calc.trace.formulas import KN, Kind, Pure
from calc.trace.functions import cases, total

RULES_1990 = Word("1990", Text("1990 年改訂版", "1990 edition"))
RULES_2001 = Word("2001", Text("2001 年改訂版", "2001 edition"))
STRENGTH_TYPE, DUCTILITY_TYPE = Word("eq5", Text("(5)式", "eq. (5)")), Word("eq4", Text("(4)式", "eq. (4)"))
CRITICAL, NOT_CRITICAL = Word("yes", Text("該当", "yes")), Word("no", Text("非該当", "no"))
LOW_RISK = Word("low", Text("低い", "low"))
SOME_RISK = Word("some", Text("ある", "some"))
HIGH_RISK = Word("high", Text("高い", "high"))

_UNVERIFIED = EVALUATION.unverified
_CONTRIBUTION = Text("強度寄与係数", "Strength contribution factor")
_LEAST = Text("累積強度の必要値", "Required cumulative strength")


@formula("", Text("第2種構造要素", "Second-class element"), _UNVERIFIED)
def presumed_critical(mode: Kind, eta: Pure, F: Pure) -> Expr:
    """Where the engineer has not said, a column that may lose its axial strength is taken to bring the floor down."""
    return cases((mode.is_(FLEXURE) & (eta <= 0.4) & (F > 1), NOT_CRITICAL), otherwise=CRITICAL)


@formula("α", _CONTRIBUTION, EVALUATION_1990.unverified, places=2)
def column_contribution_1990(F_1: Pure, F: Pure, mode: Kind) -> Expr:
    flexural = mode.is_(FLEXURE)
    return cases(
        (F <= F_1, 1), (F_1 < 1, cases((flexural, 0.5), otherwise=0.7)), (flexural, 0.7), otherwise=1
    )


@formula("α", _CONTRIBUTION, EVALUATION_1990.unverified, places=2)
def wall_contribution_1990(F_1: Pure) -> Expr:
    return cases((F_1 < 1, 0.7), otherwise=1)


_STRENGTH = Text("グループの強度", "Strength of the group")


@formula("Q", _STRENGTH, EVALUATION, "kN", places=0)
def contributed_strength(alpha: Pure, Q_u: KN) -> Expr:
    return total(alpha * Q_u)


@formula("E_0", Text("保有性能基本指標", "Basic seismic index"), EVALUATION, places=3)
def adopted_of_two(adopted: Kind, ductile: Pure, strong: Pure) -> Expr:
    return cases((adopted.is_(DUCTILITY_TYPE), ductile), otherwise=strong)


@formula("C_TU", Text("終局時累積強度指標", "Cumulative strength index at failure"), _UNVERIFIED, places=3)
def cumulative_strength(phi: Pure, C: Pure) -> Expr:
    return phi * C


@formula("C_req", _LEAST, RISK_KEY, places=2)
def least_strength_2001(Z: Pure, G: Pure, U: Pure) -> Expr:
    return 0.3 * Z * G * U


@formula("", Text("倒壊・崩壊の危険性", "Risk of collapse"), RISK_KEY)
def risk(I_s: Pure, I_so: Pure, strength: Pure, least: Pure) -> Expr:
    return cases(
        ((I_s >= I_so) & (strength >= least), LOW_RISK),
        ((I_s / I_so < 0.5) | (strength < 0.5 * least), HIGH_RISK),
        otherwise=SOME_RISK,
    )
