"""The expression tree. A formula is ordinary Python arithmetic on these nodes."""

from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter
from typing import TYPE_CHECKING, Any, NoReturn, Union

from calc.trace.figures import Figure, exactly
from calc.trace.text import Text

if TYPE_CHECKING:
    from calc.trace.value import Value

Term = Union["Expr", float]


class Expr:
    __slots__ = ()

    def __add__(self, other: Term) -> "Expr":
        return Binary("+", self, wrap(other))

    def __radd__(self, other: float) -> "Expr":
        return Binary("+", wrap(other), self)

    def __sub__(self, other: Term) -> "Expr":
        return Binary("-", self, wrap(other))

    def __rsub__(self, other: float) -> "Expr":
        return Binary("-", wrap(other), self)

    def __mul__(self, other: Term) -> "Expr":
        return Binary("*", self, wrap(other))

    def __rmul__(self, other: float) -> "Expr":
        return Binary("*", wrap(other), self)

    def __truediv__(self, other: Term) -> "Expr":
        return Binary("/", self, wrap(other))

    def __rtruediv__(self, other: float) -> "Expr":
        return Binary("/", wrap(other), self)

    def __pow__(self, other: Term) -> "Expr":
        return Binary("**", self, wrap(other))

    def __neg__(self) -> "Expr":
        return Negative(self)

    def __lt__(self, other: Term) -> "Condition":
        return Comparison(self, "<", wrap(other))

    def __le__(self, other: Term) -> "Condition":
        return Comparison(self, "≤", wrap(other))

    def __gt__(self, other: Term) -> "Condition":
        return Comparison(self, ">", wrap(other))

    def __ge__(self, other: Term) -> "Condition":
        return Comparison(self, "≥", wrap(other))

    def equals(self, other: Term) -> "Condition":
        return Comparison(self, "=", wrap(other))

    def is_(self, *words: "Word") -> "Condition":
        return Among(self, words)


class Condition:
    __slots__ = ()

    def __and__(self, other: "Condition") -> "Condition":
        return Junction(True, (self, other))

    def __or__(self, other: "Condition") -> "Condition":
        return Junction(False, (self, other))

    def __bool__(self) -> NoReturn:
        raise TypeError("A condition is traced, not tested: use cases(), with & and | for 'and' and 'or'.")


@dataclass(frozen=True, slots=True)
class Literal(Expr):
    """A printed number: a constant, or the value ``of`` which it is the figure."""

    figure: Figure
    of: str | None = None


@dataclass(frozen=True, slots=True)
class Pi(Expr):
    pass


@dataclass(frozen=True, slots=True)
class Word(Expr):
    """The outcome of a classification. ``key`` is what results and inputs call it."""

    key: str
    label: Text

    @classmethod
    def plain(cls, key: str) -> "Word":
        return cls(key, Text.same(key))


@dataclass(frozen=True, slots=True)
class Parameter(Expr):
    name: str


# Not frozen, which would triple the cost of making one.
@dataclass(unsafe_hash=True, slots=True)
class Operand(Expr):
    """A value bound to a parameter; ``factor`` brings it to the formula's ``unit``."""

    value: "Value"
    unit: str
    factor: float


@dataclass(frozen=True, slots=True)
class Symbol(Expr):
    """An operand as the formula's first line prints it. A ``compound`` one is itself an expression."""

    text: str
    compound: bool


@dataclass(frozen=True, slots=True)
class Binary(Expr):
    operator: str
    left: Expr
    right: Expr


@dataclass(frozen=True, slots=True)
class Negative(Expr):
    inner: Expr


@dataclass(frozen=True, slots=True)
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Limit(Expr):
    """``inner`` under a cap (``min``) or above a floor (``max``)."""

    function: str
    inner: Expr
    bound: Expr


@dataclass(frozen=True, slots=True)
class Over(Expr):
    """``sum``, ``min`` or ``max`` of ``body`` over the parameters that take lists."""

    function: str
    body: Expr


@dataclass(frozen=True, slots=True)
class Gathered(Expr):
    """An ``Over`` written out. If the terms are ``alike``, the first stands for all in symbols."""

    function: str
    terms: tuple[Expr, ...]
    alike: bool


@dataclass(frozen=True, slots=True)
class Branch:
    condition: Condition | None
    result: Expr


@dataclass(frozen=True, slots=True)
class Cases(Expr):
    branches: tuple[Branch, ...]


@dataclass(frozen=True, slots=True)
class Comparison(Condition):
    left: Expr
    relation: str
    right: Expr


@dataclass(frozen=True, slots=True)
class Among(Condition):
    subject: Expr
    words: tuple[Word, ...]


@dataclass(frozen=True, slots=True)
class Junction(Condition):
    needs_all: bool
    parts: tuple[Condition, ...]


PI = Pi()


def wrap(term: Term) -> Expr:
    return term if isinstance(term, Expr) else Literal(exactly(term))


_PARTS: dict[type, Callable[[Any], tuple[Expr, ...]]] = {
    Binary: attrgetter("left", "right"),
    Limit: attrgetter("inner", "bound"),
    Negative: lambda node: (node.inner,),
    Over: lambda node: (node.body,),
    Call: attrgetter("arguments"),
    Gathered: attrgetter("terms"),
    Cases: lambda node: tuple(branch.result for branch in node.branches),
}


def children(node: Expr) -> tuple[Expr, ...]:
    parts = _PARTS.get(type(node))
    return parts(node) if parts else ()


def mapped(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """A copy of an arithmetic node, with each of its parts changed."""
    match node:
        case Binary():
            return Binary(node.operator, change(node.left), change(node.right))
        case Limit():
            return Limit(node.function, change(node.inner), change(node.bound))
        case Negative():
            return Negative(change(node.inner))
        case Call():
            return Call(node.function, tuple(map(change, node.arguments)))
        case Gathered():
            return Gathered(node.function, tuple(map(change, node.terms)), node.alike)
    return node


def in_symbols(node: Expr) -> Expr:
    if isinstance(node, Operand):
        return Symbol(node.value.symbol or node.value.plain_symbol, node.value.compound)
    return mapped(node, in_symbols)


def walk(node: Expr) -> list[Expr]:
    """The node and all below it, from left to right."""
    found, waiting = [], [node]
    while waiting:
        found.append(waiting.pop())
        waiting.extend(reversed(children(found[-1])))
    return found
