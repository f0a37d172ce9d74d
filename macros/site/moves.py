"""Several renames as one step. They are written down first, so that even a killed process's can be undone."""

import json
from collections.abc import Sequence
from pathlib import Path


def is_within(root: Path, name: str) -> bool:
    return (root / name).resolve().is_relative_to(root)


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.replace(target)


def move_all(root: Path, moves: Sequence[tuple[str, str]], journal: Path) -> None:
    """Each move is from and to a name within ``root``. ``undo`` puts back what a failure leaves half done."""
    draft = journal.with_suffix(".partial")
    draft.write_bytes(json.dumps(moves).encode())
    draft.replace(journal)
    for source, target in moves:
        _move(root / source, root / target)
    journal.unlink()


def undo(root: Path, journal: Path) -> None:
    """May itself be interrupted, and run again."""
    if not journal.is_file():
        return
    try:
        moves = [(str(source), str(target)) for source, target in json.loads(journal.read_bytes())]
    except (ValueError, TypeError):
        moves = []
    for source, target in reversed(moves):
        was_made = (root / target).is_file() and not (root / source).exists()
        if was_made and is_within(root, source) and is_within(root, target):
            _move(root / target, root / source)
    journal.unlink()
