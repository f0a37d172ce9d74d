"""Equations on the page. One that is too long breaks at ``=``, and then at its loosest operators."""

from dataclasses import dataclass, replace

from calc.trace import Expr, Value
from calc.trace.arithmetic import plain
from calc.trace.expression import in_symbols
from calc.trace.figures import Figure
from calc.trace.substitution import Line, Reason, shift_of
from calc.trace.units import printed
from calc.trace.value import Derived
from macros.typeset.boxes import Box, letters, row, space
from macros.typeset.pieces import Piece, Setter, figure_box, joined, symbol_box

_LEADING = 0.38
_HANG = 1.6
_LINES_IN_A_BLOCK = 10


@dataclass(frozen=True, slots=True)
class Side:
    """One side of an equation, after its ``sign``."""

    sign: str
    content: Expr | Box
    numbers: bool = False


def _quantity(figure: Figure, unit: str, of: str | None = None) -> Box:
    unit = printed(unit)
    return row([figure_box(figure, of=of), letters(unit if unit in ("", "°") else f" {unit}")])


def value_sides(value: Value, line: Line | None) -> list[Side]:
    """``symbol = formula = substitution = result``. A value with no number ends at its formula."""
    sides = [Side("=", symbol_box(value.symbol))] if value.symbol else []
    origin = value.origin
    if isinstance(origin, Derived) and origin.expression is not None and not value.word:
        if (line is None or line.has_symbols) and not _repeats(value, origin.expression):
            sides.append(Side("=", in_symbols(origin.expression)))
        if line and line.shows_working:
            sides.append(Side("=", line.numbers, numbers=True))
            shift = shift_of(1 / origin.formula.scale)
            if shift and not value.reciprocal:
                sides.append(Side("=", _quantity(line.result.shifted(shift), origin.formula.unit)))
    if value.known and not value.word:
        sides.append(Side("=", _quantity(value.figure, value.unit, value.id)))
    return sides


def _repeats(value: Value, expression: Expr) -> bool:
    """Whether the symbol is the formula itself, as ``h_0/D`` is."""
    return value.compound and plain(expression).replace("**2", "²").replace("*", "·") == value.plain_symbol


def reason_sides(reason: Reason, with_symbols: bool = True) -> list[Side]:
    sides = []
    for line, sign in ((reason.left, "="), (reason.right, reason.relation)):
        forms: list[tuple[Expr | Box, bool]] = []
        if line.has_symbols and (with_symbols or line is reason.right):
            forms.append((in_symbols(line.symbols), False))
        if line.shows_working:
            forms.append((line.numbers, True))
        forms.append((_quantity(line.result, reason.unit, getattr(line.numbers, "of", None)), False))
        sides += [Side("=" if index else sign, *form) for index, form in enumerate(forms)]
    return sides


def comparison_sides(left: Value, relation: str, right: Value) -> list[Side]:
    sides = []
    for value, sign in ((left, "="), (right, relation)):
        amount = _quantity(value.figure, value.unit, value.id) if value.known else letters("—")
        sides += (
            [Side(sign, symbol_box(value.symbol)), Side("=", amount)]
            if value.symbol
            else [Side(sign, amount)]
        )
    return sides


def lead_and_rest(sides: list[Side], width: float) -> tuple[Box | None, list[Side]]:
    """The symbol that the other sides line up after, if there is one, and those sides."""
    first, *rest = sides
    if isinstance(first.content, Box) and rest and first.content.width < width / 4:
        return first.content, rest
    return None, [replace(first, sign=""), *rest]


def _run(side: Side, width: float) -> list[Piece]:
    content = side.content
    pieces = (
        [Piece(content)] if isinstance(content, Box) else Setter(width - _HANG, side.numbers).pieces(content)
    )
    return [Piece(letters(f" {side.sign} ")), *pieces] if side.sign else pieces


def in_chunks(side: Side, width: float, widest: float) -> list[Box]:
    """For a browser to wrap: chunks of about ``width`` em, and never over ``widest``."""
    return [joined(part) for part in _broken(_run(side, widest), width)]


def lay_out(sides: list[Side], width: float) -> list[Box]:
    """Blocks of lines no wider than ``width`` em. A page may end between blocks."""
    lead, rest = lead_and_rest(sides, width)
    indent = lead.width if lead else 0.0
    runs = [_run(side, width - indent) for side in rest]
    whole = [joined(run) for run in runs]
    if indent + sum(box.width for box in whole) <= width:
        return [row([lead, *whole] if lead else whole)]

    lines: list[list[Box]] = []
    for run, box in zip(runs, whole, strict=True):
        is_result = run is runs[-1]
        if lines and is_result and sum(part.width for part in lines[-1]) + box.width <= width:
            lines[-1].append(box)
            continue
        for index, part in enumerate(_broken(run, width - indent)):
            lines.append(
                [lead if lead and not lines else space(indent + (_HANG if index else 0)), joined(part)]
            )
    boxes = [row(line) for line in lines]
    return [
        _stacked(boxes[start : start + _LINES_IN_A_BLOCK])
        for start in range(0, len(boxes), _LINES_IN_A_BLOCK)
    ]


def _broken(pieces: list[Piece], width: float) -> list[list[Piece]]:
    lines: list[list[Piece]] = []
    start = 0
    while True:
        room, used = width - (_HANG if lines else 0), 0.0
        options: list[tuple[bool, int, int]] = []
        for index in range(start, len(pieces)):
            if (cost := pieces[index].cost) is not None and index > start:
                # A line less than a third full is worse than a break inside brackets.
                options.append((used < room / 3, cost, -index))
            used += pieces[index].box.width
            if used > room and options:
                break
        else:
            return [*lines, pieces[start:]]
        end = -min(options)[2]
        lines.append(pieces[start:end])
        start = end


def _stacked(lines: list[Box]) -> Box:
    parts, depth = [], -lines[0].ascent - _LEADING
    for line in lines:
        depth += _LEADING + line.ascent
        parts.append((0.0, -depth, line))
        depth += line.descent
    return Box(max(line.width for line in lines), lines[0].ascent, depth, parts)
