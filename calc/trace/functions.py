"""What a formula may use besides arithmetic."""

from collections.abc import Callable

from calc.trace.expression import Branch, Call, Cases, Condition, Expr, Limit, Over, Term, wrap


def _function(name: str) -> Callable[..., Expr]:
    def call(*arguments: Term) -> Expr:
        return Call(name, tuple(map(wrap, arguments)))

    return call


sqrt = _function("sqrt")
absolute = _function("abs")
exp = _function("exp")
log = _function("log")
sin = _function("sin")
cos = _function("cos")
tan = _function("tan")
acos = _function("acos")
smaller = _function("min")
larger = _function("max")
degrees = _function("degrees")
"""An angle given in degrees, for ``sin``, ``cos`` and ``tan``."""


def ratio(top: float, bottom: float) -> Expr:
    """A constant that is printed as a fraction."""
    return wrap(top) / bottom


def limited(inner: Expr, *, floor: Term | None = None, cap: Term | None = None) -> Expr:
    """``inner`` held within bounds. The book says when one of them bites."""
    if floor is not None:
        inner = Limit("max", inner, wrap(floor))
    return inner if cap is None else Limit("min", inner, wrap(cap))


def total(body: Expr) -> Expr:
    return Over("sum", body)


def least(body: Expr) -> Expr:
    return Over("min", body)


def greatest(body: Expr) -> Expr:
    return Over("max", body)


def cases(*branches: tuple[Condition, Term], otherwise: Term | None = None) -> Expr:
    """The first branch whose condition holds. If none does, the formula is outside its range."""
    listed = [Branch(condition, wrap(result)) for condition, result in branches]
    if otherwise is not None:
        listed.append(Branch(None, wrap(otherwise)))
    return Cases(tuple(listed))


def within(condition: Condition, result: Term) -> Expr:
    """``result``, which is valid only where the condition holds."""
    return cases((condition, result))
