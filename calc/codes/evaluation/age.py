"""経年指標 T, from the demerits that a survey gives each storey."""

from calc.codes.standards import EVALUATION
from calc.trace import Expr, Formula, Sign, Text, formula
from calc.trace.formulas import Pure
from calc.trace.functions import cases, ratio, total

_CITE = EVALUATION.unverified


def _demerit(many: float, some: float, few: float) -> Formula:
    def demerit(share: Pure) -> Expr:
        return cases(
            (share >= ratio(1, 3), many), (share >= ratio(1, 9), some), (share > 0, few), otherwise=0
        )

    return formula("p", Text("減点", "Demerit"), _CITE, places=3, sign=Sign.NOT_NEGATIVE)(demerit)


DEMERITS = {
    "slabs": {
        "severe": _demerit(0.017, 0.006, 0.002),
        "medium": _demerit(0.005, 0.002, 0.001),
        "slight": _demerit(0.001, 0, 0),
    },
    "girders": {
        "severe": _demerit(0.05, 0.017, 0.006),
        "medium": _demerit(0.015, 0.005, 0.002),
        "slight": _demerit(0.004, 0.001, 0),
    },
    "walls": {
        "severe": _demerit(0.15, 0.05, 0.017),
        "medium": _demerit(0.045, 0.015, 0.005),
        "slight": _demerit(0.011, 0.004, 0.001),
    },
}
"""By part of the structure, and degree of the defect."""


@formula("p", Text("減点の合計", "Sum of demerits"), _CITE, places=3, sign=Sign.NOT_NEGATIVE)
def sum_of_demerits(p: Pure) -> Expr:
    return total(p)


@formula("T_i", Text("階の経年指標", "Age index of the storey"), _CITE, places=3)
def storey_index(p_1: Pure, p_2: Pure) -> Expr:
    return (1 - p_1) * (1 - p_2)


@formula("T", Text("経年指標", "Age index"), _CITE, places=3)
def age_index(T_i: Pure, N: Pure) -> Expr:
    return total(T_i) / N
