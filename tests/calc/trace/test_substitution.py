import re

import pytest
from hypothesis import assume, given

from calc.trace.arithmetic import plain
from calc.trace.substitution import line_of
from tests.expressions import derived_values
from tests.support import recompute


@given(derived_values())
def test_a_random_line_recomputes_from_its_printed_numbers(value):
    assume(value.known and value.number)
    line = plain(line_of(value).numbers)
    last_digit = 10.0 ** (value.figure.digits.as_tuple().exponent + value.figure.power)
    assert recompute(line) == pytest.approx(value.figure.number, abs=0.5000001 * last_digit, rel=1e-12)
    assert recompute(line) == pytest.approx(value.number, rel=1.001e-3, abs=0)
    assert not re.search(r"[-+*/] ?-", line), "two signs in a row"
