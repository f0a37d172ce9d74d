"""A model in matrices: its freedoms, the matrix B of deformations, and fast assembly of BᵀkB."""

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from calc.analysis.frame import members
from calc.analysis.frame.members import MY_START, Geometry, Span
from calc.analysis.frame.model import FREEDOMS, Floats, Loads, Model, Unstable

Indices = NDArray[np.intp]
_PAIRS_AT_A_TIME = 4000


class Structure:
    """B's rows: six for each member, two for its sway (P-Δ), one for each link's freedom and each soil spring."""

    def __init__(self, model: Model) -> None:
        self.model, self.geometry = model, Geometry.of(model)
        count = len(model.members)
        self.flexibility = np.array(
            [members.flexibility(*pair) for pair in zip(model.members, self.geometry.clear, strict=True)]
        )
        self.sway_rows = slice(6 * count, 8 * count)
        self.links = [
            (link, freedom) for link in model.links for freedom in range(6) if link.stiffness[freedom]
        ]
        self.link_rows = slice(8 * count, 8 * count + len(self.links))
        self.spring_rows = slice(self.link_rows.stop, self.link_rows.stop + len(model.springs))

        self.on_nodes = self._deformations()
        self.spread, self.origins = self._freedoms()
        self.B = (self.on_nodes @ self.spread).tocsr()
        self.B.eliminate_zeros()
        self._prepare_assembly()

    def _deformations(self) -> sparse.csr_array:
        model, count = self.model, len(self.model.members)
        ends = np.array([(member.start, member.end) for member in model.members])
        columns = (6 * ends[:, :, None] + np.arange(6)).reshape(-1, 1, 12)
        basic = self.geometry.compatibility()
        basic[[member.pin_ended for member in model.members], 1:] = 0
        sway = np.zeros((count, 2, 12))
        sway[:, :, :3], sway[:, :, 6:9] = -self.geometry.axes[:, 1:], self.geometry.axes[:, 1:]
        singles = [
            (row, 6 * node + freedom, sign)
            for row, (link, freedom) in enumerate(self.links, self.link_rows.start)
            for node, sign in ((link.first, -1), (link.second, 1))
        ] + [
            (row, 6 * spring.node + spring.freedom, 1)
            for row, spring in enumerate(model.springs, self.spring_rows.start)
        ]
        rest = np.array(singles, dtype=int).reshape(-1, 3).T
        values = np.concatenate([basic.ravel(), sway.ravel(), rest[2]])
        rows = np.concatenate([np.repeat(np.arange(8 * count), 12), rest[0]])
        places = np.concatenate(
            [
                np.broadcast_to(columns, basic.shape).ravel(),
                np.broadcast_to(columns, sway.shape).ravel(),
                rest[1],
            ]
        )
        kept = np.abs(values) > 1e-14
        return sparse.csr_array(
            (values[kept], (rows[kept], places[kept])), shape=(self.spring_rows.stop, 6 * len(model.nodes))
        )

    def _freedoms(self) -> tuple[sparse.csr_array, Indices]:
        """The matrix from free displacements to every node's six, and the node freedom that each one is."""
        model, size = self.model, 6 * len(self.model.nodes)
        follows = sparse.eye_array(size).tolil()
        free = np.ones(size, dtype=bool)
        for floor in model.floors:
            centre = 6 * floor.centre
            free[centre + 2 : centre + 5] = False
            for node in floor.nodes:
                if {0, 1, 5} & set(model.nodes[node].held):
                    raise ValueError(f"node {model.nodes[node].name} is held in the plane of its rigid floor")
                dx, dy, _ = np.subtract(model.nodes[node].at, model.nodes[floor.centre].at)
                for freedom, arm in ((0, -dy), (1, dx), (5, 1)):
                    free[6 * node + freedom] = False
                    follows[6 * node + freedom, centre + freedom] = 1
                    follows[6 * node + freedom, centre + 5] = arm
        for index, node_data in enumerate(model.nodes):
            free[[6 * index + freedom for freedom in node_data.held]] = False
        # A node that only pin-ended members reach has no rotation to find.
        reached = abs(self.on_nodes @ follows.tocsr()).sum(axis=0) > 0
        self.idle = free & ~reached & (np.arange(size) % 6 > 2)
        origins = np.flatnonzero(free & ~self.idle)
        return follows.tocsc()[:, origins].tocsr(), origins

    def _prepare_assembly(self) -> None:
        """Find once the linear map from k's terms to the stiffness matrix's nonzeros."""
        B, size = self.B, self.B.shape[1]
        starts = (6 * np.arange(len(self.model.members))[:, None] + [MY_START, members.MZ_START]).ravel()
        diagonal = np.arange(B.shape[0])
        first, second = (
            np.concatenate([diagonal, starts, starts + 1]),
            np.concatenate([diagonal, starts + 1, starts]),
        )
        terms = np.concatenate([diagonal, *[B.shape[0] + np.arange(len(starts))] * 2])
        counts = np.diff(B.indptr)
        slots = B.indptr[:-1, None] + np.arange(counts.max(initial=1))
        valid = slots < B.indptr[1:, None]
        values, columns = (
            np.append(B.data, 0)[np.where(valid, slots, -1)],
            np.append(B.indices, 0)[np.where(valid, slots, -1)],
        )
        products, places, owners = [], [], []
        for chunk in range(0, len(first), _PAIRS_AT_A_TIME):
            a, b, term = (array[chunk : chunk + _PAIRS_AT_A_TIME] for array in (first, second, terms))
            pair, i, j = np.nonzero(valid[a][:, :, None] & valid[b][:, None, :])
            products.append(values[a[pair], i] * values[b[pair], j])
            places.append(columns[a[pair], i].astype(np.int64) * size + columns[b[pair], j])
            owners.append(term[pair])
        # The diagonal is always stored, so that a freedom with no stiffness shows as a zero on it.
        unique, slot = np.unique(np.concatenate([*places, np.arange(size) * (size + 1)]), return_inverse=True)
        shape = len(unique), B.shape[0] + len(starts)
        self._gather = sparse.csr_array(
            (np.concatenate(products), (slot[: len(slot) - size], np.concatenate(owners))), shape=shape
        )
        self._pattern = (
            (unique % size).astype(np.int32),
            np.searchsorted(unique, np.arange(size + 1) * size).astype(np.int32),
        )

    def stiffness(self, diagonal: Floats, cross: Floats) -> sparse.csc_array:
        """``cross`` couples the two end moments of each member, about y and about z."""
        return sparse.csc_array(
            (self._gather @ np.concatenate([diagonal, cross.ravel()]), *self._pattern),
            shape=(self.B.shape[1],) * 2,
        )

    def require_stable(self, stiffness: sparse.csc_array) -> None:
        """Raises Unstable with the freedom that moves most in a mode that takes no energy."""
        diagonal = stiffness.diagonal()
        if not diagonal.size:
            return
        if diagonal.min() <= 0:
            raise self._unstable(int(self.origins[np.argmin(diagonal)]))
        scale = sparse.diags_array(diagonal**-0.5)
        scaled = (scale @ stiffness @ scale).tocsc()
        factors = factorise((scaled + 1e-14 * sparse.eye_array(len(diagonal))).tocsc())
        mode = np.random.default_rng(0).normal(size=len(diagonal))
        for _ in range(3):
            mode = factors.solve(mode)
            mode /= np.linalg.norm(mode)
        if mode @ (scaled @ mode) < 1e-13:
            raise self._unstable(int(self.origins[np.argmax(np.abs(scale @ mode))]))

    def _unstable(self, freedom: int) -> Unstable:
        return Unstable(self.model.nodes[freedom // 6].name, FREEDOMS[freedom % 6])

    def loading(self, loads: Loads) -> tuple[Floats, Floats]:
        """Forces on every node's freedoms, and the deformations that span loads cause by themselves."""
        forces, free = np.zeros((len(self.model.nodes), 6)), np.zeros(self.B.shape[0])
        for node, freedom, force in loads.nodal:
            forces[node, freedom] += force
        clear = self.geometry.clear
        for load in loads.spans:
            member, (_, y, z) = self.model.members[load.member], self.geometry.axes[load.member]
            span = Span(member, clear[load.member], load)
            free[6 * load.member + MY_START :][:2] += span.free_rotations()
            whole = load.uniform * span.length + sum(force for _, force in load.points)
            first = float(span.shear(np.array([-1e-300]))[0])
            for node, reaction, arm in (
                (member.start, first, member.rigid[0]),
                (member.end, whole - first, -member.rigid[1]),
            ):
                forces[node] += np.concatenate([-reaction * z, reaction * arm * y])
        if (unresisted := np.flatnonzero(self.idle & (forces.ravel() != 0))).size:
            raise self._unstable(int(unresisted[0]))
        return forces.ravel(), free


def factorise(matrix: sparse.csc_array) -> SuperLU:
    return splu(
        matrix,
        permc_spec="MMD_AT_PLUS_A",
        diag_pivot_thresh=0,
        relax=1,
        panel_size=4,
        options={"SymmetricMode": True},
    )
