"""Sub-beams, slabs fixed on four sides, and their serviceability (使用上の支障, 平12建告1459号)."""

from calc.codes.standards import AIJ_RC, GEOMETRY, NOTICE_1459, ORDER_79, ORDER_91
from calc.trace import Expr, Formula, Sign, Text, constant, formula
from calc.trace.formulas import (
    M2,
    KNperM,
    KNperM3,
    KPa,
    Metre,
    Mm,
    Mm2,
    Mm3,
    Mm4,
    MPa,
    Newton,
    NMm,
    NperMm,
    Pure,
)
from calc.trace.functions import cases, ratio

_DEFLECTION = Text("弾性たわみ", "Elastic deflection")

deflection_limit = constant(
    "", Text("たわみの制限値", "Deflection limit"), NOTICE_1459, ratio(1, 250), reciprocal=True
)
slab_depth_limit = constant(
    "",
    Text("たわみの確認を要しない厚さの比", "Depth ratio that needs no check of deflection"),
    NOTICE_1459,
    ratio(1, 30),
    reciprocal=True,
)
slab_creep = constant("K", Text("変形増大係数", "Factor for creep"), NOTICE_1459, 16)
steel_creep = constant("K", slab_creep.name, NOTICE_1459, 1)
least_slab_steel = constant("", Text("鉄筋比の下限", "Least steel ratio"), AIJ_RC.unverified, 0.2, "%")
least_cover = constant("", Text("かぶり厚さの下限", "Least cover"), ORDER_79, 20, "mm")
widest_spacing = {
    span: constant("", Text("鉄筋の間隔の上限", "Widest spacing"), AIJ_RC.unverified, spacing, "mm")
    for span, spacing in (("x", 200), ("y", 300))
}
unit_width = constant("b", Text("検討する幅", "Width of the strip"), GEOMETRY, 1000, "mm")


@formula("a", Text("小梁の間隔", "Spacing of the sub-beams"), GEOMETRY, "m", places=2)
def strip_width(L: Metre, n: Pure) -> Expr:
    return L / n


@formula("w", Text("等分布荷重", "Uniform load"), GEOMETRY, "kN/m", places=2)
def line_load(w: KPa, a: Metre, gamma: KNperM3, A: M2) -> Expr:
    return w * a + gamma * A


@formula("M", Text("曲げモーメント", "Bending moment"), GEOMETRY, "kN*m", places=1)
def simple_moment(w: KNperM, L: Metre) -> Expr:
    return w * L**2 / 8


@formula("Q", Text("せん断力", "Shear"), GEOMETRY, "kN", places=1)
def simple_shear(w: KNperM, L: Metre) -> Expr:
    return w * L / 2


@formula("δ", _DEFLECTION, GEOMETRY, "mm", places=1)
def simple_deflection(w: NperMm, L: Mm, E: MPa, I: Mm4) -> Expr:
    return 5 * w * L**4 / (384 * E * I)


@formula("σ_b", Text("曲げ応力度", "Bending stress"), GEOMETRY, "N/mm2", places=1)
def bending_stress(M: NMm, Z: Mm3) -> Expr:
    return M / Z


@formula("τ", Text("せん断応力度", "Shear stress"), GEOMETRY, "N/mm2", places=1)
def web_stress(Q: Newton, A_w: Mm2) -> Expr:
    return Q / A_w


@formula(
    "Kδ/L",
    Text("変形増大を見込んだたわみとスパンの比", "Deflection with creep, over span"),
    NOTICE_1459,
    places=0,
    reciprocal=True,
)
def lasting_deflection(K: Pure, delta: Mm, L: Mm) -> Expr:
    return K * delta / L


@formula(
    "t/l_x", Text("厚さと短辺の比", "Thickness over the short span"), NOTICE_1459, places=1, reciprocal=True
)
def slab_depth_ratio(t: Mm, l_x: Mm) -> Expr:
    return t / l_x


@formula("w_x", Text("短辺方向が負担する荷重", "Load carried by the short span"), AIJ_RC, "kN/m2", places=2)
def short_span_load(w: KPa, l_x: Metre, l_y: Metre) -> Expr:
    return l_y**4 / (l_x**4 + l_y**4) * w


def _slab_moment(symbol: str, name: Text, divisor: int) -> Formula:
    def moment(w: KPa, l_x: Metre, b: Metre) -> Expr:
        return w * l_x**2 * b / divisor

    return formula(symbol, name, AIJ_RC, "kN*m", places=2)(moment)


short_end_moment = _slab_moment(
    "M_x1", Text("短辺方向の端部の曲げモーメント", "Moment at the ends of the short span"), 12
)
short_centre_moment = _slab_moment(
    "M_x2", Text("短辺方向の中央の曲げモーメント", "Moment in the middle of the short span"), 18
)
long_end_moment = _slab_moment(
    "M_y1", Text("長辺方向の端部の曲げモーメント", "Moment at the ends of the long span"), 24
)
long_centre_moment = _slab_moment(
    "M_y2", Text("長辺方向の中央の曲げモーメント", "Moment in the middle of the long span"), 36
)


@formula("c", Text("かぶり厚さ", "Cover"), GEOMETRY, "mm", places=1, sign=Sign.ANY)
def cover(d_t: Mm, d_b: Mm) -> Expr:
    return d_t - d_b / 2


@formula("j", Text("応力中心間距離", "Lever arm"), AIJ_RC, "mm", places=1)
def lever_arm(t: Mm, d_t: Mm) -> Expr:
    return ratio(7, 8) * (t - d_t)


@formula("a_req", Text("必要鉄筋量（幅 1 m 当たり）", "Steel required, per metre"), AIJ_RC, "mm2", places=0)
def required_steel(M: NMm, f_t: MPa, j: Mm) -> Expr:
    return M / (f_t * j)


@formula("a_t", Text("配筋量（幅 1 m 当たり）", "Steel provided, per metre"), GEOMETRY, "mm2", places=0)
def provided_steel(a: Mm2, b: Mm, s: Mm) -> Expr:
    return a * b / s


@formula(
    "p", Text("鉄筋比（片側の鉄筋のみ）", "Steel ratio, of one layer alone"), GEOMETRY, shown="%", places=3
)
def slab_steel_ratio(a_t: Mm2, b: Mm, t: Mm) -> Expr:
    return a_t / (b * t)


@formula("τ", Text("せん断応力度", "Shear stress"), AIJ_RC.unverified, "N/mm2", places=3)
def slab_shear(w: MPa, l_x: Mm, j: Mm) -> Expr:
    """The short span is taken to carry it all."""
    return w * l_x / (2 * j)


@formula("δ", _DEFLECTION, GEOMETRY, "mm", places=2)
def slab_deflection(w: MPa, l_x: Mm, E_c: MPa, t: Mm) -> Expr:
    """That of a strip fixed at both ends, under all the load."""
    return w * l_x**4 / (32 * E_c * t**3)


@formula("f_c", Text("長期許容圧縮応力度", "Allowable compression"), ORDER_91, "N/mm2", places=1)
def concrete_compression(F_c: MPa) -> Expr:
    return F_c / 3


@formula("f_s", Text("長期許容せん断応力度", "Allowable shear"), ORDER_91, "N/mm2", places=2, empirical=True)
def concrete_shear(F_c: MPa) -> Expr:
    return cases((F_c <= 21, F_c / 30), otherwise=0.49 + F_c / 100)
