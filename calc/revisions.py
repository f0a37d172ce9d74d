"""Finding two revisions of a project, and what their authors said of the change."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from calc.compare.changes import Changes
from calc.compare.snapshot import Snapshot, read_snapshot
from calc.inputs.folder import Folder
from calc.inputs.git import CommittedFolder, Repository
from calc.inputs.project import PROJECT_FILE
from calc.inputs.project_file import Notes, Revision
from calc.inputs.validation import validate
from calc.inputs.yaml_file import read_yaml
from calc.results import Results
from calc.results_file import results_record
from calc.run import calculate
from calc.trace import InputError, Problem, Refusal, Source, Text


@dataclass(frozen=True)
class Side:
    """``folder`` is None for a saved results file."""

    label: Text
    snapshot: Snapshot
    folder: Folder | None = None


@dataclass(frozen=True)
class Review:
    """A comparison with its remarks: ``notes`` by id or the start of one, ``summary`` for the whole."""

    old_label: Text
    new_label: Text
    changes: Changes
    notes: Mapping[str, Text] = field(default_factory=dict)
    summary: list[Text] = field(default_factory=list)

    def note_on(self, id: str) -> Text | None:
        starts = [start for start in self.notes if f"{id}.".startswith(f"{start}.")]
        return self.notes[max(starts, key=len)] if starts else None


@contextmanager
def _told_of(name: str, prefix: str = "") -> Iterator[None]:
    """With two sides, a fault must say whose it is."""
    try:
        yield
    except Refusal as refusal:
        raise InputError([refusal.at(Source(name))]) from None
    except InputError as error:
        placed = (
            replace(problem, source=replace(problem.source, file=f"{prefix}{problem.source.file}"))
            for problem in error.problems
        )
        raise InputError(placed) from None


def _snapshot(results: Results) -> Snapshot:
    return Snapshot.model_validate(results_record(results))


def _worked_out(folder: Folder, label: Text, name: str, use_cache: bool = True) -> Side:
    with _told_of(name, f"{name.rstrip('/')}/"):
        return Side(label, _snapshot(calculate(folder, use_cache=use_cache)), folder)


def _split(typed: str) -> tuple[str | None, str]:
    """``REV:path`` as its two halves. What exists on the disk, or begins with a drive, is a path."""
    revision, colon, path = typed.partition(":")
    if not colon or os.path.lexists(typed) or re.match(r"[A-Za-z]:[\\/]", typed):
        return None, typed
    return revision or "HEAD", path


def _on_disk(typed: str, label: Text | None = None) -> Side:
    path = Path(typed).resolve()
    with _told_of(typed):
        if path.is_file() and path.name != PROJECT_FILE:
            return Side(Text.same(typed), read_snapshot(Folder(path.parent).data(path.name)))
        folder = Folder(_project_folder(path))
        if not folder.has(PROJECT_FILE):
            fault = Text(
                "プロジェクトのフォルダでも、結果ファイルでもありません。",
                "This is neither a project folder nor a results file.",
            )
            raise Refusal(
                fault,
                Text(
                    "フォルダ、REV:パス、results.json のいずれかを指定してください。",
                    "Name a folder, REV:path or a results.json.",
                ),
            )
    return _worked_out(folder, label or Text.same(typed), typed)


def _project_folder(path: Path) -> Path:
    return path.parent if path.name == PROJECT_FILE else path


def _repository(typed: str, *near: Path) -> Repository:
    with _told_of(typed):
        if found := next(
            filter(None, (Repository.around(folder) for folder in near if folder.is_dir())), None
        ):
            return found
        fault = Text(
            "git のリポジトリの中ではないため、比べるリビジョンがありません。",
            "This is not inside a git repository, so there is no revision to compare with.",
        )
        raise Refusal(
            fault,
            Text(
                "コミットするか、フォルダまたは results.json を 2 つ指定してください。",
                "Commit it to git, or name two folders or results files.",
            ),
        )


def _committed(repository: Repository, revision: str, places: list[Path], typed: str) -> Side:
    """The first of the places that the revision has a project or a results file at."""
    with _told_of(typed):
        commit = repository.commit(revision)
        label = Text.same(revision if commit.startswith(revision) else f"{revision} ({commit[:7]})")
        for place in (place for place in places if place.is_relative_to(repository.root)):
            if place.suffix == ".json" and (beside := CommittedFolder(repository, commit, place.parent)).has(
                place.name
            ):
                return Side(label, read_snapshot(beside.data(place.name)))
            if (folder := CommittedFolder(repository, commit, _project_folder(place))).has(PROJECT_FILE):
                break
        else:
            fault = Text(
                "このプロジェクトは、リビジョン {revision} にはありません。",
                "The project does not exist in revision {revision}.",
            )
            remedy = Text(
                "パスを確認してください。移動したものなら「REV:元のパス」と比べ、新しいものなら check を使ってください。",
                "Check the path. If it was moved, compare with REV:its-old-path; if it is new, use check.",
            )
            raise Refusal(fault.format(revision=revision), remedy)
    return _worked_out(folder, label, typed)


def _side(typed: str, other: str) -> Side:
    revision, path = _split(typed)
    if revision is None:
        return _on_disk(typed)
    here = Path.cwd().resolve()
    repository = _repository(typed, here, Path(_split(other)[1]))
    # As in git, a path is from the repository's root unless it begins with a dot; failing that, from here.
    bases = [here] if re.match(r"\.\.?([\\/]|$)", path) else [repository.root, here]
    return _committed(repository, revision, [Path(os.path.normpath(base / path)) for base in bases], typed)


def review(old: str, new: str | None = None, notes: Path | None = None) -> Review:
    """Compare two of: a folder, ``REV:path``, a results file. With one, the other is the work tree or HEAD."""
    work_tree = Text("作業中", "work tree")
    if new is not None:
        before, after = _side(old, new), _side(new, old)
    elif _split(old)[0] is None:
        after, place = _on_disk(old, work_tree), Path(old).resolve()
        before = _committed(_repository(old, place, place.parent), "HEAD", [place], f"HEAD:{old}")
    else:
        before = _side(old, old)
        after = _on_disk(
            os.path.relpath(before.folder.project) if before.folder else _split(old)[1], work_tree
        )
    changes = Changes(before.snapshot, after.snapshot)
    from_commits, summary = _commit_remarks(before, after, changes)
    written = _read_notes(notes) if notes else None
    if written and written.summary:
        summary.insert(0, written.summary)
    # A written note goes before a commit's message, even if it is for a whole chapter.
    result = Review(before.label, after.label, changes, written.notes if written else {}, summary)
    return replace(
        result,
        notes={**{id: text for id, text in from_commits.items() if not result.note_on(id)}, **result.notes},
    )


def _read_notes(path: Path) -> Notes:
    folder, problems = Folder(path.resolve().parent), list[Problem]()
    with _told_of(str(path)):
        tree = read_yaml(folder.text(path.name), str(path), problems)
    notes = validate(Notes, tree, "", Source(str(path), 1), folder, problems)
    if notes is None or problems:
        raise InputError(problems)
    return notes


def _commit_remarks(before: Side, after: Side, changes: Changes) -> tuple[dict[str, Text], list[Text]]:
    """For each changed input, the message of the commit that wrote its line; and all the commits' messages."""
    old, new = before.folder, after.folder
    if not isinstance(old, CommittedFolder) or new is None:
        return {}, []
    commit = new.commit if isinstance(new, CommittedFolder) else None
    messages = old.repository.messages(old.commit, commit or "HEAD", old.read | new.read)
    blames: dict[str, dict[int, str]] = {}
    remarks = {}
    for change in changes.values if messages else ():
        file, _, line = (change.new.source if change.new else "").rpartition(":")
        if line.isdigit():
            if file not in blames:
                blames[file] = old.repository.blame(commit, Path(os.path.normpath(new.project / file)))
            if message := messages.get(blames[file].get(int(line), "")):
                remarks[change.id] = Text.same(message)
    return remarks, [Text.same(f"{found[:7]} {message}") for found, message in messages.items()]


@dataclass(frozen=True)
class Earlier:
    """An earlier revision that a project lists. It has no review if its files are not at hand."""

    name: str
    given: Revision
    review: Review | None

    @property
    def label(self) -> Text:
        return self.given.title or Text.same(self.name)


def earlier_revisions(results: Results, use_cache: bool = True) -> list[Earlier]:
    """Each set against the next that is at hand, and the last against the project as it is."""
    folder, listed = results.project.folder, []
    following = (
        Side(Text("本書", "this book"), _snapshot(results)) if results.project.file.revisions else None
    )
    for name, given in reversed(results.project.file.revisions.items()):
        assert following is not None
        typed, source = given.source
        try:
            side = _listed(folder, folder.name_of(typed, source), given.title or Text.same(name), use_cache)
        except Refusal as refusal:
            raise InputError([refusal.at(source, f"revisions.{name}")]) from None
        if side is None:
            listed.append(Earlier(name, given, None))
            continue
        changes = Changes(side.snapshot, following.snapshot)
        listed.append(Earlier(name, given, Review(side.label, following.label, changes, given.notes)))
        following = side
    return listed[::-1]


def _listed(folder: Folder, name: str, label: Text, use_cache: bool) -> Side | None:
    if folder.has(name):
        return Side(label, read_snapshot(folder.data(name)))
    if not folder.has(f"{name}/{PROJECT_FILE}"):
        return None
    folder.data(f"{name}/{PROJECT_FILE}")  # refuses what is outside the book's folder
    return _worked_out(folder.beside(name), label, name, use_cache)
