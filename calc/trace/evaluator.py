"""A formula's expression as a plain function. Most values are never printed in full, so they skip the binding."""

import math
from collections.abc import Callable
from typing import Any

from calc.trace.arithmetic import OPERATIONS, evaluate
from calc.trace.binding import OutOfRange, rows_of
from calc.trace.expression import (
    Among,
    Binary,
    Call,
    Cases,
    Comparison,
    Condition,
    Expr,
    Junction,
    Limit,
    Negative,
    Over,
    Parameter,
    Word,
    walk,
)
from calc.trace.figures import holds

Evaluator = Callable[[Any], Any]
"""From a formula's arguments to its number or word. Raises OutOfRange, ArithmeticError or ValueError."""


def evaluator_of(node: Expr) -> Evaluator:
    match node:
        case Parameter(name):
            return lambda given: given[name].value.number * given[name].factor
        case Binary(name, left, right) | Limit(name, left, right):
            return _operation(OPERATIONS[name], evaluator_of(left), evaluator_of(right))
        case Call(name, arguments):
            function, parts = OPERATIONS[name], list(map(evaluator_of, arguments))
            return lambda given: function(*[part(given) for part in parts])
        case Negative(inner):
            negated = evaluator_of(inner)
            return lambda given: -negated(given)
        case Over(name, body):
            gather, term = OPERATIONS[name], evaluator_of(body)
            names = [part.name for part in walk(body) if isinstance(part, Parameter)]
            return lambda given: gather(*map(term, rows_of(given, names)))
        case Cases():
            return _choice(node)
    constant = node if isinstance(node, Word) else evaluate(node)
    return lambda given: constant


def _operation(function: Callable[[float, float], float], left: Evaluator, right: Evaluator) -> Evaluator:
    def operate(given: Any) -> float:
        result = function(left(given), right(given))
        if not math.isfinite(result):
            raise OverflowError
        return result

    return operate


def _choice(node: Cases) -> Evaluator:
    branches = [
        (None if branch.condition is None else _test(branch.condition), evaluator_of(branch.result))
        for branch in node.branches
    ]

    def choose(given: Any) -> Any:
        for applies, result in branches:
            if applies is None or applies(given):
                return result(given)
        raise OutOfRange

    return choose


def _test(condition: Condition) -> Evaluator:
    match condition:
        case Comparison(left, relation, right):
            first, second = evaluator_of(left), evaluator_of(right)
            return lambda given: holds(first(given), relation, second(given))
        case Among(Parameter(name), words):
            return lambda given: given[name].value.word in words
        case Junction(needs_all, parts):
            combine, tests = all if needs_all else any, list(map(_test, parts))
            # A list, since a part that is undefined must fail here as it does in the binding.
            return lambda given: combine([test(given) for test in tests])
    raise TypeError(condition)
