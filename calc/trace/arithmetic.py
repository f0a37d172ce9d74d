"""Evaluating a bound expression, and writing it as plain text."""

import math
import operator
from collections.abc import Callable
from enum import IntEnum

from calc.trace.expression import Binary, Call, Expr, Gathered, Limit, Literal, Negative, Operand, Pi, Word
from calc.trace.figures import NOISE


class Undefined(ArithmeticError):
    """Division by zero, the root of a negative number, or overflow."""


def _add(*terms: float) -> float:
    result = math.fsum(terms)
    # What is left of 0.1 + 0.2 − 0.3 is noise, not a number to print.
    return 0.0 if abs(result) <= NOISE / 100 * max(map(abs, terms), default=0) else result


OPERATIONS: dict[str, Callable[..., float]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "sum": _add,
    "min": lambda *terms: min(terms),
    "max": lambda *terms: max(terms),
    "abs": abs,
    "degrees": math.radians,
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log", "sin", "cos", "tan", "acos")},
}


def evaluate(node: Expr) -> float:
    try:
        return _evaluate(node) + 0.0
    except (ArithmeticError, ValueError) as error:
        raise Undefined from error


def _evaluate(node: Expr) -> float:
    match node:
        case Operand(value, _, factor):
            result = value.number * factor
        case Binary(name, left, right) | Limit(name, left, right):
            result = OPERATIONS[name](_evaluate(left), _evaluate(right))
        case Literal(figure):
            result = figure.number
        case Call(name, parts) | Gathered(name, parts):
            result = OPERATIONS[name](*map(_evaluate, parts))
        case Negative(inner):
            result = -_evaluate(inner)
        case Pi():
            result = math.pi
        case _:
            raise TypeError(f"{node} is not arithmetic")
    if not math.isfinite(result):
        raise OverflowError
    return result


class Binding(IntEnum):
    """How tightly a printed form holds together. A looser one needs brackets inside a tighter."""

    SIGNED = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


def plain(node: Expr) -> str:
    """Python arithmetic if the operands are figures; otherwise the same with their symbols."""
    return _plain(node)[0]


def _inside(node: Expr, needed: Binding, leading: bool = False) -> str:
    text, binding = _plain(node)
    sign_may_lead = leading and binding is Binding.SIGNED and needed <= Binding.SUM
    follows_operator = not leading and text.startswith("-")
    return f"({text})" if follows_operator or (binding < needed and not sign_may_lead) else text


def _plain(node: Expr) -> tuple[str, Binding]:
    match node:
        case Literal(figure):
            binding = (
                Binding.SIGNED
                if figure.digits < 0
                else Binding.PRODUCT
                if figure.reciprocal
                else Binding.ATOM
            )
            return figure.plain(), binding
        case Operand(value):
            return value.plain_symbol, Binding.SUM if value.compound else Binding.ATOM
        case Word(key):
            return key, Binding.ATOM
        case Pi():
            return "pi", Binding.ATOM
        case Negative(inner):
            return f"-{_inside(inner, Binding.PRODUCT)}", Binding.SIGNED
        case Binary("+" | "-" as sign, left, right):
            return f"{_inside(left, Binding.SUM, True)} {sign} {_inside(right, Binding.PRODUCT)}", Binding.SUM
        case Binary("**", left, right):
            return f"{_inside(left, Binding.ATOM)}**{_inside(right, Binding.ATOM)}", Binding.POWER
        case Binary(sign, left, right):
            return f"{_inside(left, Binding.PRODUCT)}{sign}{_inside(right, Binding.POWER)}", Binding.PRODUCT
        case Call("degrees", (angle,)):
            return f"{_inside(angle, Binding.PRODUCT)}*pi/180", Binding.PRODUCT
        case Gathered(_, ()):
            return "0", Binding.ATOM
        case Gathered(_, (only,)):
            return _plain(only)
        case Gathered("sum", terms):
            return " + ".join(_inside(term, Binding.SUM, not i) for i, term in enumerate(terms)), Binding.SUM
        case Limit(name, inner, bound):
            return f"{name}({plain(inner)}, {plain(bound)})", Binding.ATOM
        case Call(name, parts) | Gathered(name, parts):
            return f"{name}({', '.join(map(plain, parts))})", Binding.ATOM
    raise TypeError(f"{node} is not arithmetic")
