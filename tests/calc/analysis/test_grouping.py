import math
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.analysis.grouping import groupings

MEMBERS = st.lists(
    st.tuples(
        st.sampled_from([0.8, 1.0, 1.1, 1.2, 1.27, 1.6, 2.0, 2.7, 3.2]), st.floats(1, 3000), st.floats(0.5, 1)
    ),
    min_size=1,
    max_size=14,
).map(sorted)


def strength(members, low, high=math.inf):
    return sum(Q * (share if low < 1.27 else 1) for F, Q, share in members if low <= F < high)


def energy(members, lowest):
    return math.hypot(*(low * strength(members, low, high) for low, high in pairwise([*lowest, math.inf])))


@given(MEMBERS)
def test_the_search_finds_what_trying_every_grouping_finds(members):
    F, Q, share = map(np.array, zip(*members, strict=True))
    found = list(groupings(F, lambda F_1: Q * share if F_1 < 1.27 else Q))
    for grouping in found:
        assert grouping.energy == pytest.approx(energy(members, grouping.lowest))
        assert grouping.strength == pytest.approx(strength(members, grouping.lowest[-1]))
    levels = sorted(set(F.tolist()))
    assert [one.lowest[0] for one in found if len(one.lowest) == 1] == levels
    ductile = [level for level in levels if level >= 1]
    for last in ductile[1:]:
        every = [cuts for count in (2, 3) for cuts in combinations(ductile, count) if cuts[-1] == last]
        (best,) = (one for one in found if one.lowest[1:] and one.lowest[-1] == last)
        assert best.lowest in every
        assert best.energy == pytest.approx(max(energy(members, cuts) for cuts in every))
