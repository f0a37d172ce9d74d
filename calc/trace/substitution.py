"""The printed lines of a derivation. Each recomputes from its own printed numbers."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from calc.trace.arithmetic import Undefined, evaluate, plain
from calc.trace.binding import Fact
from calc.trace.expression import (
    Among,
    Expr,
    Gathered,
    Limit,
    Literal,
    Operand,
    Word,
    mapped,
    walk,
)
from calc.trace.figures import Figure, digits_to_tell, holds, places_for, rounded, same
from calc.trace.value import Derived, Value

_MOST_EXTRA_DIGITS = 16
_MOST_OPERANDS_SPARED = 12
_AGREEMENT = 1e-3
"""A line gives its value at least this closely, however few digits the result is printed with."""


@dataclass(frozen=True, slots=True)
class Line:
    """``symbols = numbers = result``"""

    symbols: Expr
    numbers: Expr
    result: Figure

    @property
    def shows_working(self) -> bool:
        """False where the substitution is a single number, and would only repeat the result."""
        node = self.numbers
        while isinstance(node, Gathered) and len(node.terms) == 1:
            node = node.terms[0]
        return not isinstance(node, Literal)

    def forms(self) -> list[str]:
        """As plain text, without repeating itself."""
        return [
            *[plain(self.symbols)] * self.has_symbols,
            *[plain(self.numbers)] * self.shows_working,
            str(self.result),
        ]

    @property
    def has_symbols(self) -> bool:
        return any(isinstance(node, Operand) for node in walk(self.symbols))


@dataclass(frozen=True, slots=True)
class Reason:
    """A comparison that chose a branch, or made a cap or a floor bite."""

    left: Line
    relation: str
    right: Line

    def __str__(self) -> str:
        return f" {self.relation} ".join(" = ".join(line.forms()) for line in (self.left, self.right))

    @property
    def unit(self) -> str:
        """Known where one side is a single value."""
        sides = self.left.symbols, self.right.symbols
        return next((side.unit for side in sides if isinstance(side, Operand)), "")


def shift_of(factor: float) -> int | None:
    """The factor as a power of ten, if it is one."""
    shift = round(math.log10(factor))
    return shift if math.isclose(factor, 10.0**shift) else None


def _figure(operand: Operand, extra: int) -> Figure:
    value = operand.value
    return _converted(value.number, value.places, value.reciprocal, operand.factor, extra)


# A section's sizes and strengths stand in thousands of lines.
@lru_cache(maxsize=4096)
def _converted(number: float, places: int, reciprocal: bool, factor: float, extra: int) -> Figure:
    shift = shift_of(factor)
    if shift is None or (shift and reciprocal):
        return rounded(number * factor, places_for(number * factor), extra)
    figure = rounded(number, places, extra, reciprocal)
    return figure.shifted(shift, exact=same(figure.number, number))


def _with_figures(node: Expr, extra: Callable[[Operand], int]) -> Expr:
    if isinstance(node, Operand):
        return Literal(_figure(node, extra(node)), node.value.id)
    return mapped(node, lambda part: _with_figures(part, extra))


def _line(node: Expr, places: int, scale: float = 1.0, reciprocal: bool = False) -> Line:
    """Put in the operands as they were printed, with more digits only if the result needs them."""
    exact = evaluate(node) * scale
    result = rounded(exact, places, reciprocal=reciprocal)
    extra, spared = 0, dict[Operand, int]()

    def attempt() -> tuple[Expr, bool]:
        numbers = _with_figures(node, lambda operand: extra - spared.get(operand, 0))
        try:
            again = evaluate(numbers) * scale
        except Undefined:
            return numbers, False
        return numbers, abs(again - exact) <= _AGREEMENT * abs(exact) and rounded(
            again, places, 0, reciprocal
        ) == result

    numbers, recomputes = attempt()
    while not recomputes and extra < _MOST_EXTRA_DIGITS:
        extra += 1
        numbers, recomputes = attempt()
    # Seldom do all operands need that many: take back what each can spare.
    operands = dict.fromkeys(part for part in walk(node) if isinstance(part, Operand)) if extra > 1 else {}
    for operand in operands if len(operands) <= _MOST_OPERANDS_SPARED else ():
        for digits in range(extra, -1, -1):
            spared[operand] = digits
            numbers, recomputes = attempt()
            if recomputes:
                break
    return Line(node, numbers, result)


def line_of(value: Value) -> Line | None:
    """The value's substitution. Inputs, look-ups, classifications and unknowns have none."""
    origin = value.origin
    if not isinstance(origin, Derived) or origin.expression is None or isinstance(origin.expression, Word):
        return None
    return (
        _line(origin.expression, value.places, origin.formula.scale, value.reciprocal)
        if value.known
        else None
    )


def _precision(node: Expr) -> tuple[float, int, bool]:
    number = evaluate(node)
    if isinstance(node, Operand | Literal):
        figure = _figure(node, 0) if isinstance(node, Operand) else node.figure
        return number, max(0, -int(figure.digits.as_tuple().exponent) - figure.power), figure.reciprocal
    return number, places_for(number, 0), False


def _reason(left: Expr, relation: str, right: Expr) -> Reason:
    sides = _precision(left), _precision(right)
    extra = digits_to_tell(*sides)
    lines = []
    for node, (number, places, reciprocal) in zip((left, right), sides, strict=True):
        figure = rounded(number, places, extra, reciprocal)
        needed = max(places, -int(figure.digits.as_tuple().exponent) - figure.power)
        lines.append(_line(node, needed, reciprocal=reciprocal))
    return Reason(lines[0], relation, lines[1])


def reasons_of(value: Value) -> list[Reason | Value]:
    """Why the value's branch was taken: comparisons, and the words that it turned on."""
    facts: tuple[Fact, ...] = value.origin.facts if isinstance(value.origin, Derived) else ()
    found: list[Reason | Value] = []
    for fact in facts:
        if isinstance(fact, Among):
            assert isinstance(fact.subject, Operand)
            found.append(fact.subject.value)
        else:
            found.append(_reason(fact.left, fact.relation, fact.right))
    return found


def bites_of(value: Value) -> list[Reason]:
    """The caps (``>``) and floors (``<``) that changed the value."""
    if not isinstance(value.origin, Derived) or value.origin.expression is None or not value.known:
        return []
    limits = [node for node in walk(value.origin.expression) if isinstance(node, Limit)]
    sides = [(limit.inner, ">" if limit.function == "min" else "<", limit.bound) for limit in limits]
    return [
        _reason(_unlimited(inner), beyond, bound)
        for inner, beyond, bound in sides
        if holds(evaluate(_unlimited(inner)), beyond, evaluate(bound))
    ]


def _unlimited(node: Expr) -> Expr:
    return _unlimited(node.inner) if isinstance(node, Limit) else node
