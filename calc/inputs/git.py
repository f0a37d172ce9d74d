"""Reading a git repository. Only plumbing that writes nothing is run, so the work tree and index stay as they are."""

import os
import re
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from calc.inputs.folder import Folder
from calc.trace import Refusal, Text

_LINK = "120000"


def _git(folder: Path, *arguments: str) -> bytes | None:
    """The output, or None if git said no."""
    # A hook that runs us sets these for its own repository, and relative to its own folder.
    environment = {
        name: value
        for name, value in os.environ.items()
        if name not in ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE")
    }
    command = [
        "git",
        "--no-optional-locks",
        "--literal-pathspecs",
        "-c",
        "core.fsmonitor=false",
        "-C",
        str(folder),
        *arguments,
    ]
    try:
        done = subprocess.run(command, env=environment, capture_output=True, check=False)
    except FileNotFoundError:
        raise Refusal(
            Text("git が見つかりません。", "git was not found."),
            Text("git を導入するか、2 つのフォルダを指定してください。", "Install git, or name two folders."),
        ) from None
    return None if done.returncode else done.stdout


@dataclass(frozen=True)
class Repository:
    root: Path

    @classmethod
    def around(cls, folder: Path) -> "Repository | None":
        root = _git(folder, "rev-parse", "--show-toplevel")
        return cls(Path(os.fsdecode(root.rstrip(b"\r\n"))).resolve()) if root else None

    def commit(self, revision: str) -> str:
        found = _git(
            self.root, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}"
        )
        if not found:
            fault = Text(
                "リビジョン「{revision}」は、このリポジトリにありません。",
                'The repository has no revision "{revision}".',
            )
            remedy = Text(
                "git log にあるコミット、ブランチ、タグを指定してください。まだコミットがなければ、先にコミットしてください。",
                "Name a commit, branch or tag that git log shows. If there is no commit yet, make one first.",
            )
            raise Refusal(fault.format(revision=revision), remedy)
        return found.decode().strip()

    def messages(self, old: str, new: str, files: Iterable[Path]) -> dict[str, str]:
        """The message of each commit after ``old`` that touches one of the files, oldest first."""
        paths = [str(file) for file in files if file.is_relative_to(self.root)]
        log = _git(
            self.root,
            "log",
            "--reverse",
            "--no-show-signature",
            "--encoding=UTF-8",
            "-z",
            "--format=%H %B",
            f"{old}..{new}",
            "--",
            *paths,
        )
        entries = (
            entry.partition(" ") for entry in (log or b"").decode(errors="replace").split("\0") if entry
        )
        return {commit: " ".join(message.split()) for commit, _, message in entries}

    def blame(self, commit: str | None, file: Path) -> dict[int, str]:
        """The commit that wrote each line of the file, as of a commit or in the work tree."""
        told = (
            _git(
                self.root,
                "blame",
                "--porcelain",
                "--no-textconv",
                *([commit] if commit else []),
                "--",
                str(file),
            )
            or b""
        )
        return {
            int(line): found.decode()
            for found, line in re.findall(rb"(?m)^([0-9a-f]{40,64}) \d+ (\d+)", told)
        }


class CommittedFolder(Folder):
    """A project as a commit has it. Paths are those that its files would have in the work tree."""

    def __init__(self, repository: Repository, commit: str, project: Path) -> None:
        super().__init__(project)
        self.repository, self.commit = repository, commit
        book = project.parent if project != repository.root else project
        listing = _git(repository.root, "ls-tree", "-r", "-l", "-z", commit, "--", str(book)) or b""
        self.files: dict[Path, tuple[str, str, int]] = {}
        for entry in filter(None, listing.split(b"\0")):
            facts, _, name = entry.partition(b"\t")
            mode, kind, blob, size = facts.decode().split()
            if kind == "blob":
                self.files[repository.root / os.fsdecode(name)] = mode, blob, int(size)

    def _resolved(self, path: Path) -> Path:
        path = Path(os.path.normpath(path))
        for _ in range(8):
            link = next(
                (part for part in (*reversed(path.parents), path) if self.files.get(part, ("",))[0] == _LINK),
                None,
            )
            if link is None:
                break
            path = Path(
                os.path.normpath(link.parent / os.fsdecode(self._content(link)) / path.relative_to(link))
            )
        return path

    def _size(self, path: Path) -> int | None:
        return self.files[path][2] if path in self.files else None

    def _content(self, path: Path) -> bytes:
        content = _git(self.repository.root, "cat-file", "blob", self.files[path][1])
        if content is None:
            raise OSError(0, "git cannot read it")
        return content

    def _names_in(self, directory: Path) -> list[str]:
        return [path.name for path in self.files if path.parent == directory]
