"""A book, or a comparison, as the one HTML document that its PDF is made from."""

from importlib.resources import files

from markupsafe import Markup

from calc.revisions import Review
from calc.trace import Text
from calc.trace.text import Language
from macros.book.book import Book, templates
from macros.book.page import Page, Writer
from macros.book.voice import Voice
from macros.fonts import IN_PRINT
from macros.pdf import enclosures
from macros.pdf.printer import PangoMissing, pdf_of

__all__ = ["PangoMissing", "book_html", "pdf_of", "print_styles", "review_html"]


def print_styles(embed_fonts: bool = True) -> Markup:
    package = files("macros")
    faces = "".join(face.rule(f"font:{index}") for index, face in enumerate(IN_PRINT) if embed_fonts)
    sheets = package / "site/assets/keisansho/book.css", package / "pdf/print.css"
    return Markup(faces + "".join(sheet.read_text("utf-8") for sheet in sheets))


def book_html(book: Book) -> str:
    attachments = {f"chapter.{name}": attachment for name, attachment in book.attachments.items()}
    html = (
        templates()
        .get_template("print.html")
        .render(
            results=book.results,
            voice=Voice(book.edition, False),
            pages=book.pages(on_screen=False),
            styles=print_styles(),
            attachments=attachments,
        )
    )
    return enclosures.added_to(html, {f"bound-{slug}": found.data for slug, found in attachments.items()})


def review_html(review: Review, language: Language, embed_fonts: bool) -> str:
    """A 現改比較表 that stands alone. For a browser it uses the reader's own fonts."""
    voice, title = Voice(language, False), Text("現改比較表", "Comparison of revisions")
    writer = Writer(Page("review", "", title), voice, lambda *_: Markup(), {})
    subjects = {"review": review, "voice": voice, "title": title, "styles": print_styles(embed_fonts)}
    return templates().get_template("review.html").render(writer.macros() | subjects)
