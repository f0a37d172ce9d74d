"""The drifts at which a member yields and fails, and the ductility index F that follows from them."""

from collections.abc import Callable

from calc.codes.evaluation_1990.ductility import BRITTLE, SHEAR
from calc.codes.standards import EVALUATION_2001
from calc.trace import Expr, Formula, Text, formula
from calc.trace.expression import Literal
from calc.trace.figures import rounded
from calc.trace.formulas import KN, Kind, Mm, MPa, Percent, Pure
from calc.trace.functions import cases, limited, smaller, sqrt, within

R500, R250, R150, R50, R30 = (Literal(rounded(1 / n, 0, reciprocal=True)) for n in (500, 250, 150, 50, 30))

_CITE = EVALUATION_2001
_INDEX = Text("靱性指標", "Ductility index")


def _drift(symbol: str, ja: str, en: str) -> Callable[[Callable[..., Expr]], Formula]:
    return formula(symbol, Text(ja, en), _CITE, "rad", places=0, reciprocal=True)


@formula("η_L", Text("軸力比の下側の境界", "Lower bound of the axial ratio"), _CITE, places=2, empirical=True)
def low_axial_ratio(s: Mm) -> Expr:
    return cases((s <= 100, 0.25), otherwise=0.2)


@formula("η_H", Text("軸力比の上側の境界", "Upper bound of the axial ratio"), _CITE, places=2, empirical=True)
def high_axial_ratio(s: Mm) -> Expr:
    return cases((s <= 100, 0.5), otherwise=0.4)


@formula(
    "q", Text("せん断余裕度の下限", "Shear margin that gives no ductility"), _CITE, places=1, empirical=True
)
def least_margin(s: Mm) -> Expr:
    return cases((s <= 100, 1.0), otherwise=1.1)


@_drift("_{c}R_{max,n}", "軸力による変形角の上限", "Limit on drift from the axial force")
def axial_limit(eta: Pure, eta_L: Pure, eta_H: Pure) -> Expr:
    between = R30 * (R250 / R30) ** ((eta - eta_L) / (eta_H - eta_L))
    return cases((eta <= eta_L, R30), (eta >= eta_H, R250), otherwise=between)


@_drift("_{c}R_max", "柱の変形角の上限", "Limit on the column's drift")
def drift_limit(
    by_axial: Pure, slenderness: Pure, tau_u: MPa, F_c: MPa, p_t: Percent, s: Mm, d_b: Mm
) -> Expr:
    return cases(
        ((slenderness <= 2) | (tau_u / F_c > 0.2) | (p_t > 1), R250),
        (s > 8 * d_b, smaller(by_axial, R50)),
        otherwise=by_axial,
    )


@_drift("_{c}R_my", "柱の曲げ降伏変形角", "The column's drift at yield")
def column_yield_drift(slenderness: Pure, limit: Pure) -> Expr:
    between = R250 + (R150 - R250) * (slenderness - 2)
    return cases(
        (slenderness <= 2, R250),
        (slenderness >= 3, limited(R150, cap=limit)),
        otherwise=limited(between, cap=limit),
    )


@_drift("_{c}R_mu", "柱の曲げ終局変形角", "The column's ultimate drift")
def column_ultimate_drift(at_yield: Pure, Q_su: KN, Q_mu: KN, q: Pure, limit: Pure) -> Expr:
    beyond = at_yield + 10 * (Q_su / Q_mu - q) * at_yield
    return cases((Q_su / Q_mu <= q, at_yield), otherwise=limited(beyond, cap=limit))


@_drift("R", "層間変形角", "Storey drift")
def storey_drift(h_0: Mm, H_0: Mm, of_column: Pure) -> Expr:
    return cases((h_0 >= H_0, of_column), otherwise=limited(h_0 / H_0 * of_column, floor=R250))


@_drift("R_su", "せん断破壊時の層間変形角", "Storey drift at shear failure")
def shear_failure_drift(Q_su: KN, Q_mu: KN, R_my: Pure) -> Expr:
    reaches = Q_su / Q_mu > 0.3 + 0.7 * (R250 / R_my)
    return cases((reaches, (Q_su / Q_mu - 0.3) / 0.7 * R_my), otherwise=R250)


def _before_yield(R: Expr) -> Expr:
    return 1 + 0.27 * ((R - R250) / (R150 - R250))


@formula("μ", Text("終局塑性率", "Ultimate ductility factor"), _CITE, places=2)
def ductility_factor(R_mu: Pure) -> Expr:
    return R_mu / R150


@formula("F", _INDEX, _CITE, places=2)
def flexural_column_index(mu: Pure, R_mu: Pure) -> Expr:
    yielded = limited(sqrt(2 * mu - 1) / (0.75 * (1 + 0.05 * mu)), cap=3.2)
    return cases((mu < 1, _before_yield(R_mu)), otherwise=yielded)


@formula("F", _INDEX, _CITE, places=2)
def shear_column_index(R_su: Pure) -> Expr:
    return limited(_before_yield(R_su), cap=1.27)


@formula("F", _INDEX, _CITE, places=2)
def brittle_column_index(mode: Kind) -> Expr:
    return within(mode.is_(BRITTLE), 0.8)


@formula("F", _INDEX, _CITE, places=2)
def wall_index(mode: Kind, margin: Pure) -> Expr:
    return cases((mode.is_(SHEAR), 1), otherwise=limited(1 + (margin - 1) / 0.3, floor=1, cap=2))
