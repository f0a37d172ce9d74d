"""``keisansho export``: the book's tables as xlsx or CSV. Numbers are unrounded, and text never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from calc.inputs.fields import Designated
from calc.results import Results
from calc.trace import Check, Text, Value
from calc.trace.figures import Figure
from calc.trace.text import Language
from macros.book.book import Book
from macros.book.page import ListedTable
from macros.book.tables import VERDICT, Column, Ratio
from macros.book.voice import NOT_COMPUTED, Voice
from macros.failure import Failure

Cell = float | str | None
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_STARTS_A_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")


@dataclass(frozen=True)
class Sheet:
    name: str
    title: str
    rows: list[list[Cell]]


class _Undrawn(Book):
    def drawing(self, place: tuple[str, int], name: str, subjects: tuple[object, ...]) -> Markup:
        return Markup()


def sheets_of(results: Results, language: Language) -> list[Sheet]:
    """Every check, every value, and then each table under the number that it has in the book."""
    voice = Voice(language, False)
    checks, values = list(results.ledger.checks.values()), list(results.ledger.values.values())
    id, item = Text.same("ID"), Text("項目", "Item")
    of_checks = [
        Column([check.id for check in checks], id),
        Column([check.title for check in checks], item),
        Column([Ratio(check) for check in checks]),
        Column(list(checks)),
    ]
    of_values = [
        Column([value.id for value in values], id),
        Column([value.title for value in values], item),
        Column([value.plain_symbol if value.symbol else None for value in values], Text("記号", "Symbol")),
        Column(list(values), Text("値", "Value")),
        Column([value.unit for value in values], Text("単位", "Unit")),
    ]
    tables = {
        "checks": ListedTable("", Text("すべての検定", "All checks"), of_checks),
        "values": ListedTable("", Text("すべての値", "All values"), of_values),
    }
    pages = _Undrawn(results, language).pages(on_screen=False)
    tables |= {f"table-{table.number}": table for page in pages for table in page.tables}
    return [
        Sheet(name, voice.plain(table.caption), list(_rows(table, voice))) for name, table in tables.items()
    ]


def _rows(table: ListedTable, voice: Voice) -> Iterator[list[Cell]]:
    columns = [column for column in table.columns if any(cell not in (None, "") for cell in column.cells)]
    yield [_heading(column, voice) for column in columns]
    for row in zip(*(column.cells for column in columns), strict=True):
        yield [_cell(item, voice) for item in row]


def _heading(column: Column, voice: Voice) -> str:
    sample = next(cell for cell in column.cells if cell is not None)
    words = [voice.plain(text) for text in (column.group, column.heading) if text]
    if isinstance(sample, Value) and not column.heading:
        words += [voice.plain(sample.name), sample.plain_symbol * bool(sample.symbol)]
    elif not column.heading and isinstance(sample, Ratio | Check):
        words.append(voice.plain(VERDICT if isinstance(sample, Check) else Text("検定比", "Ratio")))
    units = {cell.unit for cell in column.cells if isinstance(cell, Value)}
    if len(units) == 1 and (unit := units.pop()):
        words.append(f"[{unit}]")
    return " ".join(filter(None, words))


def _cell(item: object, voice: Voice) -> Cell:
    match item:
        case Value(word=None) if item.known:
            return item.number
        case Value():
            return voice.plain(item.word.label if item.word else NOT_COMPUTED)
        case Check():
            return f"({item.verdict})" if item.superseded_by else item.verdict.value
        case Ratio(check):
            return check.ratio
        case Figure():
            return item.number
        case Designated():
            return item.written
        case Text():
            return voice.plain(item)
        case list():
            return "; ".join(str(_cell(part, voice)) for part in item)
        case Markup():
            return Markup(re.sub("<sup class.*?</sup>", "", item).replace("<sup>", "^")).striptags()
        case None | int() | float():
            return item
    return str(item)


def _as_csv(sheet: Sheet) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        [f"'{cell}" if isinstance(cell, str) and _STARTS_A_FORMULA.match(cell) else cell for cell in row]
        for row in sheet.rows
    )
    # Without the mark, a Japanese Excel reads it as Shift_JIS.
    return text.getvalue().encode("utf-8-sig")


def _as_xlsx(sheets: list[Sheet]) -> bytes:
    from openpyxl import Workbook  # slow to import
    from openpyxl.cell import WriteOnlyCell

    book, data = Workbook(write_only=True), io.BytesIO()
    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        page.freeze_panes = "A3"
        rows: list[list[Cell]] = [[sheet.title], *sheet.rows]
        for row in rows:
            cells = [
                WriteOnlyCell(page, _CONTROL.sub("", item) if isinstance(item, str) else item) for item in row
            ]
            for cell in cells:
                # openpyxl would take text that begins with "=" as a formula.
                cell.data_type = "s" if isinstance(cell.value, str) else cell.data_type
            page.append(cells)
    book.save(data)
    return data.getvalue()


def export(results: Results, out: Path, language: Language) -> None:
    """To a workbook if ``out`` is named like one, and otherwise to a folder of CSV files."""
    sheets = sheets_of(results, language)
    if out.suffix.lower() == ".xlsx":
        files = {out: _as_xlsx(sheets)}
    else:
        listed: list[list[Cell]] = [[f"{sheet.name}.csv", sheet.title] for sheet in sheets]
        contents = Sheet("contents", "", [["file", "title"], *listed])
        files = {out / f"{sheet.name}.csv": _as_csv(sheet) for sheet in (contents, *sheets)}
    try:
        if inputs := results.project.folder.read & {path.resolve() for path in files}:
            told = Text(
                "{path} は入力ファイルです。--out を変えてください。",
                "{path} is one of the inputs. Choose another --out.",
            )
            raise Failure(told.format(path=min(inputs)))
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
    except OSError as error:
        raise Failure.writing(out, error) from None
