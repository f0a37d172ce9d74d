"""The frame solver against closed forms, and against OpenSees on the same models."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.analysis.frame.analyses import Push, modes, pushover, statics
from calc.analysis.frame.hinges import Hinges
from calc.analysis.frame.members import Span
from calc.analysis.frame.model import (
    FIXED,
    PINNED,
    Hinge,
    Link,
    Loads,
    Member,
    Model,
    Node,
    RigidFloor,
    Section,
    Slider,
    SoilSpring,
    SpanLoad,
    Unstable,
)
from tests.peers.opensees import Peer, ops

X = (1, 0, 0)
STIFF = Section(EA=1e11, EIy=2e4, EIz=3e4, GJ=1e4)


def cantilever(section=STIFF, held=FIXED, **options):
    return Model(
        (Node("base", (0, 0, 0), held), Node("top", (0, 0, 4))),
        (Member("column", 0, 1, section, X, **options),),
    )


def portal(column_hinge=None, girder_hinge=None, held=FIXED):
    nodes = Node("a", (0, 0, 0), held), Node("b", (0, 0, 4)), Node("c", (6, 0, 4)), Node("d", (6, 0, 0), held)
    columns = [
        Member(name, *ends, STIFF, X, hinges=(column_hinge, None))
        for name, ends in (("left", (0, 1)), ("right", (3, 2)))
    ]
    return Model(
        nodes, (*columns, Member("girder", 1, 2, replace(STIFF, EIy=6e4), hinges=(girder_hinge, None)))
    )


def sideways(node, force=1.0):
    return Loads(((node, 0, force),))


def test_a_cantilever_in_bending_shear_tension_and_torsion():
    section = Section(EA=1e6, EIy=2e4, EIz=3e4, GJ=1e4, GAy=5e4, GAz=4e4)
    solved = statics(cantilever(section), Loads(((1, 0, 10), (1, 1, 20), (1, 2, 30), (1, 5, 40))))
    expected = [
        10 * (64 / 6e4 + 4 / 4e4),
        20 * (64 / 9e4 + 4 / 5e4),
        30 * 4 / 1e6,
        -20 * 16 / 6e4,
        10 * 16 / 4e4,
        40 * 4 / 1e4,
    ]
    assert solved.displacements[0, 1] == pytest.approx(expected)
    assert solved.reactions[0, 0] == pytest.approx([-10, -20, -30, 80, -40, -40])


def test_a_cantilever_with_rigid_ends_and_haunches():
    solved = statics(cantilever(rigid=(0.5, 0.5), haunch=(1, replace(STIFF, EIy=8e4))), sideways(1))
    assert solved.displacements[0, 1, 0] == pytest.approx(
        (3.5**3 - 2.5**3 + 1.5**3 - 0.5**3) / 24e4 + (2.5**3 - 1.5**3) / 6e4
    )


def test_a_portal_frame():
    k = (6e4 / 6) / (2e4 / 4)
    solved = statics(portal(), sideways(1, 100))
    assert solved.displacements[0, 1, 0] == pytest.approx(
        100 * 64 / (24 * 2e4) * (6 * k + 4) / (6 * k + 1), rel=1e-6
    )
    assert solved.reactions[0, 0, 4] == pytest.approx(-200 * (3 * k + 1) / (6 * k + 1), rel=1e-6)


def test_a_fixed_ended_girder_under_its_loads():
    member = Member("girder", 0, 1, STIFF)
    load = SpanLoad(0, 10, ((3, 50),))
    model = Model((Node("a", (0, 0, 0), FIXED), Node("b", (6, 0, 0), FIXED[1:])), (member,))
    ends = statics(model, Loads(spans=(load,))).forces[0, 0, 1:3]
    span = Span(member, 6, load)
    assert span.moment(np.array([0, 3, 6]), ends) == pytest.approx([-30 - 37.5, 15 + 37.5, -30 - 37.5])
    assert span.deflection(ends) == pytest.approx((10 * 6**4 / 384 + 50 * 6**3 / 192) / 2e4)


@pytest.mark.parametrize(("head", "fixity"), [((), 0), ((4,), 1)])
def test_changs_pile(head, fixity):
    k, EI, step = 2e4, 1e6, 0.1
    beta = (k / (4 * EI)) ** 0.25
    nodes = [Node(str(i), (0, 0, -step * i), (1, 2, 3, 5, *(head if i == 0 else ()))) for i in range(401)]
    members = [Member(str(i), i, i + 1, Section(1e7, EI, EI), X) for i in range(400)]
    springs = [SoilSpring(i, 0, k * step * (1 if i else 0.5)) for i in range(401)]
    solved = statics(Model(tuple(nodes), tuple(members), springs=tuple(springs)), sideways(0, 100))
    assert solved.displacements[0, 0, 0] == pytest.approx(100 * (2 - fixity) / (4 * EI * beta**3), rel=1e-3)
    assert np.abs(solved.forces[0, :, 1]).max() == pytest.approx(
        100 / beta * (0.5 if fixity else 0.3224), rel=1e-3
    )


def plastic(strength, **options):
    return Hinge(Slider(strength, 1e-2), **options)


def pushed(model, node=1, gravity=None, step=0.01, limit=0.3, **options):
    return pushover(
        model, gravity or Loads(), Push(sideways(node), (node, 0), step, ((node, 0, limit),), **options)
    )


@pytest.mark.parametrize(
    ("column", "girder", "load"),
    [(100, 300, 4 * 100 / 4), (100, 60, 2 * (100 + 60) / 4)],
    ids=["storey", "beam"],
)
def test_plastic_collapse_loads_and_mechanisms(column, girder, load):
    result = pushed(portal(plastic(column), plastic(girder)))
    assert result.finished and result.factors[-1] == pytest.approx(load, rel=1e-4)
    weak_girder = girder < column
    assert np.isfinite(result.hinge_steps[:, 0]).tolist() == [[True, not weak_girder]] * 2 + [
        [weak_girder] * 2
    ]


def test_a_hinge_follows_the_axial_force_as_it_changes():
    # Pinned feet: overturning puts ±2H/3 into the columns, on top of 100 kN each; the strength is 100 − N/5.
    hinge = plastic(100, interaction=((-500, 0), (0, 1), (500, 0)))
    result = pushed(portal(hinge, held=(0, 1, 2, 3, 5)), gravity=Loads(((1, 2, -100), (2, 2, -100))))
    assert result.factors[-1] == pytest.approx(2 * 80 / 4, rel=1e-4)
    assert np.abs(result.peak_forces[:2, 2]) == pytest.approx(
        [100 - (100 - 80 / 3) / 5, 100 - (100 + 80 / 3) / 5], rel=1e-4
    )


def test_a_trilinear_hinge():
    result = pushed(cantilever(hinges=(Hinge(Slider(200, 100), Slider(80, 1e4)), None)), step=0.005)
    moments = 4 * result.factors
    rotations = np.maximum(moments - 80, 0) / 1e4 + np.maximum(moments - 200, 0) / 100
    assert moments[-1] > 200 and result.drifts[:, 0] == pytest.approx(
        result.factors * 64 / 6e4 + 4 * rotations
    )


def test_p_delta_takes_from_the_collapse_load():
    result = pushed(cantilever(hinges=(plastic(200), None)), gravity=Loads(((1, 2, -300),)), p_delta=True)
    assert result.factors[-1] == pytest.approx((200 - 300 * result.drifts[-1, 0]) / 4, rel=1e-4)


def test_a_pushover_that_cannot_go_on_gives_no_factor_at_the_drift():
    crushed = pushed(portal(plastic(100, interaction=((-10, 1), (10, 1)))))
    short = pushed(portal(), most_steps=3)
    for result in (crushed, short):
        assert not result.finished and np.isnan(result.factor_at(0, 0.3)[0])


def test_the_period_of_a_mass_on_a_cantilever():
    assert modes(cantilever(), ((1, 0, 5.0), (1, 1, 5.0))).periods == pytest.approx(
        2 * np.pi * np.sqrt(5 * 64 / np.array([6e4, 9e4]))
    )


def test_an_unstable_model_names_its_free_node():
    with pytest.raises(Unstable, match=r"node top is free in u[xy]"):
        statics(cantilever(held=(*PINNED, 5)), Loads())
    with pytest.raises(Unstable, match="node adrift"):
        statics(replace(portal(), nodes=(*portal().nodes, Node("adrift", (9, 9, 9)))), Loads())
    with pytest.raises(Unstable, match="node top is free in ux"):
        statics(cantilever(pin_ended=True), Loads())


@settings(max_examples=100)
@given(
    st.lists(st.tuples(st.floats(-0.05, 0.05), st.floats(-0.05, 0.05)), min_size=1, max_size=4),
    st.floats(-0.6, 0.9),
)
def test_end_moments_satisfy_the_hinge_law_on_any_path(path, coupling):
    f = np.array([[1e-4, coupling * 1e-4], [coupling * 1e-4, 1.2e-4]])
    hinges = Hinges([Hinge(Slider(100, 50), Slider(30, 5e3))], np.array([[f[0, 0], f[0, 1], f[1, 1]]]))
    for rotations in path:
        moments, _, slip = hinges.respond(np.array([rotations]), np.zeros(1))
        before = hinges.centre[0].copy()
        hinges.centre += slip
        trial = moments[0][:, None] - before
        assert hinges.centre[0] == pytest.approx(
            before + trial - np.clip(trial, [-30, -100], [30, 100]), abs=1e-8
        )
        assert f @ moments[0] + hinges.centre[0] @ [1 / 5e3, 1 / 50] == pytest.approx(rotations, abs=1e-10)


def irregular(hinged, joints=True):
    """Three storeys on uneven bays, with a setback, a brace, piles under one line, and masses off centre."""
    nodes, members, links, springs, floors, spans = [], [], [], [], [], []

    def node(name, at, held=()):
        nodes.append(Node(name, at, held))
        return len(nodes) - 1

    def hinge(strength, cracking=None):
        return Hinge(Slider(strength, 400), cracking) if hinged else None

    xs, ys, levels = (0, 5, 12), (0, 6.5), (0, 4.2, 7.7, 11)
    column_nodes, girder_nodes = {}, {}
    for (i, x), (j, y) in product(enumerate(xs), enumerate(ys)):
        above = column_nodes[i, j, 0] = node(f"{i}{j}0", (x, y, 0), () if i == 0 else PINNED if j else FIXED)
        for depth in range(1, 9 if i == 0 else 0):
            below = node(f"{i}{j}-{depth}", (x, y, -depth), (2, 5) if depth == 8 else ())
            members.append(
                Member(
                    "pile",
                    below,
                    above,
                    Section(1e7, 4e5, 4e5, 3e5),
                    X,
                    hinges=(hinge(700, Slider(150, 3e5)),) * 2,
                )
            )
            springs += [
                SoilSpring(below, freedom, 1e4 * depth, 30 * depth if hinged else np.inf)
                for freedom in (0, 1)
            ]
            above = below
    for k, z in enumerate(levels[1:], 1):
        places = [(i, j) for i, j in product(range(3), range(2)) if k < 3 or i < 2]
        for i, j in places:
            column_nodes[i, j, k] = girder_nodes[i, j, k] = node(f"{i}{j}{k}", (xs[i], ys[j], z))
            if joints:
                girder_nodes[i, j, k] = node(f"{i}{j}{k}g", (xs[i], ys[j], z))
                links.append(Link(column_nodes[i, j, k], girder_nodes[i, j, k], (0, 0, 1e8, 4e5, 5e5, 0)))
            section = Section(4e6, 6e4 * (1 + i), 9e4 * (1 + j), 5e4, 6e5, 7e5)
            rigid = (0.3 * (k > 1), 0.3) if joints else (0, 0)
            members.append(
                Member(
                    "column",
                    column_nodes[i, j, k - 1],
                    column_nodes[i, j, k],
                    section,
                    X,
                    rigid,
                    hinges=(hinge(450 + 60 * j), hinge(520)),
                )
            )
        for (i, j), (di, dj) in product(places, ((1, 0), (0, 1))):
            if (i + di, j + dj) in places:
                # OpenSees gets a point load's shear deformation wrong inside an element; see the next test.
                shear = np.inf if k == 3 else 5e5
                spans.append(SpanLoad(len(members), 12 + 3 * i, ((2.1, 40),) if k == 3 else ()))
                sections = (
                    Section(3e6, 1.2e5, 4e3, 1e2, GAz=shear),
                    Section(4e6, 1.7e5, 6e3, 2e2, GAz=1.2 * shear),
                )
                rigid = (0.2, 0.25) if joints else (0, 0)
                members.append(
                    Member(
                        "girder",
                        girder_nodes[i, j, k],
                        girder_nodes[i + di, j + dj, k],
                        sections[0],
                        rigid=rigid,
                        haunch=(0.9, sections[1]),
                        hinges=(hinge(380 - 40 * k), None),
                    )
                )
        tied = {ends[i, j, k] for i, j in places for ends in (column_nodes, girder_nodes)}
        floors.append(RigidFloor(node(f"centre{k}", (7.5 - 1.5 * k, 4.1, z)), tuple(sorted(tied))))
    members.append(
        Member("brace", column_nodes[1, 1, 1], column_nodes[2, 1, 2], Section(1e5), pin_ended=True)
    )
    gravity = Loads(tuple((index, 2, -250.0) for (_, _, k), index in column_nodes.items() if k), tuple(spans))
    return Model(tuple(nodes), tuple(members), tuple(links), tuple(springs), tuple(floors)), gravity


def test_a_point_load_in_a_span_agrees_with_opensees_on_the_span_cut_at_the_load():
    middle, end = Section(3e6, 1.2e5, GAz=5e5), Section(4e6, 1.7e5, GAz=1e5)
    whole = Model(
        (Node("a", (0, 0, 0), FIXED), Node("b", (6, 0, 0), FIXED[1:])),
        (Member("g", 0, 1, middle, haunch=(1, end)),),
    )
    nodes = tuple(Node(str(x), (x, 0, 0), FIXED if x in (0, 6) else ()) for x in (0, 0.5, 1, 5, 6))
    cut = Model(nodes, tuple(Member("g", i, i + 1, middle if i == 2 else end) for i in range(4)))
    theirs = Peer(cut, Loads(((1, 2, -40),))).forces()
    assert statics(whole, Loads(spans=(SpanLoad(0, 0, ((0.5, 40),)),))).forces[0, 0, 1:3] == pytest.approx(
        [theirs[0, 1], theirs[3, 2]]
    )


def lateral(model, freedom):
    return Loads(tuple((floor.centre, freedom, 60.0 * k) for k, floor in enumerate(model.floors, 1)))


@pytest.mark.parametrize("freedom", [0, 1])
def test_an_irregular_frame_agrees_with_opensees(freedom):
    model, gravity = irregular(hinged=False)
    ours, peer = statics(model, gravity, (lateral(model, freedom),)), Peer(model, gravity)
    for case in (0, 1):
        for mine, theirs in (
            (ours.displacements[case], peer.displacements()),
            (ours.forces[case], peer.forces()),
        ):
            assert np.abs(mine - theirs).max() < 1e-6 * np.abs(theirs).max()
        peer.apply(lateral(model, freedom))
        ops.analyze(1)
    assert abs(ours.displacements[1, model.floors[-1].centre, 5]) > 1e-5, "the floors twist"
    assert ours.residuals.max() < 1e-9


def test_its_periods_agree_with_opensees():
    model, _ = irregular(hinged=False)
    masses = tuple(
        (floor.centre, freedom, mass)
        for floor in model.floors
        for freedom, mass in ((0, 60), (1, 60), (5, 900))
    )
    assert modes(model, masses).periods[:4] == pytest.approx(
        Peer(model, Loads()).periods(masses, 4), rel=1e-6
    )


@pytest.mark.parametrize(("freedom", "p_delta"), [(0, False), (1, False), (0, True)])
def test_its_pushover_agrees_with_opensees(freedom, p_delta):
    # OpenSees leaves rigid ends out of P-Δ, so that case has none.
    model, gravity = irregular(hinged=True, joints=not p_delta)
    roof = model.floors[-1].centre
    push = Push(lateral(model, freedom), (roof, freedom), 0.005, ((roof, 0, 0.35),), p_delta)
    ours = pushover(model, gravity, push)
    assert ours.finished and np.isfinite(ours.hinge_steps).sum() > 10
    assert ours.factors == pytest.approx(
        Peer(model, gravity, p_delta).push(push, len(ours.factors) - 1), rel=5e-3
    )
