"""Random expressions, for property tests."""

import operator

from hypothesis import strategies as st

from calc.trace import PI, Formula, Sign
from calc.trace.expression import Parameter, wrap
from calc.trace.figures import places_for
from calc.trace.formulas import Pure
from calc.trace.functions import absolute, cos, degrees, larger, limited, sin, sqrt
from tests.support import CITE, NAME, given, sheet

_MAGNITUDES = st.builds(lambda digits, power: digits * 10.0**power, st.floats(1, 10), st.integers(-9, 7))
_NUMBERS = st.one_of(_MAGNITUDES, _MAGNITUDES.map(operator.neg), st.integers(-3, 3).map(float))
_LEAVES = st.sampled_from([*map(Parameter, "abcabc"), PI, wrap(2), wrap(0.85), wrap(-3), wrap(1e-6)])
_BINARY = st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv, larger])
_UNARY = st.sampled_from(
    [
        operator.neg,
        absolute,
        lambda x: sqrt(absolute(x)),
        lambda x: x**2,
        lambda x: x**-1,
        lambda x: absolute(x) ** 0.23,
    ]
)
_BOUNDED = st.sampled_from(
    [lambda x: sin(degrees(limited(x, floor=-80, cap=80))), lambda x: cos(limited(x, floor=-1, cap=1))]
)


def _grown(parts):
    return st.builds(lambda f, x, y: f(x, y), _BINARY, parts, parts) | st.builds(
        lambda f, x: f(x), _UNARY | _BOUNDED, parts
    )


@st.composite
def derived_values(draw, leaves=8):
    """A random formula applied to operands that, like computed values, have more digits than they show."""
    tree = draw(st.recursive(_LEAVES, _grown, max_leaves=leaves))

    def function(a: Pure, b: Pure, c: Pure):
        return tree

    formula = Formula(
        function, "y", NAME, CITE, "", "", draw(st.sampled_from([None, 0, 2])), Sign.ANY, False, False
    )
    operands = [given(number := draw(_NUMBERS), symbol=name, places=places_for(number)) for name in "abc"]
    return sheet().derive("y", formula(*operands))
