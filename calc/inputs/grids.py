"""Cells from a CSV or xlsx file, however it was saved."""

import csv
import io
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass

from calc.inputs.folder import decode
from calc.trace import Refusal, Text


@dataclass(frozen=True)
class Grid:
    """Rows that hold something, by line number. Where ``;`` separates cells, a comma may be a decimal point."""

    rows: list[tuple[int, list[str]]]
    doubtful_commas: bool = False


def readings_of(data: bytes) -> Iterator[Grid]:
    """Each way to read the file: its sheets, or its text by each separator. The header tells which is right."""
    if data.startswith(b"PK\x03\x04"):
        yield from _sheets(data)
        return
    text = decode(data)
    for separator in ",\t;":
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t")
        rows, line = [], 1
        try:
            for row in reader:
                rows.append((line, [cell.strip() for cell in row]))
                line = reader.line_num + 1
        except csv.Error:
            continue
        yield Grid([row for row in rows if any(row[1])], doubtful_commas=separator == ";")


def _sheets(data: bytes) -> list[Grid]:
    from openpyxl import load_workbook  # slow to import, and seldom needed

    try:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = [
                [[_shown(cell.value, cell.number_format) for cell in row] for row in sheet.iter_rows()]
                for sheet in book
            ]
    except Exception:  # openpyxl raises whatever its zip and XML readers do
        fault = Text("Excel のブックとして読めません。", "This is not a readable Excel workbook.")
        raise Refusal(
            fault, Text("xlsx か CSV で保存し直してください。", "Save it again as xlsx or CSV.")
        ) from None
    return [Grid([(line, row) for line, row in enumerate(sheet, 1) if any(row)]) for sheet in sheets]


def _shown(value: object, number_format: str | None) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value).strip()
    # A cell that shows 1.2% holds 0.012.
    if "%" in re.sub(r'".*?"|\\.', "", number_format or ""):
        return f"{value * 100:.15g} %"
    return f"{value:.15g}"
