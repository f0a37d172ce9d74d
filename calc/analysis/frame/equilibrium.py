"""Following a frame from one state of equilibrium to the next, by Newton's method."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import brentq

from calc.analysis.frame.hinges import YIELDING, Hinges, pair_stiffness, solve_pairs
from calc.analysis.frame.members import MY_START, TORQUE, N
from calc.analysis.frame.model import Floats, Loads
from calc.analysis.frame.structure import Structure, factorise

TOLERANCE = 1e-8
"""Unbalanced force over applied force."""

_ROUND_OFF = 1e-5
_PLAIN_ITERATIONS, _MOST_ITERATIONS = 5, 30
_MOST_HALVINGS = 7


@dataclass(frozen=True)
class _Trial:
    """``softening`` is what the tangent is renewed for: compliance at hinges, and which springs have yielded."""

    forces: Floats
    softening: tuple[Floats, Floats]
    slip: Floats
    spring_slip: Floats


class Frame:
    """A structure's state. ``advance`` moves it along the load pattern that was last set."""

    def __init__(self, structure: Structure) -> None:
        self.structure, model = structure, structure.model
        self._B, self._Bt = structure.B, structure.B.T.tocsr()
        self._members = len(model.members)
        self._planes = structure.flexibility[:, 1:7].reshape(-1, 3)
        self._rows = (6 * np.arange(self._members)[:, None] + np.arange(MY_START, TORQUE)).reshape(-1, 2)
        listed = [hinge for member in model.members for hinge in member.hinges]
        self._hinged = np.array([index for index, hinge in enumerate(listed) if hinge], dtype=int)
        self._elastic = np.setdiff1d(np.arange(len(listed)), self._hinged)
        self.hinges = Hinges([hinge for hinge in listed if hinge], self._planes[self._hinged])

        self._linear = np.zeros(self._B.shape[0])
        basic = self._linear[: 6 * self._members].reshape(-1, 6)
        basic[:, N], basic[:, TORQUE] = 1 / structure.flexibility[:, 0], 1 / structure.flexibility[:, 7]
        self._linear[structure.link_rows] = [link.stiffness[freedom] for link, freedom in structure.links]
        springs = (
            np.array([(spring.stiffness, spring.strength, spring.hardening) for spring in model.springs])
            .reshape(-1, 3)
            .T
        )
        # A bilinear spring is an elastic one beside an elastic-perfectly plastic one.
        self._linear[structure.spring_rows] = springs[0] * springs[2]
        self._soil, self._soil_strength = springs[0] * (1 - springs[2]), springs[1] * (1 - springs[2])
        self._soil_slip = np.zeros(len(model.springs))

        self.u, self.factor, self.residual = np.zeros(self._B.shape[1]), 0.0, 0.0
        self._p_delta = False
        self.yielded = np.zeros((len(listed), 2), dtype=bool)
        self._held = self._pattern = (np.zeros(6 * len(model.nodes)), np.zeros(self._B.shape[0]))
        self._state = self._factored = self._try(self.u, 0.0)
        structure.require_stable(self._tangent(self._state))
        self.solver = factorise(self._tangent(self._state))

    def apply(self, loads: Loads) -> None:
        """Hold what has been applied so far, and make these loads the pattern."""
        self._held = self._loads(self.factor)
        self._pattern, self.factor = self.structure.loading(loads), 0.0

    def include_p_delta(self) -> None:
        """From now on, axial forces act through each member's further sway."""
        sway, self._p_delta = self.structure.sway_rows, True
        self._held[1][sway] = (self._B @ self.u)[sway]
        self.solver, self._factored = factorise(self._tangent(self._state)), self._state

    def _geometric(self, forces: Floats) -> Floats:
        return np.repeat(forces[N : 6 * self._members : 6] / self.structure.geometry.lengths, 2)

    def _loads(self, factor: float) -> tuple[Floats, Floats]:
        return self._held[0] + factor * self._pattern[0], self._held[1] + factor * self._pattern[1]

    def _compression(self, forces: Floats) -> Floats:
        return np.asarray(-forces[6 * (self._hinged // 2) + N])

    def _try(self, u: Floats, factor: float) -> _Trial:
        deformations = self._B @ u - self._held[1] - factor * self._pattern[1]
        forces = self._linear * deformations
        if self._p_delta:
            forces[self.structure.sway_rows] = (
                self._geometric(forces) * deformations[self.structure.sway_rows]
            )
        elastic, hinged = self._rows[self._elastic], self._rows[self._hinged]
        forces[elastic] = solve_pairs(self._planes[self._elastic], 0.0, deformations[elastic])
        forces[hinged], added, slip = self.hinges.respond(deformations[hinged], self._compression(forces))
        pushed = self._soil * (deformations[self.structure.spring_rows] - self._soil_slip)
        carried = np.clip(pushed, -self._soil_strength, self._soil_strength)
        forces[self.structure.spring_rows] += carried
        return _Trial(forces, (added, pushed != carried), slip, (pushed - carried) / self._soil)

    def _tangent(self, trial: _Trial) -> sparse.csc_array:
        added, diagonal = np.zeros((len(self._planes), 2)), self._linear.copy()
        added[self._hinged] = trial.softening[0]
        pairs = pair_stiffness(self._planes, added)
        diagonal[self._rows] = pairs[:, (0, 1), (0, 1)]
        diagonal[self.structure.spring_rows] += self._soil * (1 - trial.softening[1])
        if self._p_delta:
            diagonal[self.structure.sway_rows] = self._geometric(trial.forces)
        return self.structure.stiffness(diagonal, pairs[:, 0, 1])

    def _refactor(self, trial: _Trial) -> None:
        if not all(map(np.array_equal, trial.softening, self._factored.softening)):
            self.solver, self._factored = factorise(self._tangent(trial)), trial

    def advance(self, target: float, control: int | None = None, halvings: int = 0) -> bool:
        """Go to a load factor, or with ``control`` to a displacement of that free freedom. False if it cannot."""
        if self._step(target, control):
            return not self.hinges.overloaded(self._compression(self._state.forces))
        if halvings == _MOST_HALVINGS:
            return False
        middle = (target + (self.factor if control is None else self.u[control])) / 2
        return self.advance(middle, control, halvings + 1) and self.advance(target, control, halvings + 1)

    def _step(self, target: float, control: int | None) -> bool:
        spread = self.structure.spread
        held, pattern = spread.T @ self._held[0], spread.T @ self._pattern[0]
        u, factor = self.u.copy(), target if control is None else self.factor
        trial = self._try(u, factor) if control is None else self._state
        moved = np.inf
        for iteration in range(_MOST_ITERATIONS):
            applied = held + factor * pattern
            unbalanced = applied - self._Bt @ trial.forces
            scale = max(np.linalg.norm(applied), np.abs(trial.forces).max(initial=0), 1e-300)
            residual = float(np.linalg.norm(unbalanced) / scale)
            # In a very stiff model, round-off alone leaves more than the tolerance.
            settled = moved <= 1e-12 * np.linalg.norm(u) and residual <= _ROUND_OFF
            if iteration and (residual <= TOLERANCE or settled):
                self._commit(u, factor, trial, residual)
                return True
            try:
                if iteration or control is not None:
                    self._refactor(trial)
            except RuntimeError:  # SuperLU's word for a singular matrix
                return False
            correction = self.solver.solve(unbalanced)
            if control is not None:
                along = self.solver.solve(pattern)
                change = (target - u[control] - correction[control]) / along[control]
                correction, factor = correction + change * along, factor + change
            if not np.isfinite(correction).all():
                return False
            if iteration >= _PLAIN_ITERATIONS:
                correction *= self._share_to_take(u, correction, factor, held + factor * pattern)
            u, moved = u + correction, float(np.linalg.norm(correction))
            trial = self._try(u, factor)
        return False

    def _share_to_take(self, u: Floats, correction: Floats, factor: float, applied: Floats) -> float:
        """Newton can hop for ever between two sets of hinges. Stopping where the energy is least ends that."""

        def slope(share: float) -> float:
            return float(correction @ (applied - self._Bt @ self._try(u + share * correction, factor).forces))

        return float(brentq(slope, 0, 1, xtol=1e-3)) if slope(1) < 0 < slope(0) else 1.0

    def _commit(self, u: Floats, factor: float, trial: _Trial, residual: float) -> None:
        self.u, self.factor, self._state, self.residual = u, factor, trial, max(self.residual, residual)
        self.hinges.centre += trial.slip
        self._soil_slip += trial.spring_slip
        self.yielded[self._hinged] |= trial.slip[:, :, YIELDING] != 0

    def freedom(self, node: int, freedom: int) -> int:
        """The place of a node's freedom among the free ones."""
        return int(np.flatnonzero(self.structure.origins == 6 * node + freedom)[0])

    @property
    def displacements(self) -> Floats:
        return np.asarray(self.structure.spread @ self.u).reshape(-1, 6)

    @property
    def basic_forces(self) -> Floats:
        return self._state.forces[: 6 * self._members].reshape(-1, 6)

    @property
    def reactions(self) -> Floats:
        """What supports and soil springs put on each node."""
        structure, inner = self.structure, self._state.forces.copy()
        inner[structure.spring_rows] = 0
        unbalanced = (structure.on_nodes.T @ inner - self._loads(self.factor)[0]).reshape(-1, 6)
        grounded = np.zeros(unbalanced.shape, dtype=bool)
        for index, node in enumerate(structure.model.nodes):
            grounded[index, list(node.held)] = True
        for spring in structure.model.springs:
            grounded[spring.node, spring.freedom] = True
        return np.where(grounded, unbalanced, 0)

    @property
    def applied(self) -> Floats:
        return self._loads(self.factor)[0].reshape(-1, 6)
