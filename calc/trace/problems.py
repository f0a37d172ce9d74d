"""Bad input, told so that the engineer can mend it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from calc.trace.text import Language, Text


@dataclass(frozen=True, slots=True, order=True)
class Source:
    """Where something was written. ``file`` is relative to the project folder; line 0 is no line."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


COMMAND_LINE = Source("--set")


@dataclass(frozen=True, slots=True)
class Problem:
    source: Source
    field: str
    fault: Text
    remedy: Text

    def describe(self, language: Language) -> str:
        place = f"{self.source}: {self.field}" if self.field else str(self.source)
        return f"{place}: {self.fault[language]}\n    → {self.remedy[language]}"


class InputError(Exception):
    """Everything that was found wrong with the input, in file order."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda problem: problem.source)
        super().__init__("\n".join(problem.describe("en") for problem in self.problems))


class Refusal(ValueError):
    """A fault found by code that does not know where the text came from."""

    def __init__(self, fault: Text, remedy: Text) -> None:
        super().__init__(fault.en)
        self.fault = fault
        self.remedy = remedy

    def at(self, source: Source, field: str = "") -> Problem:
        return Problem(source, field, self.fault, self.remedy)


def suggest(typed: str, known: Iterable[str]) -> Text:
    """The remedy for a name that is not among the known ones."""
    options = list(known)
    # "fc" is near to "Fc"; but where names differ only by case, as Mu and mu do, case decides.
    names = {name.casefold(): name for name in options}
    if len(names) < len(options):
        names = {name: name for name in options}
    else:
        typed = typed.casefold()
    if nearest := get_close_matches(typed, names, n=1, cutoff=0.5):
        return Text("「{name}」の誤りではありませんか。", 'Did you mean "{name}"?').format(
            name=names[nearest[0]]
        )
    if not names:
        return Text("この記述を削除するか、先に定義してください。", "Remove it, or define it first.")
    listed = ", ".join(list(names.values())[:20])
    return Text("次のいずれかにしてください: {listed}", "Use one of: {listed}").format(listed=listed)
