"""Where a formula comes from, and how far it was checked."""

from dataclasses import dataclass, replace
from enum import Enum

from calc.trace.text import Text


class Status(Enum):
    TEXT = Text("原典と照合済み", "checked against the text")
    MECHANICS = Text("力学・幾何の関係による", "follows from mechanics or geometry")
    SECONDARY = Text(
        "計算例・解説資料と照合（原典は未照合）",
        "checked against a worked example or commentary, not the standard",
    )
    UNVERIFIED = Text("未照合（原典での確認を要する）", "unverified: check it against the standard")
    OWN = Text(
        "設計者が記述した式（本プログラムでは照合していない）",
        "written by the engineer, and not checked by this program",
    )


@dataclass(frozen=True, slots=True)
class Cite:
    """A standard, or one clause of it. The registry is ``calc.codes.standards``."""

    title: Text
    short: Text
    status: Status
    clause: Text | None = None

    def at(self, ja: str, en: str | None = None) -> "Cite":
        return replace(self, clause=Text(ja, en or ja))

    @property
    def unverified(self) -> "Cite":
        return replace(self, status=Status.UNVERIFIED)

    @property
    def label(self) -> Text:
        return self._with_clause(self.short)

    @property
    def full(self) -> Text:
        return self._with_clause(self.title)

    def _with_clause(self, name: Text) -> Text:
        return Text(" ", ", ").join([name, self.clause]) if self.clause else name
