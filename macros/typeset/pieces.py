"""An expression as a row of pieces, between which a line may break."""

from dataclasses import dataclass, replace
from functools import lru_cache

from calc.trace.arithmetic import Binding
from calc.trace.expression import (
    Binary,
    Call,
    Expr,
    Gathered,
    Limit,
    Literal,
    Negative,
    Pi,
    Symbol,
    children,
)
from calc.trace.figures import Figure
from macros.typeset.boxes import Box, bracket, fraction, letters, raised, root, row, space
from macros.typeset.symbols import runs_of

_SCRIPT = 0.72
_ROOM_FOR_SIGNS = 3.0
_FUNCTIONS = {"log": "ln", "acos": "arccos"}


@dataclass(slots=True)
class Piece:
    """``cost`` is how unwelcome a break before the piece is; None forbids one."""

    box: Box
    cost: int | None = None


Set = tuple[list[Piece], Binding]


def joined(pieces: list[Piece]) -> Box:
    return row([piece.box for piece in pieces])


@lru_cache(maxsize=4096)
def symbol_box(symbol: str, size: float = 1.0) -> Box:
    boxes = []
    for run in runs_of(symbol):
        if run.lowered:
            boxes += [raised(letters(run.text, size * _SCRIPT), -0.2 * size, "subscript"), space(0.04)]
        else:
            boxes += [letters(run.text, size, run.italic), *([space(0.04)] if run.italic else [])]
    return row(boxes)


def figure_box(figure: Figure, size: float = 1.0, of: str | None = None, grouped: bool = True) -> Box:
    digits = letters(figure.mantissa(grouped), size, of=of)
    if not figure.power:
        return digits
    power = letters(str(figure.power).replace("-", "−"), size * _SCRIPT)
    return row([digits, letters("×10", size), raised(power, 0.4 * size, "power")])


@dataclass(frozen=True, slots=True)
class Setter:
    """Sets symbols, or with ``numbers`` a substitution. No piece comes out much wider than ``width``."""

    width: float
    numbers: bool
    size: float = 1.0
    grouped: bool = True

    def pieces(self, node: Expr, depth: int = 0) -> list[Piece]:
        return self._set(node, depth)[0]

    def _set(self, node: Expr, depth: int) -> Set:
        match node:
            case Literal(figure, of):
                loose = (
                    Binding.SUM if figure.reciprocal else Binding.PRODUCT if figure.power else Binding.ATOM
                )
                return [
                    Piece(figure_box(figure, self.size, of, self.grouped))
                ], Binding.SIGNED if figure.digits < 0 else loose
            case Symbol(text, compound):
                return [Piece(symbol_box(text, self.size))], Binding.SUM if compound else Binding.ATOM
            case Binary("*", left, right):
                return self._product(left, right, depth)
            case Binary("+" | "-" as sign, left, right):
                return self._sum([left, right], " + " if sign == "+" else " − ", depth)
            case Binary("/", top, bottom):
                return self._quotient(top, bottom, depth)
            case Binary("**", base, exponent):
                return self._power(base, exponent, depth)
            case Pi():
                return [Piece(letters("π", self.size, italic=True))], Binding.ATOM
            case Negative(inner):
                return [self._sign("−"), *self._inside(inner, Binding.PRODUCT, depth)], Binding.SIGNED
            case Call("sqrt", (inner,)):
                box = root(joined(self.pieces(inner)))
                if self._fits(box):
                    return [Piece(box)], Binding.POWER
                return self._raise(
                    self._bracketed(self.pieces(inner, depth + 2)), letters("1/2", self.size * _SCRIPT)
                )
            case Call("abs", (inner,)):
                return self._bracketed(self.pieces(inner, depth + 2), "||"), Binding.ATOM
            case Call("degrees", (angle,)):
                bare = isinstance(angle, Symbol)
                return (
                    self._set(angle, depth)
                    if bare
                    else ([*self._inside(angle, Binding.ATOM, depth), self._sign("°")], Binding.POWER)
                )
            case Gathered():
                return self._gathered(node, depth)
            case Limit(name) | Call(name):
                return self._function(name, children(node), depth)
        raise TypeError(f"{node} is not arithmetic")

    def _sign(self, text: str, cost: int | None = None) -> Piece:
        return Piece(letters(text, self.size), cost)

    def _fits(self, box: Box) -> bool:
        return box.width <= self.width - _ROOM_FOR_SIGNS

    def _inside(self, node: Expr, needed: Binding, depth: int, leading: bool = False) -> list[Piece]:
        pieces, binding = self._set(node, depth)
        if (leading and needed <= Binding.SUM) or binding >= needed:
            return pieces
        return self._bracketed(
            [Piece(piece.box, None if piece.cost is None else piece.cost + 2) for piece in pieces]
        )

    def _bracketed(self, pieces: list[Piece], signs: str = "()") -> list[Piece]:
        ascent, descent = (
            max(piece.box.ascent for piece in pieces),
            max(piece.box.descent for piece in pieces),
        )
        opening, closing = (Piece(bracket(sign, ascent, descent, self.size)) for sign in signs)
        return [opening, *pieces, closing]

    def _sum(self, terms: list[Expr], sign: str, depth: int) -> Set:
        pieces = self._inside(terms[0], Binding.SUM, depth, leading=True)
        for term in terms[1:]:
            pieces += [self._sign(sign, depth), *self._inside(term, Binding.PRODUCT, depth)]
        return pieces, Binding.SUM

    def _product(self, left: Expr, right: Expr, depth: int) -> Set:
        first, second = (
            self._inside(left, Binding.PRODUCT, depth),
            self._inside(right, Binding.PRODUCT, depth),
        )
        if self.numbers or _starts_with_number(right):
            sign = self._sign(" × ", depth + 1)
        elif isinstance(left, Literal):
            sign = Piece(space(0.14 * self.size), depth + 1)
        else:
            sign = self._sign("·", depth + 1)
        return [*first, sign, *second], Binding.PRODUCT

    def _quotient(self, top: Expr, bottom: Expr, depth: int) -> Set:
        if self.size == 1:
            box = fraction(joined(self.pieces(top)), joined(self.pieces(bottom)))
            if self._fits(box):
                return [Piece(box)], Binding.POWER
        slash = self._sign(" / " if self.size == 1 else "/", depth + 1)
        return [
            *self._inside(top, Binding.PRODUCT, depth),
            slash,
            *self._inside(bottom, Binding.ATOM, depth),
        ], Binding.SUM

    def _power(self, base: Expr, exponent: Expr, depth: int) -> Set:
        script = joined(replace(self, size=max(0.55, self.size * _SCRIPT)).pieces(exponent))
        pieces = self._inside(base, Binding.ATOM, depth)
        if script.width <= self.width / 3:
            return self._raise(pieces, script)
        return [
            *pieces,
            self._sign(" ^ ", depth + 1),
            *self._inside(exponent, Binding.ATOM, depth),
        ], Binding.POWER

    def _raise(self, base: list[Piece], script: Box) -> Set:
        return [*base, Piece(raised(script, base[-1].box.ascent - 0.32 * self.size, "power"))], Binding.POWER

    def _gathered(self, node: Gathered, depth: int) -> Set:
        if not node.terms:
            return [self._sign("0")], Binding.ATOM
        if len(node.terms) == 1:
            return self._set(node.terms[0], depth)
        terms = node.terms[:1] if node.alike and not self.numbers else node.terms
        if node.function != "sum":
            return self._function(node.function, terms, depth)
        if len(terms) == 1:
            return [self._sign("Σ"), *self._inside(terms[0], Binding.ATOM, depth)], Binding.PRODUCT
        return self._sum(list(terms), " + ", depth)

    def _function(self, name: str, arguments: tuple[Expr, ...], depth: int) -> Set:
        # min(1,200, 3) would read as three arguments.
        setter = replace(self, grouped=False) if len(arguments) > 1 else self
        pieces = setter.pieces(arguments[0], depth + 2)
        for argument in arguments[1:]:
            pieces += [self._sign(", "), Piece(space(0), depth + 1), *setter.pieces(argument, depth + 2)]
        return [self._sign(_FUNCTIONS.get(name, name)), *self._bracketed(pieces)], Binding.POWER


def _starts_with_number(node: Expr) -> bool:
    if isinstance(node, Binary) and node.operator in ("*", "/", "**"):
        return _starts_with_number(node.left)
    return isinstance(node, Literal)
