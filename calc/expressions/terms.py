"""A part of a formula with what it measures, and the rules by which parts combine."""

import ast
import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from calc.expressions.dimensions import PURE, Dimension, System
from calc.expressions.syntax import unreadable
from calc.trace import Expr, Refusal, Text
from calc.trace.arithmetic import Undefined, evaluate
from calc.trace.expression import Pi, walk

BARE_DEGREES = "[deg]"
EMPIRICAL = Text(
    "式を確認してください。実験式では、「Fc[N/mm2]」で数値を取り出し、「(…)[N/mm2]」で結果に単位を付けます。",
    'Check the formula. In an empirical one, "Fc[N/mm2]" takes a bare number, and "(…)[N/mm2]" gives the result its unit.',
)


@dataclass(frozen=True)
class Term:
    """Zero has no ``dimension``, and fits any.

    Degrees and per cent have no dimension either, but are worked as radians and fractions, so that a bare 30
    beside one is not what the engineer means. ``scale`` keeps that unit in sight.
    """

    expression: Expr
    dimension: Dimension | None
    scale: str = ""

    @classmethod
    def measured(cls, expression: Expr, unit: str) -> "Term":
        return cls(expression, Dimension.of(unit), unit if unit in ("deg", "rad", "%") else "")

    @property
    def constant(self) -> float | None:
        try:
            return evaluate(self.expression)
        except (TypeError, Undefined):
            return None

    def require_pure(self, system: System) -> None:
        if self.scale == "deg":
            raise angle_refusal()
        if self.dimension and self.dimension != PURE:
            fault = Text(
                "無次元の値が必要なところに、{unit} の量があります。",
                "A pure number is needed here, not {unit}.",
            )
            raise Refusal(fault.format(unit=system.named(self.dimension)), EMPIRICAL)

    def require_angle(self, system: System) -> None:
        """Degrees are converted once, by us or by the engineer's own π/180."""
        Term(self.expression, self.dimension).require_pure(system)
        converts = any(isinstance(part, Pi) for part in walk(self.expression))
        in_degrees = self.scale == BARE_DEGREES or (not self.scale and abs(self.constant or 0) > 2 * math.pi)
        if (self.scale == "deg" and converts) or (in_degrees and not converts):
            raise angle_refusal()


def angle_refusal() -> Refusal:
    return Refusal(
        Text("角度と、単位のない数が混在しています。", "An angle is mixed with a bare number."),
        Text(
            "角度は「30[deg]」と書きます。sin などは角度をそのまま受け取るため、pi/180 は不要です。",
            'Write an angle like "30[deg]". Functions such as sin take it as it is, with no pi/180.',
        ),
    )


def alike(terms: Sequence[Term], system: System) -> Term:
    """What terms that are added or compared all measure."""
    sized = [term for term in terms if term.dimension]
    for first, other in pairwise(term.dimension for term in terms if term.dimension):
        if other != first:
            fault = Text(
                "次元の異なる量（{a} と {b}）を、加減または比較しています。",
                "Quantities of different dimensions ({a} and {b}) are added or compared.",
            )
            remedy = Text(
                "式を確認してください。定数の単位は「50[mm]」のように書きます。",
                'Check the formula. A constant takes its unit like "50[mm]".',
            )
            raise Refusal(fault.format(a=system.named(first), b=system.named(other)), remedy)
    scales = {term.scale for term in sized}
    if "deg" in scales and not scales <= {"deg", "rad"}:
        raise angle_refusal()
    if "%" in scales and any(not term.scale and term.constant is not None for term in sized):
        fault = Text(
            "% の量と、単位のない定数が混在しています。", "A percentage is mixed with a bare constant."
        )
        raise Refusal(
            fault,
            Text(
                "定数を「1.2[%]」「100[%]」のように書いてください。",
                'Write the constant like "1.2[%]" or "100[%]".',
            ),
        )
    return max(sized or terms, key=lambda term: (term.scale == "deg", bool(term.scale)))


def operation(operator: ast.operator, left: Term, right: Term, system: System) -> Term:
    a, b = left.expression, right.expression
    match operator:
        case ast.Add() | ast.Sub():
            both = alike([left, right], system)
            return Term(a + b if isinstance(operator, ast.Add) else a - b, both.dimension, both.scale)
        case ast.Mult():
            dimension = left.dimension and right.dimension and left.dimension * right.dimension
            scale = max(left.scale, right.scale, key=lambda scale: (scale == "deg", bool(scale)))
            return Term(a * b, dimension, scale if dimension == PURE else "")
        case ast.Div():
            dimension = left.dimension and left.dimension * (right.dimension or PURE) ** Fraction(-1)
            if right.scale == "deg" and dimension == PURE and left.scale not in ("deg", "rad"):
                raise angle_refusal()
            return Term(a / b, dimension, left.scale if dimension == PURE and not right.scale else "")
        case ast.Pow():
            return Term(a**b, _power(left, right, system))
    raise unreadable("//")


def _power(base: Term, exponent: Term, system: System) -> Dimension:
    exponent.require_pure(system)
    if base.dimension is None or base.dimension == PURE:
        base.require_pure(system)
        return PURE
    if (power := exponent.constant) is None:
        fault = Text(
            "単位のある量の指数は、定数に限ります。",
            "The power of a quantity with a unit must be a constant.",
        )
        raise Refusal(fault, EMPIRICAL)
    return base.dimension ** Fraction(power).limit_denominator(1000)
