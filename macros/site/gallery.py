"""The front page, as a frame and a card for each project, so that a card can be kept while its project is unchanged."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from calc.results import Results
from macros.book.book import Book, templates
from macros.book.voice import Voice

EDITION_NAMES = {"ja": "日本語", "en": "English", "ja-en": "日英"}


def _rendered(books: Sequence[Book], with_pdf: bool) -> list[str]:
    """What the template writes before, within and after its one loop over ``shelves``."""
    written = [""]

    def shelves() -> Iterator[tuple[Results, Sequence[Book]]]:
        written.append("")
        if books:
            yield books[0].results, books
        written.append("")

    template = templates().get_template("gallery.html")
    for text in template.generate(
        shelves=shelves(), voice=Voice("ja-en", True), edition_names=EDITION_NAMES, has_pdf=lambda _: with_pdf
    ):
        written[-1] += text
    return written


def card(books: Sequence[Book], with_pdf: bool) -> str:
    """For the editions of one project."""
    _, within, _ = _rendered(books, with_pdf)
    return within


def gallery(cards: str) -> Markup:
    before, _, after = _rendered([], False)
    return Markup(before + cards + after)
