"""A formula is written once, as a function; its value, symbols and substitution all come from that."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, get_type_hints

from calc.trace.binding import Arguments
from calc.trace.citation import Cite
from calc.trace.evaluator import Evaluator, evaluator_of
from calc.trace.expression import Expr, Operand, Parameter, Term, Word, walk, wrap
from calc.trace.text import Text
from calc.trace.units import factor
from calc.trace.value import Sign, Value

# A parameter's annotation is the unit in which the formula takes it.
Pure = Annotated[Expr, ""]
Kind = Annotated[Expr, ""]
Percent = Annotated[Expr, "%"]
Deg = Annotated[Expr, "deg"]
Sec = Annotated[Expr, "s"]
Mm = Annotated[Expr, "mm"]
Mm2 = Annotated[Expr, "mm2"]
Mm3 = Annotated[Expr, "mm3"]
Mm4 = Annotated[Expr, "mm4"]
Cm = Annotated[Expr, "cm"]
Metre = Annotated[Expr, "m"]
M2 = Annotated[Expr, "m2"]
Newton = Annotated[Expr, "N"]
NMm = Annotated[Expr, "N*mm"]
MPa = Annotated[Expr, "N/mm2"]
KN = Annotated[Expr, "kN"]
KNm = Annotated[Expr, "kN*m"]
KPa = Annotated[Expr, "kN/m2"]
PerMetre = Annotated[Expr, "1/m"]
Pascal = Annotated[Expr, "N/m2"]
NperMm = Annotated[Expr, "N/mm"]
KNperM = Annotated[Expr, "kN/m"]
KNperM3 = Annotated[Expr, "kN/m3"]
MetrePerSec = Annotated[Expr, "m/s"]
PascalPerCm = Annotated[Expr, "N/(m2*cm)"]

Argument = Value | Sequence[Value]


@dataclass(frozen=True, eq=False)
class Formula:
    function: Callable[..., Term]
    symbol: str
    name: Text
    cite: Cite
    unit: str
    shown: str
    places: int | None
    sign: Sign
    empirical: bool
    reciprocal: bool

    @cached_property
    def parameters(self) -> dict[str, str]:
        """Each parameter's unit."""
        hints = get_type_hints(self.function, include_extras=True)
        return {name: hints[name].__metadata__[0] for name in inspect.signature(self.function).parameters}

    @cached_property
    def expression(self) -> Expr:
        return wrap(self.function(*map(Parameter, self.parameters)))

    @cached_property
    def evaluator(self) -> Evaluator:
        return evaluator_of(self.expression)

    @cached_property
    def words(self) -> tuple[Word, ...]:
        """What a classification can come out as; nothing for a numeric formula."""
        return tuple(dict.fromkeys(node for node in walk(self.expression) if isinstance(node, Word)))

    @cached_property
    def scale(self) -> float:
        """From the unit that the formula works in to the one that its result is shown in."""
        return factor(self.unit, self.shown)

    def __call__(self, *positional: Argument, **named: Argument) -> "Application":
        given = dict(zip(self.parameters, positional, strict=False), **named)
        if given.keys() != self.parameters.keys() or len(positional) + len(named) != len(given):
            raise TypeError(f"{self.function.__name__} takes {', '.join(self.parameters)}")
        return Application(
            self, {name: _operands(given[name], unit) for name, unit in self.parameters.items()}
        )


def _operands(argument: Argument, unit: str) -> Operand | tuple[Operand, ...]:
    if isinstance(argument, Value):
        return Operand(argument, unit, factor(argument.unit, unit))
    return tuple(Operand(value, unit, factor(value.unit, unit)) for value in argument)


@dataclass(frozen=True, slots=True)
class Application:
    """A formula with its arguments, ready for a sheet to work out."""

    formula: Formula
    arguments: Arguments

    @property
    def values(self) -> tuple[Value, ...]:
        used: dict[Value, None] = {}
        for item in self.arguments.values():
            if isinstance(item, Operand):
                used[item.value] = None
            else:
                used.update((operand.value, None) for operand in item)
        return tuple(used)


def formula(
    symbol: str,
    name: Text,
    cite: Cite,
    unit: str = "",
    *,
    shown: str | None = None,
    places: int | None = None,
    sign: Sign = Sign.POSITIVE,
    empirical: bool = False,
    reciprocal: bool = False,
) -> Callable[[Callable[..., Term]], Formula]:
    """Declare a formula that works in ``unit`` and whose result is printed in ``shown``.

    ``sign`` bounds a direct entry in its place. An ``empirical`` formula has constants that carry
    dimensions. A ``reciprocal`` result is printed as 1/n.
    """

    def declare(function: Callable[..., Term]) -> Formula:
        in_print = unit if shown is None else shown
        return Formula(function, symbol, name, cite, unit, in_print, places, sign, empirical, reciprocal)

    return declare


def constant(
    symbol: str, name: Text, cite: Cite, number: Term, unit: str = "", *, reciprocal: bool = False
) -> Formula:
    """A number that a standard lays down, such as a limit."""
    return formula(symbol, name, cite, unit, empirical=True, reciprocal=reciprocal)(lambda: number)
