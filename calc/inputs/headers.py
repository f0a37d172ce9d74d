"""Finding a table in a file: its sheet or separator, its header, and each column's name and unit."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from calc.inputs.grids import Grid, Row
from calc.inputs.limits import NAME_CHARACTERS, TABLE_COLUMNS, TABLE_ROWS
from calc.trace import Refusal, Text
from calc.trace.units import is_quantity, is_unit, normal, spelled

BLANKS = {"", "-", "—", "―", "ー", "–", "‐"}
_DEEPEST_HEADER = 50
_OPENING, _CLOSING = "[(〔【", "])〕】"
_REMARKS = {"note", "notes", "remark", "remarks", "comment", "comments", "備考", "摘要", "メモ"}
_UNIT_LABELS = {"unit", "units", "単位"}

Rank = tuple[int, ...]
Ranking = Callable[[list[str]], Rank | None]
"""How well a row would serve as the header, or None if it cannot."""


@dataclass(frozen=True)
class Heading:
    """``second_unit`` is that of a row of units, where it contradicts the heading's own."""

    text: str
    name: str
    unit: str
    second_unit: str = ""

    @property
    def is_remark(self) -> bool:
        return folded(self.name) in _REMARKS

    def require_one_unit(self) -> None:
        if self.second_unit:
            fault = Text(
                "見出しの単位（{first}）と、単位の行（{second}）が異なります。",
                "The heading says {first}, but the row of units says {second}.",
            )
            raise Refusal(
                fault.format(first=self.unit, second=self.second_unit),
                Text("正しい方だけを残してください。", "Keep only the right one."),
            )


@dataclass(frozen=True)
class Layout:
    """``headings`` is by column; ``width`` counts the header's empty cells too."""

    grid: Grid
    line: int
    width: int
    headings: dict[int, Heading]
    above: list[Row]
    body: list[Row]


def folded(name: str) -> str:
    return re.sub(r"[\s_{}$-]", "", normal(name)).casefold()


def first_column(rows: list[Row]) -> int:
    return min((next(index for index, cell in enumerate(cells) if cell) for _, cells in rows), default=0)


def name_and_unit(cell: str) -> tuple[str, str]:
    """``k [kN/(m*rad)]`` as its name, and what its last brackets hold."""
    text, depth = normal(cell), 0
    if text.endswith(tuple(_CLOSING)) and len(text) <= NAME_CHARACTERS.most:
        for index in reversed(range(len(text))):
            depth += (text[index] in _CLOSING) - (text[index] in _OPENING)
            if not depth:
                return text[:index].strip(), spelled(text[index + 1 : -1])
    return text, ""


def any_header(cells: list[str]) -> Rank | None:
    """With no names to look for, the header is the row of words that has units, or else the widest."""
    filled = [cell for cell in cells if cell]
    if len(cells) < 2 or len(filled) > TABLE_COLUMNS.most or any(map(is_quantity, filled)):
        return None
    if _units(cells):
        return None
    has_units = any(name and is_unit(unit) for name, unit in map(name_and_unit, filled))
    return (has_units, len(filled)) if has_units or len(filled) > 1 else None


def tables_in(grids: Iterable[Grid], ranking: Ranking) -> list[tuple[Grid, int]]:
    """Each sheet that holds such a table, with its header's place; of a text, the best reading."""
    found, seen_a_table = [], False
    for grid in grids:
        ranks = {
            index: rank
            for index, (_, cells) in enumerate(grid.rows[:_DEEPEST_HEADER])
            if (rank := ranking(cells)) is not None
        }
        if ranks:
            index = max(ranks, key=ranks.__getitem__)
            found.append((ranks[index], grid, index))
        seen_a_table |= not grid.hidden and sum(sum(map(bool, cells)) > 1 for _, cells in grid.rows) > 1
    if found and found[0][1].sheet is None:
        return [max(found, key=lambda reading: reading[0])[1:]]
    shown = [(grid, index) for _, grid, index in found if not grid.hidden]
    if found and not shown and seen_a_table:
        fault = Text(
            "この表に当たるのは、非表示のシート「{sheet}」だけです。",
            'Only the hidden sheet "{sheet}" fits this table.',
        )
        remedy = Text(
            "そのシートを再表示するか、表示中のシートの見出しを直してください。",
            "Unhide it, or correct the header of the sheet that is shown.",
        )
        raise Refusal(fault.format(sheet=found[0][1].sheet), remedy)
    return shown or [(grid, index) for _, grid, index in found]


def layout_of(grid: Grid, header: int, is_name: Callable[[str], object] = lambda cell: False) -> Layout:
    """``is_name`` keeps a name whole that itself ends in brackets, such as ``M/(Qd)``."""
    (line, cells), body = (
        grid.rows[header],
        [row for row in grid.rows[header + 1 :] if not BLANKS.issuperset(row[1])],
    )
    TABLE_ROWS.require(len(body))
    TABLE_COLUMNS.require(sum(map(bool, cells)))
    NAME_CHARACTERS.require(max(map(len, cells)))
    units = _units(body[0][1]) if body else {}
    # A row that begins with a mark such as "N" is data, though N is a unit too.
    if units and min(units) == first_column(body) and name_and_unit(body[0][1][min(units)])[0]:
        units = {}
    repeats = [cells, *([body.pop(0)[1]] if units else [])]
    headings = {}
    for index, cell in enumerate(cells):
        if cell:
            name, unit = (cell, "") if is_name(cell) else name_and_unit(cell)
            below = units.get(index, "")
            headings[index] = Heading(
                cell, name or cell, unit or below, below if unit not in ("", below) else ""
            )
    # A listing that was printed repeats its header on every page.
    return Layout(
        grid, line, len(cells), headings, grid.rows[:header], [row for row in body if row[1] not in repeats]
    )


def with_first_column(layout: Layout, name: str | None = None) -> Layout:
    """The first column names the rows, even under no heading. ``name`` replaces what it is called."""
    first = min(first_column(layout.body or layout.grid.rows), *layout.headings)
    own = layout.headings.get(first, Heading("", "", ""))
    heading = own if name is None else Heading(own.text, name, "")
    return replace(layout, headings=dict(sorted((layout.headings | {first: heading}).items())))


def _units(cells: list[str]) -> dict[int, str]:
    """By column, if the row holds nothing but units, such as ``m`` or ``(kN)``, and perhaps their label."""
    units = {}
    for index, cell in enumerate(cells):
        name, bracketed = name_and_unit(cell)
        if (name or bracketed) in BLANKS or folded(name or bracketed) in _UNIT_LABELS:
            continue
        if name and not is_unit(cell):
            return {}
        units[index] = spelled(cell) if name else bracketed
    return units
