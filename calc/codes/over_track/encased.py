"""The encased column-to-pile joint (根巻き形式), and the pile's shear."""

from calc.codes.shear import shear_stress
from calc.codes.standards import COMMENTARY, GEOMETRY, over_track
from calc.trace import PI, Expr, Sign, Text, constant, formula
from calc.trace.formulas import KN, KNm, Metre, Mm, Mm2, MPa, Newton, Percent, Pure
from calc.trace.functions import cases, least, limited, ratio, smaller, sqrt, within

JOINT = over_track("6.4.1")
PILE = over_track("6.4.3")
HOOPS = over_track("6.4.4")

head_hoop_pitch = constant(
    "", Text("杭頭部の帯筋間隔の上限", "Largest hoop spacing near the head"), HOOPS, 100, "mm"
)


@formula("α", Text("接合部耐力係数", "Joint factor"), COMMENTARY, places=1, empirical=True)
def joint_factor(sigma_u: MPa) -> Expr:
    return cases((least(sigma_u) >= 490, 1.2), otherwise=1.3)


@formula(
    "α·M_p",
    Text("接合部の設計用曲げモーメント", "Design moment of the joint"),
    over_track("6.4"),
    "kN*m",
    places=0,
)
def design_moment(alpha: Pure, M_p: KNm) -> Expr:
    return alpha * M_p


@formula("σ_ry", Text("主筋の材料強度", "Strength of the main bars"), over_track("4.1"), "N/mm2", places=0)
def raised_strength(F: MPa) -> Expr:
    return 1.1 * F


@formula("A_c", Text("円形断面の断面積", "Area of the round section"), GEOMETRY, "mm2", places=0)
def round_area(D: Mm) -> Expr:
    return PI * D**2 / 4


@formula("B_e", Text("等価断面幅", "Side of the equivalent square"), JOINT, "mm", places=0)
def equivalent_width(D: Mm) -> Expr:
    return sqrt(PI * (D / 2) ** 2)


@formula("b_e", Text("コンクリートの有効幅", "Effective width"), JOINT, "mm", places=0)
def effective_width(B_e: Mm, D_c: Mm) -> Expr:
    return within(B_e > D_c, B_e - D_c)


@formula("_{r}j", Text("応力中心間距離", "Lever arm"), JOINT, "mm", places=0)
def lever_arm(B_e: Mm, d_c: Mm) -> Expr:
    return ratio(7, 8) * (B_e - d_c)


@formula(
    "F_csy",
    Text("コンクリートの短期許容せん断応力度", "Short-term allowable shear stress of the concrete"),
    JOINT,
    "N/mm2",
    places=2,
    empirical=True,
)
def concrete_shear(F_c: MPa) -> Expr:
    return 1.5 * smaller(F_c / 30, 0.5 + F_c / 100)


@formula("a_w", Text("1 組の帯筋の断面積", "Area of one set of hoops"), JOINT, "mm2", places=0)
def hoop_area(n_w: Pure, d_w: Mm) -> Expr:
    return n_w * (PI * d_w**2 / 4)


@formula("p_w", Text("帯筋比", "Hoop ratio"), JOINT, shown="%", places=2)
def hoop_ratio(a_w: Mm2, b: Mm, s: Mm) -> Expr:
    return limited(a_w / (b * s), cap=0.012)


@formula(
    "_{j}Q_u",
    Text("根巻き部のせん断耐力", "Shear strength of the encasement"),
    JOINT,
    "N",
    shown="kN",
    places=0,
)
def shear_strength(b_e: Mm, j: Mm, F_csy: MPa, F_wy: MPa, p_w: Pure) -> Expr:
    return b_e * j * (F_csy + 0.5 * F_wy * p_w)


@formula("_{j}Q", Text("根巻き部の設計用せん断力", "Design shear of the encasement"), JOINT, "kN", places=0)
def design_shear(M_p: KNm, l_r: Metre) -> Expr:
    return M_p / l_r


@formula("T_d", Text("設計用引張力", "Design tension"), JOINT, "kN", places=0, sign=Sign.NOT_NEGATIVE)
def design_tension(N: KN) -> Expr:
    return cases((N < 0, -N), otherwise=0)


@formula("L_req", Text("必要な根入れ長さ", "Required embedment"), JOINT, "mm", places=0)
def least_embedment(D_c: Mm) -> Expr:
    return 2.5 * D_c


@formula(
    "D_req",
    Text("必要な根巻き径（かぶり $0.7D_c$）", "Least diameter, for a cover of $0.7D_c$"),
    JOINT,
    "mm",
    places=0,
)
def least_diameter(D_c: Mm) -> Expr:
    return D_c + 2 * (0.7 * D_c)


@formula(
    "p_t",
    Text("引張鉄筋比（全主筋比の 1/2）", "Tension steel ratio, half of the total"),
    PILE,
    shown="%",
    places=3,
)
def pile_steel_ratio(n: Pure, a: Mm2, A_c: Mm2) -> Expr:
    return n * a / (2 * A_c)


@formula("σ_0", Text("平均軸方向応力度", "Mean axial stress"), PILE, "N/mm2", places=2, sign=Sign.ANY)
def pile_axial_stress(N: Newton, A_c: Mm2, F_c: MPa) -> Expr:
    return within(N / A_c <= 0.4 * F_c, N / A_c)


@formula(
    "_{p}Q_u",
    Text("杭のせん断終局強度", "Ultimate shear strength of the pile"),
    PILE,
    "N",
    shown="kN",
    places=0,
    empirical=True,
)
def pile_shear_strength(
    p_t: Percent, F_c: MPa, span: Pure, p_w: Pure, sigma_wy: MPa, sigma_0: MPa, B_e: Mm, j: Mm
) -> Expr:
    return within((span >= 1) & (span <= 3), shear_stress(p_t, F_c, span, p_w, sigma_wy, sigma_0) * B_e * j)


@formula("Q_D", Text("杭の設計用せん断力", "Design shear of the pile"), PILE, "kN", places=0)
def pile_design_shear(Q: KN) -> Expr:
    return 1.3 * Q


@formula("L_{h,req}", Text("帯筋を密にする範囲", "Length that needs close hoops"), HOOPS, "m", places=1)
def head_length(D_p: Metre, L: Metre) -> Expr:
    return limited(6 * D_p, cap=L)
