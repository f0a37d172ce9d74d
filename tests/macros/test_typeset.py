import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calc.codes.statics import sum_of
from calc.trace.arithmetic import plain
from calc.trace.substitution import line_of
from macros.typeset.boxes import svg
from macros.typeset.equations import lay_out, value_sides
from macros.typeset.pieces import Setter, joined
from macros.typeset.symbols import symbol_html, with_symbols
from tests import support
from tests.expressions import derived_values


def read(box):
    """What a reader sees in the boxes, as text."""
    parts = [read(part) for _, _, part in box.parts]
    forms = {"fraction": "(({})/({}))", "root": "sqrt({})", "power": "**({})", "(": "(", ")": ")", "|": "|"}
    return forms[box.role].format(*parts) if box.role in forms else box.text + "".join(parts)


def as_python(seen):
    seen = re.sub(r"(?<=\d),(?=\d)", "", seen)
    for sign, python in {"−": "-", "×": "*", "π": "pi", "°": "*pi/180", " ^ ": "**"}.items():
        seen = seen.replace(sign, python)
    python = ""
    for character in seen:
        closes = re.search(r"[\d)i]$", python)
        python += character if character != "|" else ")" if closes else "abs("
    return python


@given(derived_values(), st.sampled_from([8, 21, 44]))
def test_what_is_typeset_means_what_was_computed(value, width):
    assume(value.known and value.number)
    numbers = line_of(value).numbers
    seen = read(joined(Setter(width, numbers=True).pieces(numbers)))
    assert support.recompute(as_python(seen)) == pytest.approx(value.number, rel=2e-3, abs=0), plain(numbers)
    assert not re.search(r"[−+×] ?−", seen)


@given(derived_values(leaves=25))
def test_a_long_equation_stays_within_the_line(value):
    assume(value.known)
    assert max(block.width for block in lay_out(value_sides(value, line_of(value)), 44)) <= 44


def lines_of(value, width):
    return [
        read(line).strip()
        for block in lay_out(value_sides(value, line_of(value)), width)
        for _, _, line in block.parts
    ]


def test_a_line_breaks_at_the_equals_sign_and_then_at_operators():
    total = support.sheet().derive("t", sum_of([support.given(1111 * n) for n in range(1, 7)]), "S")
    assert lines_of(total, 27) == ["S = Σx", "= 1,111 + 2,222 + 3,333 + 4,444 + 5,555 + 6,666 = 23,331"]
    assert lines_of(total, 14) == ["S = Σx", "= 1,111 + 2,222 + 3,333", "+ 4,444 + 5,555 + 6,666", "= 23,331"]


def test_a_sum_of_a_thousand_terms_can_run_over_pages():
    total = support.sheet().derive("t", sum_of([support.given(1000 + n) for n in range(1000)]))
    blocks = lay_out(value_sides(total, line_of(total)), 44)
    assert max(block.ascent + block.descent for block in blocks) < 15
    assert sum(read(block).count("+") for block in blocks) == 999


@pytest.mark.parametrize(
    ("symbol", "html"),
    [
        ("D_s′", "<i>D</i><sub>s</sub>′"),
        ("σ_wy", "<i>σ</i><sub>wy</sub>"),
        ("_{j}Q_u", "<sub>j</sub><i>Q</i><sub>u</sub>"),
        ("W_屋上", "<i>W</i><sub>屋上</sub>"),
        ("Q_{P-Δ}", "<i>Q</i><sub>P-Δ</sub>"),
        ("x_{<b>}", "<i>x</i><sub>&lt;b&gt;</sub>"),
    ],
)
def test_primes_greek_left_subscripts_and_japanese(symbol, html):
    assert symbol_html(symbol) == f'<span class="sym">{html}</span>'
    (block,) = lay_out(value_sides(support.given(1, symbol=symbol), None), 44)
    assert re.sub("<.*?>", "", svg(block, False)).replace(" ", "") == re.sub("<.*?>", "", html) + "=1"


def test_prices_are_not_symbols():
    assert with_symbols("$5 or $6 <b>") == "$5 or $6 &lt;b&gt;"
