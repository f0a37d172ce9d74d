"""The ground, and the cast-in-place piles that stand one under each column."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from calc.chapters.building import Building
from calc.chapters.chapter import Chapter, Context
from calc.codes import foundations
from calc.codes.standards import GEOMETRY
from calc.inputs.fields import Choice, Key, Model, Number, Part, Table
from calc.inputs.project_file import ChapterInputs
from calc.members.bars import BAR_GRADE, MainBars, SpacedBars
from calc.trace import Sheet, Sign, Text, Value, Word, constant

SAND, CLAY = Word("sand", Text("砂質土", "sand")), Word("clay", Text("粘性土", "clay"))
LAYER = Key("layer", Text("土層", "layer"), Text("土層 {key}", "layer {key}"))
CONCRETE = Number("F_c", Text("コンクリートの設計基準強度", "Concrete strength"), "N/mm2", least=10, most=100)
COVER = Number("d_c", Text("外縁から主筋中心までの距離", "From the face to the main bars"), "mm", least=20)


class LayerInputs(Model):
    bottom: Annotated[Value, Number("z_b", Text("下端深度", "depth of the bottom"), "m", most=200)]
    soil: Annotated[Value, Choice("", Text("土質", "soil"), (SAND, CLAY))]
    N: Annotated[Value, Number("N", Text("N 値", "blow count"), sign=Sign.NOT_NEGATIVE, most=300)]
    unit_weight: Annotated[
        Value, Number("γ", Text("単位体積重量", "unit weight"), "kN/m3", least=10, most=30)
    ]
    E0: Annotated[
        Value | None, Number("E_0", Text("試験による変形係数", "tested modulus"), "kN/m2", least=50)
    ] = None
    cu: Annotated[Value | None, Number("c_u", Text("非排水せん断強さ", "undrained strength"), "kN/m2")] = None


class Pile(Model):
    diameter: Annotated[Value, Number("D_p", Text("杭径", "Pile diameter"), "mm", least=300, most=6000)]
    length: Annotated[
        Value,
        Number(
            "L", Text("杭長（設計地盤面から）", "Length below design ground level"), "m", least=1, most=150
        ),
    ]
    Fc: Annotated[Value, CONCRETE]
    cover: Annotated[Value, COVER]
    main_bars: Annotated[MainBars, Part(Text("主筋", "main bars"))]
    main_grade: Annotated[Value, BAR_GRADE, Part(Text("主筋", "main bars"))]
    head_hoops: Annotated[SpacedBars, Part(Text("杭頭部の帯筋", "hoops near the head"))]
    head_length: Annotated[
        Value, Number("L_h", Text("杭頭部の帯筋の範囲", "Length with the close hoops"), "m", most=150)
    ]
    hoops: Annotated[SpacedBars, Part(Text("一般部の帯筋", "hoops below"))]
    hoop_grade: Annotated[Value, BAR_GRADE, Part(Text("帯筋", "hoops"))]


class Inputs(ChapterInputs):
    pile: Pile
    water_depth: Annotated[
        Value, Number("z_w", Text("地下水位", "Depth of the water table"), "m", Sign.NOT_NEGATIVE, most=200)
    ]
    layers: Annotated[dict[str, LayerInputs], Table(LAYER), Field(min_length=1)]


@dataclass(frozen=True)
class Layer:
    """``overburden`` is the total stress at its top."""

    name: str
    given: LayerInputs
    top: Value
    overburden: Value
    sheet: Sheet


@dataclass(frozen=True)
class Foundation:
    building: Building
    pile: Pile
    water_depth: Value
    layers: list[Layer]

    def layer_at(self, depth: float) -> Layer:
        """A depth on a boundary belongs to the layer below it, if there is one."""
        return next((layer for layer in self.layers if depth < layer.given.bottom.number), self.layers[-1])


ground_level = constant("z_0", Text("設計地盤面", "Design ground level"), GEOMETRY, 0, "m")
surcharge = constant(
    "σ_0", Text("設計地盤面の上載圧", "Surcharge at design ground level"), GEOMETRY, 0, "kN/m2"
)


def work(inputs: Inputs, context: Context) -> Foundation:
    s, pile = context.sheet, inputs.pile
    ordered = sorted(inputs.layers.items(), key=lambda item: item[1].bottom.number)
    context.require_at_most(
        pile.length, ordered[-1][1].bottom.number, Text("土層の最深部", "the depth of the log")
    )
    context.require_at_most(pile.head_length, pile.length.number, Text("杭長", "the pile's length"))
    context.require_at_most(
        pile.cover, pile.diameter.number / 4, Text("杭径の 1/4", "a quarter of the diameter")
    )
    layers = []
    top, above = s.derive("z0", ground_level()), s.derive("surcharge", surcharge())
    for name, given in ordered:
        if given.bottom.number == top.number:
            fault = Text("下端深度が他の層と同じです。", "Another layer has the same bottom.")
            context.refuse(
                given.bottom,
                fault,
                Text("どちらかを削除するか、深度を直してください。", "Remove one, or correct the depth."),
            )
        if given.soil.word == CLAY and given.cu is None:
            context.refuse(
                ("layers", name),
                Text("粘性土には cu が必要です。", "Clay needs its cu."),
                Text("qu/2 を入力してください。", "Enter qu/2."),
            )
        sheet = s.part(f"layers.{name}", LAYER.of(name))
        layers.append(Layer(name, given, top, above, sheet))
        # The next layer starts where this one ends, so both depths stand in one formula.
        given.bottom.symbol = f"z_{{b,{name}}}"
        above = sheet.derive(
            "sigma", foundations.overburden(above, given.unit_weight, given.bottom, top), f"σ_{{{name}}}"
        )
        top = given.bottom
    context.stop_if_refused()
    return Foundation(context.need(Building), pile, inputs.water_depth, layers)


CHAPTER = Chapter(Text("地盤と杭", "Ground and piles"), Inputs, Foundation, work)
