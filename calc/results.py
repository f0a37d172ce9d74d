"""What a project comes to. The site, the PDF and the commands all read this."""

import hashlib
import json
from dataclasses import dataclass, field

from calc import __version__
from calc.compare.published import Comparison
from calc.inputs.project import Project
from calc.inputs.project_file import ChapterInputs
from calc.trace import Ledger, Sheet, Text


@dataclass(frozen=True)
class ChapterResult:
    name: str
    kind: str
    title: Text
    inputs: ChapterInputs
    sheet: Sheet
    outcome: object


@dataclass(frozen=True)
class Results:
    project: Project
    chapters: list[ChapterResult]
    ledger: Ledger
    published: list[Comparison]
    files: dict[str, str] = field(default_factory=dict)
    """The digest of each input file, by name."""

    @property
    def fingerprint(self) -> str:
        """Stands on each page, so that a page can be traced to its inputs and its version of the program."""
        digest = hashlib.sha256(json.dumps([__version__, self.files]).encode()).hexdigest().upper()
        return f"{digest[:4]}-{digest[4:8]}-{digest[8:12]}"

    @property
    def is_draft(self) -> bool:
        return bool(self.ledger.unanswered)

    @property
    def name(self) -> str:
        """The project folder's name."""
        return self.project.folder.project.name
