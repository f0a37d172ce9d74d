"""The analyses. Each is a pure function of its arguments, and gives only arrays, so that it can be cached."""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh

from calc.analysis.frame.equilibrium import Frame
from calc.analysis.frame.members import N
from calc.analysis.frame.model import Floats, Loads, Model
from calc.analysis.frame.structure import Structure


@dataclass(frozen=True)
class Statics:
    """By case, and then by node or member. A case that did not converge is NaN.

    ``residuals`` holds each case's unbalanced force at the nodes, and its imbalance of all loads
    against all reactions, both relative.
    """

    displacements: Floats
    forces: Floats
    reactions: Floats
    residuals: Floats


def _loaded(structure: Structure, gravity: Loads) -> Frame | None:
    frame = Frame(structure)
    frame.apply(gravity)
    return frame if frame.advance(1) else None


def statics(model: Model, gravity: Loads, lateral: tuple[Loads, ...] = (), steps: int = 1) -> Statics:
    """The gravity case, and then each lateral one on top of it."""
    structure, cases = Structure(model), []
    for loads in (Loads(), *lateral):
        frame = _loaded(structure, gravity)
        if frame:
            frame.apply(loads)
        if frame and all(frame.advance((step + 1) / steps) for step in range(steps)):
            reactions, applied = frame.reactions, frame.applied[:, :3]
            imbalance = np.linalg.norm((reactions[:, :3] + applied).sum(axis=0)) / max(
                np.abs(applied).sum(), 1e-300
            )
            cases.append(
                (frame.displacements, frame.basic_forces, reactions, np.array([frame.residual, imbalance]))
            )
        else:
            nodes = len(model.nodes), 6
            cases.append(
                (
                    np.full(nodes, np.nan),
                    np.full((len(model.members), 6), np.nan),
                    np.full(nodes, np.nan),
                    np.full(2, np.nan),
                )
            )
    return Statics(*map(np.array, zip(*cases, strict=True)))


@dataclass(frozen=True)
class Modes:
    """``shapes`` is by mode and mass, and normalised so that φᵀMφ = 1."""

    periods: Floats
    shapes: Floats
    residual: Floats


def modes(model: Model, masses: tuple[tuple[int, int, float], ...]) -> Modes:
    """Elastic modes for masses given as (node, freedom, tonnes), from the flexibility among them."""
    frame = Frame(Structure(model))
    picks = frame.structure.spread[[6 * node + freedom for node, freedom, _ in masses]]
    roots = np.sqrt([mass for _, _, mass in masses])
    dynamic = roots[:, None] * (picks @ frame.solver.solve(picks.T.toarray())) * roots
    values, vectors = eigh((dynamic + dynamic.T) / 2)
    residual = np.abs(dynamic @ vectors - vectors * values).max() / values[-1]
    shapes = vectors.T[::-1] / roots
    signs = np.sign(shapes[np.arange(len(shapes)), np.abs(shapes).argmax(axis=1)])
    return Modes(
        2 * np.pi * np.sqrt(np.maximum(values[::-1], 0)), shapes * signs[:, None], np.array(residual)
    )


@dataclass(frozen=True)
class Push:
    """Push ``control`` (node, freedom) by ``step`` at a time, until a gauge (upper node, lower node, limit) reaches its limit."""

    pattern: Loads
    control: tuple[int, int]
    step: float
    gauges: tuple[tuple[int, int, float], ...]
    p_delta: bool = False
    most_steps: int = 1000


@dataclass(frozen=True)
class Pushover:
    """By step, where step 0 is gravity alone. ``movements`` holds each gauge's two nodes, along the push.

    ``hinge_steps`` is by member, axis (y, z) and end, and infinite where none formed.
    ``peak_forces`` are the members' at the highest load factor.
    """

    factors: Floats
    movements: Floats
    tensions: Floats
    hinge_steps: Floats
    peak_forces: Floats
    residual: Floats
    finished: Floats

    @property
    def drifts(self) -> Floats:
        return np.asarray(self.movements[:, :, 0] - self.movements[:, :, 1])

    def factor_at(self, gauge: int, drift: float) -> tuple[float, int]:
        """The load factor when the gauge first reaches a drift, and the step in which it does. NaN if it never does."""
        drifts = self.drifts[:, gauge]
        step = int(np.argmax(drifts >= drift))
        if not step:
            return np.nan, 0
        return float(np.interp(drift, drifts[step - 1 : step + 1], self.factors[step - 1 : step + 1])), step


def pushover(model: Model, gravity: Loads, push: Push) -> Pushover:
    frame = _loaded(Structure(model), gravity)
    count = len(model.members)
    hinge_steps, peak = np.full((2 * count, 2), np.inf), np.full((count, 6), np.nan)
    factors, movements, tensions = [0.0], [np.zeros((len(push.gauges), 2))], [peak[:, N]]
    finished = False
    if frame:
        if push.p_delta:
            frame.include_p_delta()
        frame.apply(push.pattern)
        control, nodes = frame.freedom(*push.control), np.array([gauge[:2] for gauge in push.gauges])
        start, origin, limits = (
            frame.u[control],
            frame.displacements[nodes, push.control[1]],
            [gauge[2] for gauge in push.gauges],
        )
        hinge_steps[frame.yielded], tensions[0] = 0, frame.basic_forces[:, N]
        while (
            not finished
            and len(factors) <= push.most_steps
            and frame.advance(start + len(factors) * push.step, control)
        ):
            hinge_steps[frame.yielded & np.isinf(hinge_steps)] = len(factors)
            peak = frame.basic_forces if frame.factor > max(factors) else peak
            factors.append(frame.factor)
            movements.append(np.sign(push.step) * (frame.displacements[nodes, push.control[1]] - origin))
            tensions.append(frame.basic_forces[:, N].copy())
            finished = bool(np.any(movements[-1][:, 0] - movements[-1][:, 1] >= limits))
    residual = np.array(frame.residual if frame else np.nan)
    return Pushover(
        np.array(factors),
        np.array(movements),
        np.array(tensions),
        hinge_steps.reshape(-1, 2, 2),
        peak,
        residual,
        np.array(float(finished)),
    )
