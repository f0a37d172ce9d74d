"""The faults that users of calculation tools report. Expected strings are worked by hand."""

import math

import pytest

from calc.trace import Level, Sign, Verdict, formula
from calc.trace.arithmetic import plain
from calc.trace.figures import rounded
from calc.trace.formulas import KN, Metre, Mm, MPa, Newton, Pure
from calc.trace.functions import cases, limited, sqrt, within
from calc.trace.substitution import bites_of, line_of, reasons_of
from tests.support import CITE, NAME, given, sheet, worked


def of(function, **options):
    function.__annotations__ = dict.fromkeys(
        function.__code__.co_varnames[: function.__code__.co_argcount], Pure
    )
    return formula("y", NAME, CITE, sign=Sign.ANY, **options)(function)


def printed(function, *numbers, **options):
    value = worked(of(function, **options), *numbers)
    return f"{plain(line_of(value).numbers)} = {value.figure}"


@pytest.mark.parametrize(
    ("function", "numbers", "expected"),
    [
        (lambda a, b, c: a - (b - c), (5, 3, 1), "5 - (3 - 1) = 3"),
        (lambda a, b, c: a / (b * c), (12, 3, 2), "12/(3*2) = 2"),
        (lambda a, b, c: (a + b) * c, (1, 2, 3), "(1 + 2)*3 = 9"),
        (lambda a, b, c: (a**b) ** c, (2, 3, 2), "(2**3)**2 = 64"),
        (lambda a, b: a - b, (1, -3), "1 - (-3) = 4"),
        (lambda a: a**2, (-3,), "(-3)**2 = 9"),
        (lambda a: -a, (-3,), "-(-3) = 3"),
        (lambda a, b: a * b, (2, -3), "2*(-3) = −6"),
    ],
)
def test_brackets_are_never_dropped(function, numbers, expected):
    assert printed(function, *numbers) == expected


def test_a_small_operand_does_not_print_as_zero():
    s = sheet()
    small = s.derive("p", of(lambda a: a / 2500, places=3)(given(1)))
    product = s.derive("q", of(lambda p, f: p * f, places=3)(small, given(295)))
    assert f"{plain(line_of(product).numbers)} = {product.figure}" == "0.0004*295 = 0.118"


def test_operands_gain_digits_when_a_difference_needs_them():
    s = sheet()
    third = s.derive("t", of(lambda a: a / 3, places=2)(given(100)))
    assert str(third.figure) == "33.33"
    gap = s.derive("g", of(lambda t: t - 33.3)(third))
    assert f"{plain(line_of(gap).numbers)} = {gap.figure}" == "33.33333 - 33.3 = 0.03333"


def test_float_noise_is_not_printed():
    assert printed(lambda a, b, c: a - b - c, 0.3, 0.1, 0.2, places=2) == "0.3 - 0.1 - 0.2 = 0.00"


def test_there_is_no_negative_zero():
    assert str(rounded(-0.001, 2)) == "0.00"
    assert math.copysign(1, worked(of(lambda a: -a), 0).number) == 1


@pytest.mark.parametrize(
    ("number", "expected"), [(0.125, "0.13"), (1.005, "1.01"), (2.675, "2.68"), (-0.125, "−0.13")]
)
def test_rounding_is_half_up(number, expected):
    assert str(rounded(number, 2)) == expected


def test_rounding_does_not_hide_a_verdict():
    s = sheet()
    demand = s.derive("r", of(lambda a: a / 1000, places=2)(given(1000.4)))
    check = s.check("c", NAME, demand, "≤", given(1.0, places=1), CITE)
    assert (check.verdict, str(demand.figure), str(check.ratio_figure)) == (Verdict.NG, "1.0004", "1.0004")
    assert check.basis.true_relation == ">"


def test_only_float_noise_is_forgiven():
    s = sheet()
    needed = s.derive("n", of(lambda a: a * 3)(given(0.1)))
    assert needed.number > 0.3
    assert s.check("a", NAME, given(0.3), "≥", needed, CITE).verdict is Verdict.OK
    assert s.check("b", NAME, given(0.3), ">", needed, CITE).verdict is Verdict.NG
    assert s.check("c", NAME, given(0.2999999999), "≥", needed, CITE).verdict is Verdict.NG


def test_an_empirical_formula_takes_its_own_units():
    @formula("f", NAME, CITE, "N/mm2", empirical=True)
    def tensile(F_c: MPa):
        return 0.56 * sqrt(F_c)

    assert sheet().derive("f", tensile(given(25000, "kN/m2"))).number == pytest.approx(2.8)


def test_a_result_is_shown_in_another_unit_than_it_is_worked_in():
    @formula("M", NAME, CITE, "N*mm", shown="kN*m")
    def moment(P: Newton, L: Mm):
        return P * L

    value = sheet().derive("M", moment(given(12.5, "kN"), given(4, "m")))
    assert (plain(line_of(value).numbers), str(value.figure), value.unit) == ("12500*4000", "50", "kN*m")


def test_a_value_of_another_dimension_is_not_accepted():
    @formula("M", NAME, CITE, "kN*m")
    def moment(P: KN, L: Metre):
        return P * L

    with pytest.raises(ValueError, match="does not fit"):
        moment(given(4, "m"), given(4, "m"))


def told(reason):
    return f"{reason.left.result} {reason.relation} {reason.right.result}"


def test_a_branch_says_why_it_was_taken():
    stepped = of(lambda x: cases((x < 1, 10), (x < 2, 20), otherwise=30))
    assert [told(reason) for reason in reasons_of(worked(stepped, 1.5))] == ["1.5 ≥ 1", "1.5 < 2"]


def test_a_reason_has_the_digits_to_be_true():
    value = worked(of(lambda x: cases((x / 3 > 2, 1), otherwise=0)), 6.0001)
    assert [told(reason) for reason in reasons_of(value)] == ["2.00003 > 2"]


def test_a_branch_not_taken_is_not_evaluated():
    assert worked(of(lambda x: cases((x > 0, 1 / x), otherwise=7)), 0).number == 7


@pytest.mark.parametrize(
    ("number", "result", "bites"), [(11, 5, ["11 > 5"]), (0.5, 1, ["0.5 < 1"]), (5, 5, [])]
)
def test_caps_and_floors_show_when_they_bite(number, result, bites):
    value = worked(of(lambda x: limited(x, floor=1, cap=5)), number)
    assert (value.number, [told(bite) for bite in bites_of(value)]) == (result, bites)


@pytest.mark.parametrize(
    ("function", "level"),
    [
        (lambda x: 1 / x, Level.error),
        (lambda x: sqrt(x - 1), Level.error),
        (lambda x: (x - 1) ** 0.5, Level.error),
        (lambda x: (x + 10) ** 400, Level.error),
        (lambda x: within(x > 0, x), Level.out_of_range),
    ],
)
def test_what_could_not_be_computed_is_never_ok(function, level):
    s = sheet()
    failed = s.derive("f", of(function)(given(0)))
    capped = s.derive("g", of(lambda f: limited(f, cap=0.5))(failed))
    assert s.check("c", NAME, capped, "≤", given(1), CITE).verdict is Verdict.NA
    assert [message.level for message in s.ledger.messages] == [level]


def test_a_failure_that_reaches_no_check_still_withholds_the_verdict():
    s = sheet()
    s.check("c", NAME, given(1), "≤", given(2), CITE)
    assert s.ledger.verdict is Verdict.OK
    s.derive("f", of(lambda x: 1 / x)(given(0)))
    assert s.ledger.verdict is Verdict.NA


def test_a_book_without_checks_is_not_ok():
    assert sheet().ledger.verdict is Verdict.NA


def test_a_superseded_trial_is_out_of_the_verdict():
    s = sheet()
    trial = s.check("first", NAME, given(3), "≤", given(2), CITE)
    assert s.ledger.verdict is Verdict.NG
    trial.superseded_by = s.check("second", NAME, given(1), "≤", given(2), CITE)
    assert s.ledger.verdict is Verdict.OK


def test_python_cannot_test_a_condition_behind_the_trace():
    with pytest.raises(TypeError, match="cases"):
        worked(of(lambda x: 1 if x > 0 else 2), 1)
