"""YAML as it is typed by hand."""

import pytest

from calc.trace import InputError
from tests.calc.inputs.saving import Free, read


def rows(yaml):
    return read("", Free, yaml)


@pytest.mark.parametrize(
    "yaml",
    [
        "rows: {NO: {W: 22,290 kN, L: 2 m}}",
        "rows:\n  ＮＯ:\n    W: ２２，２９０\u3000ｋＮ\n    L: 2\xa0m\n",
        "rows:\n\t\n  NO:\t# mark\n    W:\t22290 kN\t\n    L: 2 m\n",
        "---\nrows:\n  NO:\n    <<: [{W: 1 kN, L: 2 m}, {L: 3 m}]\n    W: !!str 22290 kN\n---\n",
    ],
)
def test_it_reads_as_meant(yaml):
    assert rows(yaml) == {"NO.W": 22290, "NO.L": 2}


def test_a_mark_that_looks_like_a_number_or_a_truth_stays_text():
    assert set(rows("rows: {1E2: &a {L: 1}, 010: *a, on: *a}")) == {"1E2.L", "010.L", "on.L"}


BOMB = f"a0: &a0 {'x' * 1000}\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9))
REFUSED = {
    "tab": ("rows:\n\tA: {L: 1}", ":2: .* a tab"),
    "wide indent": ("rows:\n  A:\n  \u3000L: 1\n", ":3: .* full-width"),
    "wide indent that does not parse": ("rows:\n  A:\n    L: 1\n    \u3000\n    W: 2\n", ":4: .* full-width"),
    "wide colon": ("rows:\n  A:\n    L：1\n    W: 2\n", ":3: The key is not followed"),
    "wide colon alone": ("rows:\n  A:\n    L：1\n", ":3: .*The key is not followed"),
    "wide space after the colon": ("rows:\n  A:\n    W: 2\n    L:\u30001\n", ":4: The key is not followed"),
    "no space in braces": ("rows: {A: {L:1}}", "The key is not followed"),
    "wide comma": ("rows: {A: {L: 1，W: 2}}", "full-width comma"),
    "decimal comma": ("rows: {A: {L: 1,5 m}}", '"1,5 m" is not a finite number'),
    "comma in a list": ("rows: [22,290]", "one number or two"),
    "tag": ("rows: !include t.csv", "Tags"),
    "python tag": ("rows: !!python/name:math.pi x", "Tags"),
    "two documents": ("rows: {}\n---\nrows: {}", ":3: .* several documents"),
    "merge of a number": ("rows: {<<: 1}", "Only a group"),
    "bad escape": ('rows: "\\UFFFFFFFF"', "not valid YAML"),
    "aliases": (BOMB, "that aliases expand to"),
    "nesting": ("rows: " + "[" * 31 + "]" * 31, "limit on nesting"),
    "long name": (f"rows: {{{'A' * 301}: {{}}}}", "limit on the characters of a name"),
    "long file": ("#" * 2_000_001, "limit on the characters of a YAML"),
}


@pytest.mark.parametrize("slip", REFUSED)
def test_it_is_refused_by_its_cause(slip):
    yaml, told = REFUSED[slip]
    with pytest.raises(InputError, match=told):
        rows(yaml)
