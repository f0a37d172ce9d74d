"""Putting a finished site in its folder: all of it or none, and touching no file that is not ours."""

import hashlib
import json
import shutil
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath

from filelock import FileLock, Timeout

from calc.trace import Text
from macros.failure import Failure
from macros.site.moves import is_within, move_all, undo

_MANIFEST = ".keisansho-files.json"
_WORK = ".keisansho-work"
"""Inside the target, so that every move is a rename on one disk."""

_IN_THE_WAY = Text(
    "{path} は本プログラムが出力したものではないため、上書きしません。移動するか、--out で別のフォルダを指定してください。",
    "{path} was not written by this program, and will not be overwritten. Move it, or name another folder with --out.",
)
_BUSY = Text(
    "{path} には別の build が書き込み中です。終了を待つか、--out で別のフォルダを指定してください。",
    "Another build is writing to {path}. Wait for it, or name another folder with --out.",
)


@contextmanager
def writing(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise Failure.writing(error.filename or folder, error) from None


def files_in(folder: Path) -> dict[str, bytes]:
    found = sorted(file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in found}


def claim(folder: Path) -> None:
    """Record all that a folder holds as ours, when MkDocs has emptied and filled it."""
    names = sorted(file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file())
    (folder / _MANIFEST).write_bytes(
        json.dumps([name for name in names if name[0] != "."], indent=0).encode()
    )


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


class Output:
    """The folder, while one build has it to itself. The books of projects other than ``projects`` stay."""

    def __init__(self, folder: Path, projects: Collection[str]) -> None:
        self.folder, self.projects, self.work = folder, projects, folder / _WORK
        self.tidy()
        self.written = self._manifest()

    def tidy(self) -> None:
        undo(self.folder, self.work / "moves.json")
        for name in ("new", "old", "site"):
            shutil.rmtree(self.work / name, ignore_errors=True)

    def _manifest(self) -> dict[str, str | None]:
        """The digest of each file as we wrote it, where that is known."""
        with suppress(OSError, ValueError, TypeError):
            listed = json.loads((self.folder / _MANIFEST).read_bytes())
            return {
                name: digest
                for name, digest in (listed if isinstance(listed, dict) else dict.fromkeys(listed)).items()
                if ".." not in PurePosixPath(name).parts
                and (self.folder / name).is_file()
                and is_within(self.folder, name)
            }
        return {}

    def set_apart(self, files: Mapping[str, bytes]) -> Path:
        """Write a site that lasts until the next ``put``."""
        _write(self.work / "site", files)
        return self.work / "site"

    def put(self, files: Mapping[str, bytes]) -> list[Path]:
        """Gives the new names of those files of ours that someone had changed, such as a PDF with their notes."""
        stale = {
            name
            for name in self.written.keys() - files.keys()
            if PurePosixPath(name).parts[0] in self.projects
        }
        changed = self._changed(files, stale)
        manifest = {name: digest for name, digest in self.written.items() if name not in stale}
        manifest |= {name: _digest(data) for name, data in files.items()}
        if not changed and manifest == self.written:
            return []
        changed[_MANIFEST] = json.dumps(manifest, indent=0, sort_keys=True).encode()
        # The old all leave before the new arrive, so that the two never stand together.
        leaving = sorted(
            stale | (changed.keys() & self.written.keys()), key=lambda name: (not name.endswith(".pdf"), name)
        )
        kept = {name: self._spare_name(name) for name in leaving if self._was_edited(name)}
        leaving += [_MANIFEST] * (self.folder / _MANIFEST).is_file()
        moves = [(name, kept.get(name, f"{_WORK}/old/{name}")) for name in leaving]
        moves += [(f"{_WORK}/new/{name}", name) for name in changed]
        _write(self.work / "new", changed)
        move_all(self.folder, moves, self.work / "moves.json")
        self.written = manifest
        self.tidy()
        for name in stale:
            with suppress(OSError):
                (self.folder / name).parent.rmdir()
        return [self.folder / name for name in kept.values()]

    def _changed(self, files: Mapping[str, bytes], stale: Collection[str]) -> dict[str, bytes]:
        recased = {name.casefold(): self.folder / name for name in stale}
        changed = {}
        for name, data in files.items():
            path = self.folder / name
            if name not in self.written and (
                path.is_dir() or path.is_symlink() or not is_within(self.folder, name)
            ):
                raise Failure(_IN_THE_WAY.format(path=path))
            # Where the disk ignores case, a file that is about to leave may answer to the new name.
            if path.is_file() and not (
                name.casefold() in recased and path.samefile(recased[name.casefold()])
            ):
                if path.read_bytes() == data:
                    continue
                if name not in self.written:
                    raise Failure(_IN_THE_WAY.format(path=path))
            changed[name] = data
        return changed

    def _was_edited(self, name: str) -> bool:
        return self.written[name] not in (None, _digest((self.folder / name).read_bytes()))

    def _spare_name(self, name: str) -> str:
        path = PurePosixPath(name)
        spares = (path.with_stem(f"{path.stem}.old-edited-{number}") for number in count(1))
        return str(next(spare for spare in spares if not (self.folder / spare).exists()))


@contextmanager
def opened(out: Path, projects: Collection[str]) -> Iterator[Output]:
    """First clears up after a build that was killed."""
    out = out.resolve()
    work, lock = out / _WORK, FileLock(out / _WORK / "lock", blocking=False)
    with writing(out):
        if work.is_symlink() or any(file.is_symlink() for file in work.glob("*")):
            raise Failure(_IN_THE_WAY.format(path=work))
        work.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire()
        except Timeout:
            raise Failure(_BUSY.format(path=out)) from None
        try:
            output = Output(out, projects)
            try:
                yield output
            finally:
                output.tidy()
        finally:
            lock.release()
            if not (work / "moves.json").exists():
                shutil.rmtree(work, ignore_errors=True)


def publish(write: Callable[[Path], None], out: Path, projects: Collection[str]) -> None:
    """Let ``write`` fill a new folder, then move its files in."""
    with opened(out, projects) as output:
        write(output.work / "site")
        output.put(files_in(output.work / "site"))
