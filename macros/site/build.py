"""``build``: remakes the projects that have changed, offers the site, and then adds the PDFs.

What makes pages is slow to import, and is left alone when nothing has changed.
"""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from calc import cache, disk
from calc.trace import InputError, Problem, Text
from macros import program
from macros.pdf.printer import PangoMissing, cached_pdf, pdfs_of
from macros.site.output import Output, opened
from macros.site.projects import by_name
from macros.site.shelf import Shelf, pack, site_of, unpack
from macros.workers import as_done

_SITE_READY = Text(
    "サイトは閲覧できます（PDF は作成中）: {page}", "The site can be read while the PDFs are made: {page}"
)
_KEPT = Text(
    "前回の出力の後に変更されたファイルを、別名で残しました: {file}",
    "A file that had been changed since it was written is kept as {file}",
)


@dataclass
class Built:
    shelves: list[Shelf]
    no_pdf_because: PangoMissing | None = None


def build_site(
    projects: Sequence[Path],
    out: Path,
    with_pdf: bool,
    use_cache: bool,
    progress: Callable[[str], None],
    tell: Callable[[Text], None],
) -> Built:
    """Raises InputError with the faults of all the projects, or Failure."""
    code = _code()
    built = Built(_shelves(by_name(projects), code, use_cache, progress))
    frame = unpack(cache.cached("site", code, _packed_frame, use_cache))
    documents = {name: html for shelf in built.shelves if with_pdf for name, html in shelf.documents.items()}
    pdfs = {name: pdf for name, html in documents.items() if use_cache and (pdf := cached_pdf(html))}
    with opened(out, [shelf.name for shelf in built.shelves]) as output:
        if waiting := {name: html for name, html in documents.items() if name not in pdfs}:
            tell(_SITE_READY.format(page=_offer(output, site_of(frame, built.shelves, {})) / "index.html"))
            try:
                pdfs |= pdfs_of(waiting, use_cache, progress)
            except PangoMissing as missing:
                built.no_pdf_because, pdfs = missing, {}
        progress(str(out))
        for file in output.put(site_of(frame, built.shelves, pdfs)):
            tell(_KEPT.format(file=file))
    return built


def _offer(output: Output, site: dict[str, bytes]) -> Path:
    """An earlier book stays whole, site and PDF, until the new one is. Meanwhile the new site stands apart."""
    if output.written:
        return output.set_apart(site)
    output.put(site)
    return output.folder


def _code() -> bytes:
    return program.digest("calc", "macros")


def _packed_frame() -> bytes:
    from macros.site.making import make_frame

    return pack(make_frame())


def _made(folder: Path, use_cache: bool) -> Shelf | list[Problem]:
    from macros.site.making import make_shelf

    return make_shelf(folder, use_cache)


def _shelves(
    folders: dict[str, Path], code: bytes, use_cache: bool, progress: Callable[[str], None]
) -> list[Shelf]:
    keys = {name: code + os.fsencode(folder.resolve()) for name, folder in folders.items()}
    shelves: dict[str, Shelf] = {}
    for name, key in keys.items():
        if use_cache and (data := cache.fetch("site", key)):
            shelf = Shelf.unpacked(data)
            if disk.still_true(shelf.notes):
                shelves[name] = shelf
    problems: list[Problem] = []
    jobs = {
        name: partial(_made, folder, use_cache) for name, folder in folders.items() if name not in shelves
    }
    for name, made in as_done(jobs):
        progress(name)
        if not isinstance(made, Shelf):
            problems += made
            continue
        shelves[name] = made
        if use_cache and _code() == code:  # not if the program was updated meanwhile
            cache.store("site", keys[name], made.packed())
    if problems:
        raise InputError(problems)
    return [shelves[name] for name in folders]
