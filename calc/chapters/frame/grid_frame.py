"""A frame on a grid: its model, and where each girder, column and pile is in it."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from calc.analysis.frame.members import Geometry, Span
from calc.analysis.frame.model import Floats, Loads, Model, SpanLoad

Point = tuple[str, str]
"""An X line and a Y line."""

PLANE = {"X": 0, "Y": 1}
"""For a column or a pile, the bending that resists a direction: about its y axis, or its z axis."""


@dataclass(frozen=True)
class Girder:
    member: int
    storey: str
    floor: str
    mark: str
    axis: str
    line: str
    ends: tuple[Point, Point]


@dataclass(frozen=True)
class Column:
    member: int
    storey: str
    mark: str
    point: Point
    foot: int
    head: int


@dataclass(frozen=True)
class GridFrame:
    """``piles`` lists each pile's members from the top down; ``centres`` is each storey's centre of mass, as a node."""

    model: Model
    gravity: Loads
    masses: tuple[tuple[int, int, float], ...]
    girders: list[Girder]
    columns: list[Column]
    piles: dict[Point, list[int]]
    centres: dict[str, int]

    @cached_property
    def clear(self) -> Floats:
        return Geometry.of(self.model).clear

    @cached_property
    def places(self) -> Floats:
        return np.array([node.at for node in self.model.nodes], dtype=float)

    @cached_property
    def _span_loads(self) -> dict[int, SpanLoad]:
        return {load.member: load for load in self.gravity.spans}

    def span(self, member: int, loaded: bool = True) -> Span:
        load = self._span_loads.get(member) if loaded else None
        return Span(self.model.members[member], float(self.clear[member]), load or SpanLoad(member))

    def columns_of(self, storey: str) -> list[Column]:
        return [column for column in self.columns if column.storey == storey]

    def centre_carried(self, storey: str) -> Floats:
        """Where, in plan, the weight that the storey carries has its centre."""
        nodes = [node for name, node in self.centres.items() if int(name) >= int(storey)]
        masses = {node: mass for node, freedom, mass in self.masses if freedom == 0}
        return np.asarray(
            np.average(self.places[nodes, :2], axis=0, weights=[masses[node] for node in nodes])
        )

    def on_line(self, axis: str, line: str) -> tuple[list[Girder], list[Column]]:
        """The plane frame that runs along ``axis``."""
        girders = [girder for girder in self.girders if (girder.axis, girder.line) == (axis, line)]
        return girders, [column for column in self.columns if column.point[1 - PLANE[axis]] == line]

    def alike(self, axis: str, by_member: Floats, within: float = 0) -> list[list[str]]:
        """The lines along ``axis``, grouped where their members, piles too, have the same results."""
        groups: list[tuple[Floats, list[str]]] = []
        for line in dict.fromkeys(column.point[1 - PLANE[axis]] for column in self.columns):
            girders, columns = self.on_line(axis, line)
            piles = [
                member
                for column in columns
                if column.storey == "1"
                for member in self.piles.get(column.point, ())
            ]
            own = by_member[
                [*(girder.member for girder in girders), *(column.member for column in columns), *piles]
            ]
            twins = next(
                (
                    lines
                    for other, lines in groups
                    if np.allclose(own, other, rtol=0, atol=within, equal_nan=True)
                ),
                None,
            )
            if twins is None:
                groups.append((own, twins := []))
            twins.append(line)
        return [lines for _, lines in groups]

    def in_plane(self, axis: str) -> NDArray[np.intp]:
        """For each member, which of its two bendings lies in a frame along ``axis``."""
        planes = np.full(len(self.model.members), PLANE[axis])
        planes[[girder.member for girder in self.girders]] = 0
        return planes

    @property
    def elastic(self) -> Model:
        """For allowable-stress design: piles may crack and soil may yield, but the frame stays elastic."""
        in_piles = {member for pile in self.piles.values() for member in pile}
        members = (
            member if index in in_piles else replace(member, hinges=(None, None))
            for index, member in enumerate(self.model.members)
        )
        return replace(self.model, members=tuple(members))

    def pattern(self, axis: str, shears: dict[str, float], sign: int) -> Loads:
        """Forces at the centres of mass that give these storey shears, listed from the top down."""
        forces = np.diff([0.0, *shears.values()])
        return Loads(
            tuple(
                (self.centres[storey], PLANE[axis], sign * float(force))
                for storey, force in zip(shears, forces, strict=True)
            )
        )

    def moments(self, forces: Floats, members: list[int], axis: str) -> Floats:
        """The end moments of columns or pile members that resist a direction."""
        first = 1 + 2 * PLANE[axis]
        return forces[members, first : first + 2]

    def shears(self, forces: Floats, members: list[int], axis: str) -> Floats:
        """Their shears, positive when they carry a load toward +X or +Y."""
        return np.asarray(self.moments(forces, members, axis).sum(axis=1) / self.clear[members])
