"""Which projects a site is made of."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from calc.trace import InputError, Problem, Source, Text

_THEMES_OWN = ("assets", "search", "index.html", "404.html")


def projects_under(folder: Path) -> list[Path]:
    found = sorted(file.parent for file in folder.glob("*/project.yml"))
    if not found:
        fault = Text("ここにはプロジェクトがありません。", "There is no project here.")
        remedy = Text(
            "project.yml のあるフォルダを指定してください。", "Name a folder that holds a project.yml."
        )
        raise InputError([Problem(Source(folder.as_posix()), "", fault, remedy)])
    return found


def by_name(projects: Sequence[Path]) -> dict[str, Path]:
    """Each once, under the name of its folder in the site. Raises InputError if two would share one."""
    named: dict[str, Path] = {}
    for resolved, folder in {path.resolve(): path for path in projects}.items():
        name = (resolved.parent if resolved.name == "project.yml" else resolved).name
        if name.casefold() in (*_THEMES_OWN, *map(str.casefold, named)):
            fault = Text(
                "サイトに同じ名前のフォルダがあります。", "The site already has a folder of this name."
            )
            remedy = Text("フォルダ名を変えてください。", "Rename the project folder.")
            raise InputError([Problem(Source(folder.as_posix()), "", fault, remedy)])
        named[name] = folder
    return named


def in_folder(error: InputError, folder: Path) -> Iterator[Problem]:
    """With several projects, a file's name alone would not say whose it is."""
    for problem in error.problems:
        file = Path(os.path.normpath(folder / problem.source.file)).as_posix()
        yield replace(problem, source=Source(file, problem.source.line))
