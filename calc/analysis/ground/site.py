"""A column of soil under a motion of outcropping bedrock: equivalent-linear, and nonlinear. In kN, m, tonnes and s."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.fft import irfft
from scipy.linalg import eigh

from calc.analysis.dynamics.spectra import in_steps_of
from calc.analysis.frame.model import Floats
from calc.analysis.ground.system import System, hyperbola

STRAINS = tuple(np.geomspace(1e-7, 1, 141).tolist())
_MOST_ROUNDS, _SETTLED = 200, 5e-3


@dataclass(frozen=True)
class Slice:
    """Hardin-Drnevich soil. With no reference strain, it is elastic."""

    thickness: float
    density: float
    modulus: float
    reference_strain: float = math.inf
    most_damping: float | None = 0
    """None unloads by Masing's rule."""


@dataclass(frozen=True)
class Column:
    """From the surface down, on a half-space like its last slice. ``damping`` is that at small strain."""

    slices: tuple[Slice, ...]
    damping: float
    area: float = 1

    @property
    def depths(self) -> Floats:
        return np.cumsum([0, *(piece.thickness for piece in self.slices)]).round(9)

    @property
    def masses(self) -> Floats:
        return np.convolve([piece.density * piece.thickness * self.area for piece in self.slices], [0.5, 0.5])

    @property
    def springs(self) -> Floats:
        return np.array([piece.modulus * self.area / piece.thickness for piece in self.slices])

    def periods(self, shares: Floats | float = 1.0) -> Floats:
        """On a fixed base, with these shares of the moduli."""
        strains = np.eye(len(self.slices)) - np.eye(len(self.slices), k=1)
        return np.asarray(
            2
            * np.pi
            / np.sqrt(
                eigh(
                    strains.T * (shares * self.springs) @ strains,
                    np.diag(self.masses[:-1]),
                    eigvals_only=True,
                )
            )
        )

    def join(self, system: System, freedoms: list[int]) -> None:
        """``freedoms`` are its nodes', from the surface down."""
        lag, base = self.damping * self.periods()[0] / np.pi, self.slices[-1]
        system.masses[freedoms] += self.masses
        system.dampers[freedoms[-1], freedoms[-1]] += self.area * math.sqrt(base.density * base.modulus)
        for piece, spring, upper, lower in zip(
            self.slices, self.springs, freedoms, freedoms[1:], strict=False
        ):
            system.dampers[np.ix_([upper, lower], [upper, lower])] += (
                lag * spring * np.array([[1, -1], [-1, 1]])
            )
            system.links.append(
                (
                    {upper: 1, lower: -1},
                    hyperbola(spring, spring * piece.thickness * piece.reference_strain, piece.most_damping),
                )
            )


@dataclass(frozen=True)
class Shaken:
    """Peak displacements are by node, from the base; strains and ``shares`` of the modulus, by slice. NaN if it did not converge."""

    surface: Floats
    displacements: Floats
    strains: Floats
    shares: Floats
    residual: Floats


def nonlinear(column: Column, ground: Floats, dt: float, longest_step: float) -> Shaken:
    """The surface's acceleration is at the motion's own step."""
    system = System(len(column.slices) + 1)
    column.join(system, list(range(len(system.masses))))
    moved, step, imbalance = system.shake(ground, dt, longest_step)
    surface = (
        np.append(np.diff(moved[:, 0], 2, prepend=0), 0) / step**2 + in_steps_of(ground, dt, longest_step)[0]
    )
    strains = np.abs(np.diff(moved, axis=1)).max(axis=0) / np.diff(column.depths)
    shares = 1 / (1 + strains / [piece.reference_strain for piece in column.slices])
    return Shaken(
        surface[:: round(dt / step)],
        np.abs(moved - moved[:, -1:]).max(axis=0),
        strains,
        shares,
        np.array(imbalance),
    )


def hardin_drnevich(column: Column) -> Floats:
    """By slice: the share of the modulus, and the damping, at each of ``STRAINS``."""
    shares = 1 / (1 + np.array(STRAINS) / [[piece.reference_strain] for piece in column.slices])
    return np.stack(
        [shares, column.damping + (1 - shares) * [[piece.most_damping or 0] for piece in column.slices]],
        axis=1,
    )


def equivalent_linear(
    column: Column, curves: Floats, ground: Floats, dt: float, effective: float = 0.65, highest: float = 25
) -> Shaken:
    """By multiple reflection, with frequencies up to ``highest``. The last slice's curves serve the half-space too."""
    count = 2 ** math.ceil(math.log2(1.25 * len(ground)))
    omega = 2 * np.pi * np.fft.rfftfreq(count, dt)[1:]
    omega = omega[omega <= 2 * np.pi * highest]
    outcrop = -np.fft.rfft(ground, count)[1 : len(omega) + 1] / omega**2
    thickness, density, modulus = (
        np.array([getattr(piece, key) for piece in column.slices])
        for key in ("thickness", "density", "modulus")
    )

    def in_time(spectra: NDArray[np.complex128]) -> Floats:
        return np.asarray(irfft(np.pad(spectra, ((0, 0), (1, 0))), count))

    shares, damping = curves[:, :, 0].T
    for _ in range(_MOST_ROUNDS):
        velocity = np.sqrt(shares * modulus / density) * (np.sqrt(1 - damping**2) + 1j * damping)
        turns, contrasts = (
            np.exp(0.5j * np.outer(thickness / velocity, omega)),
            density * velocity / np.append((density * velocity)[1:], density[-1] * velocity[-1]),
        )
        up = down = np.ones_like(outcrop)
        nodes, middles = [up + down], []
        for half, contrast in zip(turns, contrasts, strict=True):
            up, down = up * half, down / half
            middles.append(up - down)
            up, down = up * half, down / half
            up, down = (up + down + contrast * (up - down)) / 2, (up + down - contrast * (up - down)) / 2
            nodes.append(up + down)
        strains = np.abs(
            in_time(np.array(middles) * (1j * omega * outcrop / (2 * up)) / velocity[:, None])
        ).max(axis=1)
        found = np.array(
            [
                [np.interp(math.log(effective * strain + 1e-300), np.log(STRAINS), curve) for curve in own]
                for strain, own in zip(strains, curves, strict=True)
            ]
        ).T
        change, (shares, damping) = np.abs(found[0] / shares - 1).max(), found
        if change <= _SETTLED:
            moved = np.array(nodes) * (outcrop / (2 * up))
            return Shaken(
                in_time(-(omega**2) * moved[:1])[0, : len(ground)],
                np.abs(in_time(moved - moved[-1])).max(axis=1),
                strains,
                shares,
                np.array(change),
            )
    return Shaken(
        ground * np.nan, column.depths * np.nan, strains * np.nan, shares * np.nan, np.array(np.nan)
    )
