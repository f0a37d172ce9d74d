"""The terminal: its language, progress on long work, and failures without a traceback."""

import locale
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import typer

from calc.trace import InputError
from calc.trace.text import Language
from macros.failure import Failure

BAD_INPUT = 2


def system_language() -> Language:
    names = [os.environ.get(variable) for variable in ("KEISANSHO_LANG", "LC_ALL", "LC_MESSAGES", "LANG")]
    name = next(filter(None, names), None) or locale.getlocale()[0] or ""
    return "ja" if name.lower().startswith("ja") else "en"


def tell(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


@contextmanager
def failures_told(language: Language) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        for problem in error.problems:
            tell(problem.describe(language))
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
        yield lambda stage: display.update(task, description=stage)
