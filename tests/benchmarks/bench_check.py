"""keisansho check, from the start of the process"""

import subprocess
import sys

from tests.benchmarks.timing import best, row
from tests.support import EXAMPLES, PROJECTS, keisansho


def run():
    floor = best(
        lambda: subprocess.run(
            [sys.executable, "-c", "import pint, pydantic, ruamel.yaml, typer"], check=True
        )
    )
    row("Python, importing the libraries only", floor)
    for name in EXAMPLES:
        seconds = best(lambda name=name: keisansho("check", PROJECTS / name))
        row(name, seconds, f"{seconds / floor:.1f} times that")
