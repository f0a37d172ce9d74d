"""Our frame models in OpenSeesPy, for tests and benchmarks only."""

import ctypes
import math
import tempfile
from importlib.util import find_spec
from itertools import count, pairwise
from pathlib import Path

import numpy as np

from calc.analysis.frame.members import Geometry, segments


def _load():
    # The wheel ships its libraries, but does not tell the loader where.
    folder = Path(find_spec("openseespylinux").origin).with_name("lib")
    for name in ("libquadmath.so.0", "libgfortran.so.4", "libblas.so.3", "liblapack.so.3"):
        ctypes.CDLL(str(folder / name))
    import openseespy.opensees

    return openseespy.opensees


ops = _load()

# Places and weights on 0..1. Each rule is exact for a cubic, and those at an end have a point on it.
_GAUSS = [(0.5 - 3**-0.5 / 2, 0.5), (0.5 + 3**-0.5 / 2, 0.5)]
_LOBATTO = [(0, 1 / 6), (0.5, 2 / 3), (1, 1 / 6)]
_RADAU = [(0, 1 / 9), ((6 - 6**0.5) / 10, (16 + 6**0.5) / 36), ((6 + 6**0.5) / 10, (16 - 6**0.5) / 36)]


class Peer:
    """Force-based elements whose end sections yield, which is the same as hinges in series with them."""

    def __init__(self, model, gravity, p_delta=False):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.model, self.tags, self.made, self.geometry = (
            model,
            count(len(model.nodes) + len(model.members) + 1),
            {},
            Geometry.of(model),
        )
        centres = {floor.centre for floor in model.floors}
        for tag, node in enumerate(model.nodes, 1):
            ops.node(tag, *map(float, node.at))
            if held := {*node.held, *((2, 3, 4) if tag - 1 in centres else ())}:
                ops.fix(tag, *(int(freedom in held) for freedom in range(6)))
        for floor in model.floors:
            ops.rigidDiaphragm(3, floor.centre + 1, *(node + 1 for node in floor.nodes))
        breaks = {load.member: [at for at, _ in load.points] for load in gravity.spans}
        for index, member in enumerate(model.members):
            self._member(index, member, breaks.get(index), p_delta)
        for link in model.links:
            used = [freedom for freedom in range(6) if link.stiffness[freedom]]
            materials = [self._material("Elastic", link.stiffness[freedom]) for freedom in used]
            ops.element(
                "zeroLength",
                next(self.tags),
                link.first + 1,
                link.second + 1,
                "-mat",
                *materials,
                "-dir",
                *(f + 1 for f in used),
            )
        for node in dict.fromkeys(spring.node for spring in model.springs):
            self._springs(node, [spring for spring in model.springs if spring.node == node])
        ops.constraints("Transformation")
        ops.numberer("AMD")
        ops.system("UmfPack")
        ops.test("NormDispIncr", 1e-6, 60)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        self.apply(gravity)
        assert ops.analyze(1) == 0
        ops.loadConst("-time", 0.0)

    def _once(self, make, kind, *arguments):
        if (kind, arguments) not in self.made:
            self.made[kind, arguments] = tag = next(self.tags)
            make(kind, tag, *arguments)
        return self.made[kind, arguments]

    def _material(self, kind, *numbers):
        return self._once(ops.uniaxialMaterial, kind, *map(float, numbers))

    def _bending(self, EI, hinge, length):
        if hinge is None:
            return self._material("Elastic", EI)
        sliders = [slider for slider in (hinge.cracking, hinge.yielding) if slider]
        if len(sliders) == 1:
            return self._material(
                "Steel01", sliders[0].strength, EI, 1 / (1 + EI / (sliders[0].hardening * length))
            )
        moments = [*(slider.strength for slider in sliders), 100 * hinge.yielding.strength]
        curvatures = [
            M / EI + sum(max(M - slider.strength, 0) / slider.hardening for slider in sliders) / length
            for M in moments
        ]
        return self._material("MultiLinear", *np.ravel([curvatures, moments], "F"))

    def _section(self, section, hinges, length):
        parts = [
            self._bending(section.EIy, hinges[0], length),
            "My",
            self._bending(section.EIz, hinges[1], length),
            "Mz",
        ]
        for stiffness, code in (
            (section.EA, "P"),
            (section.GJ, "T"),
            (section.GAy, "Vy"),
            (section.GAz, "Vz"),
        ):
            parts += [self._material("Elastic", stiffness), code] if math.isfinite(stiffness) else []
        return self._once(ops.section, "Aggregator", *parts)

    def _member(self, index, member, breaks, p_delta):
        ends, L = (member.start + 1, member.end + 1), float(self.geometry.clear[index])
        if member.pin_ended:
            ops.element("Truss", index + 1, *ends, 1.0, self._material("Elastic", member.section.EA))
            return
        x = self.geometry.axes[index, 0]
        offsets = (
            ["-jntOffset", *(x * member.rigid[0]).tolist(), *(-x * member.rigid[1]).tolist()]
            if any(member.rigid)
            else []
        )
        transformation = self._once(
            ops.geomTransf, "PDelta" if p_delta else "Linear", *map(float, member.up), *offsets
        )
        points = []
        for start, end, section in segments(member, L):
            for a, b in pairwise([start, *(at for at in breaks or () if start < at < end), end]):
                mirrored = [(1 - at, weight) for at, weight in reversed(_RADAU)]
                for at, weight in (
                    _LOBATTO if (a, b) == (0, L) else _RADAU if a == 0 else mirrored if b == L else _GAUSS
                ):
                    hinges = member.hinges if at in (0, 1) else (None, None)
                    points.append(
                        (
                            self._section(section, hinges, weight * (b - a)),
                            (a + at * (b - a)) / L,
                            weight * (b - a) / L,
                        )
                    )
        sections, places, weights = zip(*points, strict=True)
        rule = self._once(
            ops.beamIntegration,
            "UserDefined",
            len(points),
            *sections,
            *map(float, places),
            *map(float, weights),
        )
        ops.element("forceBeamColumn", index + 1, *ends, transformation, rule, "-iter", 50, 1e-12)

    def _springs(self, node, springs):
        ground = next(self.tags)
        ops.node(ground, *map(float, self.model.nodes[node].at))
        ops.fix(ground, *[1] * 6)
        materials = [
            self._material("Steel01", min(spring.strength, 1e20), spring.stiffness, spring.hardening)
            for spring in springs
        ]
        ops.element(
            "zeroLength",
            next(self.tags),
            ground,
            node + 1,
            "-mat",
            *materials,
            "-dir",
            *(s.freedom + 1 for s in springs),
        )

    def apply(self, loads):
        tag = next(self.tags)
        ops.timeSeries("Linear", tag)
        ops.pattern("Plain", tag, tag)
        for node, freedom, force in loads.nodal:
            ops.load(node + 1, *(float(force) * (index == freedom) for index in range(6)))
        for load in loads.spans:
            ops.eleLoad("-ele", load.member + 1, "-type", "-beamUniform", 0.0, -float(load.uniform))
            for at, force in load.points:
                ops.eleLoad(
                    "-ele",
                    load.member + 1,
                    "-type",
                    "-beamPoint",
                    0.0,
                    -float(force),
                    float(at / self.geometry.clear[load.member]),
                )

    def displacements(self):
        return np.array([ops.nodeDisp(tag + 1) for tag in range(len(self.model.nodes))])

    def forces(self):
        rows = [ops.basicForce(tag + 1) for tag in range(len(self.model.members))]
        return np.array(
            [np.take(row, [0, 3, 4, 1, 2, 5]) if len(row) == 6 else [row[0], 0, 0, 0, 0, 0] for row in rows]
        )

    def periods(self, masses, number):
        for node in {node for node, _, _ in masses}:
            ops.mass(
                node + 1,
                *(float(sum(m for at, f, m in masses if (at, f) == (node, freedom))) for freedom in range(6)),
            )
        ops.wipeAnalysis()
        ops.constraints("Transformation")
        return 2 * np.pi / np.sqrt(ops.eigen("-genBandArpack", number))

    def push(self, push, steps):
        """The load factor after each step."""
        self.apply(push.pattern)
        node, freedom = push.control[0] + 1, push.control[1] + 1

        def advance(size, halvings=0):
            ops.integrator("DisplacementControl", node, freedom, size)
            return ops.analyze(1) == 0 or (
                halvings < 6 and advance(size / 2, halvings + 1) and advance(size / 2, halvings + 1)
            )

        factors = [0.0]
        for _ in range(steps):
            assert advance(float(push.step))
            factors.append(ops.getTime())
        return np.array(factors)


def shaken(storeys, ground, dt, on_tangent=False):
    """Drifts by step and storey, of lumped masses whose springs are OpenSees' own kinematic multilinear material."""
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    for tag, storey in enumerate(storeys, 1):
        curve = storey.skeleton
        first, second = (
            curve.Q1 / curve.K1,
            curve.Q1 / curve.K1 + (curve.Q2 - curve.Q1) / (curve.alpha1 * curve.K1),
        )
        ops.node(tag, 0.0, "-mass", float(storey.mass))
        ops.uniaxialMaterial(
            "MultiLinear",
            tag,
            *map(
                float,
                (first, curve.Q1, second, curve.Q2, second + 100, curve.Q2 + 100 * curve.alpha2 * curve.K1),
            ),
        )
        ops.element("zeroLength", tag, tag - 1, tag, "-mat", tag, "-dir", 1, "-doRayleigh", 1)
    omega, tags = ops.eigen("-genBandArpack", 1)[0] ** 0.5, range(1, len(storeys) + 1)
    for tag, storey in zip(tags, storeys, strict=True):
        lag = 2 * storey.damping / omega
        ops.region(tag, "-eleOnly", tag, "-rayleigh", 0.0, 0.0, *((0.0, lag) if on_tangent else (lag, 0.0)))
    ops.wipeAnalysis()
    ops.timeSeries("Path", 1, "-dt", dt, "-values", *ground.tolist(), "-useLast")
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandSPD")
    ops.test("NormDispIncr", 1e-10, 30)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    with tempfile.TemporaryDirectory() as folder:
        ops.recorder("Node", "-binary", f"{folder}/u", "-node", *tags, "-dof", 1, "disp")
        assert ops.analyze(len(ground) - 1, dt) == 0
        ops.wipe()
        rows = np.fromfile(f"{folder}/u", dtype=[("u", float, len(storeys)), ("newline", "u1")])
    return np.diff(rows["u"], prepend=0, axis=1)
