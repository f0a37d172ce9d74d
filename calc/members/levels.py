"""Storeys and floors. Storey 1 stands on the ground; the floor over storey n is n + 1, and the top one is R."""

import re

from calc.inputs.fields import Key
from calc.trace import Refusal, Text
from calc.trace.units import normal

ROOF = "R"
TRACK_STOREY, TRACK_FLOOR = "1", "2"
"""Over railway tracks, the lowest storey and the floor that covers it."""


def _level(text: str, roof: bool) -> str:
    match = re.fullmatch(r"0*([1-9][0-9]{0,2}|R)(?:\.0+)?\s*(?:F|FL|階|層)?", normal(text).upper())
    if match is None or (match[1] == ROOF and not roof):
        fault = Text("「{text}」を階として読めません。", '"{text}" cannot be read as a level here.').format(
            text=text
        )
        forms = "3, 3F, 3階, RF" if roof else "3, 3F, 3階"
        raise Refusal(
            fault, Text("{forms} のように書いてください。", "Write it like {forms}.").format(forms=forms)
        )
    return match[1]


STOREY = Key(
    "storey", Text("階", "storey"), Text("{key} 階", "storey {key}"), lambda text: _level(text, roof=False)
)
FLOOR = Key("floor", Text("層", "floor"), Text("{key}F", "floor {key}"), lambda text: _level(text, roof=True))
MARK = Key("mark", Text("符号", "mark"), Text.same("{key}"))
