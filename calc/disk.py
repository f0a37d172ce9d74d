"""All that a project asks of the disk. The answers can be noted, and work holds good while each stays the same."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, TypeVar

Answer = TypeVar("Answer")
Notes = set[tuple[str, str, str]]
"""The question, the path, and a digest of the answer. A file that changed between two readings has two notes."""

_notes: ContextVar[Notes | None] = ContextVar("notes", default=None)
_QUESTIONS: dict[str, Callable[[Path], Any]] = {}
_FAILURES = OSError, RuntimeError, ValueError


def _digest(answer: object) -> str:
    return hashlib.sha256(answer if isinstance(answer, bytes) else ascii(answer).encode()).hexdigest()


def _noted(question: Callable[[Path], Answer]) -> Callable[[Path], Answer]:
    _QUESTIONS[question.__name__] = question

    def ask(path: Path) -> Answer:
        if (notes := _notes.get()) is None:
            return question(path)
        try:
            answer = question(path)
        except _FAILURES as failure:
            notes.add((question.__name__, str(path), _digest(type(failure))))
            raise
        notes.add((question.__name__, str(path), _digest(answer)))
        return answer

    return ask


@_noted
def resolved(path: Path) -> Path:
    return path.resolve()


@_noted
def size(path: Path) -> int | None:
    """None where there is no file."""
    return path.stat().st_size if path.is_file() else None


@_noted
def content(path: Path) -> bytes:
    return path.read_bytes()


@_noted
def names_in(directory: Path) -> list[str]:
    return sorted(path.name for path in directory.iterdir()) if directory.is_dir() else []


@contextmanager
def noting(notes: Notes) -> Iterator[None]:
    token = _notes.set(notes)
    try:
        yield
    finally:
        _notes.reset(token)


def still_true(notes: Notes) -> bool:
    # Contents come last, so that nothing is read that has since become a link, or grown past the limit.
    for question, path, digest in sorted(notes, key=lambda note: note[0] == "content"):
        try:
            answer = _QUESTIONS[question](Path(path))
        except _FAILURES as failure:
            answer = type(failure)
        if _digest(answer) != digest:
            return False
    return True
