"""All that the site holds, made before anything is written: pages, derivations, results and PDFs."""

import json
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path
from urllib.parse import quote

from markupsafe import Markup

from calc.inputs.project import PROJECT_FILE
from calc.results import Results
from calc.results_file import results_json
from calc.revisions import earlier_revisions
from calc.run import calculate
from calc.trace import InputError, Problem, Source, Text
from calc.trace.text import Language
from macros.book.book import Book, templates
from macros.book.derivations import panels
from macros.book.voice import Voice
from macros.fonts import ON_SCREEN
from macros.pdf.document import PangoMissing, book_html, pdf_of

Progress = Callable[[str], None]
EDITION_NAMES = {"ja": "日本語", "en": "English", "ja-en": "日英"}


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


def projects_under(folder: Path) -> list[Path]:
    found = sorted(file.parent for file in folder.glob(f"*/{PROJECT_FILE}"))
    if not found:
        fault = Text("ここにはプロジェクトがありません。", "There is no project here.")
        remedy = Text(
            "project.yml のあるフォルダを指定してください。", "Name a folder that holds a project.yml."
        )
        raise InputError([Problem(Source(folder.as_posix()), "", fault, remedy)])
    return found


def _in_folder(error: InputError, folder: Path) -> Iterator[Problem]:
    """With several projects, a file's name alone would not say whose it is."""
    for problem in error.problems:
        file = Path(os.path.normpath(folder / problem.source.file)).as_posix()
        yield replace(problem, source=Source(file, problem.source.line))


def make_content(projects: Sequence[Path], with_pdf: bool, use_cache: bool, progress: Progress) -> Content:
    """Raises InputError with the faults of all the projects."""
    content = Content([])
    shelves: list[tuple[Results, list[Book]]] = []
    problems: list[Problem] = []
    for folder in {path.resolve(): path for path in projects}.values():
        progress(folder.name)
        try:
            results = calculate(folder, use_cache=use_cache)
            _refuse_namesake(results, content)
            revisions = earlier_revisions(results)
            books = [Book(results, edition, revisions) for edition in results.project.file.editions]
            for book in books:
                progress(f"{results.name}/{book.edition}")
                content.books.append(_pages(book))
                content.files |= _derivations(book)
        except InputError as error:
            problems += _in_folder(error, folder)
            continue
        content.results.append(results)
        content.files[f"{results.name}/results.json"] = results_json(results).encode()
        shelves.append((results, books))
    if problems:
        raise InputError(problems)

    books = [book for _, shelf in shelves for book in shelf]
    if with_pdf:
        _add_pdfs(content, books, use_cache, progress)
    for book, pages in zip(books, content.books, strict=True):
        for page in pages if _pdf_path(book) in content.files else ():
            page.meta["pdf"] = f"../{quote(book.pdf_name)}"
    content.files |= _fonts()
    gallery = (
        templates()
        .get_template("gallery.html")
        .render(
            shelves=shelves,
            voice=Voice("ja-en", True),
            edition_names=EDITION_NAMES,
            has_pdf=lambda book: _pdf_path(book) in content.files,
        )
    )
    content.front = SitePage(
        "index", "Keisansho 計算書", Markup(gallery), meta={"hide": ["navigation", "toc", "footer"]}
    )
    return content


def _refuse_namesake(results: Results, content: Content) -> None:
    if results.name.casefold() in ("assets", "search", *(other.name.casefold() for other in content.results)):
        fault = Text("サイトに同じ名前のフォルダがあります。", "The site already has a folder of this name.")
        raise InputError(
            [
                Problem(
                    Source("."), "", fault, Text("フォルダ名を変えてください。", "Rename the project folder.")
                )
            ]
        )


def _pdf_path(book: Book) -> str:
    return f"{book.results.name}/{book.pdf_name}"


def _pages(book: Book) -> list[SitePage]:
    voice, project = Voice(book.edition, True), book.results.project.file
    folder = f"{book.results.name}/{book.edition}/"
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
                meta,
            )
        )
    return pages


def _derivations(book: Book) -> dict[str, bytes]:
    return {
        f"{book.results.name}/{book.edition}/derivations.{chapter}.js": (
            f"keisanshoDerivations[{json.dumps(chapter)}] = {json.dumps(found, ensure_ascii=False)};\n".encode()
        )
        for chapter, found in panels(book.results.ledger, Voice(book.edition, True)).items()
    }


def _fonts() -> dict[str, bytes]:
    files = {f"keisansho/{face.path.name}": face.path.read_bytes() for face in ON_SCREEN}
    rules = "".join(face.rule(face.path.name).replace("}", "font-display: swap; }") for face in ON_SCREEN)
    return files | {"keisansho/fonts.css": rules.encode()}


def _add_pdfs(content: Content, books: list[Book], use_cache: bool, progress: Progress) -> None:
    with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        jobs = [(book, pool.submit(pdf_of, book_html(book), use_cache)) for book in books]
        try:
            for number, (book, job) in enumerate(jobs, 1):
                progress(f"{book.pdf_name} ({number}/{len(jobs)})")
                content.files[_pdf_path(book)] = job.result()
        except PangoMissing as missing:
            content.no_pdf_because = missing
        finally:
            pool.shutdown(cancel_futures=True)
