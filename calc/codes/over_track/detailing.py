"""Rules for the track storey's girder ends and columns, and for tall or long-span buildings."""

from calc.codes.standards import AIJ_CONNECTIONS, over_track
from calc.trace import PI, Expr, Text, Word, constant, formula
from calc.trace.formulas import KNm, Metre, Mm, Mm2, Mm3, Mm4, MPa, Newton, Pure
from calc.trace.functions import cases, sqrt, within

ENDS = over_track("7.1")
SLENDERNESS = over_track("7.3")
AXIAL = over_track("7.4")
TALL = over_track("1.2")
LONG_SPAN = over_track("5.3")

NEEDED, NOT_NEEDED = Word("yes", Text("必要", "needed")), Word("no", Text("不要", "not needed"))

sway_limit = constant("", Text("式(7-3)の制限値", "Limit of eq. (7-3)"), SLENDERNESS, 0.25)
axial_limit = constant("", Text("軸力比の制限値", "Limit of the axial ratio"), AXIAL, 0.35)
long_span = constant(
    "", Text("鉛直震度の検討を要するスパン", "Span that needs the vertical seismic check"), LONG_SPAN, 20, "m"
)


@formula("", Text("高さによる追加確認事項", "Extra conditions for height"), TALL, empirical=True)
def tall_building(H: Metre) -> Expr:
    return cases((H > 20, NEEDED), otherwise=NOT_NEEDED)


@formula(
    "M_w/M_p",
    Text("全塑性モーメントに対するウェブの負担率", "The web's share of the plastic moment"),
    ENDS,
    places=4,
)
def web_share(t_w: Mm, H: Mm, t_f: Mm, Z_p: Mm3) -> Expr:
    return t_w * (H - 2 * t_f) ** 2 / (4 * Z_p)


@formula("L_0/D", Text("内法スパンと梁せいの比", "Clear span to depth"), ENDS, places=2)
def span_ratio(L: Mm, D_c: Mm, H: Mm) -> Expr:
    return (L - D_c) / H


@formula("", Text("仕口部の検討", "Check of the connection"), ENDS)
def connection_needed(share: Pure, span: Pure) -> Expr:
    return cases(((share > 0.25) | (span < 8), NEEDED), otherwise=NOT_NEEDED)


@formula("M_p", Text("全塑性モーメント", "Plastic moment"), ENDS, "N*mm", shown="kN*m", places=0)
def plastic_moment(Z_p: Mm3, F: MPa) -> Expr:
    return Z_p * F


@formula("M_D", Text("仕口部の必要曲げ耐力", "Moment required of the connection"), ENDS, "kN*m", places=0)
def connection_demand(gamma: Pure, xi: Pure, alpha: Pure, M_p: KNm) -> Expr:
    return gamma * xi * alpha * M_p


@formula("B_w", Text("補強後の梁幅", "Widened flange"), ENDS, "mm", places=0)
def widened_flange(B: Mm, added: Mm) -> Expr:
    return B + added


@formula(
    "_{j}M_fu",
    Text("フランジ接合部の最大曲げ耐力", "Strength of the flange connection"),
    AIJ_CONNECTIONS,
    "N*mm",
    shown="kN*m",
    places=0,
)
def flange_strength(B: Mm, t_f: Mm, H: Mm, sigma_u: MPa) -> Expr:
    return B * t_f * (H - t_f) * sigma_u


@formula(
    "_{j}M_u", Text("仕口部の最大曲げ耐力", "Strength of the connection"), AIJ_CONNECTIONS, "kN*m", places=0
)
def connection_strength(flanges: KNm, web: KNm) -> Expr:
    return flanges + web


@formula("N_y", Text("鋼管の降伏軸力", "Yield force of the tube"), SLENDERNESS, "N", shown="kN", places=0)
def yield_force(A: Mm2, F: MPa) -> Expr:
    return A * F


@formula(
    "N_y′",
    Text("充填コンクリートを含む圧縮耐力", "Squash load with the fill"),
    AXIAL,
    "N",
    shown="kN",
    places=0,
)
def filled_yield_force(A: Mm2, F: MPa, A_c: Mm2, F_c: MPa) -> Expr:
    return A * F + A_c * F_c


@formula("l_k", Text("座屈長さ", "Buckling length"), SLENDERNESS, "mm", places=0)
def buckling_length(K: Pure, l_c: Mm) -> Expr:
    return K * l_c


@formula("λ_c", Text("基準化細長比", "Normalised slenderness"), SLENDERNESS, places=3)
def slenderness(N_y: Newton, E: MPa, I: Mm4, l: Mm) -> Expr:
    return sqrt(N_y * l**2 / (PI**2 * E * I))


@formula(
    "n_y·λ_c²",
    Text("軸力比と細長比の 2 乗の積", "Axial ratio times slenderness squared"),
    SLENDERNESS,
    places=4,
)
def stability_index(n_y: Pure, lam: Pure) -> Expr:
    return n_y * lam**2


@formula("", Text("式(7-1)の制限値", "Limit of eq. (7-1)"), SLENDERNESS, places=3)
def braced_limit(M_2: KNm, M_1: KNm) -> Expr:
    return within((M_2 / M_1 > -0.5) & (M_2 / M_1 <= 1), 0.1 * (1 + M_2 / M_1))
