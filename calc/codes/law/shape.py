"""Drift, stiffness ratio and eccentricity, and the required capacity that they raise."""

from calc.codes.law.ranks import RANKS
from calc.codes.standards import NOTICE_1792, ORDER_82_2, ORDER_82_3, ORDER_82_6
from calc.trace import Expr, Sign, Text, constant, formula
from calc.trace.formulas import KN, Cm, Kind, Pure
from calc.trace.functions import absolute, cases, ratio, total

DRIFT_LIMIT = Text("層間変形角の制限値", "Drift limit")

drift_limit = constant("", DRIFT_LIMIT, ORDER_82_2, ratio(1, 200), "rad", reciprocal=True)


@formula("γ", Text("層間変形角", "Drift angle"), ORDER_82_2, "rad", places=0, reciprocal=True)
def drift_angle(delta: Cm, h: Cm) -> Expr:
    return delta / h


@formula("r_s", Text("層間変形角の逆数", "Inverse of the drift angle"), ORDER_82_6, places=0)
def inverse_drift(h: Cm, delta: Cm) -> Expr:
    return h / delta


@formula("r_{s,m}", Text("$r_s$ の相加平均", "Mean of $r_s$"), ORDER_82_6, places=0)
def mean_inverse_drift(r_s: Pure, n: Pure) -> Expr:
    return total(r_s) / n


@formula("R_s", Text("剛性率", "Stiffness ratio"), ORDER_82_6, places=3)
def stiffness_ratio(r_s: Pure, mean: Pure) -> Expr:
    return r_s / mean


@formula("e", Text("偏心距離", "Eccentric distance"), ORDER_82_6, "cm", places=1, sign=Sign.NOT_NEGATIVE)
def eccentric_distance(rigidity: Cm, mass: Cm) -> Expr:
    return absolute(rigidity - mass)


@formula("R_e", Text("偏心率", "Eccentricity ratio"), ORDER_82_6, places=3, sign=Sign.NOT_NEGATIVE)
def eccentricity(e: Cm, r_e: Cm) -> Expr:
    return e / r_e


@formula("F_s", Text("剛性率による割増し", "Factor for stiffness ratio"), NOTICE_1792, places=2)
def stiffness_factor(R_s: Pure) -> Expr:
    return cases((R_s >= 0.6, 1), otherwise=2 - R_s / 0.6)


@formula("F_e", Text("偏心率による割増し", "Factor for eccentricity"), NOTICE_1792, places=2)
def eccentricity_factor(R_e: Pure) -> Expr:
    return cases((R_e <= 0.15, 1), (R_e < 0.3, 1 + 0.5 * ((R_e - 0.15) / 0.15)), otherwise=1.5)


@formula("F_es", Text("形状係数", "Shape factor"), NOTICE_1792, places=2)
def shape_factor(F_e: Pure, F_s: Pure) -> Expr:
    return F_e * F_s


@formula("D_s", Text("構造特性係数", "Structural characteristic factor"), NOTICE_1792, places=2)
def steel_frame_factor(rank: Kind) -> Expr:
    """For a steel frame without braces."""
    return cases(
        *((rank.is_(word), factor) for word, factor in zip(RANKS, (0.25, 0.3, 0.35, 0.4), strict=True))
    )


@formula("Q_un", Text("必要保有水平耐力", "Required lateral capacity"), ORDER_82_3, "kN", places=0)
def required_capacity(D_s: Pure, F_es: Pure, Q_ud: KN) -> Expr:
    return D_s * F_es * Q_ud
