"""A frame as nodes and members. It is plain, immutable data, so its ``repr`` can key a cache."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Vector = tuple[float, float, float]
GRAVITY = 9.80665
FREEDOMS = ("ux", "uy", "uz", "rx", "ry", "rz")
FIXED, PINNED = (0, 1, 2, 3, 4, 5), (0, 1, 2)


@dataclass(frozen=True)
class Node:
    """``held`` lists the freedoms that a support holds."""

    name: str
    at: Vector
    held: tuple[int, ...] = ()


@dataclass(frozen=True)
class Section:
    """Stiffnesses about and along the member's own axes. ``GAz`` goes with ``EIy``."""

    EA: float
    EIy: float = 1.0
    EIz: float = 1.0
    GJ: float = 1.0
    GAy: float = math.inf
    GAz: float = math.inf


@dataclass(frozen=True)
class Slider:
    """Rigid up to ``strength``, then turning against the kinematic ``hardening``, in kN·m/rad."""

    strength: float
    hardening: float


@dataclass(frozen=True)
class Hinge:
    """With ``cracking`` it is trilinear. ``interaction`` is (compression, share of the yield strength), rising in force."""

    yielding: Slider
    cracking: Slider | None = None
    interaction: tuple[tuple[float, float], ...] = ()
    bias: float = 0
    """How far toward sagging the middle of the yielding slider's range lies."""


@dataclass(frozen=True)
class Member:
    """Its x axis runs from ``start`` to ``end``, and its z axis lies toward ``up``.

    ``rigid`` is the length that each end has inside its joint; hinges form at those faces.
    A ``haunch`` is the section that both ends have for a length. ``hinges`` is about y and about z.
    """

    name: str
    start: int
    end: int
    section: Section
    up: Vector = (0, 0, 1)
    rigid: tuple[float, float] = (0, 0)
    haunch: tuple[float, Section] | None = None
    hinges: tuple[Hinge | None, Hinge | None] = (None, None)
    pin_ended: bool = False


@dataclass(frozen=True)
class Link:
    """Springs in the six global freedoms between two nodes at one place, such as a panel zone."""

    first: int
    second: int
    stiffness: tuple[float, ...]


@dataclass(frozen=True)
class SoilSpring:
    node: int
    freedom: int
    stiffness: float
    strength: float = math.inf
    hardening: float = 0.001
    """The second slope over the first."""


@dataclass(frozen=True)
class RigidFloor:
    """The nodes follow ``centre`` in the floor's plane."""

    centre: int
    nodes: tuple[int, ...]


@dataclass(frozen=True)
class Model:
    nodes: tuple[Node, ...]
    members: tuple[Member, ...]
    links: tuple[Link, ...] = ()
    springs: tuple[SoilSpring, ...] = ()
    floors: tuple[RigidFloor, ...] = ()


@dataclass(frozen=True)
class SpanLoad:
    """Toward the member's −z, between its faces. ``points`` are (distance from the first face, force)."""

    member: int
    uniform: float = 0
    points: tuple[tuple[float, float], ...] = ()


@dataclass(frozen=True)
class Loads:
    """``nodal`` holds (node, freedom, force)."""

    nodal: tuple[tuple[int, int, float], ...] = ()
    spans: tuple[SpanLoad, ...] = ()


class Unstable(Exception):
    """The model can move with no force."""

    def __init__(self, node: str, freedom: str) -> None:
        super().__init__(f"node {node} is free in {freedom}")
        self.node, self.freedom = node, freedom
