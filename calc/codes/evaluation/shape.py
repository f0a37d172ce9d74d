"""形状指標 SD: each item gets a grade G, and its weight R makes that a factor q."""

from functools import cache
from typing import Annotated

from calc.codes.standards import EVALUATION, GEOMETRY
from calc.trace import Expr, Formula, Sign, Text, Word, formula
from calc.trace.expression import Term
from calc.trace.formulas import KN, M2, Kind, Metre, Mm, Pure
from calc.trace.functions import absolute, cases, larger, least, ratio, smaller, sqrt, total

NO_PILOTIS = Word("none", Text("なし", "none"))
ALL_PILOTIS = Word("all", Text("全体", "throughout"))
OFF_CENTRE = Word("off-centre", Text("偏在", "off-centre"))

_CITE = EVALUATION.unverified
_grade = formula("G", Text("グレード", "Grade"), _CITE, places=1)
_FACTOR = Text("項目の係数", "Factor of the item")


def _up_to(good: Term, fair: Term) -> Formula:
    def grade(x: Pure) -> Expr:
        return cases((x <= good, 1.0), (x <= fair, 0.9), otherwise=0.8)

    return _grade(grade)


def _at_least(good: Term, fair: Term) -> Formula:
    def grade(x: Pure) -> Expr:
        return cases((x >= good, 1.0), (x >= fair, 0.9), otherwise=0.8)

    return _grade(grade)


regularity_grade = _up_to(0.1, 0.3)
aspect_grade = _up_to(5, 8)
waist_grade = _at_least(0.8, 0.5)
joint_grade = _at_least(ratio(1, 100), ratio(1, 200))
atrium_grade = _up_to(0.1, 0.3)
basement_grade = _at_least(1.0, 0.5)
height_grade = _at_least(0.8, 0.7)
eccentricity_grade = _up_to(0.1, 0.15)
stiffness_grade = _up_to(1.3, 1.7)


@_grade
def pilotis_grade(pilotis: Kind) -> Expr:
    return cases((pilotis.is_(NO_PILOTIS), 1.0), (pilotis.is_(ALL_PILOTIS), 0.9), otherwise=0.8)


@formula("q", _FACTOR, _CITE, places=3)
def factor(G: Pure, R: Pure) -> Expr:
    return 1 - (1 - G) * R


@formula("q", _FACTOR, _CITE, places=3)
def basement_factor(G: Pure, R: Pure) -> Expr:
    return 1.2 - (1 - G) * R


@formula("q_0", Text("建物全体の項目の積", "Product of the building's items"), _CITE, places=3)
def common_factor(a: Pure, b: Pure, c: Pure, d: Pure, e: Pure, h: Pure, i: Pure, j: Pure) -> Expr:
    return a * b * c * d * e * h * i * j


@formula("S_D", Text("形状指標", "Shape index"), _CITE, places=2)
def shape_index(q_0: Pure, q_l: Pure, q_n: Pure) -> Expr:
    return q_0 * q_l * q_n


@formula("b", Text("辺長比", "Long side to short side"), GEOMETRY, places=2)
def aspect(L_x: Metre, L_y: Metre) -> Expr:
    return larger(L_x, L_y) / smaller(L_x, L_y)


@formula("i", Text("階高の比の最小値", "Least ratio of storey heights"), _CITE, places=2)
def height_ratio(neighbour: Metre, own: Metre) -> Expr:
    return least(neighbour / own)


@formula("A_c", Text("柱の断面積の和", "Area of the columns"), GEOMETRY, "mm2", shown="m2", places=3)
def column_area(D_x: Mm, D_y: Mm) -> Expr:
    return total(D_x * D_y)


@cache
def centre(unit: str) -> Formula:
    def weighted(weight: Annotated[Expr, unit], position: Metre) -> Expr:
        return total(weight * position) / total(weight)

    return formula("c", Text("中心", "Centre"), GEOMETRY, "m", places=2, sign=Sign.ANY)(weighted)


@formula("l", Text("偏心率", "Eccentricity ratio"), _CITE, places=3, sign=Sign.NOT_NEGATIVE)
def eccentricity(of_stiffness: Metre, of_weight: Metre, L_x: Metre, L_y: Metre) -> Expr:
    return absolute(of_stiffness - of_weight) / sqrt(L_x**2 + L_y**2)


@formula("k", Text("剛重比", "Stiffness to weight"), _CITE, "m/kN", shown="mm/kN", places=3)
def stiffness_to_weight(K: M2, h: Metre, W: KN) -> Expr:
    return total(K) / (h * W)


@formula("n", Text("上下階の剛重比の比", "Stiffness to weight, against the next storey"), _CITE, places=2)
def stiffness_ratio(
    neighbour: Annotated[Expr, "mm/kN"], own: Annotated[Expr, "mm/kN"], n: Pure, i: Pure
) -> Expr:
    """The neighbour is the storey above; for the top storey, the one below."""
    return cases((i < n, (n - i) / (n - i + 1) * (neighbour / own)), otherwise=2 * (neighbour / own))
