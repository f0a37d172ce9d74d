"""Piles on springs, alone and under an isolated building, in OpenSeesPy. Here x is sideways and y is up, so a rotation is ours reversed."""

import math
import os
import tempfile
from dataclasses import replace
from itertools import count, pairwise

import numpy as np

from calc.analysis.ground.coupled import Isolated
from calc.analysis.ground.system import hyperbola
from tests.peers.opensees import ops

PILE, SOIL, TOP = 1000, 2000, 3000


def _begin(pile, mass=0.0):
    ops.wipe()
    ops.logFile(os.devnull, "-noEcho")  # it warns of every spring whose nodes are apart
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    for node, (depth, length) in enumerate(
        zip(pile.depths, np.convolve(np.diff(pile.depths), [0.5, 0.5]), strict=True)
    ):
        ops.node(PILE + node, 0.0, -depth, "-mass", float(mass * length), 0.0, 0.0)
        ops.fix(PILE + node, 0, 1, 0)
    for upper, lower in pairwise(range(PILE, PILE + len(pile.depths))):
        ops.element("elasticBeamColumn", upper, upper, lower, 1.0, float(pile.EI), 1.0, 1)
    ops.node(1, 0.0, 0.0)
    ops.fix(1, 1, 1, 1)
    return count(5000)


def _spring(tags, first, second, direction, kind, *numbers):
    tag = next(tags)
    ops.uniaxialMaterial(
        kind, tag, *(number if isinstance(number, str) else float(number) for number in numbers)
    )
    ops.element("zeroLength", tag, first, second, "-mat", tag, "-dir", direction)


def _analysis(kind):
    ops.constraints("Transformation" if kind == "Static" else "Plain")
    ops.numberer("RCM")
    ops.system("BandGeneral" if kind == "Static" else "BandSPD")
    ops.test("NormDispIncr", 1e-8, 100)
    ops.algorithm("Newton")
    ops.integrator(*(("LoadControl", 0.05) if kind == "Static" else ("Newmark", 0.5, 0.25)))
    ops.analysis(kind)


def bent(pile, shear, ground):
    """The moment just below each node but the tip."""
    tags, slips = _begin(pile), np.geomspace(1e-4, 1e4, 600)
    _spring(tags, 1, PILE, 3, "Elastic", pile.restraint)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(PILE, float(shear), 0.0, 0.0)
    for node, (depth, k, strength) in enumerate(zip(pile.depths, pile.springs, pile.strengths, strict=True)):
        ops.node(SOIL + node, 0.0, -depth)
        ops.fix(SOIL + node, 0, 1, 1)
        ops.sp(SOIL + node, 1, float(ground[node]))
        y = np.concatenate([-slips[::-1], slips]) * strength / k
        _spring(
            tags,
            SOIL + node,
            PILE + node,
            1,
            "ElasticMultiLinear",
            "-strain",
            *y,
            "-stress",
            *(k * y / (1 + k * np.abs(y) / strength)),
        )
    _analysis("Static")
    assert ops.analyze(20) == 0
    return -np.array([ops.eleForce(PILE + index)[2] for index in range(len(pile.depths) - 1)])


def _masing(tags, first, second, stiffness, strength):
    if math.isinf(strength):
        return _spring(tags, first, second, 1, "Elastic", stiffness)
    slipping, _, knees = hyperbola(stiffness, strength).T
    knees = np.append(knees, 1e3 * knees[-1])
    forces = np.minimum(knees[:, None], knees[:-1]) @ slipping + 1e-9 * stiffness * knees
    return _spring(tags, first, second, 1, "MultiLinear", *np.ravel([knees, forces], "F"))


def shaken_together(column, pile, pile_mass, top, ground, dt):
    """Peak moments of the pile. What both programs can express: Masing soil, no P-Δ or arm, and a bearing that does not fade.

    The bearing is a beam with the same shear and bending stiffness, and its damper stands between its ends, at its middle.
    """
    tags, lag = _begin(pile, pile_mass), float(column.damping * column.periods()[0] / math.pi)
    ops.region(1, "-eleOnlyRange", PILE, PILE + len(pile.depths) - 2, "-rayleigh", 0.0, 0.0, lag, 0.0)
    ops.mass(PILE, float(top.foundation_mass + pile_mass * pile.depths[1] / 2), 0.0, 0.0)
    for node, (mass, depth) in enumerate(zip(column.masses, column.depths, strict=True)):
        ops.node(SOIL + node, 0.0, -float(depth), "-mass", float(mass), 0.0, 0.0)
        ops.fix(SOIL + node, 0, 1, 1)
    for node, (piece, k) in enumerate(zip(column.slices, column.springs, strict=True), SOIL):
        _masing(tags, node + 1, node, k, k * piece.thickness * piece.reference_strain)
        _spring(tags, node + 1, node, 1, "Elastic", 0, lag * k)
    _spring(
        tags,
        1,
        SOIL + len(column.slices),
        1,
        "Elastic",
        0,
        column.area * math.sqrt(column.slices[-1].density * column.slices[-1].modulus),
    )
    for node, (k, strength) in enumerate(zip(pile.springs, pile.strengths, strict=True)):
        _masing(tags, SOIL + node, PILE + node, k, strength)
    for node, mass, turns in ((TOP, top.floor_mass, 0), (TOP + 1, top.upper_mass, 1)):
        ops.node(node, 0.0, top.height, "-mass", float(mass), 0.0, 0.0)
        ops.fix(node, 0, 1, turns)
    _spring(
        tags,
        TOP,
        TOP + 1,
        1,
        "Elastic",
        top.upper_stiffness,
        top.upper_stiffness * top.damping * top.period / math.pi,
    )
    _spring(tags, 1, TOP, 3, "Elastic", top.K_S)
    _spring(tags, 1, PILE, 3, "Elastic", pile.restraint)
    shear, bending, whole = next(tags), next(tags), top.K_h + top.damper_stiffness
    ops.uniaxialMaterial(
        "Steel01", shear, whole * top.damper_strength / top.damper_stiffness, whole, top.K_h / whole
    )
    ops.uniaxialMaterial("Elastic", bending, top.K_r)
    ops.element("twoNodeLink", next(tags), PILE, TOP, "-mat", shear, bending, "-dir", 2, 3)
    ops.timeSeries("Path", 1, "-dt", dt, "-values", *ground.tolist(), "-useLast")
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    _analysis("Transient")
    with tempfile.TemporaryDirectory() as folder:
        ops.recorder(
            "EnvelopeElement",
            "-file",
            f"{folder}/M",
            "-precision",
            10,
            "-eleRange",
            PILE,
            PILE + len(pile.depths) - 2,
            "force",
        )
        assert ops.analyze(len(ground) - 1, dt) == 0
        ops.wipe()
        return np.loadtxt(f"{folder}/M")[2, 2::6]


def expressible(column, pile, top):
    """The nearest case that both programs can run."""
    slices = tuple(replace(piece, most_damping=None) for piece in column.slices)
    return replace(column, slices=slices), pile, Weightless(**vars(top) | {"diameter": 0, "arm": 0})


class Weightless(Isolated):
    @property
    def sway(self):
        tilt = np.array([1, -self.height / 2, -self.height / 2])
        return self.K_h * np.outer(tilt, tilt)
