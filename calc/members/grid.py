"""Grid lines (通り芯), and the floor that each one carries."""

from typing import Annotated, Self

from pydantic import Field, field_validator, model_validator

from calc.codes.standards import GEOMETRY
from calc.inputs.fields import Key, Model, Number, Table
from calc.inputs.limits import GRID_LINES
from calc.trace import Expr, Refusal, Sheet, Sign, Text, Value, Word, formula
from calc.trace.entry import choose_word
from calc.trace.formulas import Metre
from calc.trace.functions import total

DIRECTIONS = (Word("X", Text("X 方向", "X direction")), Word("Y", Text("Y 方向", "Y direction")))

_LINES = Table(Key("line", Text("通り", "line"), Text("{key} 通り", "line {key}")))
_POSITION = Text("位置", "position")


class Grid(Model):
    """Lines under ``X`` stand at an x coordinate, and so run in the Y direction."""

    X: Annotated[
        dict[str, Annotated[Value, Number("x", _POSITION, "m", Sign.ANY, -1000, 1000)]],
        _LINES,
        Field(min_length=1),
    ]
    Y: Annotated[
        dict[str, Annotated[Value, Number("y", _POSITION, "m", Sign.ANY, -1000, 1000)]],
        _LINES,
        Field(min_length=1),
    ]

    @field_validator("X", "Y")
    @classmethod
    def _apart(cls, lines: dict[str, Value]) -> dict[str, Value]:
        GRID_LINES.require(len(lines))
        if len({line.number for line in lines.values()}) < max(2, len(lines)):
            fault = Text(
                "位置の異なる通りが 2 本以上必要です。",
                "The lines must be two or more, each at its own position.",
            )
            raise Refusal(
                fault,
                Text(
                    "各通りの位置を、原点からの距離で書いてください。",
                    "Give each line's distance from the origin.",
                ),
            )
        return lines

    @model_validator(mode="after")
    def _named_once(self) -> Self:
        if shared := sorted(self.X.keys() & self.Y.keys()):
            fault = Text("「{name}」が X と Y の両方にあります。", '"{name}" is both an X line and a Y line.')
            raise Refusal(
                fault.format(name=shared[0]),
                Text("通りごとに別の名前を付けてください。", "Give each line its own name."),
            )
        for name, position in (self.X | self.Y).items():
            position.symbol = f"{position.symbol[0]}_{{{name}}}"
        return self

    def lines(self, axis: str) -> dict[str, Value]:
        """By position."""
        return dict(sorted((self.X if axis == "X" else self.Y).items(), key=lambda item: item[1].number))


def _direction(text: str) -> str:
    return choose_word(text, DIRECTIONS).key


DIRECTION = Key("direction", Text("方向", "direction"), Text("{key} 方向", "{key} direction"), _direction)


def across(axis: str) -> str:
    return "Y" if axis == "X" else "X"


@formula("L", Text("スパン", "Span"), GEOMETRY, "m", places=2)
def distance(start: Metre, end: Metre) -> Expr:
    return end - start


@formula("w", Text("負担幅", "Tributary width"), GEOMETRY, "m", places=2)
def tributary_width(before: Metre, after: Metre) -> Expr:
    """Half the distance between a line's neighbours. An outer line is its own neighbour."""
    return (after - before) / 2


def tributary_widths(sheets: dict[str, Sheet], lines: dict[str, Value]) -> dict[str, Value]:
    positions = list(lines.values())
    neighbours = zip([positions[0], *positions[:-1]], [*positions[1:], positions[-1]], strict=True)
    return {
        name: sheets[name].derive("w", tributary_width(*pair), f"w_{{{name}}}")
        for name, pair in zip(lines, neighbours, strict=True)
    }


@formula("A", Text("負担面積", "Tributary area"), GEOMETRY, "m2", places=2)
def tributary_area(w_across: Metre, w_along: Metre) -> Expr:
    return w_across * total(w_along)
