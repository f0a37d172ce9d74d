"""An elastic pile on hyperbolic springs, under loads at its head and movement of the ground. In kN and m."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import solveh_banded

from calc.analysis.frame.model import Floats

_MOST_ITERATIONS = 200


@dataclass(frozen=True)
class Pile:
    """Nodes run from the head down. Each has a displacement, and a rotation that is positive when it moves what is above forward."""

    depths: tuple[float, ...]
    EI: float
    springs: tuple[float, ...]
    strengths: tuple[float, ...]
    restraint: float = 0
    """Of the head's rotation, by ground beams."""

    @cached_property
    def _elements(self) -> Floats:
        def element(L: float) -> Floats:
            shape = [
                [12, -6 * L, -12, -6 * L],
                [-6 * L, 4 * L**2, 6 * L, 2 * L**2],
                [-12, 6 * L, 12, 6 * L],
                [-6 * L, 2 * L**2, 6 * L, 4 * L**2],
            ]
            return np.asarray(np.array(shape) * self.EI / L**3)

        return np.array([element(L) for L in np.diff(self.depths)])

    @cached_property
    def stiffness(self) -> Floats:
        """Of the pile alone."""
        whole = np.zeros((2 * len(self.depths),) * 2)
        for index, element in enumerate(self._elements):
            whole[2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += element
        return whole

    @cached_property
    def forces(self) -> Floats:
        """From displacements to the shear and the moment just below each node."""
        found = np.zeros((2, len(self.depths), 2 * len(self.depths)))
        for index, element in enumerate(self._elements):
            found[:, index, 2 * index : 2 * index + 4] = element[:2]
        return found


@dataclass(frozen=True)
class Bent:
    """By node; NaN if there is no equilibrium."""

    displacements: Floats
    rotations: Floats
    shears: Floats
    moments: Floats
    residual: float


def bend(
    pile: Pile, shear: float = 0, moment: float = 0, ground: Floats | float = 0.0, restraint: float = 0
) -> Bent:
    """``restraint`` is added to the ground beams'."""
    linear, load, size = pile.stiffness.copy(), np.zeros(2 * len(pile.depths)), 2 * len(pile.depths)
    linear[1, 1], load[:2] = linear[1, 1] + pile.restraint + restraint, (shear, moment)
    springs, softness, sideways = (
        np.array(pile.springs),
        np.divide(pile.springs, pile.strengths),
        np.arange(0, size, 2),
    )
    u = np.zeros(size)
    for iteration in range(
        _MOST_ITERATIONS if np.isfinite(linear.sum() + load.sum() + np.sum(ground) + softness.sum()) else 0
    ):
        slip = u[::2] - ground
        secant, unbalanced, tangent = (
            springs / (1 + softness * np.abs(slip)),
            load - linear @ u,
            linear.copy(),
        )
        unbalanced[::2] -= secant * slip
        residual = float(
            np.abs(unbalanced).max() / (np.abs(load).max() + np.abs(secant * slip).max() + 1e-300)
        )
        if residual < 1e-7:
            shears, moments = pile.forces @ u
            return Bent(u[::2], u[1::2], shears, moments, residual)
        # The secant never overshoots; Newton's tangent finishes once it is near.
        tangent[sideways, sideways] += secant**2 / springs if residual < 1e-3 and iteration else secant
        try:
            u = u + solveh_banded(
                np.array([np.pad(tangent.diagonal(k), (0, k)) for k in range(4)]), unbalanced, lower=True
            )
        except np.linalg.LinAlgError:
            break
        if np.abs(u).max() > 1e3:
            break
    unknown = np.full(len(pile.depths), np.nan)
    return Bent(unknown, unknown, unknown, unknown, np.nan)
