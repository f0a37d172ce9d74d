"""Allowable stresses of steel (令90条, 平13国交告1024号). Short-term ones are 1.5 times these."""

from calc.codes.standards import COMMENTARY, GEOMETRY, NOTICE_1024, ORDER_90
from calc.trace import Expr, Sign, Text, constant, formula
from calc.trace.formulas import Mm, Mm2, Mm3, Mm4, MPa, Newton, NMm, Pure
from calc.trace.functions import cases, larger, limited, ratio, sqrt

SHORT_TERM = 1.5
unity = constant("", Text("検定比の上限", "Greatest ratio allowed"), ORDER_90, 1)


@formula("f_t", Text("長期許容引張応力度", "Allowable tension"), ORDER_90, "N/mm2", places=1)
def tension(F: MPa) -> Expr:
    return F / 1.5


@formula("f_s", Text("長期許容せん断応力度", "Allowable shear"), ORDER_90, "N/mm2", places=1)
def shear(F: MPa) -> Expr:
    return F / (1.5 * sqrt(3))


@formula("Λ", Text("限界細長比", "Critical slenderness"), NOTICE_1024, places=1, empirical=True)
def critical_slenderness(F: MPa) -> Expr:
    return 1500 / sqrt(F / 1.5)


@formula("λ", Text("細長比", "Slenderness"), GEOMETRY, places=1)
def slenderness(K: Pure, h: Mm, I: Mm4, A: Mm2) -> Expr:
    return K * h / sqrt(I / A)


@formula("f_c", Text("長期許容圧縮応力度", "Allowable compression"), NOTICE_1024, "N/mm2", places=1)
def compression(F: MPa, lam: Pure, critical: Pure) -> Expr:
    x = lam / critical
    return cases(
        (lam <= critical, F * (1 - 0.4 * x**2) / (ratio(3, 2) + ratio(2, 3) * x**2)),
        otherwise=ratio(18, 65) * F / x**2,
    )


@formula(
    "i",
    Text(
        "圧縮フランジと梁せいの 1/6 からなる T 形の断面二次半径",
        "Radius of gyration of the flange with a sixth of the depth",
    ),
    NOTICE_1024,
    "mm",
    places=1,
)
def flange_radius(B: Mm, t_f: Mm, H: Mm, t_w: Mm) -> Expr:
    return sqrt(t_f * B**3 / (12 * (B * t_f + larger(H / 6 - t_f, 0) * t_w)))


@formula(
    "f_b",
    Text("長期許容曲げ応力度（C = 1）", "Allowable bending, with C = 1"),
    NOTICE_1024.unverified,
    "N/mm2",
    places=1,
    empirical=True,
)
def bending(F: MPa, l_b: Mm, i: Mm, critical: Pure, H: Mm, B: Mm, t_f: Mm) -> Expr:
    return limited(
        larger(F * (ratio(2, 3) - ratio(4, 15) * (l_b / (i * critical)) ** 2), 89_000 * B * t_f / (l_b * H)),
        cap=F / 1.5,
    )


@formula("A_w", Text("せん断断面積", "Shear area"), GEOMETRY, "mm2", shown="cm2", places=1)
def web_area(H: Mm, t_f: Mm, t_w: Mm) -> Expr:
    return (H - 2 * t_f) * t_w


@formula("A_w", Text("せん断断面積", "Shear area"), GEOMETRY, "mm2", shown="cm2", places=1)
def box_shear_area(A: Mm2) -> Expr:
    return A / 2


@formula("r_b", Text("曲げの検定比", "Ratio in bending"), ORDER_90, places=2, sign=Sign.NOT_NEGATIVE)
def bending_ratio(M_L: NMm, M_S: NMm, Z: Mm3, f_b: MPa) -> Expr:
    return larger(M_L / (Z * f_b), M_S / (SHORT_TERM * Z * f_b))


@formula("r_s", Text("せん断の検定比", "Ratio in shear"), ORDER_90, places=2, sign=Sign.NOT_NEGATIVE)
def shear_ratio(Q_L: Newton, Q_S: Newton, A_w: Mm2, f_s: MPa) -> Expr:
    return larger(Q_L / (A_w * f_s), Q_S / (SHORT_TERM * A_w * f_s))


def _combined(N: Expr, M_x: Expr, M_y: Expr, A: Expr, Z: Expr, f_c: Expr, f_b: Expr) -> Expr:
    """Tension is set against the allowable compression too, which is on the safe side."""
    return N / (A * f_c) + (M_x + M_y) / (Z * f_b)


@formula(
    "r_L",
    Text("軸力と 2 軸曲げの検定比（長期）", "Ratio in axial force and biaxial bending, long-term"),
    ORDER_90,
    places=2,
    sign=Sign.NOT_NEGATIVE,
)
def long_term_column_ratio(N: Newton, M_x: NMm, M_y: NMm, A: Mm2, Z: Mm3, f_c: MPa, f_b: MPa) -> Expr:
    return _combined(N, M_x, M_y, A, Z, f_c, f_b)


@formula(
    "r_S",
    Text("軸力と 2 軸曲げの検定比（短期）", "Ratio in axial force and biaxial bending, short-term"),
    ORDER_90,
    places=2,
    sign=Sign.NOT_NEGATIVE,
)
def short_term_column_ratio(N: Newton, M_x: NMm, M_y: NMm, A: Mm2, Z: Mm3, f_c: MPa, f_b: MPa) -> Expr:
    return _combined(N, M_x, M_y, A, Z, f_c, f_b) / SHORT_TERM


@formula(
    "λ_y", Text("梁の弱軸まわりの細長比", "Girder's slenderness about its weak axis"), GEOMETRY, places=0
)
def weak_slenderness(L: Mm, t_f: Mm, B: Mm, A: Mm2) -> Expr:
    return L / sqrt(t_f * B**3 / (6 * A))


@formula(
    "λ_a",
    Text("均等間隔の横補剛による細長比の上限", "Slenderness allowed with even bracing"),
    COMMENTARY.unverified,
    places=0,
    empirical=True,
)
def braced_slenderness(F: MPa, n: Pure) -> Expr:
    return cases((F <= 235, 170 + 20 * n), (F <= 325, 130 + 20 * n))
