"""Every formula not marked empirical must hold in the units that it declares."""

import pint
import pytest

from calc.trace import Word
from calc.trace import expression as e
from calc.trace.arithmetic import evaluate
from calc.trace.units import _one
from macros.manual import formulas

FORMULAS = {name: formula for name, formula in formulas().items() if not formula.empirical}


def alike(units):
    """The one unit of terms that are added or compared. Zero and words fit any."""
    first, *others = [unit for unit in units if unit is not None] or [None]
    for other in others:
        assert (first / other).m_as("") == pytest.approx(1)
    return first


def check_condition(condition, units):
    if isinstance(condition, e.Junction):
        for part in condition.parts:
            check_condition(part, units)
    elif isinstance(condition, e.Comparison):
        alike([unit_of(condition.left, units), unit_of(condition.right, units)])


def unit_of(node, units):
    parts = [unit_of(child, units) for child in e.children(node)]
    match node:
        case e.Parameter(name):
            return _one("" if units[name] == "%" else units[name])
        case Word():
            return None
        case e.Literal(figure):
            return _one("") if figure.digits else None
        case e.Pi():
            return _one("")
        case e.Binary("*"):
            return parts[0] * parts[1]
        case e.Binary("/"):
            return parts[0] / parts[1]
        case e.Binary("**", _, exponent):
            return parts[0] if parts[0] == _one("") else parts[0] ** evaluate(exponent)
        case e.Call("sqrt"):
            return parts[0] ** 0.5
        case e.Call("degrees"):
            return alike([parts[0], _one("deg")]) / _one("deg")
        case e.Call("exp" | "log" | "sin" | "cos" | "tan" | "acos"):
            return alike([_one(""), *parts])
        case e.Cases(branches):
            for branch in branches:
                check_condition(branch.condition, units)
    return alike(parts)


@pytest.mark.parametrize("name", FORMULAS)
def test_dimensions(name):
    formula = FORMULAS[name]
    alike([unit_of(formula.expression, formula.parameters), _one(formula.unit)])


@pytest.mark.parametrize("units", [{"a": "kN", "b": "N"}, {"a": "kN", "b": "m"}])
def test_the_test_sees_a_wrong_scale_and_a_wrong_dimension(units):
    with pytest.raises((AssertionError, pint.DimensionalityError)):
        unit_of(e.Parameter("a") + e.Parameter("b"), units)
