"""Time stepping beside OpenSeesPy, and the 60-storey study"""

import numpy as np

from calc.analysis.dynamics.lumped import Storey, time_history
from tests.benchmarks.timing import best, row
from tests.peers.opensees import shaken
from tests.support import PROJECTS, example, keisansho


def run():
    outcomes = {chapter.name: chapter.outcome for chapter in example("lumped-mass").chapters}
    motion, skeletons = outcomes["motions"].motions["1"], outcomes["history"].directions["X"].skeletons
    chain = tuple(
        Storey(own.W.number / 9.80665, own.trilinear, 0.1 if name == "1" else 0.02)
        for name, own in reversed(skeletons.items())
    )
    ground = np.append(0, motion.ground)
    ours, theirs = (
        best(lambda: time_history(chain, ground, motion.dt, motion.dt)),
        best(lambda: shaken(chain, ground, motion.dt)),
    )
    peaks = np.abs(time_history(chain, ground, motion.dt, motion.dt).drifts).max(axis=0) / np.abs(
        shaken(chain, ground, motion.dt)
    ).max(axis=0)
    row(f"OpenSeesPy, {len(motion.ground):,} steps", theirs)
    row(
        "Keisansho, once compiled",
        ours,
        f"{theirs / ours:.0f} times as fast; peaks within {np.abs(peaks - 1).max():.0e}",
    )
    row(
        "check tall-frame --no-cache", best(lambda: keisansho("check", PROJECTS / "tall-frame", "--no-cache"))
    )
