"""Amplification of the forces in columns that must not hinge, and the strength that they are checked against."""

from calc.codes.standards import AMPLIFICATION, COMMENTARY, GEOMETRY
from calc.trace import Expr, Sign, Text, constant, formula
from calc.trace.formulas import KN, KNm, Metre, Mm, Mm2, MPa, Newton, Pure
from calc.trace.functions import cases, limited, sqrt

_DIAGONAL, _DYNAMIC = AMPLIFICATION.at("B.2", "B.2"), AMPLIFICATION.at("B.3", "B.3")
_RESPONSE = Text("架構方向の応答変位と降伏変位の比", "Response over yield displacement, along the frames")

ZONES = {
    "zone1": (
        Text("領域①（45° 方向でも降伏）", "Range 1: yields at 45° too"),
        constant("μ", _RESPONSE, _DIAGONAL, 2),
    ),
    "zone2": (
        Text("領域②（架構方向のみ降伏）", "Range 2: yields along the frames only"),
        constant("μ", _RESPONSE, _DIAGONAL, 1.2),
    ),
    "zone3": (Text("領域③（弾性）", "Range 3: elastic"), constant("μ", _RESPONSE, _DIAGONAL, 0.8)),
}
"""An example of each range of response."""


@formula(
    "φ_M",
    Text("45° 方向入力による曲げの割増係数", "Factor on moment for the 45° direction"),
    _DIAGONAL,
    places=2,
)
def diagonal_moment(mu: Pure) -> Expr:
    """The displacement is the same at 45°, where the frame yields √2 times as far out."""
    return cases((mu <= 1, 1), (mu < sqrt(2), mu), otherwise=sqrt(2))


@formula(
    "φ_N",
    Text("45° 方向入力による軸力の割増係数", "Factor on axial force for the 45° direction"),
    _DIAGONAL,
    places=2,
)
def diagonal_axial(phi_M: Pure) -> Expr:
    return sqrt(2) * phi_M


@formula("ω", Text("動的効果による割増係数", "Dynamic amplification factor"), _DYNAMIC, places=2)
def dynamic_factor(M_srss: KNm, M_ref: KNm) -> Expr:
    return M_srss / M_ref


@formula("ω", Text("設計に用いる動的効果の割増係数", "Dynamic factor for design"), _DYNAMIC, places=2)
def design_factor(M_srss: KNm, M_E: KNm) -> Expr:
    return limited(M_srss / M_E, floor=1)


@formula("N_L", Text("長期の軸力", "Long-term axial force"), GEOMETRY, "kN", places=0)
def inner_load(W: KN, n: Pure) -> Expr:
    return W / n


@formula("N_L", Text("長期の軸力", "Long-term axial force"), GEOMETRY, "kN", places=0)
def outer_load(W: KN, n: Pure) -> Expr:
    return W / (2 * n)


@formula(
    "M_L",
    Text("長期の曲げモーメント（梁の固定端モーメント）", "Long-term moment, as the girder's with fixed ends"),
    GEOMETRY,
    "kN*m",
    places=0,
)
def gravity_moment(w: KN, n: Pure, L: Metre) -> Expr:
    return w * L / (12 * n)


@formula("M_D", Text("設計用曲げモーメント", "Design moment"), AMPLIFICATION, "kN*m", places=0)
def design_moment(M_L: KNm, phi_m: Pure, phi_M: Pure, omega: Pure, M_E: KNm) -> Expr:
    return M_L + phi_m * phi_M * omega * M_E


@formula("N_max", Text("設計用軸力（最大）", "Greatest design axial force"), AMPLIFICATION, "kN", places=0)
def greatest_axial(N_L: KN, phi_m: Pure, phi_N: Pure, N_E: KN) -> Expr:
    return N_L + phi_m * phi_N * N_E


@formula(
    "N_min",
    Text("設計用軸力（最小）", "Least design axial force"),
    AMPLIFICATION,
    "kN",
    places=0,
    sign=Sign.ANY,
)
def least_axial(N_L: KN, phi_m: Pure, phi_N: Pure, N_E: KN) -> Expr:
    return N_L - phi_m * phi_N * N_E


@formula(
    "a_t",
    Text("引張鉄筋の断面積（4 辺に均等配筋）", "Bars on the tension face, of four equal faces"),
    GEOMETRY,
    "mm2",
    places=0,
)
def face_bars(n: Pure, a: Mm2) -> Expr:
    return (n / 4 + 1) * a


@formula(
    "N_0", Text("中心圧縮時の終局強度", "Strength in pure compression"), COMMENTARY, "N", shown="kN", places=0
)
def squash_load(D: Mm, F_c: MPa, a_g: Mm2, sigma_y: MPa) -> Expr:
    return D**2 * F_c + a_g * sigma_y


@formula(
    "M_u",
    Text("曲げ終局強度", "Flexural strength"),
    COMMENTARY,
    "N*mm",
    shown="kN*m",
    places=0,
    sign=Sign.NOT_NEGATIVE,
)
def square_column_strength(N: Newton, D: Mm, F_c: MPa, a_t: Mm2, sigma_y: MPa, N_0: Newton) -> Expr:
    """Where the formula leaves no strength, it is 0, so that the check is NG."""
    bars, balanced = 0.8 * a_t * sigma_y * D, 0.4 * D**2 * F_c
    return cases(
        (N <= -2 * a_t * sigma_y, 0),
        (N < 0, bars + 0.4 * N * D),
        (N <= balanced, bars + 0.5 * N * D * (1 - N / (D**2 * F_c))),
        (N < N_0, (bars + 0.12 * D**3 * F_c) * (N_0 - N) / (N_0 - balanced)),
        otherwise=0,
    )
