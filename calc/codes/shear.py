"""What several standards' shear formulas for RC members share."""

from calc.trace import Expr
from calc.trace.functions import sqrt


def shear_stress(p_t: Expr, F_c: Expr, span: Expr, p_w: Expr, sigma_wy: Expr, sigma_0: Expr) -> Expr:
    """Arakawa's lower bound with the axial term, in N/mm². ``p_t`` is in per cent."""
    return 0.053 * p_t**0.23 * (F_c + 18) / (span + 0.12) + 0.85 * sqrt(p_w * sigma_wy) + 0.1 * sigma_0
