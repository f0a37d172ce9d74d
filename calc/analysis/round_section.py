"""Ultimate strength of a round RC section by the stress block, in N and mm. Compression is positive."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

EDGE_STRAIN = 0.003
BLOCK = 0.85
"""The block's stress over Fc, and its depth over the neutral axis's."""

_STEEL_MODULUS = 205_000
_STRIPS = 400


@dataclass(frozen=True)
class RoundSection:
    """Equal bars on one ring, ``cover`` from the face to their centres."""

    diameter: float
    cover: float
    bars: int
    bar_area: float
    bar_strength: float
    concrete_strength: float

    def forces(self, depth: float) -> tuple[float, float]:
        """Axial force and moment with the neutral axis at this depth."""
        radius = self.diameter / 2
        angle = math.acos(1 - min(BLOCK * depth, self.diameter) / radius)
        stress = BLOCK * self.concrete_strength
        block = stress * radius**2 * (angle - math.sin(angle) * math.cos(angle))
        block_moment = stress * 2 / 3 * (radius * math.sin(angle)) ** 3
        heights = (radius - self.cover) * np.cos(2 * np.pi * np.arange(self.bars) / self.bars)
        strains = EDGE_STRAIN * (1 - (radius - heights) / depth)
        bars = self.bar_area * np.clip(_STEEL_MODULUS * strains, -self.bar_strength, self.bar_strength)
        return block + float(bars.sum()), block_moment + float(bars @ heights)

    def depth_at(self, axial: float) -> float | None:
        """The neutral axis under an axial force; None if the section cannot carry it."""
        low, high = 1e-9 * self.diameter, 1e3 * self.diameter
        if not self.forces(low)[0] < axial < self.forces(high)[0]:
            return None
        return float(brentq(lambda depth: self.forces(depth)[0] - axial, low, high, xtol=1e-10))

    def moment_at(self, axial: float) -> tuple[float, float]:
        """The strength, and the error in axial force as a share of the bars' yield force. NaN beyond the curve."""
        depth = self.depth_at(axial)
        if depth is None:
            return math.nan, 0.0
        carried, moment = self.forces(depth)
        return moment, abs(carried - axial) / (self.bars * self.bar_area * self.bar_strength)

    def tension_at(self, moment: float) -> tuple[float, float]:
        """The tension that can act with a moment, and the relative error in moment. Zero if the moment alone is too much."""
        unloaded = self.depth_at(0)
        assert unloaded is not None
        if moment >= self.forces(unloaded)[1]:
            return 0.0, 0.0
        depth = brentq(
            lambda depth: self.forces(depth)[1] - moment, 1e-9 * self.diameter, unloaded, xtol=1e-10
        )
        axial, carried = self.forces(depth)
        return -axial, abs(carried / moment - 1)

    def curve(self) -> list[tuple[float, float]]:
        """(N, M) from pure tension to pure compression."""
        return [self.forces(depth) for depth in self.diameter * np.geomspace(1e-3, 30, 120)]

    def working_stresses(
        self, axial: float, moment: float, modular_ratio: float
    ) -> tuple[float, float, float]:
        """Cracked and elastic: the concrete's greatest compression, the bars' greatest stress either way, and the residual."""
        radius = self.diameter / 2
        edges = np.linspace(-radius, radius, _STRIPS + 1)
        strips = (edges[1:] + edges[:-1]) / 2
        areas = np.diff(edges * np.sqrt(radius**2 - edges**2) + radius**2 * np.arcsin(edges / radius))
        bars = (radius - self.cover) * np.cos(2 * np.pi * np.arange(self.bars) / self.bars)
        heights, steel = np.concatenate([strips, bars]), np.full(self.bars, modular_ratio * self.bar_area)
        shapes, wanted = (
            np.stack([np.ones_like(heights), heights / radius]),
            np.array([axial, abs(moment) / radius]),
        )
        # Stress is linear over the depth. Drop the strips that it puts in tension, until they stay the same.
        working = np.ones(_STRIPS, dtype=bool)
        for _ in range(_STRIPS):
            weights = np.concatenate([areas * working, steel])
            centre, slope = np.linalg.solve(shapes * weights @ shapes.T, wanted)
            stresses = centre + slope * shapes[1]
            if np.array_equal(working, working := stresses[:_STRIPS] > 0):
                break
        carried = shapes @ (np.concatenate([areas * working, steel]) * stresses)
        residual = np.linalg.norm(carried - wanted) / (np.linalg.norm(wanted) + 1e-300)
        in_bars = abs(centre) + abs(slope) * (radius - self.cover) / radius
        return max(float(centre + slope), 0.0), modular_ratio * float(in_bars), float(residual)
