"""A book as one HTML document, and that as a PDF. Each is typeset in a process of its own."""

import subprocess
import sys
from importlib.metadata import version
from importlib.resources import files

from markupsafe import Markup

from calc.cache import cached
from calc.revisions import Review
from calc.trace import Text
from calc.trace.text import Language
from macros.book.book import Book, templates
from macros.book.page import Page, Writer
from macros.book.voice import Voice
from macros.failure import Failure
from macros.fonts import IN_PRINT
from macros.pdf.worker import NO_PANGO

_INSTALL_PANGO = Text(
    "PDF の作成には Pango が必要ですが、見つかりません。次のいずれかで導入してください。",
    "The PDF needs Pango, which was not found. Install it with one of these:",
)
_COMMANDS = """
  Debian, Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:          brew install pango
  Windows:        pacman -S mingw-w64-x86_64-pango   (MSYS2)"""


class PangoMissing(Failure):
    pass


def print_styles(embed_fonts: bool = True) -> Markup:
    package = files("macros")
    faces = "".join(face.rule(f"font:{index}") for index, face in enumerate(IN_PRINT) if embed_fonts)
    sheets = package / "site/assets/keisansho/book.css", package / "pdf/print.css"
    return Markup(faces + "".join(sheet.read_text("utf-8") for sheet in sheets))


def book_html(book: Book) -> str:
    return (
        templates()
        .get_template("print.html")
        .render(
            results=book.results,
            voice=Voice(book.edition, False),
            pages=book.pages(on_screen=False),
            styles=print_styles(),
        )
    )


def review_html(review: Review, language: Language, embed_fonts: bool) -> str:
    """A 現改比較表 that stands alone. For a browser it uses the reader's own fonts."""
    voice, title = Voice(language, False), Text("現改比較表", "Comparison of revisions")
    writer = Writer(Page("review", "", title), voice, lambda *_: Markup(), {})
    subjects = {"review": review, "voice": voice, "title": title, "styles": print_styles(embed_fonts)}
    return templates().get_template("review.html").render(writer.macros() | subjects)


def pdf_of(html: str, use_cache: bool = True) -> bytes:
    source = html.encode()
    worker = (files("macros") / "pdf/worker.py").read_bytes()
    return cached(
        "pdf", version("weasyprint").encode() + worker + source, lambda: _typeset(source), use_cache
    )


def _typeset(source: bytes) -> bytes:
    # -P keeps the current folder, which may be a stranger's project, off the import path.
    done = subprocess.run(
        [sys.executable, "-P", "-m", "macros.pdf.worker"], input=source, capture_output=True, check=False
    )
    if done.returncode == NO_PANGO:
        raise PangoMissing(
            Text("{advice}{commands}", "{advice}{commands}").format(advice=_INSTALL_PANGO, commands=_COMMANDS)
        )
    if done.returncode:
        why = done.stderr.decode(errors="replace").strip().splitlines() or [f"exit {done.returncode}"]
        raise Failure(
            Text("PDF を作成できませんでした: {why}", "The PDF could not be made: {why}").format(
                why=why[-1][:300]
            )
        )
    return done.stdout
