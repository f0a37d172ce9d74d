"""WeasyPrint as it comes: the whole book in one pass, with its own page counters. A program, so as to be measured."""

import subprocess
import sys

import numpy as np
import pypdfium2

from tests.support import ROOT

_COUNTERS = {
    '"000 / 000"': 'counter(page) " / " counter(pages)',
    '\\a0 000)"': '\\a0" target-counter(attr(href), page) ")"',
    'leader(".") "000"': 'leader(".") target-counter(attr(href), page)',
}


def with_counters(html):
    for room, counter in _COUNTERS.items():
        assert room in html
        html = html.replace(room, counter)
    return html


PROGRAM = """
import gc, sys, weasyprint
from weasyprint.text.fonts import FontConfiguration
from macros.pdf.engine.press import Fetcher
gc.disable()
document = weasyprint.HTML(string=sys.stdin.buffer.read().decode(), url_fetcher=Fetcher())
sys.stdout.buffer.write(document.write_pdf(font_config=FontConfiguration()))
"""


def one_pass(html):
    line = [sys.executable, "-c", PROGRAM]
    return subprocess.run(
        line, input=with_counters(html).encode(), stdout=subprocess.PIPE, cwd=ROOT, check=True
    ).stdout


def differences(ours, theirs):
    """For each page, the most by which any patch of about 4 mm differs in darkness, from 0 to 1."""

    def patches(page):
        return np.asarray(page.render(scale=1, grayscale=True).to_pil().reduce(12), dtype=float) / 255

    pages = zip(pypdfium2.PdfDocument(ours), pypdfium2.PdfDocument(theirs), strict=True)
    return [float(np.abs(patches(mine) - patches(other)).max()) for mine, other in pages]
