"""The moments at which a loaded girder's ends must yield, so that no section of it is overstressed."""

import numpy as np

from calc.analysis.frame.members import Span

_ROUNDS = 8


def end_limits(span: Span, end: float, centre: float, shear: float) -> tuple[float, float]:
    """The sagging and the hogging moment at the faces, from the strengths of the two sections and in shear.

    Hinges stand only at the faces. One that would form at the end of a haunch, or under the load,
    is represented by the face moments at which it does.
    """
    x, L = span.places(), span.length
    haunch = min(span.member.haunch[0] if span.member.haunch else 0, L / 2)
    x = x[np.minimum(x, L - x) >= haunch - 1e-9]
    # Either end may be the sagging one, so every place is seen from both.
    far, load = np.concatenate([x, L - x]) / L, np.tile(span.moment(x), 2)
    far, load = far[far < 1 - 1e-9], load[far < 1 - 1e-9]
    sagging = hogging = end
    for _ in range(_ROUNDS):
        sagging = min(end, float(((centre - load + hogging * far) / (1 - far)).min()))
        hogging = max(min(end, float(((centre + load + sagging * far) / (1 - far)).min())), 0)
    spare = (shear - np.abs(span.shear(np.array([0, L]))).max()) * L
    # A girder with nothing to spare still needs a hinge of some width.
    total = max(min(sagging + hogging, spare), 1e-3 * end)
    excess = (sagging + hogging - total) / 2
    return sagging - excess, hogging - excess
