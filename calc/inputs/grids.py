"""Cells from a CSV or xlsx file, however it was saved."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from calc.inputs.characters import WORKBOOK, decoded, visible
from calc.inputs.limits import CELLS

Row = tuple[int, list[str]]
Place = tuple[int, int]
"""A cell's line, from 1, and its column, from 0."""

UNCOMPUTED = "#UNCOMPUTED"
"""Stands in a cell whose formula has no saved result."""
SCALED = "#SCALED"
"""Stands in a cell that shows thousands of what it holds."""

_SEPARATOR_LINE = re.compile(r'"?sep=([^\w\s"]|\t)"?[,;\t]*\n', re.IGNORECASE)
_END = "\0"


@dataclass(frozen=True)
class Grid:
    """Rows that hold something, by line number. ``merged`` has the text that spreads over a covered cell."""

    rows: list[Row]
    encoding: str | None = None
    separator: str | None = None
    open_quote: int | None = None
    sheet: str | None = None
    hidden: bool = False
    merged: dict[Place, str] = field(default_factory=dict)

    @property
    def doubtful_commas(self) -> bool:
        """Where ``;`` separates cells, a comma may be a decimal point."""
        return self.separator == ";"


def readings_of(data: bytes) -> Iterator[Grid]:
    """Each way to read the file: its sheets, or its text by each separator. The header tells which is right."""
    if data.startswith(WORKBOOK):
        from calc.inputs.workbooks import sheets_of  # slow to import, and seldom needed

        yield from sheets_of(data)
        return
    text, encoding = decoded(data)
    separators = ",\t;"
    if stated := _SEPARATOR_LINE.match(text):
        text, separators = text[stated.end() - 1 :], stated[1]
    for separator in separators:
        CELLS.require(text.count(separator) + text.count("\n"))
        try:
            rows, open_quote = _rows(text, separator)
        except csv.Error:
            continue
        yield Grid(rows, encoding, separator, open_quote)


def _rows(text: str, separator: str) -> tuple[list[Row], int | None]:
    """With the line of a quote that is never closed: the last cell then swallows the end mark."""
    lines = io.StringIO(f"{text}\n{_END}")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t")
    rows, line, open_quote = [], 1, None
    for row in reader:
        if row and row[-1].endswith(_END):
            open_quote = None if row == [_END] else line
            row[-1] = row[-1].removesuffix(_END)
        if any(cells := [visible(cell.strip()).strip() for cell in row]):
            rows.append((line, cells))
        line = reader.line_num + 1
    return rows, open_quote
