"""HTML to PDF, each document in a process of its own."""

import subprocess
import sys
from collections.abc import Callable, Mapping
from multiprocessing.pool import ThreadPool

from calc.cache import cached, fetch
from calc.trace import Text
from macros import program
from macros.failure import Failure
from macros.pdf.worker import NO_PANGO
from macros.workers import WORKERS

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


def _key(html: str) -> bytes:
    return program.digest("macros/pdf", "macros/fonts.py", "calc/inputs/outside_pdf.py") + html.encode()


def cached_pdf(html: str) -> bytes | None:
    return fetch("pdf", _key(html))


def pdf_of(html: str, use_cache: bool = True) -> bytes:
    return cached("pdf", _key(html), lambda: _typeset(html.encode()), use_cache)


def pdfs_of(
    documents: Mapping[str, str], use_cache: bool, progress: Callable[[str], None]
) -> dict[str, bytes]:
    """Several at a time, and the longest first, so that all the processes finish together."""
    names, made = sorted(documents, key=lambda name: -len(documents[name])), {}
    # Unlike an executor's, these threads are not waited for after Ctrl-C.
    with ThreadPool(WORKERS) as pool:
        for name, pdf in pool.imap_unordered(lambda name: (name, pdf_of(documents[name], use_cache)), names):
            made[name] = pdf
            progress(f"{name} ({len(made)}/{len(names)})")
    return {name: made[name] for name in documents}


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
