"""``keisansho new``: a project folder that stands alone, and builds at once."""

import re
from contextlib import suppress
from pathlib import Path

from calc.inputs.project import PROJECT_FILE
from calc.trace import InputError, Problem, Source, Text
from calc.trace.problems import suggest
from macros.failure import Failure
from macros.schema import SCHEMA_FILE, schema_json

_PACKAGE = Path(__file__).parent.parent
_SIBLING = re.compile(r"(?<=: )\.\./([\w-]+)")
_BASES = "base"


def examples() -> dict[str, Path]:
    """A checkout has them in ``projects``; a wheel, within the package."""
    packaged = _PACKAGE / "examples"
    folder = packaged if packaged.is_dir() else _PACKAGE.parent / "projects"
    return {file.parent.name: file.parent for file in sorted(folder.glob(f"*/{PROJECT_FILE}"))}


def write_project(target: Path, example: str | None) -> None:
    """Writes all of it or nothing, and never over a file."""
    files = _example(example) if example else _files_of(_PACKAGE / "starter")
    files[PROJECT_FILE] = f"# yaml-language-server: $schema={SCHEMA_FILE}\n".encode() + files[PROJECT_FILE]
    files[SCHEMA_FILE] = schema_json().encode()
    if taken := [name for name in files if (target / name).exists() or (target / name).is_symlink()]:
        fault = Text(
            "このファイルは、すでにあります。何も書き込んでいません。",
            "This file exists already. Nothing was written.",
        )
        remedy = Text("新しいフォルダを指定してください。", "Name a new folder.")
        raise InputError(Problem(Source(str(target / name)), "", fault, remedy) for name in taken)
    if not (target / ".gitignore").exists():
        files[".gitignore"] = b"/site/\n"
    written = []
    try:
        for name, data in files.items():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            with (target / name).open("xb") as file:
                written.append(target / name)
                file.write(data)
    except OSError as error:
        for path in written:
            with suppress(OSError):
                path.unlink()
        raise Failure.writing(target, error) from None


def _files_of(folder: Path, prefix: str = "") -> dict[str, bytes]:
    return {prefix + file.name: file.read_bytes() for file in sorted(folder.iterdir()) if file.is_file()}


def _example(name: str) -> dict[str, bytes]:
    """The examples that it extends or lists as revisions are copied too, under ``base``."""
    known = examples()
    if name not in known:
        fault = Text("「{name}」という例題はありません。", 'There is no example "{name}".').format(name=name)
        raise InputError([Problem(Source("--from"), "", fault, suggest(name, known))])
    files = _files_of(known[name])
    text = files[PROJECT_FILE].decode()
    files[PROJECT_FILE] = _SIBLING.sub(rf"{_BASES}/\1", text).encode()
    waiting = _SIBLING.findall(text)
    while waiting:
        sibling = waiting.pop()
        if (project := f"{_BASES}/{sibling}/{PROJECT_FILE}") not in files:
            files |= _files_of(known[sibling], f"{_BASES}/{sibling}/")
            waiting += _SIBLING.findall(files[project].decode())
    return files
