"""Ultimate strengths of columns, and of walls with a column at each end."""

from calc.codes.shear import shear_stress
from calc.codes.standards import EVALUATION, GEOMETRY
from calc.trace import Expr, Sign, Text, Word, formula
from calc.trace.formulas import KN, Kind, KNm, Metre, Mm, Mm2, MPa, Newton, Percent, Pure
from calc.trace.functions import cases, limited, smaller, within

_MOMENT = Text("曲げ終局強度", "Ultimate flexural strength")
_FLEXURAL_SHEAR = Text("曲げ終局時のせん断力", "Shear at flexural strength")
_SPAN_RATIO = Text("せん断スパン比", "Shear span ratio")

BY_STANDARD = Word("standard", Text("基準による", "by the standard"))
MID_HEIGHT = Word("mid-height", Text("壁高さの中央", "at mid-height"))


@formula("d", Text("有効せい", "Effective depth"), EVALUATION, "mm", places=0, empirical=True)
def effective_depth(D: Mm) -> Expr:
    return D - 50


@formula("j", Text("応力中心間距離", "Lever arm"), EVALUATION, "mm", places=0)
def lever_arm(D: Mm) -> Expr:
    return 0.8 * D


@formula("p_t", Text("引張鉄筋比", "Tension steel ratio"), EVALUATION, shown="%", places=3)
def tension_steel_ratio(a_t: Mm2, b: Mm, D: Mm) -> Expr:
    return a_t / (b * D)


@formula("p_w", Text("せん断補強筋比", "Shear steel ratio"), EVALUATION.unverified, shown="%", places=3)
def shear_steel_ratio(a_w: Mm2, b: Mm, s: Mm) -> Expr:
    return limited(a_w / (b * s), cap=0.012)


@formula(
    "σ_0",
    Text("軸方向応力度", "Axial stress"),
    EVALUATION.unverified,
    "N/mm2",
    places=3,
    sign=Sign.ANY,
    empirical=True,
)
def axial_stress(N: Newton, b: Mm, D: Mm) -> Expr:
    return limited(N / (b * D), cap=8)


@formula(
    "N_max",
    Text("中心圧縮時の終局強度", "Strength in pure compression"),
    EVALUATION,
    "N",
    shown="kN",
    places=0,
)
def squash_load(b: Mm, D: Mm, F_c: MPa, a_g: Mm2, sigma_y: MPa) -> Expr:
    return b * D * F_c + a_g * sigma_y


@formula(
    "N_min",
    Text("中心引張時の終局強度", "Strength in pure tension"),
    EVALUATION,
    "N",
    shown="kN",
    places=0,
    sign=Sign.ANY,
)
def tension_load(a_g: Mm2, sigma_y: MPa) -> Expr:
    return -(a_g * sigma_y)


@formula("M_u", _MOMENT, EVALUATION, "N*mm", shown="kN*m", places=1)
def column_moment(
    a_t: Mm2, sigma_y: MPa, b: Mm, D: Mm, F_c: MPa, N: Newton, N_max: Newton, N_min: Newton
) -> Expr:
    steel = 0.8 * a_t * sigma_y * D
    balanced = 0.4 * b * D * F_c
    return cases(
        ((N >= 0) & (N <= balanced), steel + 0.5 * N * D * (1 - N / (b * D * F_c))),
        ((N > balanced) & (N < N_max), (steel + 0.12 * b * D**2 * F_c) * ((N_max - N) / (N_max - balanced))),
        ((N < 0) & (N >= N_min), within(steel + 0.4 * N * D > 0, steel + 0.4 * N * D)),
    )


@formula("Q_mu", _FLEXURAL_SHEAR, EVALUATION, "kN", places=0)
def column_flexural_shear(M_u: KNm, h_0: Metre) -> Expr:
    return 2 * M_u / h_0


@formula("M/(Qd)", _SPAN_RATIO, EVALUATION.unverified, places=2)
def column_span_ratio(h_0: Mm, d: Mm) -> Expr:
    return limited(h_0 / (2 * d), floor=1, cap=3)


@formula(
    "Q_su",
    Text("せん断終局強度", "Ultimate shear strength"),
    EVALUATION,
    "N",
    shown="kN",
    places=0,
    empirical=True,
)
def shear_strength(
    p_t: Percent, F_c: MPa, span: Pure, p_w: Pure, sigma_wy: MPa, sigma_0: MPa, b: Mm, j: Mm
) -> Expr:
    return shear_stress(p_t, F_c, span, p_w, sigma_wy, sigma_0) * b * j


@formula("Q_u", Text("終局強度", "Ultimate strength"), EVALUATION, "kN", places=0)
def member_strength(Q_mu: KN, Q_su: KN) -> Expr:
    return smaller(Q_mu, Q_su)


@formula("l", Text("壁の全長", "Overall length"), GEOMETRY, "mm", places=0)
def wall_length(l_w: Mm, D: Mm) -> Expr:
    return l_w + D


@formula("b_e", Text("等価壁厚", "Equivalent thickness"), EVALUATION, "mm", places=1)
def equivalent_thickness(b: Mm, D: Mm, t: Mm, l_w: Mm, l: Mm) -> Expr:
    return within(l_w > D, (2 * b * D + t * (l_w - D)) / l)


@formula("Σa_wv", Text("壁縦筋の全断面積", "Area of all vertical wall bars"), GEOMETRY, "mm2", places=0)
def vertical_wall_steel(n: Pure, a: Mm2, l_w: Mm, D: Mm, s: Mm) -> Expr:
    return n * a * ((l_w - D) / s)


@formula("M_u", _MOMENT, EVALUATION, "N*mm", shown="kN*m", places=0)
def wall_moment(a_t: Mm2, sigma_y: MPa, a_wv: Mm2, sigma_wy: MPa, N: Newton, l_w: Mm) -> Expr:
    return within(N >= 0, a_t * sigma_y * l_w + 0.5 * a_wv * sigma_wy * l_w + 0.5 * N * l_w)


@formula("h_cw", Text("反曲点高さ", "Height of the inflection point"), EVALUATION.unverified, "m", places=2)
def inflection_height(rule: Kind, h_w: Metre, h: Metre) -> Expr:
    return cases((rule.is_(BY_STANDARD) & (h_w <= h), h_w), otherwise=h_w / 2)


@formula("Q_mu", _FLEXURAL_SHEAR, EVALUATION, "kN", places=0)
def wall_flexural_shear(M_u: KNm, h_cw: Metre) -> Expr:
    return M_u / h_cw


@formula("M/(Ql)", _SPAN_RATIO, EVALUATION.unverified, places=2)
def wall_span_ratio(h_cw: Mm, l: Mm) -> Expr:
    return limited(h_cw / l, floor=1, cap=3)
