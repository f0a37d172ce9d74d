"""keisansho build and serve, and the PDF. Times in brackets are of the processor, over all processes"""

import io
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from pypdf import PdfReader

from calc.revisions import earlier_revisions
from macros.book.book import Book
from macros.pdf.document import book_html
from tests.benchmarks.timing import row
from tests.peers import plain_weasyprint
from tests.support import PROJECTS, Copy, command, example, serving

OURS = [sys.executable, "-m", "macros.pdf.worker"]
WEIGHT = "weight: 1250 kN"


@dataclass
class Run:
    seconds: float
    processor: float
    megabytes: float
    output: bytes


def measured(line, given=b"", **options):
    """The memory is that of the largest process."""
    with tempfile.TemporaryFile() as source:
        source.write(given)
        source.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(
            line, stdin=source, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, **options
        )
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, line
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output)


def pdf_row(label, made, remark=""):
    pages = len(PdfReader(io.BytesIO(made.output)).pages)
    each = f"{made.seconds / pages:.3f} s ({made.processor / pages:.3f} s) a page"
    row(
        f"{label}, {pages} pages",
        made.seconds,
        f"{each}, {made.megabytes:.0f} MB, file {len(made.output) / 1e6:.1f} MB{remark}",
    )


def html_of(name, edition):
    results = example(name)
    return book_html(Book(results, edition, earlier_revisions(results)))


def against_one_pass():
    for name, edition in (("rc-diagnosis", "ja"), ("over-track", "ja"), ("osaka-steel", "en")):
        html = html_of(name, edition)
        plain = measured(
            [sys.executable, "-c", plain_weasyprint.PROGRAM], plain_weasyprint.with_counters(html).encode()
        )
        ours = measured(OURS, html.encode())
        pdf_row(f"{name}, plain WeasyPrint", plain)
        pdf_row(f"{name}, ours", ours, f", {plain.processor / ours.processor:.1f} times as fast")


def lengthened(html, times):
    """The whole book, over and over, as one chapter. Each copy has its own anchors, and its own digits."""
    opening, _, rest = html.partition("<section")
    content = re.sub("</?section.*?>", "", f"<section{rest}".partition("</body>")[0])
    copies = []
    for copy in range(times):
        digits = str.maketrans("0123456789", "".join(random.Random(copy).sample("0123456789", 10)))
        text = re.sub(r">[^<&]+<", lambda found, digits=digits: found[0].translate(digits), content)
        copies.append(re.sub(r'( id="| href="#)(?=s-|check-|table-|figure-)', rf"\g<1>{'c' * copy}", text))
    return f'{opening}<section class="chapter opens">{"".join(copies)}</section>'


def long_books():
    html = html_of("over-track", "ja")
    for times in (3, 13):
        pdf_row("one long chapter", measured(OURS, lengthened(html, times).encode()))


def builds(folder):
    def build(label, *arguments, cache, cold=None):
        environment = os.environ | {"KEISANSHO_CACHE": str(folder / cache / "cache")}
        line = [command("keisansho"), "build", *arguments, "--out", folder / cache / "site"]
        done = measured(line, cwd=folder, env=environment)
        against = f", {cold.seconds / done.seconds:.0f} times as fast as cold" if cold else ""
        row(label, done.seconds, f"({done.processor:.1f} s), {done.megabytes:.0f} MB{against}")
        return done

    for label, arguments in (
        ("rc-diagnosis, site only", ["projects/rc-diagnosis", "--no-pdf"]),
        ("over-track, site only", ["projects/over-track", "--no-pdf"]),
        ("all examples, site only", ["--no-pdf"]),
        ("all examples", []),
    ):
        cold = build(f"{label}: cold", *arguments, cache=label)
        build(f"{label}: unchanged", *arguments, cache=label, cold=cold)
    Copy(folder / "projects/rc-diagnosis").edit(WEIGHT, "weight: 1260 kN")
    build("all examples: rc-diagnosis edited", cache="all examples", cold=cold)


def previews(folder):
    project, opener = Copy(folder / "projects/over-track"), build_opener(ProxyHandler({}))
    with serving(project.path) as address:
        opener.open(f"{address}/over-track/ja/index.html").read()
        for page in ("index", "chapter.building", "chapter.second-stage"):
            times = []
            for _ in range(3):
                before = opener.open(f"{address}/over-track/ja/{page}.html").read()
                project.add("# saved again\n")
                start = time.perf_counter()
                assert opener.open(f"{address}/over-track/ja/{page}.html").read() != before
                times.append(time.perf_counter() - start)
            row(
                f"serve, a save of over-track to {page}",
                sorted(times)[1],
                "median of three; a browser asks every 0.25 s",
            )


def run():
    against_one_pass()
    long_books()
    with tempfile.TemporaryDirectory() as name:
        shutil.copytree(PROJECTS, Path(name, "projects"))
        previews(Path(name))
        builds(Path(name))
