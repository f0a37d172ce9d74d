"""``keisansho inspect`` for an ordinary table."""

import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass

from calc.inputs.cells import cells_of, refuse_date, with_unit
from calc.inputs.grids import Grid, readings_of
from calc.inputs.headers import Heading, Layout, any_header, layout_of, tables_in, with_first_column
from calc.trace import Problem, Refusal, Source, Text
from calc.trace.text import Language
from calc.trace.units import is_quantity, is_unit, known, normal, read_quantity, unit_in

_ENCODINGS = {"cp932": "Shift_JIS", "utf-8-sig": "UTF-8 (BOM)"}
_SEPARATORS = {
    ",": Text("カンマ", "commas"),
    "\t": Text("タブ", "tabs"),
    ";": Text("セミコロン", "semicolons"),
}
_FEWEST_SAMPLES = 200
_TIME = re.compile(r"#? ?(t|times?|sec|時間|時刻|経過時間)(\W|_|$)", re.IGNORECASE)


@dataclass(frozen=True)
class Cell:
    """``number`` is None for text."""

    text: str
    number: float | None = None
    unit: str = ""

    def __str__(self) -> str:
        return self.text if self.number is None else f"{self.number:.15g} {self.unit}".strip()


@dataclass(frozen=True)
class ReadTable:
    layout: Layout
    rows: dict[int, list[Cell | None]]

    @property
    def encoding(self) -> str:
        name = self.layout.grid.encoding
        return _ENCODINGS.get(name, name.upper()) if name else "xlsx"


def layouts_in(data: bytes) -> list[Layout]:
    return [
        with_first_column(layout_of(grid, header))
        for grid, header in tables_in(readings_of(data), any_header)
        if _is_regular(grid, header)
    ]


def _is_regular(grid: Grid, header: int) -> bool:
    """Any text has a line with a comma in it; in a table, most rows are as wide as the header."""
    width, *widths = (len(cells) for _, cells in grid.rows[header:])
    return grid.sheet is not None or 2 * sum(2 * other > width for other in widths) > len(widths)


def is_time_series(layout: Layout) -> bool:
    """Then it was meant as a ground motion, and what is wrong with it as one is the better answer."""
    first = next(iter(layout.headings.values()))
    is_period = first.name == "T" and len(layout.body) < _FEWEST_SAMPLES
    starts_at_zero = any(re.fullmatch(r"0\.?0*", cells[0]) for _, cells in layout.body[:1])
    return (bool(_TIME.match(first.name)) and not is_period) or (
        starts_at_zero and len(layout.body) >= _FEWEST_SAMPLES
    )


def read_cells(layout: Layout, file: str, problems: list[Problem]) -> ReadTable:
    rows: dict[int, list[Cell | None]] = {}
    for heading in layout.headings.values():
        try:
            heading.require_one_unit()
        except Refusal as refusal:
            problems.append(refusal.at(Source(file, layout.line), heading.text))
    for line, cells, fault in cells_of(layout):
        if fault:
            problems.append(fault.at(Source(file, line)))
        rows[line] = []
        for place, (index, heading) in enumerate(layout.headings.items()):
            found = _cell(cells[index], heading, layout, is_key=not place) if index in cells else None
            if isinstance(found, Refusal):
                problems.append(found.at(Source(file, line), heading.name))
            rows[line].append(Cell("?") if isinstance(found, Refusal) else found)
    return ReadTable(layout, rows)


def _cell(text: str | Refusal, heading: Heading, layout: Layout, is_key: bool) -> Cell | Refusal:
    if isinstance(text, Refusal):
        return Cell("") if heading.is_remark else text
    if heading.is_remark:
        return Cell(text)
    try:
        refuse_date(text)
        if (is_key and not heading.unit) or not is_quantity(normal(text).replace(",", "")):
            return Cell(text)
        typed = with_unit(text, known(heading.unit), layout.grid)
        unit = heading.unit if is_unit(heading.unit) else unit_in(typed)
        return Cell(text, read_quantity(typed, unit).number, unit)
    except Refusal as refusal:
        return refusal


def table_json(table: ReadTable) -> dict[str, object]:
    layout = table.layout
    return {
        "encoding": table.encoding,
        "separator": layout.grid.separator,
        "sheet": layout.grid.sheet,
        "header_line": layout.line,
        "columns": [{"name": heading.name, "unit": heading.unit} for heading in layout.headings.values()],
        "rows": [
            {"line": line, "cells": [cell and asdict(cell) for cell in cells]}
            for line, cells in table.rows.items()
        ],
    }


def table_lines(table: ReadTable, language: Language) -> Iterator[str]:
    layout, grid = table.layout, table.layout.grid
    saved = (
        Text("{sign}区切り", "separated by {sign}").format(
            sign=_SEPARATORS.get(grid.separator, grid.separator)
        )
        if grid.separator
        else Text("シート「{sheet}」", 'sheet "{sheet}"').format(sheet=grid.sheet)
    )
    yield Text(
        "表（{encoding}、{saved}）：見出しは {line} 行目、データ {rows} 行",
        "Table ({encoding}, {saved}): header on line {line}; {rows} rows",
    ).format(encoding=table.encoding, saved=saved, line=layout.line, rows=len(table.rows))[language]
    names = (f"{one.name} [{one.unit}]" if one.unit else one.name for one in layout.headings.values())
    yield f"{layout.line:>6}: {' | '.join(names)}"
    for line, cells in table.rows.items():
        yield f"{line:>6}: {' | '.join(str(cell or '-') for cell in cells)}"
