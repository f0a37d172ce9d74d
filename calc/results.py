"""What a project comes to. The site, the PDF and the commands all read this."""

from dataclasses import dataclass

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

    @property
    def name(self) -> str:
        """The project folder's name."""
        return self.project.folder.project.name
