"""Newmark's average acceleration for a banded system with hysteretic links, compiled by numba."""

import numpy as np
from numba import njit
from numpy.typing import NDArray

from calc.analysis.frame.model import Floats

_MOST_ITERATIONS, _PLAIN_ITERATIONS = 60, 8
_REORDER = {"reassoc", "contract", "nsz", "arcp"}
"""Lets sums over a link's parts run side by side, and leaves NaN its meaning."""


@njit(cache=True, fastmath=_REORDER)
def _add_product(band: Floats, x: Floats, into: Floats) -> None:
    """``band[i, k]`` is the symmetric matrix's term (i, i + k)."""
    for i in range(len(x)):
        into[i] += band[i, 0] * x[i]
        for k in range(1, min(band.shape[1], len(x) - i)):
            into[i] += band[i, k] * x[i + k]
            into[i + k] += band[i, k] * x[i]


@njit(cache=True, fastmath=_REORDER)
def _solve(band: Floats, x: Floats) -> None:
    """In place, and spoiling the matrix."""
    size, width = band.shape
    for i in range(size):
        for k in range(1, min(width, size - i)):
            share = band[i, k] / band[i, 0]
            x[i + k] -= share * x[i]
            for m in range(k, width):
                band[i + k, m - k] -= share * band[i, m]
    for i in range(size - 1, -1, -1):
        for k in range(1, min(width, size - i)):
            x[i] -= band[i, k] * x[i + k]
        x[i] /= band[i, 0]


@njit(cache=True, fastmath=_REORDER)
def _overlap(d: float) -> float:
    return (
        float(2 / np.pi * ((1 + 4 * d * d) * np.arccos(d) - d * np.sqrt(1 - d * d) * (13 + 2 * d * d) / 3))
        if d < 1
        else 0.0
    )


@njit(cache=True, fastmath=_REORDER)
def march(
    masses: Floats,
    dampers: Floats,
    stiffness: Floats,
    freedoms: NDArray[np.intp],
    arms: Floats,
    parts: Floats,
    diameter: float,
    ground: Floats,
    dt: float,
) -> tuple[Floats, float]:
    """Displacements by step, and the energy that is unaccounted for, over that put in. NaN if a step does not converge.

    A link deforms by ``arms`` times its ``freedoms``, which rise. ``parts`` holds, for the parts of each link, the stiffness that slips,
    the stiffness that only stops rising, and the deformation at which both do. With a ``diameter``, the last link
    is a bearing's bending, which fades with the overlap that the link before it leaves.
    """
    size, links = len(masses), len(parts)
    history, tangent, inertia = (
        np.zeros((len(ground), size)),
        np.zeros_like(stiffness),
        2 / dt * dampers + stiffness,
    )
    inertia[:, 0] += 4 / dt**2 * masses
    u, v, a, du = np.zeros(size), np.zeros(size), np.where(masses > 0, -ground[0], 0.0), np.zeros(size)
    known, left, inner, before = np.zeros(size), np.zeros(size), np.zeros(size), np.zeros(size)
    slips, stretched = np.zeros((links, parts.shape[2])), np.zeros(links)
    put_in = absorbed = most = 0.0
    for step in range(1, len(ground)):
        known[:] = masses * (ground[step] - 4 / dt * v - a)
        _add_product(stiffness, u, known)
        _add_product(dampers, -v, known)
        du[:] = dt * v
        for iteration in range(_MOST_ITERATIONS + 1):
            # The first slopes never overshoot, so they end any hopping between two states.
            cautious = iteration >= _PLAIN_ITERATIONS
            for i in range(size):
                left[i] = known[i]
                for k in range(tangent.shape[1]):
                    tangent[i, k] = inertia[i, k]
            _add_product(inertia, du, left)
            for j in range(links):
                d = force = slope = 0.0
                for p in range(4):
                    d += arms[j, p] * (u[freedoms[j, p]] + du[freedoms[j, p]])
                for k in range(parts.shape[2]):
                    slipping, stopping, reach = parts[j, 0, k], parts[j, 1, k], parts[j, 2, k]
                    force += slipping * min(max(d - slips[j, k], -reach), reach) + stopping * min(
                        max(d, -reach), reach
                    )
                    slope += slipping * ((abs(d - slips[j, k]) < reach) | cautious)
                    slope += stopping * ((abs(d) < reach) | cautious)
                fade = _overlap(abs(stretched[j - 1]) / diameter) if diameter and j == links - 1 else 1.0
                stretched[j] = d
                for p in range(4):
                    left[freedoms[j, p]] += arms[j, p] * fade * force
                    for q in range(p, 4):
                        tangent[freedoms[j, p], freedoms[j, q] - freedoms[j, p]] += (
                            arms[j, p] * arms[j, q] * fade * slope
                        )
            inner[:] = left
            _solve(tangent, left)
            if np.abs(left).max() <= 1e-6 * np.abs(du).max() + 1e-13:
                break
            if iteration == _MOST_ITERATIONS:
                return history * np.nan, np.nan
            du -= left
        for j in range(links):
            for k in range(parts.shape[2]):
                slips[j, k] = min(
                    max(slips[j, k], stretched[j] - parts[j, 2, k]), stretched[j] + parts[j, 2, k]
                )
        a[:], v[:] = np.where(masses > 0, 4 * (du / dt - v) / dt - a, 0.0), 2 * du / dt - v
        inner -= masses * (a + ground[step])
        u += du
        put_in -= (masses * du).sum() * (ground[step] + ground[step - 1]) / 2
        absorbed += ((inner + before) * du).sum() / 2
        history[step], before[:], most = u, inner, max(most, put_in)
    return history, abs(put_in - absorbed - (masses * v * v).sum() / 2) / (most + 1e-300)
