"""The plastic hinges at the two ends of a member in one plane, for many members at once.

Each end is two sliders in series with the elastic member, so its turning is a piecewise-linear,
rising function of its moment. The end moments are therefore found exactly, with no iteration.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from calc.analysis.frame.model import Floats, Hinge

CRACKING, YIELDING = 0, 1
_LEAST_SHARE = 1e-3


class Hinges:
    """Arrays are by plane, end and slider. ``flexibility`` is each plane's start, cross and end terms."""

    def __init__(self, hinges: Sequence[Hinge], flexibility: Floats) -> None:
        self.flexibility = flexibility
        sliders = [[hinge.cracking, hinge.yielding] for hinge in hinges]
        self.strength = np.array([[s.strength if s else np.inf for s in pair] for pair in sliders]).reshape(
            -1, 1, 2
        )
        self.compliance = np.array(
            [[1 / s.hardening if s else 0.0 for s in pair] for pair in sliders]
        ).reshape(-1, 1, 2)
        self.centre = np.zeros((len(hinges), 2, 2))
        self.centre[:, :, YIELDING] = np.outer([hinge.bias for hinge in hinges], [1, -1])
        self._unslipped = self.centre.copy()
        curves: dict[tuple[tuple[float, float], ...], list[int]] = defaultdict(list)
        for index, hinge in enumerate(hinges):
            if hinge.interaction:
                curves[hinge.interaction].append(index)
        self.curves = [(np.array(curve).T, np.array(planes)) for curve, planes in curves.items()]

    def _strengths(self, compression: Floats) -> Floats:
        strength = self.strength.copy()
        for (forces, shares), planes in self.curves:
            strength[planes, 0, YIELDING] *= np.maximum(
                np.interp(compression[planes], forces, shares), _LEAST_SHARE
            )
        return strength

    def overloaded(self, compression: Floats) -> bool:
        """Whether an axial force is beyond its member's curve, which a hinge cannot represent."""
        return any(
            np.any((compression[planes] < forces[0]) | (compression[planes] > forces[-1]))
            for (forces, _), planes in self.curves
        )

    def respond(self, rotations: Floats, compression: Floats) -> tuple[Floats, Floats, Floats]:
        """End moments; the compliance that sliding adds at each end; and how far each slider's centre moves."""
        strength = self._strengths(compression)
        left = rotations - ((self.centre - self._unslipped) * self.compliance).sum(axis=2)
        moments = solve_pairs(self.flexibility, 0.0, left)
        added, slip = np.zeros_like(moments), np.zeros_like(self.centre)
        beyond = np.abs(moments[:, :, None] - self.centre) > strength
        planes = np.flatnonzero(beyond.reshape(-1, 4) @ np.ones(4))
        if planes.size:
            f, compliance, centre = self.flexibility[planes], self.compliance[planes], self.centre[planes]
            reach = np.where(compliance > 0, strength[planes], 1.0)
            side = _sides(f, compliance, centre - reach, centre + reach, left[planes])
            sliding, edge = compliance * np.abs(side), centre + side * reach
            added[planes] = sliding.sum(axis=2)
            moments[planes] = solve_pairs(f, added[planes], left[planes] + (sliding * edge).sum(axis=2))
            slip[planes] = (sliding > 0) * (moments[planes][:, :, None] - edge)
        return moments, added, slip


def solve_pairs(flexibility: Floats, added: Floats | float, rotations: Floats) -> Floats:
    return np.asarray(np.einsum("pab,pb->pa", pair_stiffness(flexibility, added), rotations))


def pair_stiffness(flexibility: Floats, added: Floats | float) -> Floats:
    (start, end), cross = (flexibility[:, ::2] + added).T, flexibility[:, 1]
    return np.asarray(
        np.stack([end, -cross, -cross, start], axis=1).reshape(-1, 2, 2)
        / (start * end - cross**2)[:, None, None]
    )


def _sides(
    flexibility: Floats, compliance: Floats, low: Floats, high: Floats, rotations: Floats
) -> NDArray[np.int_]:
    """For each slider, whether the moment will end below (−1), within (0) or above (1) its rigid range."""
    # Planes run along the last axis here: NumPy is slow over short ones.
    low, high = np.ascontiguousarray(low.transpose(1, 2, 0)), np.ascontiguousarray(high.transpose(1, 2, 0))
    give, own, cross, wanted = (
        compliance[:, 0].T,
        flexibility[:, ::2].T[:, None],
        flexibility[:, 1],
        rotations.T[:, None],
    )
    kinks = np.concatenate([low, high], axis=1)
    order = np.sort(kinks, axis=1)

    def rotation(moments: Floats) -> Floats:
        """Each end's own rotation under each of several moments."""
        excess = moments[:, :, None] - np.clip(moments[:, :, None], low[:, None], high[:, None])
        return np.asarray(own * moments + (excess * give).sum(axis=2))

    # Hold one end at a kink, and let the other take what is left of its rotation: invert its curve by segments.
    at_kinks, steepest = rotation(order), own + give.sum(axis=0)
    target = (wanted - cross * kinks[::-1])[:, :, None]
    start, rise, run = (
        at_kinks[:, None, :-1],
        np.diff(at_kinks, axis=1)[:, None],
        np.diff(order, axis=1)[:, None],
    )
    inside = (np.clip(target - start, 0, rise) * (run / np.maximum(rise, 1e-300))).sum(axis=2)
    outside = np.minimum(target[:, :, 0] - at_kinks[:, :1], 0) + np.maximum(
        target[:, :, 0] - at_kinks[:, -1:], 0
    )
    other = (order[:, :1] + inside + outside / steepest)[::-1]
    # If that turns the first end too little, its moment lies above the kink.
    above = rotation(kinks) + cross * other < wanted
    return np.asarray((above[:, 2:].astype(int) - ~above[:, :2]).transpose(2, 0, 1))
