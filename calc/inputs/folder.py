"""The only way to a project's files: it reads them, and nothing outside the book's folder."""

import hashlib
import os
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from calc import disk
from calc.inputs.characters import decode
from calc.inputs.limits import EXTENDS, FILE_BYTES
from calc.trace import Refusal, Source, Text
from calc.trace.problems import suggest

__all__ = ["LARGEST_FILE", "Folder", "decode"]

LARGEST_FILE = FILE_BYTES.most


@dataclass
class Folder:
    """A project on the disk. Files are named relative to the project folder, with forward slashes."""

    project: Path
    read: set[Path] = field(default_factory=set)
    digests: dict[str, str] = field(default_factory=dict)
    """The SHA-256 of each file read, by name. Line ends do not count, since git changes them on Windows."""

    def name_of(self, typed: str, named_in: Source | None) -> str:
        """The name of a file that another file refers to."""
        beside = PurePosixPath(named_in.file).parent if named_in else PurePosixPath()
        path = os.path.normpath(self.project / beside / typed.replace("\\", "/"))
        try:
            return Path(os.path.relpath(path, self.project)).as_posix()
        except ValueError:  # another drive
            raise _outside(typed) from None

    def has(self, name: str) -> bool:
        try:
            return self._size(self._located(name)) is not None
        except (OSError, RuntimeError, ValueError):  # a name that no file can have
            return False

    def beside(self, name: str) -> "Folder":
        """Another project of the same book, whose files count as read here."""
        project = self._resolved(self.project / name)
        if not project.parent.is_relative_to(self.project.parent):
            raise _outside(name)
        return Folder(project, self.read)

    def data(self, name: str) -> bytes:
        try:
            path = self._located(name)
            if not path.is_relative_to(self.project.parent):
                raise _outside(name)
            size = self._size(path)
            if size is None:
                raise self._absent(name, path)
            FILE_BYTES.require(size)
            self.read.add(path)
            if name.endswith("project.yml"):
                EXTENDS.require(sum(other.endswith("project.yml") for other in {*self.digests, name}))
            data = self._content(path)
            self.digests[name] = hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()
            return data
        except Refusal:
            raise
        except (OSError, RuntimeError, ValueError) as error:
            fault = Text("「{name}」を開けません（{why}）。", '"{name}" cannot be opened ({why}).')
            remedy = Text(
                "ファイル名とアクセス権を確認してください。", "Check the file's name and permissions."
            )
            raise Refusal(fault.format(name=name, why=getattr(error, "strerror", error)), remedy) from None

    def text(self, name: str) -> str:
        return decode(self.data(name))

    def _located(self, name: str) -> Path:
        # macOS stores "ダ" as two characters, and git may hand that form to other systems.
        forms = [self._resolved(self.project / unicodedata.normalize(form, name)) for form in ("NFC", "NFD")]
        return next((form for form in forms if self._size(form) is not None), forms[0])

    def _absent(self, name: str, path: Path) -> Refusal:
        remedy = Text("ファイルを置くか、名前を直してください。", "Add the file, or correct its name.")
        if beside := [other for other in self._names_in(path.parent) if other.endswith(path.suffix)]:
            remedy = Text("", " ").join([remedy, suggest(path.name, beside)])
        return Refusal(
            Text("ファイル「{name}」がありません。", 'There is no file "{name}".').format(name=name), remedy
        )

    # A folder that is not on the disk overrides these four.

    def _resolved(self, path: Path) -> Path:
        return disk.resolved(path)

    def _size(self, path: Path) -> int | None:
        return disk.size(path)

    def _content(self, path: Path) -> bytes:
        return disk.content(path)

    def _names_in(self, directory: Path) -> list[str]:
        return disk.names_in(directory)


def _outside(name: str) -> Refusal:
    fault = Text("「{name}」は計算書のフォルダの外にあります。", '"{name}" is outside the book\'s folder.')
    return Refusal(
        fault.format(name=name),
        Text("プロジェクトのフォルダに移してください。", "Move it into the project folder."),
    )
