"""What spreadsheets and their users do to a table: it reads as meant, or is refused by its cause."""

from datetime import datetime

import pytest

from calc.trace import InputError
from tests.calc.inputs.saving import as_text, as_workbook, read, rewritten

HEAD = "storey,mark,N [kN],h0 [m]\n"
ROWS = [["storey", "mark", "N [kN]", "h0 [m]"], [1, "C1", 500, 2.5], [1, "C2", 22290, 2.5]]
READ = {"1.C1.N": 500, "1.C1.h0": 2.5, "1.C2.N": 22290, "1.C2.h0": 2.5}


def with_cell(place, value, number_format="General", rows=ROWS):
    def edit(sheet):
        sheet[place] = value
        sheet[place].number_format = number_format

    return as_workbook(rows, edit)


def with_copy(state, spoil=False):
    def edit(sheet):
        copy = sheet.parent.copy_worksheet(sheet)
        copy["C2"], copy.sheet_state = 1, state
        if spoil:
            sheet["B1"] = "name"

    return as_workbook(ROWS, edit)


def merge(sheet):
    for cells in ("A1:D1", "A3:A4", "D3:D4"):
        sheet.merge_cells(cells)


FORMULA = with_cell("C2", "=250*2")
SAME = {
    "utf-16-le with no mark": as_text(ROWS, "\t").encode("utf-16-le"),
    "utf-16-be with no mark": as_text(ROWS).encode("utf-16-be"),
    "sep line": "sep=|\n" + as_text(ROWS, "|"),
    "row of units": "階,符号,軸力,内法高さ\n,,kN,(mm)\n1F,C1,500,2500\n1階,C2,22290,2500\n",
    "labelled row of units": "storey,mark,N,h0 [m]\n単位,-,[kN],m\n" + as_text(ROWS[1:]),
    "ditto": HEAD + "1,C1,500,2.5\n〃,C2,22290,同上\n",
    "pasted spaces": HEAD + "1,\u200bC1\xa0,500\xa0kN,2.5\n1,C2,\u300022290,2.5\n",
    "header on each page": as_text([*ROWS[:2], ROWS[0], ROWS[2]]),
    "point shown to be decimal": "storey;mark;N [kN];h0 [m]\n1.0;C1;500;2.500\n1.0;C2;22290;2.5\n",
    "row of dashes": HEAD + "-,-,-,-\n" + as_text(ROWS[1:]),
    "spare commas": HEAD + "1,C1,500,2.5,\n1,C2,22290,2.5,\n",
    "merged": as_workbook([[2024], *ROWS], merge),
    "hidden old sheet": with_copy("hidden"),
    "formula with its result": rewritten(FORMULA, b"</f><v", b"</f><v>500</v><x"),
    "size stated too small": rewritten(as_workbook(ROWS), b'ref="A1:D3"', b'ref="A1:C2"'),
}


@pytest.mark.parametrize("form", SAME)
def test_it_reads_as_meant(form):
    assert read(SAME[form]) == READ


REFUSED = {
    "formula with no result": (FORMULA, "t.csv:2: N: This formula has no saved"),
    "formula saved as 0": (rewritten(FORMULA, b"</f><v", b"</f><v>0</v><x"), "no saved result"),
    "error": (with_cell("B2", "#REF!"), "t.csv:2: mark: .* error #REF!"),
    "narrow column": (HEAD + "1,C1,####,2\n", "error ####"),
    "date for a number": (with_cell("C2", datetime(2025, 1, 20), "d-mmm"), "t.csv:2: N: .* is a date"),
    "date for a mark": (HEAD + "1,2月1日,5,2\n", "t.csv:2: mark: .* is a date"),
    "shown in thousands": (with_cell("C2", 500_000, "#,##0,"), "shows thousands"),
    "only a hidden sheet fits": (with_copy("hidden", spoil=True), "Only the hidden sheet"),
    "two sheets": (with_copy("visible"), "Several sheets"),
    "total": (HEAD + "1,C1,500,2\n1,合 計,500,2\n", "t.csv:3: mark: .* totals"),
    "ditto under nothing": (HEAD + "1,C1,500,\n1,C2,500,〃\n", "t.csv:3: h0: There is no value above"),
    "two units": (HEAD + ",,kN,mm\n1,C1,500,2\n", "says m, but the row of units says mm"),
    "split into an empty cell": (HEAD + "1,C1,22,290,\n", '"22,290" seems to be one number'),
    "split into the remark": ("storey,mark,N [kN],note\n1,C1,22,290\n", "split in two"),
    "open quote": ('storey,mark,N [kN],note\n1,C1,5,"see\n1,C2,6\n', "t.csv:2: A quote"),
    "quotes as dittos": ('storey,mark,N [kN],note\n1,C1,5,"\n1,C2,6,"\n', "t.csv:2: A quote"),
    "point as thousands": ("storey;mark;N [kN]\n1;C1;22.290\n", "could be a thousands separator"),
    "stray byte": (HEAD.encode() + b"1,C1,5,2\n1,C\x81,5,2\n", "Line 3 has a character"),
    "power": (HEAD + "1,C1,10³,2\n", "not a finite number"),
    "mixed fraction": (HEAD + "1,C1,5,1½\n", "not a finite number"),
    "xls": (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500), r"old \(xls\)"),
    "far row": (rewritten(as_workbook(ROWS), b'<row r="3"', b'<row r="999999999"'), "limit on the cells"),
    "vast merge": (rewritten(as_workbook(ROWS, merge), b"A3:A4", b"A3:XFD1048576"), "limit on the cells"),
    "too many rows": (HEAD + "1,C,1,1\n" * 50_001, "limit on the rows"),
}


@pytest.mark.parametrize("form", REFUSED)
def test_it_is_refused_by_its_cause(form):
    content, told = REFUSED[form]
    with pytest.raises(InputError, match=told):
        read(content)


def test_a_workbook_that_unpacks_to_too_much_is_refused():
    with pytest.raises(InputError, match="unpacked bytes"):
        read(rewritten(as_workbook(ROWS), b"<sheetData>", b" " * 100_000_000 + b"<sheetData>"))


@pytest.mark.parametrize(
    ("held", "shown_as"), [(200, '"1/"0'), (200, r"\1\/#,##0"), (0.005, "?/???"), ("1/200", "@")]
)
def test_a_drift_reads_as_it_is_shown(held, shown_as):
    rows = [["storey", "mark", "N [kN]", "R [rad]"], [1, "C1", 5]]
    assert read(with_cell("D2", held, shown_as, rows))["1.C1.R"] == 0.005


def test_a_fraction_needs_no_unit_of_angle():
    assert read("storey,mark,N [kN],R\n1,C1,5,1/200\n")["1.C1.R"] == 0.005


def test_a_table_of_twenty_thousand_rows_is_read():
    assert len(read("storey,mark,N [kN]\n" + "".join(f"1,C{n},{n}\n" for n in range(20_000)))) == 20_000
