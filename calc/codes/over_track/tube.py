"""The column-to-pile joint in a steel tube (鋼管巻き補強形式)."""

from calc.codes.standards import over_track
from calc.trace import PI, Expr, Sign, Text, constant, formula
from calc.trace.formulas import KN, Mm, Mm2, MPa, Newton, NperMm
from calc.trace.functions import larger, limited, sqrt, within

TUBE = over_track("6.4.2")
_CHORD = 2 * sqrt(2) / PI

least_diameter_ratio = constant("", Text("$D_s/D$ の下限", "Least $D_s/D$"), TUBE, 1.5)
greatest_diameter_ratio = constant("", Text("$D_s/D$ の上限", "Greatest $D_s/D$"), TUBE, 3)
greatest_slenderness = constant("", Text("$D_s/t$ の上限", "Greatest $D_s/t$"), TUBE, 100)
least_plate_ratio = constant("", Text("$D_b/D$ の下限", "Least $D_b/D$"), TUBE, 1.2)
greatest_plate_ratio = constant("", Text("$D_b/D$ の上限", "Greatest $D_b/D$"), TUBE, 1.7)


@formula("D_s", Text("腐食しろを除いた鋼管径", "Tube diameter after corrosion"), TUBE, "mm", places=0)
def corroded_diameter(D: Mm, allowance: Mm) -> Expr:
    return D - 2 * allowance


@formula("t", Text("腐食しろを除いた板厚", "Tube thickness after corrosion"), TUBE, "mm", places=0)
def corroded_thickness(t: Mm, allowance: Mm) -> Expr:
    return within(t > allowance, t - allowance)


@formula("D_si", Text("鋼管の内径", "Inner diameter of the tube"), TUBE, "mm", places=0)
def inner_diameter(D_s: Mm, t: Mm) -> Expr:
    return D_s - 2 * t


@formula(
    "F_a",
    Text("ベースプレートが支える単位幅当たりの荷重", "Load on the base plate per unit width"),
    TUBE,
    "N/mm",
    places=0,
)
def plate_load(L: Mm, c: MPa) -> Expr:
    return L / 2 * c


@formula(
    "b",
    Text("必要な張出し長さ（支圧強度 $2F_c$）", "Least overhang, bearing at $2F_c$"),
    TUBE,
    "mm",
    places=1,
)
def overhang(F_a: NperMm, F_c: MPa) -> Expr:
    return F_a / (2 * F_c)


@formula("D_{b,req}", Text("必要なベースプレート径", "Least width of the base plate"), TUBE, "mm", places=0)
def least_plate_width(D: Mm, b: Mm) -> Expr:
    return D + 2 * b


@formula(
    "_{b}Q_y",
    Text("ベースプレートの単位幅当たりの許容せん断力", "Allowable shear of the plate per unit width"),
    TUBE,
    "N/mm",
    places=0,
)
def plate_shear(t_b: Mm, f_s: MPa) -> Expr:
    return t_b * f_s


@formula("D_s′", Text("鋼管の有効せい", "Effective depth of the tube"), TUBE, "mm", places=0)
def effective_depth(D_s: Mm) -> Expr:
    return D_s / sqrt(2)


@formula(
    "V_s", Text("補強鋼管が負担するせん断力", "Shear carried by the tube"), TUBE, "N", shown="kN", places=0
)
def tube_shear(f_y: MPa, D_s: Mm, t: Mm, L: Mm, depth: Mm) -> Expr:
    return f_y / sqrt(3) * (PI * (D_s - t) * t / 2) * (L / depth) ** 0.6


@formula(
    "V_τ1",
    Text("環状コンクリートの引抜き抵抗力", "Pull-out resistance of the concrete ring"),
    TUBE,
    "N",
    shown="kN",
    places=0,
)
def ring_resistance(D_si: Mm, L: Mm, D_b: Mm, c: MPa) -> Expr:
    return within((D_b < D_si) & (L > (D_si - D_b) / 2), PI / 4 * D_si * (L - (D_si - D_b) / 2) * c)


@formula(
    "V_τ2", Text("柱の引抜きに寄与する摩擦抵抗力", "Friction on the column"), TUBE, "N", shown="kN", places=0
)
def column_friction(D: Mm, L: Mm, c: MPa) -> Expr:
    return PI / 4 * D * (L / 2) * c


@formula(
    "V_c",
    Text("環状コンクリートが負担するせん断力", "Shear carried by the concrete ring"),
    TUBE,
    "N",
    shown="kN",
    places=0,
)
def ring_shear(L: Mm, V_1: Newton, D_si: Mm, V_2: Newton, D: Mm) -> Expr:
    return 3 / (2 * L) * _CHORD * (V_1 * D_si - V_2 * D)


@formula("P", Text("終局時の支圧力の合力", "Ultimate bearing force"), TUBE, "N", shown="kN", places=0)
def bearing_force(V_s: Newton, V_c: Newton) -> Expr:
    return V_s + V_c


@formula(
    "T",
    Text("終局時の摩擦力の合力", "Ultimate friction force"),
    TUBE,
    "N",
    shown="kN",
    places=0,
    sign=Sign.ANY,
)
def friction_force(c: MPa, D: Mm, L: Mm, P: Newton, Q: Newton, N: Newton) -> Expr:
    return within(P > Q, c * (PI / 4) * D * L * ((P - Q) / (2 * P - Q)) + N / 4)


@formula(
    "M_u",
    Text("接合部の最大曲げ耐力", "Flexural strength of the joint"),
    TUBE,
    "N*mm",
    shown="kN*m",
    places=0,
)
def moment_strength(T: Newton, D: Mm, L: Mm, P: Newton, Q: Newton) -> Expr:
    return T * _CHORD * D - L * P**2 / (3 * (2 * P - Q)) + (P - Q) * L * (5 * P - 2 * Q) / (3 * (2 * P - Q))


@formula("N_y", Text("接合部の圧縮耐力", "Squash load of the joint"), TUBE, "N", shown="kN", places=0)
def squash_load(A_c: Mm2, F_c: MPa) -> Expr:
    return A_c * F_c


@formula("N_a", Text("作用軸力の上限", "Greatest axial force allowed"), TUBE, "kN", places=0)
def greatest_axial_force(N_y: KN) -> Expr:
    return 0.3 * N_y


@formula("N_t", Text("作用軸力の下限", "Least axial force allowed"), TUBE, "kN", places=0, sign=Sign.ANY)
def least_axial_force(N_y: KN) -> Expr:
    return -(0.05 * N_y)


@formula("L_req", Text("必要な差込み長さ", "Required embedment"), TUBE.unverified, "mm", places=0)
def least_embedment(D_s: Mm, D: Mm) -> Expr:
    """The example gives the rule for its own Ds/D of 2.8; the floor keeps a narrower tube from asking less than 1.5 D."""
    return limited(0.5 * (D_s / D) + 0.5, floor=1.5) * D


@formula("L_req′", Text("必要な下側鋼管長さ", "Least length of tube below the plate"), TUBE, "mm", places=0)
def least_lower_length(D_s: Mm, D: Mm) -> Expr:
    return larger((D_s - D) / 2, D_s / 4)
