"""The search for the grouping of a storey's members that gives the largest E0.

A group is a run of members in rising F. It takes the lowest F among them, and each member brings the share of
its strength that it has reached at that F. Members below the first group have failed, and bring nothing.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
MOST_GROUPS = 3


@dataclass(frozen=True, slots=True)
class Grouping:
    """``lowest`` is each group's F. ``energy`` is √Σ(Q·F)², and ``strength`` the Q of the last group."""

    lowest: tuple[float, ...]
    energy: float
    strength: float


def groupings(F: Array, reached: Callable[[float], Array]) -> Iterator[Grouping]:
    """For each F as that of the last group: the group alone, then the best grouping with more.

    ``F`` is in rising order, and ``reached(F1)`` gives the members' strengths at F1 in that order. Extremely
    brittle members, with F under 1, never join a grouping of several.
    """
    levels, starts = np.unique(F, return_index=True)
    # best[g, k] is the largest Σ(Q·F)² of g + 1 groups that end just before level k; first[g, k], where the last began.
    best = np.full((MOST_GROUPS - 1, len(levels)), -np.inf)
    first = np.zeros(best.shape, dtype=int)
    for at, level in enumerate(levels.tolist()):
        below = np.concatenate(([0.0], np.cumsum(reached(level))))
        strength = float(below[-1] - below[starts[at]])
        yield Grouping((level,), level * strength, strength)
        if level < 1:
            continue
        if best[0, at] > -np.inf:
            chain = [at]
            for depth in range(int(best[:, at].argmax()), -1, -1):
                chain.append(int(first[depth, chain[-1]]))
            energy = float(np.sqrt(best[:, at].max() + (level * strength) ** 2))
            yield Grouping(tuple(levels[chain[::-1]].tolist()), energy, strength)
        own = (level * (below[starts[at + 1 :]] - below[starts[at]])) ** 2
        for depth, before in enumerate([0.0, *best[:-1, at]]):
            better = before + own > best[depth, at + 1 :]
            best[depth, at + 1 :][better] = (before + own)[better]
            first[depth, at + 1 :][better] = at
