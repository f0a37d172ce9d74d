"""Our results beside the figures that a publication prints."""

from dataclasses import dataclass

from calc.inputs.project import Project
from calc.inputs.project_file import PrintedFigure
from calc.trace import Check, Ledger, Refusal, Text, Value
from calc.trace.figures import rounded
from calc.trace.problems import suggest
from calc.trace.units import factor, read_quantity, spelled


@dataclass(frozen=True)
class Comparison:
    """``computed`` is in the row's unit, or is a word. ``ours`` is None if this run has no such value."""

    ref: str
    id: str
    printed: str
    unit: str
    ours: Value | Check | None
    computed: float | str | None
    agrees: bool
    difference: float | None
    cause: str | None


def compare_with_print(project: Project, ledger: Ledger) -> list[Comparison]:
    causes = project.file.publication.causes if project.file.publication else {}
    comparisons = []
    for ref, row in project.printed.items():
        id, source = row.id
        try:
            if row.cause and row.cause[0] not in causes:
                fault = Text(
                    "原因「{cause}」が publication.causes にありません。",
                    'The cause "{cause}" is not under publication.causes.',
                )
                raise Refusal(fault.format(cause=row.cause[0]), suggest(row.cause[0], causes))
            # A changed input can take a value away, with the branch that gave it; that is no bad input.
            comparisons.append(_compare(ref, row, ledger.values.get(id) or ledger.checks.get(id)))
        except Refusal as refusal:
            ledger.problems.append(refusal.at(source, ref))
    return comparisons


def _compare(ref: str, row: PrintedFigure, ours: Value | Check | None) -> Comparison:
    printed, unit = row.printed or "", spelled(row.unit or "")
    computed: float | str | None = None
    if isinstance(ours, Check):
        computed = ours.verdict.value
    elif ours is not None and ours.known:
        computed = ours.key or ours.number / factor(unit, ours.unit)
    agrees, difference = computed == printed, None
    if isinstance(ours, Value) and ours.word:
        agrees = printed in (ours.key, ours.word.label.ja, ours.word.label.en)
    if isinstance(computed, float) and printed:
        reading = read_quantity(printed, unit)
        agrees = rounded(computed, reading.places, reciprocal=reading.reciprocal).number == reading.number
        difference = computed / reading.number - 1 if reading.number else None
    return Comparison(
        ref, row.id[0], printed, unit, ours, computed, agrees, difference, row.cause and row.cause[0]
    )
