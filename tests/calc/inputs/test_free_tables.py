from typing import Annotated

import pytest

from calc.inputs.fields import ROW_KEY, Quantity, Table
from calc.inputs.project import load_project
from calc.inputs.project_file import ChapterInputs
from calc.trace import InputError, Text, Value
from calc.trace.units import factor, known


class Inputs(ChapterInputs):
    rows: Annotated[dict[str, dict[str, Annotated[Value, Quantity("", Text("値", "Value"))]]], Table(ROW_KEY)]


@pytest.fixture
def load(tmp_path):
    def load(rows="rows.csv", table="", **settings):
        (tmp_path / "project.yml").write_text(
            f"format: 1\nname: x\nchapters:\n  own:\n    rows: {rows}\n", "utf-8"
        )
        (tmp_path / "rows.csv").write_text(table, "utf-8")
        values = load_project(tmp_path, lambda kind: Inputs, settings).chapters["own"].values
        return {
            value.id.removeprefix("own.rows."): f"{value.figure} {value.unit}".strip() for value in values
        }

    return load


TABLE = "片持ち梁\n部材,L [m],l (mm),k [kN/(m・rad)],R,備考\nCG1,2.0,▲30,3,1/200,先端\n"
READ = {"CG1.L": "2.0 m", "CG1.l": "−30 mm", "CG1.k": "3 kN/(m*rad)", "CG1.R": "1/200"}


def test_free_columns_read_alike_from_a_file_and_from_yaml(load):
    assert load(table=TABLE) == READ
    assert load("{CG1: {L: 2.0 m, l: -30 mm, k: 3 kN/(m*rad), R: 1/200}}") == READ


def test_set_reaches_a_free_cell(load):
    assert load(table=TABLE, **{"own.rows.CG1.L": "2500 mm"})["CG1.L"] == "2,500 mm"


def test_a_bare_number_set_in_a_free_cell_is_in_that_cells_unit(load):
    assert load(table=TABLE, **{"own.rows.CG1.L": "2.5"})["CG1.L"] == "2.5 m"


@pytest.mark.parametrize(
    ("table", "told"),
    [
        ("mark,L [mil]\nA,1\n", "not known"),
        ("mark,L [nan]\nA,1\n", "not known"),
        ("mark,c [kN/m*s]\nA,1\n", "unclear"),
        ("mark,L [m],L [mm]\nA,1,2\n", "duplicate"),
        ("A,1\nB,2\n", "No header"),
    ],
)
def test_a_bad_free_column_is_refused(load, table, told):
    with pytest.raises(InputError, match=told):
        load(table=table)


@pytest.mark.parametrize(
    ("typed", "target", "expected"),
    [
        ("kN/(m*rad)", "N/mm", 1),
        ("N/mm4", "kN/m4", 1e9),
        ("kN*m/m", "N", 1e3),
        ("m/s²", "gal", 100),
        ("cm4", "mm4", 1e4),
        ("kNm2", "N*mm2", 1e9),
        ("1/m", "1/mm", 1e-3),
        ("(m/s)^2", "cm2/s2", 1e4),
        ("tfs/cm", "kN*s/m", 980.665),
    ],
)
def test_units_with_brackets_and_products(typed, target, expected):
    assert factor(known(typed), target) == pytest.approx(expected)
