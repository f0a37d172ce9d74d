"""keisansho diff of over-track against HEAD, with one weight changed"""

import shutil
import subprocess
import tempfile
from pathlib import Path

from tests.benchmarks.timing import best, row
from tests.support import PROJECTS, Copy, keisansho


def run():
    with tempfile.TemporaryDirectory() as folder:
        project = Copy(Path(shutil.copytree(PROJECTS / "over-track", Path(folder, "over-track"))))
        for step in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=Bench", "-c", "user.email=bench@example.invalid", "commit", "-m", "First"],
        ):
            subprocess.run(["git", *step], cwd=folder, check=True, capture_output=True)
        project.edit("6,22290", "6,23000", "weights.csv")
        assert "Changed results" in keisansho("diff", project.path).stdout
        check, diff = (
            best(lambda: keisansho("check", project.path)),
            best(lambda: keisansho("diff", project.path)),
        )
    row("check", check)
    row(
        "diff",
        diff,
        f"{diff / check:.1f} checks; the limit, two checks and a second, is {2 * check + 1:.1f} s",
    )
