"""One member's geometry and flexibility.

Its basic forces are the tension, the end moments about y, those about z, and the torque.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calc.analysis.frame.model import Floats, Member, Model, Section, SpanLoad

N, MY_START, MY_END, MZ_START, MZ_END, TORQUE = range(6)
_GAUSS = np.array([0.5 - 3**-0.5 / 2, 0.5 + 3**-0.5 / 2])
Ends = tuple[float, float] | Floats


@dataclass(frozen=True)
class Geometry:
    """For all members at once. ``axes`` has each one's x, y and z as rows."""

    axes: Floats
    rigid: Floats
    lengths: Floats

    @classmethod
    def of(cls, model: Model) -> "Geometry":
        places = np.array([node.at for node in model.nodes], dtype=float)
        ends = np.array([(member.start, member.end) for member in model.members])
        chords = places[ends[:, 1]] - places[ends[:, 0]]
        rigid = np.array([member.rigid for member in model.members], dtype=float)
        y = np.cross([member.up for member in model.members], chords)
        lengths, widths = np.linalg.norm(chords, axis=1), np.linalg.norm(y, axis=1)
        if (faulty := np.flatnonzero((lengths <= rigid.sum(axis=1)) | (widths <= 1e-9 * lengths))).size:
            raise ValueError(
                f"member {model.members[faulty[0]].name} has no length between its faces, or lies along its 'up'"
            )
        x, y = chords / lengths[:, None], y / widths[:, None]
        return cls(np.stack([x, y, np.cross(x, y)], axis=1), rigid, lengths)

    @property
    def clear(self) -> Floats:
        return np.asarray(self.lengths - self.rigid.sum(axis=1))

    def compatibility(self) -> Floats:
        """Basic deformations from the twelve global displacements of each member's nodes."""
        x, y, z = self.axes.transpose(1, 0, 2)
        rows = np.zeros((len(x), 6, 4, 3))
        rows[:, N, 0], rows[:, N, 2] = -x, x
        rows[:, TORQUE, 1], rows[:, TORQUE, 3] = -x, x
        arms = self.rigid / self.clear[:, None]
        for first, axis, across in ((MY_START, y, z), (MZ_START, z, -y)):
            for end in (0, 1):
                row = rows[:, first + end]
                row[:, 0], row[:, 2] = -across / self.clear[:, None], across / self.clear[:, None]
                row[:, 1], row[:, 3] = arms[:, :1] * axis, arms[:, 1:] * axis
                row[:, 1 + 2 * end] += axis
        return rows.reshape(-1, 6, 12)


def segments(member: Member, length: float) -> Iterator[tuple[float, float, Section]]:
    reach, section = member.haunch or (0.0, member.section)
    reach = min(reach, length / 2)
    parts = (0.0, reach, section), (reach, length - reach, member.section), (length - reach, length, section)
    return (part for part in parts if part[1] > part[0])


def flexibility(member: Member, length: float) -> list[float]:
    """Axial; start, cross and end about y; the same about z; torsional."""
    terms = [0.0] * 8
    for start, end, section in segments(member, length):
        a, b = start / length, end / length
        near, far = ((1 - a) ** 3 - (1 - b) ** 3) / 3, (b**3 - a**3) / 3
        cross = far - (b**2 - a**2) / 2
        terms[0] += (end - start) / section.EA
        terms[7] += (end - start) / section.GJ
        for first, bending, shear in ((1, section.EIy, section.GAz), (4, section.EIz, section.GAy)):
            for offset, integral in enumerate((near, cross, far)):
                terms[first + offset] += length * integral / bending + (b - a) / (length * shear)
    return terms


@dataclass(frozen=True)
class Span:
    """A member between its faces under its load. Here a sagging moment is positive."""

    member: Member
    length: float
    load: SpanLoad

    def moment(self, x: Floats, ends: Ends = (0, 0)) -> Floats:
        """``ends`` are the basic moments about y."""
        L = self.length
        moment = self.load.uniform * x * (L - x) / 2 + ends[0] * (1 - x / L) - ends[1] * x / L
        for at, force in self.load.points:
            moment = moment + force * np.minimum(x * (L - at), at * (L - x)) / L
        return moment

    def shear(self, x: Floats, ends: Ends = (0, 0)) -> Floats:
        L = self.length
        shear = self.load.uniform * (L / 2 - x) - (ends[0] + ends[1]) / L
        for at, force in self.load.points:
            shear = shear + force * ((x < at) - at / L)
        return shear

    def _stations(self) -> Floats:
        """Gauss points that integrate exactly: places, and weights over EI and over GA."""
        breaks = {self.length / 2, *(at for at, _ in self.load.points)}
        found = []
        for start, end, section in segments(self.member, self.length):
            for a, b in pairwise([start, *sorted(at for at in breaks if start < at < end), end]):
                found += [
                    (a + (b - a) * point, (b - a) / 2 / section.EIy, (b - a) / 2 / section.GAz)
                    for point in _GAUSS
                ]
        return np.array(found).T

    def free_rotations(self) -> tuple[float, float]:
        """The basic deformations that the load causes if the ends are pinned."""
        x, bending, shear = self._stations()
        curvature, sliding = self.moment(x) * bending, float(self.shear(x) @ shear) / self.length
        return float(curvature @ (1 - x / self.length)) - sliding, -float(
            curvature @ x
        ) / self.length - sliding

    def deflection(self, ends: Ends) -> float:
        """At midspan, below the line between the faces."""
        x, bending, shear = self._stations()
        unit = Span(self.member, self.length, SpanLoad(0, 0, ((self.length / 2, 1),)))
        return float(
            (self.moment(x, ends) * unit.moment(x)) @ bending + (self.shear(x, ends) * unit.shear(x)) @ shear
        )

    def places(self) -> Floats:
        """Enough points to draw the moment and to find its peak."""
        haunch_ends = [edge for start, end, _ in segments(self.member, self.length) for edge in (start, end)]
        return np.unique(
            [*np.linspace(0, self.length, 21), *haunch_ends, *(at for at, _ in self.load.points)]
        )
