"""Snow (令86条), wind on the frame (令87条, 平12建告1454号) and wind on roofing (平12建告1458号)."""

from calc.codes.standards import GEOMETRY, NOTICE_1454, NOTICE_1458, ORDER_82, ORDER_86, ORDER_87
from calc.inputs.fields import YES, among
from calc.trace import Expr, Sign, Text, formula
from calc.trace.formulas import Cm, Deg, Kind, Metre, MetrePerSec, Pascal, PascalPerCm, Pure
from calc.trace.functions import absolute, cases, cos, degrees, larger, sqrt, total

TERRAINS = among(["I", "II", "III", "IV"])
PROFILES = {
    "I": (5, 250, 0.10, 2.0, 1.8),
    "II": (5, 350, 0.15, 2.2, 2.0),
    "III": (5, 450, 0.20, 2.5, 2.1),
    "IV": (10, 550, 0.27, 3.1, 2.3),
}
"""Zb and ZG in m, α, and the gust factors up to 10 m and from 40 m."""

_ZERO_OR_MORE = Sign.NOT_NEGATIVE


@formula(
    "μ_b", Text("屋根形状係数", "Roof shape factor"), ORDER_86, places=3, sign=_ZERO_OR_MORE, empirical=True
)
def roof_shape(guards: Kind, beta: Deg) -> Expr:
    return cases((guards.is_(YES), 1), (beta < 60, sqrt(cos(degrees(1.5 * beta)))), otherwise=0)


@formula("S", Text("積雪荷重", "Snow load"), ORDER_86, "N/m2", places=0, sign=_ZERO_OR_MORE)
def snow(d: Cm, rho: PascalPerCm, mu_b: Pure) -> Expr:
    return d * rho * mu_b


@formula("w_S", Text("積雪時の荷重の長期換算値", "Load under snow, as long-term"), ORDER_82, "N/m2", places=0)
def snow_as_long_term(w: Pascal, S: Pascal) -> Expr:
    """Short-term allowable stresses are at least 1.5 times the long-term ones."""
    return (w + S) / 1.5


@formula("H", Text("建築物の高さ", "Height of the building"), GEOMETRY, "m", places=2)
def height(frame: Metre, parapet: Metre, plinth: Metre) -> Expr:
    return plinth + frame + parapet


@formula(
    "E_r", Text("平均風速の高さ方向の分布係数", "Profile factor of the mean wind"), NOTICE_1454, places=3
)
def profile(H: Metre, Z_b: Metre, Z_G: Metre, alpha: Pure) -> Expr:
    return 1.7 * (larger(H, Z_b) / Z_G) ** alpha


@formula("G_f", Text("ガスト影響係数", "Gust factor"), NOTICE_1454, places=3, empirical=True)
def gust(H: Metre, low: Pure, high: Pure) -> Expr:
    return cases((H <= 10, low), (H >= 40, high), otherwise=low + (high - low) * ((H - 10) / 30))


@formula("q", Text("速度圧", "Velocity pressure"), ORDER_87, "N/m2", places=0, empirical=True)
def velocity_pressure(E_r: Pure, G_f: Pure, V_0: MetrePerSec) -> Expr:
    return 0.6 * E_r**2 * G_f * V_0**2


@formula("Z", Text("地盤面からの高さ", "Height above ground"), GEOMETRY, "m", places=2)
def level(plinth: Metre, h: Metre) -> Expr:
    return plinth + total(h)


@formula("k_z", Text("高さ方向の分布係数", "Height factor"), NOTICE_1454, places=3)
def height_factor(Z: Metre, H: Metre, Z_b: Metre, alpha: Pure) -> Expr:
    return cases((H <= Z_b, 1), otherwise=(larger(Z, Z_b) / H) ** (2 * alpha))


@formula(
    "C_f",
    Text("風力係数（風上と風下の和）", "Force coefficient, windward and leeward"),
    NOTICE_1454,
    places=3,
)
def force_coefficient(k_z: Pure) -> Expr:
    return 0.8 * k_z + 0.4


@formula("h_e", Text("負担高さ", "Height of wall carried"), GEOMETRY, "m", places=2)
def wall_between_floors(below: Metre, above: Metre) -> Expr:
    return (below + above) / 2


@formula("h_e", wall_between_floors.name, GEOMETRY, "m", places=2)
def wall_at_roof(below: Metre, parapet: Metre) -> Expr:
    return below / 2 + parapet


@formula("B", Text("見付幅", "Width facing the wind"), GEOMETRY, "m", places=2)
def face_width(L: Metre, overhang: Metre) -> Expr:
    return total(L) + 2 * overhang


@formula("P", Text("床位置の風力", "Wind force at the floor"), ORDER_87, "N", shown="kN", places=1)
def floor_force(q: Pascal, C_f: Pure, B: Metre, h_e: Metre) -> Expr:
    return q * C_f * B * h_e


@formula("q_m", Text("平均速度圧", "Mean velocity pressure"), NOTICE_1458, "N/m2", places=0, empirical=True)
def mean_pressure(E_r: Pure, V_0: MetrePerSec) -> Expr:
    return 0.6 * E_r**2 * V_0**2


@formula(
    "W",
    Text("風圧力の大きさ", "Size of the wind pressure"),
    NOTICE_1458,
    "N/m2",
    places=0,
    sign=_ZERO_OR_MORE,
)
def peak_pressure(q: Pascal, C_f: Pure) -> Expr:
    return q * absolute(C_f)
