import pytest

from calc.trace.value import Direct
from tests.support import Copy, numbers


@pytest.mark.parametrize(
    ("new", "told"),
    [
        ("Fc: 0 N/mm2", "greater than 0"),
        ("Fc: -21 N/mm2", "greater than 0"),
        ("Fc: .nan", "not a finite number"),
        ("Fc: 21 kN", "Write it in N/mm2"),
        ("Fc: 210", "Check the unit"),
        ("Fc:", "empty"),
        ("Fc: [21]", "single value"),
    ],
)
def test_a_bad_number_is_told_with_file_line_field_and_remedy(rc, new, told):
    line = rc.edit("Fc: 21 N/mm2", new)
    (problem,) = rc.problems()
    assert problem.startswith(f"project.yml:{line}: storey.materials.Fc: ")
    assert told in problem


def test_all_faults_are_told_at_once(rc):
    lines = [
        rc.edit("editions", "edtions"),
        rc.edit("overview.en.md", "overview.eng.md") - 2,
        rc.edit("weight: 1250 kN", "weight: 0 kN"),
        rc.edit("wall_inflection", "wall_inflexion"),
        rc.edit("    T: 1.0\n", "    T: 1.0\n    T: 0.9\n") + 1,
    ]
    rc.edit("X3,Y4,C1,2.0", "X3,Y4,C1,-2.0", "columns.csv")
    problems = rc.problems()
    assert [problem.split(": ")[0] for problem in problems] == [
        "columns.csv:11",
        *(f"project.yml:{line}" for line in lines),
    ]
    for problem, told in zip(
        problems[1:],
        ['"editions"?', "no file", "greater than 0", '"wall_inflection"?', "duplicate"],
        strict=True,
    ):
        assert told in problem


def test_a_missing_input_is_named_with_its_unit(rc):
    rc.edit("    weight: 1250 kN\n", "")
    assert 'Add "weight: … kN"' in rc.problems()[0]


def test_a_missing_table_is_told_where_it_is_named(rc):
    line = rc.edit("columns.csv", "column.csv")
    (problem,) = rc.problems()
    assert problem.startswith(f"project.yml:{line}: storey.columns") and '"columns.csv"?' in problem


@pytest.mark.parametrize(
    "text",
    ["", "- a", "a: [", "a:\n\tb: 1", "a: *b", "a: &a [*a]", "a: \x01", "[" * 5000, "%YAML 9.9\n---\na: 1"],
)
def test_what_is_not_a_project_file_is_refused(rc, text):
    rc.write("project.yml", text)
    assert rc.problems()[0].startswith("project.yml:")


def test_a_later_format_is_refused(rc):
    rc.edit("format: 1", "format: 2")
    assert "update Keisansho" in rc.problems()[0]


def test_a_chapter_asks_for_the_one_that_it_needs(rc):
    rc.edit("  members:\n    kind: rc-members\n    wall_inflection: mid-height\n", "")
    assert 'exactly one "rc-members"' in rc.problems()[0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_the_project_file_as_windows_saves_it(rc, encoding):
    expected = numbers(rc.ledger())
    rc.write(
        "project.yml",
        (rc.path / "project.yml").read_text("utf-8").replace("\n", "\r\n").encode(encoding, "replace"),
    )
    assert numbers(rc.ledger()) == expected


def test_a_number_without_its_unit_is_noted(rc):
    rc.edit("Fc: 21 N/mm2", "Fc: 21")
    assert "read as N/mm²" in rc.ledger().messages[0].text.en


def test_another_unit_and_another_order_change_nothing(rc):
    expected = numbers(rc.ledger())
    rc.edit("height: 2.5 m", "height: 2500 mm")
    header, *rows = (rc.path / "columns.csv").read_text("utf-8").splitlines()
    rc.write("columns.csv", "\n".join([header, *reversed(rows)]))
    assert list(numbers(rc.ledger()).items()) == list(expected.items())


def variant(rc, text, name="variant"):
    copy = Copy(rc.path.with_name(name))
    copy.write("project.yml", text)
    return copy


def test_a_variant_states_only_what_differs(rc):
    text = """extends: ../rc-diagnosis
chapters:
  storey:
    sections: {C1: {hoops: {pitch: 150 mm}}}
    columns: {X1-Y1: {h0: 1.2 m}, X3-Y4: null}
"""
    values = variant(rc, text).ledger().values
    assert str(values["storey.sections.C1.hoops.pitch"].source) == "project.yml:4"
    assert str(values["storey.columns.X1-Y2.h0"].source) == "../rc-diagnosis/columns.csv:3"
    assert (values["storey.columns.X1-Y1.h0"].number, values["members.sections.C1.aw"].number) == (
        1.2,
        142.66,
    )
    assert "members.X3-Y4.Mu" not in values


def test_a_circle_of_variants_is_refused(rc):
    variant(rc, "extends: ../b", "a")
    assert "circle" in variant(rc, "extends: ../a", "b").problems()[0]


def test_nothing_outside_the_books_folder_is_read(rc, tmp_path):
    (tmp_path / "outside.csv").write_bytes((rc.path / "columns.csv").read_bytes())
    (rc.path / "link.csv").symlink_to(tmp_path / "outside.csv")
    for name in ("../../outside.csv", str(tmp_path / "outside.csv"), "link.csv"):
        assert "outside the book's folder" in rc.problems({"storey.columns": name})[0]


def test_a_direct_entry_replaces_a_result_and_keeps_it(rc):
    rc.add("direct:\n  members.X1-Y1.Mu:\n    value: 100000 N*m\n    reason: tested\n")
    values = rc.ledger().values
    origin = values["members.X1-Y1.Mu"].origin
    assert isinstance(origin, Direct) and origin.replaces.number == pytest.approx(148.35, abs=0.01)
    assert values["members.X1-Y1.Qmu"].number == 200


def test_a_direct_entry_needs_a_reason(rc):
    rc.add("direct:\n  members.X1-Y1.Mu:\n    value: 100\n")
    assert 'Add "reason:"' in rc.problems()[0]


def test_a_classification_can_be_set(rc):
    assert rc.ledger({"members.X3-Y1.mode": "せん断"}).values["members.X3-Y1.F"].number == 1


@pytest.mark.parametrize(
    ("id", "typed", "told"),
    [
        ("members.X1-Y1.Muu", "1", '"members.X1-Y1.Mu"?'),
        ("members.X1-Y1.Mu", "-1", "greater than 0"),
        ("members.X1-Y1.Mu", "nan", "finite"),
        ("members.X1-Y1.Mu", "1 kN", "kN*m"),
        ("members.X1-Y1.mode", "flexural", '"flexure"?'),
        ("storey.materials.Fc", "0", "greater than 0"),
        ("storey.materials.Fcc", "1", '"storey.materials.Fc"?'),
        ("evaluation.check_Is", "OK", "No value has this id"),
    ],
)
def test_a_bad_setting_is_refused(rc, id, typed, told):
    (problem,) = rc.problems({id: typed})
    assert problem.startswith(f"--set: {id}: ") and told in problem


def test_a_default_can_be_set(rc):
    rc.edit("    Es: 0.6\n", "")
    assert rc.ledger({"evaluation.Es": "0.7"}).values["evaluation.Iso"].number == 0.7


def test_a_mark_that_names_no_input_is_refused(rc):
    rc.edit("storey.height:", "storey.heigt:")
    assert '"storey.height"?' in rc.problems()[0]
