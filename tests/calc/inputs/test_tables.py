import io

import pytest
from openpyxl import Workbook

from tests.support import numbers


def rows_of(rc):
    return [line.split(",") for line in (rc.path / "columns.csv").read_text("utf-8").splitlines()]


def joined(rows, separator=",", end="\n"):
    return "".join(separator.join(row) + end for row in rows)


def workbook(rows):
    book, saved = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append([float(cell) if cell[0].isdigit() else cell for cell in row])
    book.save(saved)
    return saved.getvalue()


SAVED_AS = {
    "excel": lambda rows: joined(rows, end="\r\n").encode("utf-8-sig"),
    "unicode text": lambda rows: joined(rows, "\t").encode("utf-16"),
    "semicolons": lambda rows: joined(rows, ";"),
    "title and gaps": lambda rows: "柱リスト,,\n\n" + joined([["", *row, ""] for row in rows], end="\n,,\n"),
    "japanese": lambda rows: joined([["符号", "X通り", "Y通り", "断面", "内法高さ（ｍ）"], *rows[1:]]).encode(
        "cp932"
    ),
    "capitals": lambda rows: joined([["MARK", "X", "Y", "Section", "H0 (M)", "note"], *rows[1:]]),
    "millimetres": lambda rows: joined(
        [[*rows[0][:4], "h0 [mm]"], *([*row[:4], f'"{row[4][0]},000"'] for row in rows[1:])]
    ),
    "full width": lambda rows: joined(rows).translate(
        {code: code + 0xFEE0 for code in range(ord("0"), ord("Z") + 1)}
    ),
    "xlsx": workbook,
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_table_reads_the_same_however_it_was_saved(rc, form):
    expected = numbers(rc.ledger())
    rc.write("columns.csv", SAVED_AS[form](rows_of(rc)))
    assert numbers(rc.ledger()) == expected


@pytest.mark.parametrize(
    ("old", "new", "start", "told"),
    [
        ("h0 [m]", "h0 [kN]", "columns.csv:1: h0 [kN]", "does not fit"),
        ("h0 [m]", "h0", "columns.csv:1: h0", "names no unit"),
        ("section", "secton", "columns.csv:1: secton", '"section"?'),
        ("X1-Y2,X1", "X1-Y1,X1", "columns.csv:3: mark", "also at columns.csv:2"),
        ("X1-Y2,X1", ",X1", "columns.csv:3: mark", "empty"),
        ("Y2,C1,1.0", "Y2,C1,", "columns.csv:3: storey.columns.X1-Y2.h0", "missing"),
        ("Y2,C1,1.0", "Y2,C1,1,5", "columns.csv:3", "under no heading"),
        ("mark", "name", "project.yml:", "No header row"),
    ],
)
def test_a_bad_table_is_refused_by_name(rc, old, new, start, told):
    rc.edit(old, new, "columns.csv")
    problem = rc.problems()[0]
    assert problem.startswith(start) and told in problem


def test_a_row_sorted_above_the_header_is_not_taken_for_a_title(rc):
    header, first, *rest = rows_of(rc)
    rc.write("columns.csv", joined([first, header, *rest]))
    assert rc.problems()[0].startswith("columns.csv:1: This row looks like data")


def test_a_table_without_rows_is_refused(rc):
    rc.write("columns.csv", joined(rows_of(rc)[:1]))
    assert "no rows" in rc.problems()[0]


def test_a_comma_that_may_be_a_decimal_point_is_not_guessed(rc):
    rc.write("columns.csv", joined(rows_of(rc), ";").replace("1.0", "1,000"))
    assert "decimal point" in rc.problems()[0]


@pytest.mark.parametrize("data", [b"PK\x03\x04broken", b"\x81\x00\xff\xfe", b""])
def test_a_damaged_table_is_refused(rc, data):
    rc.write("columns.csv", data)
    assert "storey.columns" in rc.problems()[0]


def test_a_heading_that_the_book_has_reworded_still_reads(examples):
    lumped = examples("lumped-mass")
    before = numbers(lumped.ledger())
    lumped.edit("W [kN]", "m_i [kN]", "model.csv")
    lumped.edit("alpha1", "第 2 勾配の比 K_2/K_1", "model.csv")
    assert numbers(lumped.ledger()) == before
