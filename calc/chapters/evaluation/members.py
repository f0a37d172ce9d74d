"""The member tables of an existing RC building."""

from typing import Annotated

from pydantic import Field

from calc.codes.evaluation.index import CRITICAL, NOT_CRITICAL
from calc.inputs import fields
from calc.inputs.fields import Choice, Key, Model, Number, Part
from calc.members.bars import MainBars, SpacedBars
from calc.trace import Sign, Text, Value

X_LINE = Key("x", Text("X 通り", "X line"), Text.same("{key}"))
Y_LINE = Key("y", Text("Y 通り", "Y line"), Text.same("{key}"))


def yield_strength(symbol: str, ja: str, en: str) -> Number:
    name = Text(f"{ja}の降伏点強度", f"Yield strength of {en}")
    return Number(symbol, name, "N/mm2", least=100, most=1500)


def _side(symbol: str, axis: str) -> Number:
    return Number(symbol, Text(f"{axis} 方向の寸法", f"side along {axis}"), "mm", least=100, most=5000)


def _tension_bars(axis: str) -> Number:
    name = Text(f"{axis} 方向の引張側主筋の本数", f"tension bars under load along {axis}")
    return Number(f"n_t{axis.lower()}", name, whole=True)


def _clear_height(axis: str) -> Number:
    name = Text(f"{axis} 方向の内法高さ", f"clear height along {axis}")
    return Number(f"h_0{axis.lower()}", name, "m", least=0.1, most=30)


def _axial_change(axis: str) -> Number:
    name = Text(f"{axis} 方向の変動軸力", f"change of axial force along {axis}")
    return Number(f"ΔN_{axis.lower()}", name, "kN", Sign.ANY)


class Storey(Model):
    height: Annotated[Value, Number("h", Text("階高", "storey height"), "m", least=1, most=30)]
    H0: Annotated[
        Value, Number("H_0", Text("標準内法高さ", "clear height under the girders"), "m", least=1, most=30)
    ]
    weight: Annotated[Value, Number("W_i", Text("階の重量", "weight of the storey"), "kN")]
    Fc: Annotated[
        Value, Number("F_c", Text("コンクリートの圧縮強度", "concrete strength"), "N/mm2", least=5, most=100)
    ]


class Section(Model):
    Dx: Annotated[Value, _side("D_x", "X")]
    Dy: Annotated[Value, _side("D_y", "Y")]
    main_bars: Annotated[MainBars, Part(Text("主筋", "main bars"))]
    tension_X: Annotated[Value, _tension_bars("X")]
    tension_Y: Annotated[Value, _tension_bars("Y")]
    hoops: Annotated[SpacedBars, Part(Text("帯筋", "hoops"))]
    hoops_Y: Annotated[SpacedBars | None, Part(Text("Y 方向の帯筋", "hoops along Y"))] = None

    def sides(self, axis: str) -> tuple[Value, Value]:
        """The width b across the load, and the depth D along it."""
        b, D = (self.Dy, self.Dx) if axis == "X" else (self.Dx, self.Dy)
        return b.called("b"), D.called("D")

    def tension_bars(self, axis: str) -> Value:
        return self.tension_X if axis == "X" else self.tension_Y

    def hoops_along(self, axis: str) -> SpacedBars:
        return (axis == "Y" and self.hoops_Y) or self.hoops


class Column(Model):
    """A column needs no clear height in a direction in which it is part of a wall."""

    section: Annotated[Value, fields.Field("", Text("符号", "section"))]
    h0_X: Annotated[Value | None, _clear_height("X")] = None
    h0_Y: Annotated[Value | None, _clear_height("Y")] = None
    dN_X: Annotated[Value | None, _axial_change("X")] = None
    dN_Y: Annotated[Value | None, _axial_change("Y")] = None
    second_class: Annotated[
        Value | None, Choice("", Text("第2種構造要素", "second-class element"), (CRITICAL, NOT_CRITICAL))
    ] = None

    def clear_height(self, axis: str) -> Value | None:
        return self.h0_X if axis == "X" else self.h0_Y

    def axial_change(self, axis: str) -> Value | None:
        return self.dN_X if axis == "X" else self.dN_Y


class Wall(Model):
    """It takes in every column on its line, from one end to the other."""

    line: Annotated[Value, fields.Field("", Text("通り", "line"))]
    start: Annotated[Value, fields.Field("", Text("始点", "from")), Field(alias="from")]
    end: Annotated[Value, fields.Field("", Text("終点", "to")), Field(alias="to")]
    thickness: Annotated[Value, Number("t", Text("壁厚", "thickness"), "mm", least=50, most=2000)]
    horizontal_bars: Annotated[SpacedBars, Part(Text("横筋", "horizontal bars"))]
    vertical_bars: Annotated[SpacedBars, Part(Text("縦筋", "vertical bars"))]
    bar_yield: Annotated[Value | None, yield_strength("σ_wy", "壁筋", "wall bars")] = None
    opening_width: Annotated[
        Value | None, Number("Σl_i", Text("開口幅の和", "total width of openings"), "mm", least=50)
    ] = None
    opening_height: Annotated[
        Value | None, Number("h_i", Text("開口高さ", "height of the tallest opening"), "mm", least=50)
    ] = None
    Qju: Annotated[
        Value | None, Number("Q_ju", Text("接合部で決まる強度", "strength of its joints"), "kN")
    ] = None
