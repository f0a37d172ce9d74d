"""Sums, ratios and extremes, for any unit. A chapter gives each its own symbol and name."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Annotated

from calc.codes.standards import GEOMETRY
from calc.trace import Expr, Formula, Sign, Text, Value, formula
from calc.trace.formulas import Application
from calc.trace.functions import greatest, least, total


@cache
def _over(
    gather: Callable[[Expr], Expr], unit: str, places: int | None, sign: Sign = Sign.POSITIVE
) -> Formula:
    def gathered(x: Annotated[Expr, unit]) -> Expr:
        return gather(x)

    return formula("x", Text("集計", "Aggregate"), GEOMETRY, unit, places=places, sign=sign)(gathered)


def sum_of(values: Sequence[Value], places: int | None = None) -> Application:
    return _over(total, values[0].unit, places)(values)


def least_of(values: Sequence[Value], places: int | None = None, sign: Sign = Sign.POSITIVE) -> Application:
    return _over(least, values[0].unit, places, sign)(values)


def greatest_of(values: Sequence[Value], places: int | None = None) -> Application:
    return _over(greatest, values[0].unit, places)(values)


@cache
def _difference(unit: str, places: int | None) -> Formula:
    def difference(whole: Annotated[Expr, unit], part: Annotated[Expr, unit]) -> Expr:
        return whole - part

    return formula("d", Text("差", "Difference"), GEOMETRY, unit, places=places)(difference)


def difference_of(whole: Value, part: Value, places: int | None = None) -> Application:
    return _difference(whole.unit, places)(whole, part)


@cache
def _quotient(unit: str, shown: str, places: int) -> Formula:
    def quotient(top: Annotated[Expr, unit], bottom: Annotated[Expr, unit]) -> Expr:
        return top / bottom

    return formula("r", Text("比", "Ratio"), GEOMETRY, shown=shown, places=places, sign=Sign.NOT_NEGATIVE)(
        quotient
    )


def ratio_of(top: Value, bottom: Value, places: int = 2, shown: str = "") -> Application:
    return _quotient(bottom.unit, shown, places)(top, bottom)
