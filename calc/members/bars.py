"""Reinforcing bars, and the ways in which engineers write them."""

import math
import re
from typing import Annotated

from calc.codes.standards import GEOMETRY, JIS_BARS
from calc.inputs.fields import Choice, Designated, Number, among
from calc.trace import Expr, LookedUp, Refusal, Sheet, Text, Value, formula
from calc.trace.formulas import Mm2, Pure
from calc.trace.units import normal

# Nominal diameter in mm and area in mm².
_SIZES = {
    "D6": (6.35, 31.67),
    "D10": (9.53, 71.33),
    "D13": (12.7, 126.7),
    "D16": (15.9, 198.6),
    "D19": (19.1, 286.5),
    "D22": (22.2, 387.1),
    "D25": (25.4, 506.7),
    "D29": (28.6, 642.4),
    "D32": (31.8, 794.2),
    "D35": (34.9, 956.6),
    "D38": (38.1, 1140.0),
    "D41": (41.3, 1340.0),
    "D51": (50.8, 2027.0),
}
_ROUND = {f"{d}φ": (d, float(f"{math.pi * d**2 / 4:.4g}")) for d in (6, 9, 12, 13, 16, 19, 22, 25, 28)}
_SIZES |= _ROUND
_SIZE = r"(?P<size>D\d+|\d+Φ)"
_UNVERIFIED = {"D6", "D51"}
BAR_SIZE = Choice("", Text("呼び名", "bar size"), among(_SIZES))


def _parts(text: str, pattern: str, example: str) -> dict[str, str]:
    plain = re.sub(r"[ー‐–—]", "-", normal(text)).upper().replace(" ", "")
    # Old drawings write a round bar as 9φ or φ9.
    match = re.fullmatch(pattern, re.sub(r"-Φ(\d+)", r"-\1Φ", re.sub("[Ø⌀∅]", "Φ", plain)))
    if match is None:
        fault = Text("「{text}」を配筋として読めません。", '"{text}" cannot be read as bars.').format(
            text=text
        )
        raise Refusal(
            fault,
            Text("「{example}」のように書いてください。", 'Write it like "{example}".').format(
                example=example
            ),
        )
    return match.groupdict()


class MainBars(Designated):
    """``8-D19``"""

    count: Annotated[Value, Number("n_g", Text("本数", "number of bars"), whole=True, least=4)]
    size: Annotated[Value, BAR_SIZE]

    @staticmethod
    def designation(text: str) -> dict[str, str]:
        return _parts(text, rf"(?P<count>\d+)-{_SIZE}", "8-D19")

    @property
    def parts(self) -> list[Value | str]:
        return [self.count, "-", self.size]


class SpacedBars(Designated):
    """``2-D10@100``: hoops by their legs, or wall bars by their layers."""

    legs: Annotated[Value, Number("n_w", Text("1 組の本数", "bars in a set"), whole=True)]
    size: Annotated[Value, BAR_SIZE]
    pitch: Annotated[Value, Number("s", Text("間隔", "spacing"), "mm", least=20, most=2000)]

    @staticmethod
    def designation(text: str) -> dict[str, str]:
        parts = _parts(text, rf"(?P<legs>\d+)-{_SIZE}@(?P<pitch>-?[\d.]+)", "2-D10@100")
        return parts | {"pitch": f"{parts['pitch']} mm"}

    @property
    def parts(self) -> list[Value | str]:
        return [self.legs, "-", self.size, "@", self.pitch]


class SlabBars(Designated):
    """``D13@200``: one layer."""

    size: Annotated[Value, BAR_SIZE]
    pitch: Annotated[Value, Number("s", Text("間隔", "spacing"), "mm", least=50, most=300)]

    @staticmethod
    def designation(text: str) -> dict[str, str]:
        parts = _parts(text, r"(?P<size>D\d+)@(?P<pitch>[\d.]+)", "D13@200")
        return parts | {"pitch": f"{parts['pitch']} mm"}

    @property
    def parts(self) -> list[Value | str]:
        return [self.size, "@", self.pitch]


_GRADES = {"SD295": 295, "SD295A": 295, "SD295B": 295, "SD345": 345, "SD390": 390, "SD490": 490}
BAR_GRADE = Choice("", Text("材質", "grade"), among(_GRADES))


def bar_strength(sheet: Sheet, key: str, grade: Value, symbol: str, name: Text) -> Value:
    return sheet.look_up(key, _GRADES[grade.key], symbol, name, LookedUp(JIS_BARS, (grade,)), "N/mm2")


def is_round(size: Value) -> bool:
    return size.key in _ROUND


def _origin(size: Value) -> LookedUp:
    if is_round(size):
        return LookedUp(GEOMETRY, (size,))
    return LookedUp(JIS_BARS.unverified if size.key in _UNVERIFIED else JIS_BARS, (size,))


def bar_area(sheet: Sheet, key: str, size: Value, symbol: str, name: Text) -> Value:
    return sheet.look_up(key, _SIZES[size.key][1], symbol, name, _origin(size), "mm2")


def bar_diameter(sheet: Sheet, key: str, size: Value, symbol: str, name: Text) -> Value:
    return sheet.look_up(key, _SIZES[size.key][0], symbol, name, _origin(size), "mm")


@formula("a", Text("鉄筋の断面積", "Area of the bars"), GEOMETRY, "mm2", places=1)
def area_of_bars(n: Pure, a: Mm2) -> Expr:
    return n * a
