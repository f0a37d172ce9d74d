"""The terminal: its language, progress on long work, and failures without a traceback."""

import codecs
import io
import locale
import os
import re
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

import typer

from calc.inputs.characters import visible
from calc.trace import InputError, Text
from calc.trace.text import Language
from macros.failure import Failure

BAD_INPUT = 2
MOST_PROBLEMS_TOLD = 200

_NEAREST = {"≤": "<=", "≥": ">=", "·": "*", "−": "-", "—": "-", "–": "-", "→": "->", "…": "...", "×": "x"}


def system_language() -> Language:
    names = [os.environ.get(variable) for variable in ("KEISANSHO_LANG", "LC_ALL", "LC_MESSAGES", "LANG")]
    # Windows sets none of those, and calls its locale "Japanese_Japan.932" or "ja-JP"; getlocale refuses the second.
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return "ja" if re.match(r"ja(panese)?(?![a-z])", name.lower()) else "en"


def _nearest(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    plain = unicodedata.normalize("NFKC", sign)
    raised = "^" * unicodedata.decomposition(sign).startswith("<super>")
    return _NEAREST.get(sign) or (raised + plain if plain.isascii() else ascii(sign)[1:-1]), error.start + 1


def fit_streams() -> None:
    """A pipe in a legacy code page lacks signs such as ² and ≥; it gets the nearest that it has."""
    codecs.register_error("nearest", _nearest)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest")


def _one_line(text: str) -> str:
    """A name must not move the cursor, nor begin a line that passes for a verdict."""
    return " ".join(visible(text).splitlines())


def show(lines: Iterable[str]) -> None:
    print(*map(_one_line, lines), sep="\n")


def tell(text: str) -> None:
    print(visible(text), file=sys.stderr, flush=True)


@contextmanager
def failures_told(language: Language) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        for problem in error.problems[:MOST_PROBLEMS_TOLD]:
            fault, arrow, remedy = problem.describe(language).rpartition("\n    → ")
            tell(_one_line(fault) + arrow + _one_line(remedy))
        if untold := error.problems[MOST_PROBLEMS_TOLD:]:
            tell(
                Text("ほかに {count} 件あります。", "There are {count} more.").format(count=len(untold))[
                    language
                ]
            )
        raise typer.Exit(BAD_INPUT) from None
    except Failure as failure:
        tell(failure.text[language])
        raise typer.Exit(BAD_INPUT) from None


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """A spinner on a terminal; a line for each stage in a log."""
    if not sys.stderr.isatty():
        yield lambda stage: tell(f"… {stage}")
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = SpinnerColumn("line"), TimeElapsedColumn(), TextColumn("{task.description}", markup=False)
    with Progress(*columns, console=Console(stderr=True), transient=True) as display:
        task = display.add_task("")
        yield lambda stage: display.update(task, description=_one_line(stage))
