"""From groups of members to the seismic index Is, and what it is judged against."""

from collections.abc import Sequence
from itertools import accumulate, combinations, pairwise

from calc.codes.standards import EVALUATION, EVALUATION_1990
from calc.trace import Expr, Text, Word, constant, formula
from calc.trace.formulas import KN, Kind, Pure
from calc.trace.functions import cases, larger, least, sqrt, total

_UNVERIFIED = EVALUATION_1990.unverified
_EQUATION_4 = EVALUATION.at("(4)式", "eq. (4)")
_EQUATION_5 = EVALUATION.at("(5)式", "eq. (5)")

WITH_FLEXURAL_COLUMNS = Word("flexural-columns", Text("曲げ柱を含む", "has flexural columns"))
WITHOUT_FLEXURAL_COLUMNS = Word("no-flexural-columns", Text("曲げ柱を含まない", "has no flexural column"))
PRESENT, ABSENT = Word("yes", Text("あり", "present")), Word("no", Text("なし", "none"))

F_AT_YIELD = 1.269
"""A flexural column's F at μ = 1, which the standard prints as 1.27, is 1.2698."""
_MOST_GROUPS = 3


def best_groups(members: Sequence[tuple[float, float]]) -> list[float]:
    """The lowest F of each group, for the grouping of ``(F, Qu)`` that makes equation (4) largest.

    A group never spans F = 1.0 or the yield of flexural columns: its members would then be
    counted at strengths that they do not reach together.
    """
    strengths: dict[float, float] = {}
    for index, strength in sorted(members):
        strengths[index] = strengths.get(index, 0) + strength
    levels, below = list(strengths), [0.0, *accumulate(strengths.values())]
    steps = range(1, len(levels))
    fixed = [i for i in steps if any(levels[i - 1] < edge <= levels[i] for edge in (1.0, F_AT_YIELD))]
    free = [i for i in steps if i not in fixed]
    options = (
        sorted((0, *fixed, *cuts))
        for count in range(_MOST_GROUPS - len(fixed))
        for cuts in combinations(free, count)
    )

    def squared_index(starts: list[int]) -> float:
        return sum(
            ((below[end] - below[start]) * levels[start]) ** 2
            for start, end in pairwise([*starts, len(levels)])
        )

    return [levels[start] for start in max(options, key=squared_index)]


@formula("C", Text("強度指標", "Strength index"), EVALUATION, places=3)
def strength_index(Q_u: KN, W: KN) -> Expr:
    return Q_u / W


@formula("F", Text("グループの靱性指標", "Ductility index of the group"), EVALUATION.unverified, places=2)
def group_index(F: Pure) -> Expr:
    return least(F)


@formula("φ", Text("外力分布による補正係数", "Storey factor"), EVALUATION, places=3)
def storey_factor(n: Pure, i: Pure) -> Expr:
    return (n + 1) / (n + i)


@formula("α", Text("強度寄与係数", "Strength contribution factor"), _UNVERIFIED, places=1)
def contribution(F_1: Pure, members: Kind) -> Expr:
    flexural = members.is_(WITH_FLEXURAL_COLUMNS)
    return cases(
        (F_1 < 1, cases((flexural, 0.5), otherwise=0.7)), ((F_1 < F_AT_YIELD) & flexural, 0.7), otherwise=1
    )


@formula(
    "E_{0(4)}",
    Text("保有性能基本指標（靱性型）", "Basic seismic index, ductility type"),
    _EQUATION_4,
    places=3,
)
def ductility_type(phi: Pure, C: Pure, F: Pure) -> Expr:
    return phi * sqrt(total((C * F) ** 2))


_STRENGTH_TYPE = Text("保有性能基本指標（強度型）", "Basic seismic index, strength type")


@formula("E_{0(5)}", _STRENGTH_TYPE, _EQUATION_5, places=3)
def strength_type(phi: Pure, C_1: Pure, alpha: Pure, C: Pure, F_1: Pure) -> Expr:
    return phi * (C_1 + total(alpha * C)) * F_1


@formula("E_{0(5)}", _STRENGTH_TYPE, _EQUATION_5, places=3)
def strength_type_of_one_group(phi: Pure, C_1: Pure, F_1: Pure) -> Expr:
    return phi * C_1 * F_1


@formula("E_0", Text("保有性能基本指標", "Basic seismic index"), EVALUATION, places=3)
def basic_index(shear_columns: Kind, ductile: Pure, strong: Pure) -> Expr:
    """Columns that fail in shear are all taken to bring the floor down (第2種構造要素)."""
    return cases((shear_columns.is_(PRESENT), strong), otherwise=larger(ductile, strong))


@formula("I_s", Text("構造耐震指標", "Seismic index of structure"), EVALUATION, places=2)
def seismic_index(E_0: Pure, S_D: Pure, T: Pure) -> Expr:
    return E_0 * S_D * T


@formula("I_so", Text("構造耐震判定指標", "Required seismic index"), EVALUATION, places=2)
def required_index(E_s: Pure, Z: Pure, G: Pure, U: Pure) -> Expr:
    return E_s * Z * G * U


@formula("C_T", Text("累積強度指標", "Cumulative strength index"), _UNVERIFIED, places=2)
def cumulative_strength(
    E_0: Pure, strong: Pure, F_1: Pure, phi: Pure, C_last: Pure, S_D: Pure, T: Pure, I_so: Pure
) -> Expr:
    """At the smallest deformation at which the storey reaches Iso, or else at the one that gives E0."""
    return cases(((strong * S_D * T >= I_so) | (strong >= E_0), strong / F_1), otherwise=phi * C_last)


@formula(
    "C_T·S_D",
    Text("累積強度指標と形状指標の積", "Cumulative strength times shape index"),
    EVALUATION.unverified,
    places=2,
)
def cumulative_strength_with_shape(C_T: Pure, S_D: Pure) -> Expr:
    return C_T * S_D


least_cumulative_strength = constant(
    "", Text("$C_T·S_D$ の下限値", "Lower limit of $C_T·S_D$"), _UNVERIFIED, 0.3
)
