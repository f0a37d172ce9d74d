"""Seismic force: 令88条 and 昭55建告1793号."""

from calc.codes.standards import GEOMETRY, NOTICE_1793, ORDER_88
from calc.trace import Expr, Text, Word, formula
from calc.trace.formulas import KN, M2, Kind, Metre, Pure, Sec
from calc.trace.functions import cases, sqrt

GROUND_TYPES = tuple(Word(str(n), Text(f"第{n}種地盤", f"ground type {n}")) for n in (1, 2, 3))
VIBRATION_FACTOR = Text("振動特性係数", "Vibration characteristic factor")


@formula("T", Text("設計用一次固有周期", "Design period"), NOTICE_1793, "s", places=2, empirical=True)
def period(h: Metre, alpha: Pure) -> Expr:
    return h * (0.02 + 0.01 * alpha)


@formula("T_c", Text("地盤の周期", "Corner period"), NOTICE_1793, "s", places=1, empirical=True)
def corner_period(ground: Kind) -> Expr:
    return cases(
        *((ground.is_(kind), seconds) for kind, seconds in zip(GROUND_TYPES, (0.4, 0.6, 0.8), strict=True))
    )


@formula("R_t", VIBRATION_FACTOR, NOTICE_1793, places=2)
def vibration_factor(T: Sec, T_c: Sec) -> Expr:
    return cases((T < T_c, 1), (T < 2 * T_c, 1 - 0.2 * (T / T_c - 1) ** 2), otherwise=1.6 * T_c / T)


@formula(
    "A_i", Text("層せん断力係数の分布係数", "Distribution factor"), NOTICE_1793, places=3, empirical=True
)
def distribution(alpha_i: Pure, T: Sec) -> Expr:
    return 1 + (1 / sqrt(alpha_i) - alpha_i) * (2 * T / (1 + 3 * T))


@formula("C_i", Text("地震層せん断力係数", "Storey shear coefficient"), ORDER_88, places=3)
def shear_coefficient(Z: Pure, R_t: Pure, A_i: Pure, C_0: Pure) -> Expr:
    return Z * R_t * A_i * C_0


@formula("Q_i", Text("地震層せん断力", "Storey shear"), ORDER_88, "kN", places=0)
def storey_shear(C_i: Pure, W: KN) -> Expr:
    return C_i * W


@formula(
    "Q_ud", Text("$C_0$ = 1.0 の地震層せん断力", "Storey shear at $C_0$ = 1.0"), ORDER_88, "kN", places=0
)
def elastic_shear(Z: Pure, R_t: Pure, A_i: Pure, W: KN) -> Expr:
    return Z * R_t * A_i * W


@formula("w_i/A", Text("単位面積当たりの重量", "Weight per floor area"), GEOMETRY, "kN/m2", places=2)
def unit_weight(W: KN, A: M2) -> Expr:
    return W / A
