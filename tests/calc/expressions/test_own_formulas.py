"""The engineer's own formulas. Expected values are closed forms, or Python's own arithmetic."""

import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.expressions.written import Heading, Vocabulary, symbol_of
from calc.results_file import results_json
from calc.revisions import review
from calc.run import calculate
from calc.trace import Refusal
from calc.trace.arithmetic import plain
from calc.trace.substitution import line_of
from macros.book.book import Book
from tests import support
from tests.support import CITE, NAME, Copy, example, recompute, sheet

KNOWN = {
    "w": (12, "kN/m"),
    "L": (6000, "mm"),
    "E": (205000, "N/mm2"),
    "I": (13500, "cm4"),
    "Fc": (240, "kgf/cm2"),
    "pt": (0.5, "%"),
    "beta": (30, "deg"),
    "lambda": (40, ""),
    "d'": (50, "mm"),
    "m": (2, "t"),
    "荷重": (3, "kN"),
}


def worked(text, unit=None):
    vocabulary = Vocabulary({name: unit for name, (_, unit) in KNOWN.items()}, ())
    formula = vocabulary.formula(text, unit, Heading("x", NAME, CITE))
    return sheet().derive("x", formula(*(support.given(*KNOWN[use.name], use.name) for use in formula.uses)))


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("w*L^2/8", "kN*m", 54),
        ("＝ｗ×Ｌ²÷８", "N*mm", 54e6),
        ("5*w*L**4/(384*E*I)", "mm", 5 * 12 * 6000**4 / (384 * 205000 * 13500e4)),
        ("L - 0.5[m] − d′", "cm", 545),
        ("(33500*(Fc[N/mm2]/60)^(1/3))[N/mm2]", "kN/mm2", 33.5 * (240 * 0.0980665 / 60) ** (1 / 3)),
        ("pt[%]^0.23", "", 0.5**0.23),
        ("pt * L", "mm", 30),
        ("pt + 0.2[%]", "%", 0.7),
        ("√(cos(1.5*beta))", "", math.cos(math.pi / 4) ** 0.5),
        ("SIN(beta) + cos(60[deg])", "", 1),
        ("2.05×10⁵ + 2²³ + 10⁻¹", "", 205000 + 2**23 + 0.1),
        ("E[N/mm²]", "", 205000),
        ("(1 - beta/90[deg])^2 + sin(beta[deg]*pi/180)", "", 4 / 9 + 0.5),
        ("L * beta", "m", math.pi),
        ("beta/2 + 0.5[rad]", None, 15 + math.degrees(0.5)),
        ("(lambda)[%]", "", 0.4),
        ("acos(0.5)", "deg", 60),
        ("-lambda^2", "", -1600),
        ("log10(1000) + ln(exp(2))", "", 5),
        ("m * 9.80665[m/s2]", "tf", 2),
        ("2*pi*sqrt(m/w)", "s", 2 * math.pi * (2 / 12) ** 0.5),
        ("max(荷重, 0, 2000[N])", "N", 3000),
        ("if(20 <= lambda <= 30 or L > 5[m] and pt = 0.5[%], L, 0)", "m", 6),
        ("if(L ≤ 5[m], 1, if(L ≦ 6[m], 2, 3))", "", 2),
        ("abs(-w)*L", None, 72000),
    ],
)
def test_a_formula_gives_its_value_and_a_line_that_recomputes(text, unit, expected):
    value = worked(text, unit)
    assert value.number == pytest.approx(expected)
    assert recompute(plain(line_of(value).numbers)) * value.origin.formula.scale == pytest.approx(
        expected, rel=1e-3
    )


@pytest.mark.parametrize(
    "text", ["1/(L - 6[m])", "sqrt(-lambda)", "lambda^lambda^lambda", "if(L > 9[m], 1)", "(-8)^0.5"]
)
def test_what_cannot_be_computed_is_unknown(text):
    assert not worked(text).known


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("L - 50", "different dimensions"),
        *(
            (text, "angle is mixed")
            for text in (
                "if(beta > 30, L, 0)",
                "L*(1 - beta/90)^2",
                "L*sin(beta[deg])",
                "L*cos(60)",
                "L*sin(beta*pi/180)",
            )
        ),
        ("if(pt <= 1.2, L, 0)", "percentage is mixed"),
        ("w*L", "does not convert"),
        ("sqrt(L)", "which is no unit"),
        ("exp(L)", "pure number is needed"),
        ("L^lambda", "must be a constant"),
        ("max(22,290, L)", "could separate thousands"),
        ("2L", "cannot be read"),
        ("L # 2", "cannot be read"),
        ("△L", "cannot be read"),
        ("l", '"l" is not defined'),
        ("log(10)", 'no function "log"'),
        ("w(L)", 'no function "w"'),
        ("L[kN]", "does not fit"),
        ("5[mil]", "not known"),
        ("L <= 5[m]", "comparison cannot stand here"),
        ("sum(L)", "goes over the table's rows"),
        ("if(L, 1, 2)", "as a condition"),
        ("__import__('os')", "cannot be read"),
        ("L.__class__", "cannot be read"),
        ("-" * 200 + "L", "too long"),
        ("(" * 400 + "L" + ")" * 400, "cannot be read"),
        ("L+" * 600 + "L", "too long"),
    ],
)
def test_a_slip_is_refused_with_its_cause(text, told):
    with pytest.raises(Refusal, match=told):
        worked(text, "mm")


PIECES = st.sampled_from(
    [
        *"wLE()[],+-*/^<=>. 012",
        "[mm]",
        "[kN]",
        "if(",
        "max(",
        "sum(",
        "sqrt(",
        " and ",
        "beta",
        "1e99",
        "**",
        "//",
        "pi",
        "0",
    ]
)


@given(st.lists(PIECES, max_size=14).map("".join) | st.text(max_size=12))
def test_any_text_is_a_value_or_a_refusal(text):
    try:
        value = worked(text)
    except Refusal as refusal:
        assert refusal.fault.ja and refusal.remedy.en
    else:
        assert not value.known or line_of(value) is not None


ARITHMETIC = st.recursive(
    st.integers(1, 99).map(str),
    lambda inner: st.tuples(inner, st.sampled_from("+-*/"), inner).map("".join) | inner.map("(-{})".format),
    max_leaves=8,
)


@given(ARITHMETIC)
def test_precedence_is_that_of_ordinary_arithmetic(text):
    try:
        assert worked(text).number == pytest.approx(recompute(text), abs=1e-9)
    except ZeroDivisionError:
        assert not worked(text).known


def test_names_become_symbols():
    names = "sigma_b", "Mu", "mu", "Delta", "lambda_y_2", "d'"
    assert list(map(symbol_of, names)) == ["σ_{b}", "Mu", "μ", "Δ", "λ_{y,2}", "d′"]


def test_the_canopy_agrees_with_a_hand_calculation():
    values = example("canopy").ledger.values
    w = 0.9 * 2.4 + 0.29
    assert values["beams.CG3.sigma_S"].number == pytest.approx((w + 0.6 * 2.4) * 3000**2 / 2 / 317e3)
    assert values["beams.CG3.delta"].number == pytest.approx(w * 3000**4 / (8 * 205000 * 3960e4))
    record = json.loads(results_json(example("canopy")))["values"]["beams.CG3.w_S"]
    assert record["kind"] == "formula" and "loads.S" in record["uses"]


@pytest.mark.parametrize(
    ("settings", "verdict"),
    [({"loads.given.d": "400"}, "NG"), ({"beams.CG2.M_L": "40"}, "NG"), ({"beams.rows.CG1.Z": "0"}, "NA")],
)
def test_verdicts_follow_inputs_and_direct_entries(examples, settings, verdict):
    assert examples("canopy").ledger(settings).verdict == verdict


def test_a_changed_formula_is_compared_like_any_input(examples):
    canopy = examples("canopy")
    canopy.edit("L / 250", "L / 900")
    changes = review(str(support.PROJECTS / "canopy"), str(canopy.path)).changes
    assert changes.worse and "beams.steps.deflection.check" in [change.id for change in changes.values]


def test_steps_run_over_another_chapters_rows_and_sum_them(rc):
    own = """
  own:
    kind: formulas
    title: 和文だけの<b>章</b>
    rows: {X1-Y1: {k: 1}, X3-Y1: {k: 3}}
    use: {Q: "members.{row}.Qu", W: storey.weight}
    steps:
      share: {formula: k*Q / sum(k*Q)}
      C: {formula: sum(Q) / W}
      enough: {check: "min(share) > 10[%]"}
      signed: {check: -C <= 1}
"""
    rc.edit("\nmarks:", own + "\nmarks:")
    results = calculate(rc.path)
    values, Q = (
        results.ledger.values,
        [results.ledger.values[f"members.{mark}.Qu"].number for mark in ("X1-Y1", "X3-Y1")],
    )
    assert values["own.X3-Y1.share"].number == pytest.approx(3 * Q[1] / (Q[0] + 3 * Q[1]))
    assert values["own.C"].number == pytest.approx(sum(Q) / 1250)
    assert results.ledger.checks["own.enough"].verdict == "OK"
    assert [message.id for message in results.ledger.unanswered] == ["own.signed"]
    assert any("和文だけの&lt;b&gt;章" in page.html for page in Book(results, "en").pages(on_screen=True))


@pytest.mark.parametrize(
    ("file", "old", "new", "told"),
    [
        (
            "project.yml",
            "formula: M_L / Z",
            "formula: M_L / I",
            "beams.steps.sigma_L.formula: The formula gives",
        ),
        ("project.yml", "formula: M_L / Z", "formula: sigma_S", '"sigma_S" is not defined before'),
        ("project.yml", "S: loads.S", "S: loads.SS", 'Did you mean "loads.S"'),
        ("project.yml", "S: loads.S", "S: beams.f_b", "in a circle"),
        ("project.yml", "check: tau <= f_s", "check: tau", "A check is one inequality"),
        ("beams.csv", "CG2,2.4,3.0", "CG2,2.4,", "This cell is empty"),
        ("beams.csv", "CG2,2.4", "CG2,2400 mm", "not that of the first row"),
    ],
)
def test_a_fault_names_its_file_and_line(examples, file, old, new, told):
    canopy = examples("canopy")
    line = canopy.edit(old, new, file)
    (problem,) = canopy.problems()
    assert problem.startswith(f"{file}:{line}: ") and told in problem


def test_too_much_work_is_refused_before_it_is_done(tmp_path):
    project = Copy(tmp_path / "many")
    project.write("rows.csv", "mark,x\n" + "".join(f"R{n},1\n" for n in range(1100)))
    project.write(
        "project.yml",
        "format: 1\nname: n\nchapters:\n  formulas: {rows: rows.csv, steps: {y: {formula: x/sum(x)}}}\n",
    )
    assert "The limit on the values substituted" in project.problems()[0]
