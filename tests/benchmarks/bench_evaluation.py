"""keisansho check on a whole RC building, from the start of the process"""

import random
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.timing import best, row
from tests.support import Copy

STOREYS = range(1, 11)
PEAK = """
import atexit, resource, sys
from macros.cli import main
atexit.register(lambda: print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, file=sys.stderr))
main()
"""


def building(folder, across, along):
    """Ten storeys of columns, no two alike, with a wall on each gable."""
    project, chance = Copy(folder), random.Random(1)
    project.write(
        "columns.csv",
        "storey,x,y,section,h0_X [m],h0_Y [m]\n"
        + "".join(
            f"{i},X{x},Y{y},C1,{chance.uniform(1.7, 2.9):.3f},{chance.uniform(1.7, 2.9):.3f}\n"
            for i in STOREYS
            for x in range(along)
            for y in range(across)
        ),
    )
    project.write(
        "sections.csv",
        "storey,mark,Dx [mm],Dy [mm],main_bars,tension_X,tension_Y,hoops\n"
        + "".join(f"{i},C1,750,750,16-D25,5,5,2-D13@100\n" for i in STOREYS),
    )
    project.write(
        "walls.csv",
        "storey,mark,line,from,to,thickness [mm],horizontal_bars,vertical_bars\n"
        + "".join(f"{i},W{x},X{x},Y0,Y1,180,2-D10@200,2-D10@200\n" for i in STOREYS for x in (0, along - 1)),
    )
    weight = 12 * 25 * (across - 1) * (along - 1)
    storeys = ", ".join(
        f"{i}: {{height: 3.6 m, H0: 2.9 m, weight: {weight} kN, Fc: 21 N/mm2}}" for i in STOREYS
    )
    xs, ys = (
        ", ".join(f"{axis}{i}: {5 * i} m" for i in range(n)) for axis, n in (("X", along), ("Y", across))
    )
    project.write(
        "project.yml",
        f"""
format: 1
name: benchmark
chapters:
  rc-building:
    storeys: {{{storeys}}}
    main_yield: 394 N/mm2
    hoop_yield: 344 N/mm2
    grid: {{X: {{{xs}}}, Y: {{{ys}}}}}
    sections: sections.csv
    columns: columns.csv
    walls: walls.csv
  rc-strengths: {{edition: 2001}}
  rc-shape: {{projections: 0, waist: 1, atrium: 0, basement: 0, pilotis: none}}
  rc-evaluation: {{T: 1, Z: 1, G: 1, U: 1}}
""",
    )
    return folder


def checked(folder, *options):
    """Peak memory in MB."""
    done = subprocess.run(
        [sys.executable, "-c", PEAK, "check", folder, *options], capture_output=True, check=False
    )
    assert b"check_Is" in done.stdout
    return int(done.stderr.split()[-1]) / 1024


def run():
    with tempfile.TemporaryDirectory() as scratch:
        first = None
        for across, along in ((4, 5), (10, 20), (20, 40)):
            count = len(STOREYS) * across * along
            folder = building(Path(scratch, str(count)), across, along)
            seconds, memory = best(lambda folder=folder: checked(folder)), checked(folder)
            first = first or (seconds, memory)
            growth = (
                f"{seconds / first[0]:.1f} times the time and {memory / first[1]:.1f} times the memory of 200"
            )
            row(f"{count:,} columns, each in both directions", seconds, f"{memory:.0f} MB; {growth}")
        row(
            "2,000, with --json: every substitution written out",
            best(lambda: checked(Path(scratch, "2000"), "--json"), 1),
        )
