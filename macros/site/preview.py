"""The site for ``serve``. Each file is made when it is asked for, from inputs that are checked at that moment."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from markupsafe import Markup

from calc import disk
from calc.trace import InputError, Problem
from calc.trace.text import Language
from macros.book.book import Book
from macros.commands.prose_check import check_prose
from macros.site import content
from macros.site.gallery import card
from macros.site.projects import by_name, in_folder
from macros.site.shelf import SEARCH_INDEX, with_cards

Theme = Callable[[content.Content], dict[str, bytes]]


@dataclass
class _PutOff(Book):
    """Figures take most of a book's time, so each is drawn only when its page is asked for."""

    waiting: list[tuple[tuple[str, int], str, tuple[object, ...]]] = field(default_factory=list)

    def drawing(self, place: tuple[str, int], name: str, subjects: tuple[object, ...]) -> Markup:
        self.waiting.append((place, name, subjects))
        return Markup("<!--drawing {}-->").format(len(self.waiting) - 1)

    def drawn(self, page: bytes) -> bytes:
        return re.sub(
            rb"<!--drawing (\d+)-->",
            lambda mark: Book.drawing(self, *self.waiting[int(mark[1])]).encode(),
            page,
        )


class _Project:
    """As its files were when ``notes`` were taken."""

    def __init__(self, folder: Path, theme: Theme) -> None:
        self.folder, self.theme = folder, theme
        self.notes: disk.Notes = set()
        self.problems: list[Problem] = []
        self.themed: dict[str, dict[str, bytes]] = {}
        self.books: dict[str, _PutOff] = {}

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with disk.noting(self.notes):
                yield
        except InputError as error:
            self.problems = list(in_folder(error, self.folder))
            raise InputError(self.problems) from None

    def load(self) -> None:
        if not self.books and not self.problems:
            with suppress(InputError), self._reading():
                books = content.books_of(self.folder, use_cache=True)
                check_prose(books[0].results)  # in every language, whichever is being read
                self.books = {
                    book.edition: _PutOff(book.results, book.edition, book.revisions) for book in books
                }

    def edition(self, edition: str) -> dict[str, bytes]:
        if edition not in self.themed:
            with self._reading():
                pages = content.site_pages(self.books[edition], with_pdf=False)
            self.themed[edition] = self.theme(content.Content([], [pages]))
        return self.themed[edition]

    def file(self, path: str) -> bytes | None:
        edition, _, name = path.partition("/")[2].partition("/")
        if (book := self.books.get(edition)) is None:
            return content.project_files(next(iter(self.books.values()))).get(path)
        if chapter := re.fullmatch(r"derivations\.(.+)\.js", name):
            return content.derivation_files(book, chapter[1]).get(path)
        page = self.edition(edition).get(path)
        return page and book.drawn(page)


class Preview:
    """``version`` goes up each time that an input is found to have changed."""

    def __init__(self, projects: Sequence[Path], theme: Theme, language: Language) -> None:
        self.theme, self.language, self.version = theme, language, 0
        self.projects = {name: _Project(folder, theme) for name, folder in by_name(projects).items()}

    @cached_property
    def frame(self) -> dict[str, bytes]:
        return self.theme(content.empty_site())

    def refresh(self) -> None:
        for name, project in self.projects.items():
            if not disk.still_true(project.notes):
                self.projects[name] = _Project(project.folder, self.theme)
                self.version += 1

    def _loaded(self, *names: str) -> list[_Project]:
        self.refresh()
        projects = [self.projects[name] for name in names]
        for project in projects:
            project.load()
        if problems := [problem for project in projects for problem in project.problems]:
            raise InputError(problems)
        return projects

    def file(self, path: str, asked_from: str = "") -> bytes | None:
        """None if the site has no such file. Raises InputError."""
        name, edition, *_ = *(asked_from if path == SEARCH_INDEX else path).split("/"), ""
        if path == "index.html":
            shelves = [list(project.books.values()) for project in self._loaded(*self.projects)]
            return with_cards(self.frame, [card(books, with_pdf=False) for books in shelves])
        if name not in self.projects or (path != SEARCH_INDEX and path in self.frame):
            return self.frame.get(path)
        [project] = self._loaded(name)
        if path == SEARCH_INDEX:  # a search keeps to the book being read
            return (project.edition(edition) if edition in project.books else self.frame)[path]
        return project.file(path)
