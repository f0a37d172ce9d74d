"""The sheets of an xlsx file, as the engineer sees them."""

import io
import re
import warnings
from dataclasses import dataclass, field
from functools import lru_cache
from typing import IO, Any
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.worksheet.cell_range import CellRange

from calc.inputs.characters import visible
from calc.inputs.grids import SCALED, UNCOMPUTED, Grid, Place
from calc.inputs.limits import CELLS, UNPACKED_BYTES
from calc.trace import Refusal, Text


def sheets_of(data: bytes) -> list[Grid]:
    try:
        with warnings.catch_warnings(action="ignore"):
            return _sheets(data)
    except Refusal:
        raise
    except Exception:  # openpyxl raises whatever its zip and XML readers do
        fault = Text("Excel のブックとして読めません。", "This is not a readable Excel workbook.")
        raise Refusal(
            fault, Text("xlsx か CSV で保存し直してください。", "Save it again as xlsx or CSV.")
        ) from None


def _sheets(data: bytes) -> list[Grid]:
    archive = ZipFile(io.BytesIO(data))
    UNPACKED_BYTES.require(sum(entry.file_size for entry in archive.infolist()))
    reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.read()
    # A program that cannot calculate saves 0 for each formula, and asks Excel to calculate on opening.
    stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', archive.read(reader.parser.workbook_part_name)))
    parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    grids, cells = [], 0
    for sheet in reader.wb:
        survey = _Survey(stale, cells)
        survey.read(archive.open(parts[sheet.title]))
        grids.append(_grid(sheet, survey))
        cells = survey.cells
    return grids


@dataclass
class _Survey:
    """What openpyxl's streaming reader leaves out, and how many cells it would make."""

    stale: bool
    cells: int
    uncomputed: set[Place] = field(default_factory=set)
    merges: list[CellRange] = field(default_factory=list)

    def read(self, part: IO[bytes]) -> None:
        line = 0
        for _, element in iterparse(part):
            if element.tag.endswith("}row"):
                previous, line, column = line, int(element.get("r", line + 1)), 0
                if line <= previous:
                    raise ValueError("openpyxl would drop a row that is out of order")
                for cell in element:
                    column = coordinate_to_tuple(cell.get("r"))[1] if cell.get("r") else column + 1
                    if self._is_uncomputed(cell):
                        self.uncomputed.add((line, column - 1))
                self._count(line - previous + max(column, len(element)))
                element.clear()
            elif element.tag.endswith("}mergeCell"):
                self.merges.append(merge := CellRange(element.get("ref")))
                self._count(merge.size["rows"] * merge.size["columns"])

    def _is_uncomputed(self, cell: Any) -> bool:
        namespace = cell.tag.removesuffix("c")
        if cell.find(f"{namespace}f") is None:
            return False
        saved = cell.findtext(f"{namespace}v")
        return (self.stale and saved == "0") if saved else cell.get("t") not in ("str", "inlineStr")

    def _count(self, more: int) -> None:
        self.cells += more
        CELLS.require(self.cells)


def _grid(sheet: Any, survey: _Survey) -> Grid:
    sheet.reset_dimensions()  # some programs state a smaller size than they wrote
    rows = {
        line: [_shown(cell.value, cell.number_format) for cell in row]
        for line, row in enumerate(sheet.iter_rows(), 1)
        if row
    }
    for line, column in survey.uncomputed:
        rows[line][column] = UNCOMPUTED
    merged = {}
    for merge in survey.merges:
        (top, left), *covered = ((line, column - 1) for line, column in merge.cells)
        text = "".join(rows.get(top, [])[left : left + 1])
        for line, column in covered:
            merged[line, column] = text
            if column < len(rows.get(line, [])):
                rows[line][column] = ""
    return Grid(
        [row for row in rows.items() if any(row[1])],
        sheet=visible(sheet.title),
        hidden=sheet.sheet_state != "visible",
        merged=merged,
    )


def _shown(value: object, number_format: str | None) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else visible(str(value).strip()).strip()
    template, scale = _display(number_format or "")
    return template.format(value * scale)


@lru_cache(maxsize=256)
def _display(number_format: str) -> tuple[str, int]:
    """Formats that change what a number means: 0.012 shown as 1.2%, and 200 shown as 1/200."""
    first = number_format[:255].partition(";")[0]
    digits = re.sub(r'".*?"|\\.', "", first)
    if "%" in digits:
        return "{:.15g} %", 100
    if re.match(r"(\[[^\]]*\])* *1 *[/／] *[0#?G]", re.sub(r'["\\]', "", first)):
        return "1/{:.15g}", 1
    return SCALED if re.search(r"[0#],+(?![0#?,])", digits) else "{:.15g}", 1
