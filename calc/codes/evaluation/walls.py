"""Walls of one or more bays, with a column on every line and perhaps openings."""

from calc.codes.standards import EVALUATION, GEOMETRY
from calc.trace import Expr, Text, formula
from calc.trace.formulas import KN, Metre, Mm, Mm2, MPa, Newton, Pure
from calc.trace.functions import cases, larger, smaller, sqrt, total, within

_UNVERIFIED = EVALUATION.unverified
_SHEAR = Text("せん断終局強度", "Ultimate shear strength")


@formula("l", Text("壁の全長", "Overall length"), GEOMETRY, "mm", places=0)
def length(l_w: Mm, D_1: Mm, D_2: Mm) -> Expr:
    return l_w + (D_1 + D_2) / 2


@formula("l_n", Text("壁板の内法長さ", "Clear length of the panels"), GEOMETRY, "mm", places=0)
def clear_length(l: Mm, D: Mm) -> Expr:
    return l - total(D)


@formula("b_e", Text("等価壁厚", "Equivalent thickness"), EVALUATION, "mm", places=1)
def equivalent_thickness(b: Mm, D: Mm, t: Mm, l_n: Mm, l: Mm) -> Expr:
    return (total(b * D) + t * l_n) / l


@formula("Σa_wv", Text("壁縦筋の全断面積", "Area of all vertical wall bars"), GEOMETRY, "mm2", places=0)
def vertical_steel(n: Pure, a: Mm2, l_n: Mm, s: Mm) -> Expr:
    return n * a * (l_n / s)


@formula(
    "M_u", Text("曲げ終局強度", "Ultimate flexural strength"), _UNVERIFIED, "N*mm", shown="kN*m", places=0
)
def moment_with_inner_columns(
    a_t: Mm2, sigma_y: MPa, a_wv: Mm2, sigma_wy: MPa, a_g: Mm2, N: Newton, l_w: Mm
) -> Expr:
    """The main bars of the inner columns count as vertical wall steel."""
    inner = a_wv * sigma_wy + total(a_g) * sigma_y
    return within(N >= 0, a_t * sigma_y * l_w + 0.5 * inner * l_w + 0.5 * N * l_w)


@formula("h_cw", Text("反曲点高さ", "Height of the inflection point"), _UNVERIFIED, "m", places=2)
def inflection_height(h_w: Metre, h: Metre) -> Expr:
    """A wall that ends in this storey is a cantilever."""
    return cases((h_w <= h, h_w), otherwise=h_w / 2)


@formula("r_0", Text("等価開口周比", "Equivalent opening ratio"), _UNVERIFIED, places=3)
def opening_ratio(h_o: Mm, l_o: Mm, h: Mm, l_p: Mm) -> Expr:
    return sqrt(h_o * l_o / (h * l_p))


@formula("γ", Text("開口による低減率", "Reduction for openings"), _UNVERIFIED, places=3)
def opening_reduction(r_0: Pure, h_o: Mm, l_o: Mm, h: Mm, l_w: Mm) -> Expr:
    """With larger openings the member is columns with wing walls, and no longer a wall."""
    return within(r_0 <= 0.4, 1 - larger(sqrt(h_o * l_o / (h * l_w)), l_o / l_w))


@formula("Q_su", _SHEAR, _UNVERIFIED, "kN", places=0)
def shear_beside_openings(gamma: Pure, Q_su0: KN) -> Expr:
    return gamma * Q_su0


@formula("Q_su", _SHEAR, _UNVERIFIED, "kN", places=0)
def shear_within_joints(Q_su: KN, Q_ju: KN) -> Expr:
    return smaller(Q_su, Q_ju)


@formula(
    "A_w", Text("壁の有効断面積", "Effective area of the wall"), _UNVERIFIED, "mm2", shown="m2", places=3
)
def stiffness_area(t: Mm, l_n: Mm, h: Mm, l_w: Mm) -> Expr:
    """A wall's area, weighted by its proportions to stand for its stiffness beside the columns'."""
    area, slenderness = t * l_n, h / l_w
    return cases(
        (slenderness >= 3, area),
        (slenderness >= 2, 1.5 * area),
        (slenderness >= 1, 2.5 * area),
        otherwise=3.5 * area,
    )
