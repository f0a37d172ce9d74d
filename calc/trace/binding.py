"""Putting values into a formula's expression: lists are written out and one branch is taken."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from calc.trace.arithmetic import evaluate
from calc.trace.expression import (
    Among,
    Cases,
    Comparison,
    Condition,
    Expr,
    Gathered,
    Junction,
    Operand,
    Over,
    Parameter,
    mapped,
    walk,
)
from calc.trace.figures import OPPOSITE, holds

Arguments = Mapping[str, Operand | tuple[Operand, ...]]
Fact = Comparison | Among
"""A true statement about bound values: the reason for a branch."""


class OutOfRange(Exception):
    """No branch applies."""


@dataclass(slots=True)
class Binder:
    """Binds one expression, and keeps the facts that chose its branches."""

    arguments: Arguments
    facts: list[Fact] = field(default_factory=list)

    def bind(self, node: Expr) -> Expr:
        match node:
            case Parameter(name):
                operand = self.arguments[name]
                assert isinstance(operand, Operand), f"{name} is a list: use total(), least() or greatest()"
                return operand
            case Cases():
                return self.bind(self._branch(node))
            case Over(function, body):
                return self._gather(function, body)
        return mapped(node, self.bind)

    def _branch(self, node: Cases) -> Expr:
        passed_over: list[Fact] = []
        for branch in node.branches:
            taken, facts = self._decide(branch.condition) if branch.condition is not None else (True, [])
            if taken:
                self._note(passed_over + facts)
                return branch.result
            passed_over += facts
        self._note(passed_over)
        raise OutOfRange

    def _note(self, facts: list[Fact]) -> None:
        self.facts += [fact for fact in dict.fromkeys(facts) if fact not in self.facts]

    def _decide(self, condition: Condition) -> tuple[bool, list[Fact]]:
        """Whether the condition holds, and the facts that settle it either way."""
        match condition:
            case Comparison(left, relation, right):
                left, right = self.bind(left), self.bind(right)
                true = holds(evaluate(left), relation, evaluate(right))
                return true, [Comparison(left, relation if true else OPPOSITE[relation], right)]
            case Among(subject, words):
                operand = self.bind(subject)
                assert isinstance(operand, Operand) and operand.value.word is not None
                return operand.value.word in words, [Among(operand, (operand.value.word,))]
            case Junction(needs_all, parts):
                outcomes = [self._decide(part) for part in parts]
                true = (all if needs_all else any)(outcome for outcome, _ in outcomes)
                return true, [fact for outcome, facts in outcomes if outcome == true for fact in facts]
        raise TypeError(condition)

    def _gather(self, function: str, body: Expr) -> Gathered:
        names = [node.name for node in walk(body) if isinstance(node, Parameter)]
        terms = tuple(Binder(row, self.facts).bind(body) for row in rows_of(self.arguments, names))
        lists = _lists(self.arguments, names)
        alike = all(len({item.value.symbol for item in items}) == 1 for items in lists.values())
        return Gathered(function, terms, alike)


def _lists(arguments: Arguments, names: Iterable[str]) -> dict[str, tuple[Operand, ...]]:
    return {name: items for name in names if isinstance(items := arguments[name], tuple)}


def rows_of(arguments: Arguments, names: Iterable[str]) -> Iterator[Arguments]:
    """The arguments of each term of a sum: those of ``names`` that are lists give one item each."""
    lists = _lists(arguments, names)
    for row in zip(*lists.values(), strict=True):
        yield {**arguments, **dict(zip(lists, row, strict=True))}
