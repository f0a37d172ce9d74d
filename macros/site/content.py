"""What the site holds before the theme is put on it: pages, derivations, results and PDFs."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from markupsafe import Markup

from calc.results import Results
from calc.results_file import results_json
from calc.revisions import earlier_revisions
from calc.run import calculate
from calc.trace import InputError, Problem, Text
from calc.trace.text import Language
from macros.book.book import Book
from macros.book.derivations import panels
from macros.book.voice import Voice
from macros.fonts import ON_SCREEN
from macros.pdf.document import book_html
from macros.pdf.printer import PangoMissing, pdfs_of
from macros.site.gallery import EDITION_NAMES, card, gallery
from macros.site.projects import by_name, in_folder, projects_under
from macros.site.shelf import CARDS

__all__ = ["EDITION_NAMES", "Content", "Progress", "SitePage", "make_content", "projects_under"]

Progress = Callable[[str], None]
_DRAFT = Text("未定稿", "DRAFT")
_WHY_DRAFT = Text("所見が未記入の警告がある。", "A warning has not yet been answered by the engineer.")


@dataclass(frozen=True)
class SitePage:
    """``path`` has no suffix. ``contents`` holds each heading's level, anchor and label."""

    path: str
    title: str
    html: Markup
    language: Language = "ja"
    contents: Sequence[tuple[int, str, str]] = ()
    book_name: str = ""
    meta: dict[str, object] = field(default_factory=dict)


@dataclass
class Content:
    results: list[Results]
    books: list[list[SitePage]] = field(default_factory=list)
    front: SitePage | None = None
    files: dict[str, bytes] = field(default_factory=dict)
    no_pdf_because: PangoMissing | None = None


def make_content(projects: Sequence[Path], with_pdf: bool, use_cache: bool, progress: Progress) -> Content:
    """The whole site at once. Raises InputError with the faults of all the projects."""
    content = Content([], files=font_files())
    shelves: list[list[Book]] = []
    problems: list[Problem] = []
    for name, folder in by_name(projects).items():
        progress(name)
        try:
            books = books_of(folder, use_cache)
            content.books += [site_pages(book, with_pdf) for book in books]
        except InputError as error:
            problems += in_folder(error, folder)
            continue
        content.results.append(books[0].results)
        content.files |= project_files(books[0])
        for book in books:
            content.files |= derivation_files(book)
        shelves.append(books)
    if problems:
        raise InputError(problems)
    if with_pdf:
        documents = {pdf_path(book): book_html(book) for books in shelves for book in books}
        try:
            content.files |= pdfs_of(documents, use_cache, progress)
        except PangoMissing as missing:
            content.no_pdf_because, with_pdf = missing, False
            for page in (page for pages in content.books for page in pages):
                del page.meta["pdf"]
    content.front = front_page("".join(card(books, with_pdf) for books in shelves))
    return content


def books_of(folder: Path, use_cache: bool) -> list[Book]:
    results = calculate(folder, use_cache=use_cache)
    revisions = earlier_revisions(results, use_cache)
    return [Book(results, edition, revisions) for edition in results.project.file.editions]


def pdf_path(book: Book) -> str:
    return f"{book.results.name}/{book.pdf_name}"


def front_page(cards: str) -> SitePage:
    meta = {"hide": ["navigation", "toc", "footer"], "search": {"exclude": True}}
    return SitePage("index", "Keisansho 計算書", gallery(cards), meta=dict(meta))


def empty_site() -> Content:
    """What belongs to no project: the fonts, and a front page with a place for the cards."""
    return Content([], front=front_page(CARDS), files=font_files())


def _stamps(book: Book, voice: Voice) -> dict[str, object]:
    footer = f"{voice.plain(Text('入力識別コード', 'Inputs'))} {book.results.fingerprint}"
    if not book.results.is_draft:
        return {"footer": footer}
    banner = Markup("<b>{}</b> {}").format(voice.plain(_DRAFT), voice.words(_WHY_DRAFT))
    return {"footer": f"{footer}\N{EM SPACE}{voice.plain(_DRAFT)}", "draft": banner}


def site_pages(book: Book, with_pdf: bool) -> list[SitePage]:
    voice, project = Voice(book.edition, True), book.results.project.file
    folder = f"{book.results.name}/{book.edition}/"
    shared = _stamps(book, voice) | ({"pdf": f"../{quote(book.pdf_name)}"} if with_pdf else {})
    pages = []
    for page in book.pages(on_screen=True):
        labels = [(heading.level, heading.anchor, heading.label(voice)) for heading in page.headings]
        editions = [
            {
                "name": EDITION_NAMES[edition],
                "language": edition[:2],
                "link": f"../{edition}/{quote(page.slug)}.html",
                "current": edition == book.edition,
            }
            for edition in project.editions
        ]
        meta: dict[str, object] = {"book": quote(folder), "editions": editions if len(editions) > 1 else []}
        pages.append(
            SitePage(
                folder + page.slug,
                labels[0][2],
                page.html,
                voice.languages[0],
                labels,
                project.name[voice.languages[0]],
                meta | shared,
            )
        )
    return pages


def project_files(book: Book) -> dict[str, bytes]:
    """Those that all editions share."""
    name = book.results.name
    files = {f"{name}/attachments/{chapter}.pdf": found.data for chapter, found in book.attachments.items()}
    return files | {f"{name}/results.json": results_json(book.results).encode()}


def derivation_files(book: Book, only: str | None = None) -> dict[str, bytes]:
    return {
        f"{book.results.name}/{book.edition}/derivations.{chapter}.js": (
            f"keisanshoDerivations[{json.dumps(chapter)}] = {json.dumps(found, ensure_ascii=False)};\n".encode()
        )
        for chapter, found in panels(book.results.ledger, Voice(book.edition, True), only).items()
    }


def font_files() -> dict[str, bytes]:
    files = {f"keisansho/{face.path.name}": face.path.read_bytes() for face in ON_SCREEN}
    rules = "".join(face.rule(face.path.name).replace("}", "font-display: swap; }") for face in ON_SCREEN)
    return files | {"keisansho/fonts.css": rules.encode()}
