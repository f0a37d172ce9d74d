"""Putting a finished site in its folder: all of it or none, and touching no file that is not ours."""

import json
import shutil
import tempfile
from collections.abc import Callable, Collection
from contextlib import suppress
from pathlib import Path, PurePosixPath

from calc.trace import Text
from macros.failure import Failure

_MANIFEST = ".keisansho-files.json"


def publish(write: Callable[[Path], None], out: Path, projects: Collection[str]) -> None:
    """Let ``write`` fill a new folder, then move its files in. Books of other projects stay."""
    out = out.resolve()
    try:
        out.mkdir(parents=True, exist_ok=True)
        # Inside the target, so that every move is a rename on one disk.
        work = Path(tempfile.mkdtemp(prefix=".keisansho-", dir=out))
        try:
            write(work / "new")
            _swap(work / "new", work / "old", out, projects)
        finally:
            shutil.rmtree(work, ignore_errors=True)
    except OSError as error:
        told = Text(
            "{path} に書き込めません（{why}）。空き容量とアクセス権を確認し、開いている PDF を閉じてください。",
            "Cannot write {path} ({why}). Check the free space and permissions, and close any PDF that is open.",
        )
        raise Failure(told.format(path=out, why=error.strerror)) from None


def _written_before(out: Path) -> set[str]:
    with suppress(OSError, ValueError, TypeError):
        names = json.loads((out / _MANIFEST).read_bytes())
        return {
            name for name in names if (out / name).is_file() and (out / name).resolve().is_relative_to(out)
        }
    return set()


def _swap(new: Path, old: Path, out: Path, projects: Collection[str]) -> None:
    written = {file.relative_to(new).as_posix() for file in new.rglob("*") if file.is_file()}
    before = _written_before(out)
    stale = {name for name in before - written if PurePosixPath(name).parts[0] in projects}
    (new / _MANIFEST).write_text(json.dumps(sorted(written | before - stale), indent=0), encoding="utf-8")
    moves: list[tuple[Path, Path]] = []

    def move(source: Path, target: Path) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        source.replace(target)
        moves.append((source, target))

    try:
        for name in sorted({_MANIFEST, *written, *stale}):
            if (out / name).is_file():
                move(out / name, old / name)
            if name not in stale:
                move(new / name, out / name)
    except BaseException:
        for source, target in reversed(moves):
            target.replace(source)
        raise
    for name in stale:
        with suppress(OSError):
            (out / name).parent.rmdir()
