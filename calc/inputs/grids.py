"""Cells from a CSV or xlsx file, however it was saved."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from calc.inputs.characters import WORKBOOK, decoded, visible
from calc.inputs.limits import CELLS
from calc.trace.units import normal

Row = tuple[int, list[str]]
Place = tuple[int, int]
"""A cell's line, from 1, and its column, from 0."""

UNCOMPUTED = "#UNCOMPUTED"
"""Stands in a cell whose formula has no saved result."""
SCALED = "#SCALED"
"""Stands in a cell that shows thousands of what it holds."""

_SEPARATOR_LINE = re.compile(r'"?sep=([^\w\s"]|\t)"?[,;\t]*\n', re.IGNORECASE)
POINT_AS_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}(?![\deE])")
_DECIMAL = re.compile(r"[-+]?\d*\.\d")
_END = "\0"


@dataclass(frozen=True)
class Grid:
    """Rows that hold something, by line number. ``merged`` has the text that spreads over a covered cell."""

    rows: list[Row]
    encoding: str | None = None
    separator: str | None = None
    open_quotes: set[int] = field(default_factory=set)
    sheet: str | None = None
    hidden: bool = False
    merged: dict[Place, str] = field(default_factory=dict)

    @property
    def doubtful_commas(self) -> bool:
        """Where ``;`` separates cells, a comma may be a decimal point."""
        return self.separator == ";"

    @cached_property
    def doubtful_points(self) -> bool:
        """There, 22.290 may be thousands, unless a number such as 2.5 shows what the point means."""
        return self.doubtful_commas and not any(
            _DECIMAL.match(cell) and not POINT_AS_THOUSANDS.match(cell)
            for _, cells in self.rows
            for cell in map(normal, cells)
        )


def readings_of(data: bytes) -> Iterator[Grid]:
    """Each way to read the file: its sheets, or its text by each separator. The header tells which is right."""
    if data.startswith(WORKBOOK):
        from calc.inputs.workbooks import sheets_of  # slow to import, and seldom needed

        yield from sorted(sheets_of(data), key=lambda sheet: sheet.hidden)
        return
    text, encoding = decoded(data)
    separators = ",\t;"
    if stated := _SEPARATOR_LINE.match(text):
        text, separators = text[stated.end() - 1 :], stated[1]
    for separator in separators:
        CELLS.require(text.count(separator) + text.count("\n"))
        try:
            rows, open_quotes = _rows(text, separator)
        except csv.Error:
            continue
        yield Grid(rows, encoding, separator, open_quotes)


def _rows(text: str, separator: str) -> tuple[list[Row], set[int]]:
    """With the lines where an open quote swallows other rows, or the end mark."""
    lines = io.StringIO(f"{text}\n{_END}")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t")
    rows, line, open_quotes = [], 1, set()
    for row in reader:
        if row == [_END]:
            break
        if reader.line_num > line and (row[-1].endswith(_END) or _holds_rows(row, separator)):
            open_quotes.add(line)
        if any(cells := [visible(cell.strip()).strip() for cell in row]):
            rows.append((line, cells))
        line = reader.line_num + 1
    return rows, open_quotes


def _holds_rows(row: list[str], separator: str) -> bool:
    """Two stray quotes, such as ditto marks, make one cell of the rows between them."""
    later = (line for cell in row for line in cell.split("\n")[1:])
    return any(line.count(separator) >= max(len(row) - 1, 1) and re.search(r"\d", line) for line in later)
