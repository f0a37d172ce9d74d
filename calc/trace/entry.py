"""What the engineer types in place of a result, or chooses from a list."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from calc.trace.check import Level, Message
from calc.trace.expression import Word
from calc.trace.problems import COMMAND_LINE, Refusal, Source, suggest
from calc.trace.text import Text
from calc.trace.units import normal, printed, read_quantity
from calc.trace.value import Direct, Sign, Value


@dataclass(frozen=True, slots=True)
class DirectEntry:
    typed: str
    reason: Text
    source: Source


def choose_word(typed: str, words: Iterable[Word]) -> Word:
    """The word that was meant, by its key or by its label in either language."""
    options = list(words)
    for word in options:
        if normal(typed).casefold() in (
            normal(name).casefold() for name in (word.key, word.label.ja, word.label.en)
        ):
            return word
    fault = Text("「{typed}」は選択肢にありません。", '"{typed}" is not one of the choices.').format(
        typed=typed
    )
    raise Refusal(fault, suggest(typed, (word.key for word in options)))


def entered_directly(computed: Value, entry: DirectEntry, words: tuple[Word, ...], sign: Sign) -> Value:
    origin = Direct(entry.source, entry.reason, computed)
    if words or computed.word:
        return replace(computed, origin=origin, word=choose_word(entry.typed, words))
    reading = read_quantity(entry.typed, computed.unit)
    sign.require(reading.number, entry.typed)
    return replace(
        computed, origin=origin, number=reading.number, places=reading.places, reciprocal=reading.reciprocal
    )


def doubts(entered: Value, computed: Value, entry: DirectEntry) -> Iterator[Message]:
    if (
        entry.source != COMMAND_LINE
        and entered.unit
        and not read_quantity(entry.typed, entered.unit).had_unit
    ):
        yield unit_assumed(entered)
    if (
        computed.number
        and not 1 / 3 <= entered.number / computed.number <= 3
        and not math.isnan(computed.number)
    ):
        text = Text(
            "{what}の直接入力値（{entered}）は、計算値（{computed}）と 3 倍以上異なる。単位と桁を確認すること。",
            "{what}: the direct entry ({entered}) and the computed value ({computed}) differ more than threefold. Check its unit and digits.",
        )
        yield Message(
            Level.warning,
            entered.id,
            text.format(what=entered.title, entered=entered.figure, computed=computed.figure),
        )


def unit_assumed(value: Value) -> Message:
    text = Text(
        "{what}は単位の記載がなく、{unit} として読んだ。", "{what}: no unit was written; read as {unit}."
    )
    return Message(Level.note, value.id, text.format(what=value.title, unit=printed(value.unit)))
