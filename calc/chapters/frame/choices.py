"""The modelling choices of a frame. Every one is an input, and the book prints them all."""

from typing import Annotated

from calc.chapters.chapter import Context
from calc.inputs.fields import NO, YES, Choice, Model, Number, Part, Wording, default
from calc.inputs.project_file import ChapterInputs
from calc.trace import Sign, Text, Value, Word

ON_PILES = Word("piles", Text("杭と地盤ばね", "piles on soil springs"))
FIXED_BASE, PINNED_BASE = Word("fixed", Text("固定", "fixed")), Word("pinned", Text("ピン", "pinned"))
ELASTIC_PANELS = Word("elastic", Text("弾性（せん断変形を考慮）", "elastic in shear"))
RIGID_PANELS, NO_PANELS = (
    Word("rigid", Text("剛域", "rigid")),
    Word("none", Text("考慮しない（節点間を線材とする）", "none: centre lines")),
)
_COMPOSITE = Number(
    "κ_s",
    Text(
        "合成効果を見込む割合（0 は鉄骨のみ、1 は完全合成）",
        "Share of composite action, from 0 (bare) to 1 (full)",
    ),
    sign=Sign.NOT_NEGATIVE,
    most=1,
)


class Calibration(Model):
    """Choices made to come near known results. The book then also gives the results without them."""

    reason: Annotated[Wording, Part(Text("調整の理由", "why"))]
    composite_share: Annotated[Value | None, _COMPOSITE] = None
    web_share: Annotated[
        Value | None,
        Number(
            "κ_w",
            Text(
                "梁端で有効とするウェブの全塑性モーメントの割合",
                "Share of the web's plastic moment at a girder's end",
            ),
            sign=Sign.NOT_NEGATIVE,
            most=1,
        ),
    ] = None


class Piles(Model):
    secant: Annotated[
        Value,
        Number(
            "α_y",
            Text("終局時の割線剛性の低下率", "Secant stiffness at the strength, over EI"),
            least=0.02,
            most=0.9,
        ),
    ]
    joint_length: Annotated[
        Value,
        Number(
            "L_j",
            Text("降伏させない杭頭接合部の長さ", "Length of the joint, which does not yield"),
            "m",
            Sign.NOT_NEGATIVE,
            most=20,
        ),
    ] = default("0 m")

    def require_short_joint(self, diameter: Value, context: Context) -> None:
        """A long one would keep the pile from ever hinging."""
        context.require_at_most(
            self.joint_length, 1.5 * diameter.number / 1000, Text("杭径の 1.5 倍", "1.5 pile diameters")
        )


class Choices(ChapterInputs):
    base: Annotated[Value, Choice("", Text("柱脚", "Column bases"), (ON_PILES, FIXED_BASE, PINNED_BASE))]
    steel_top: Annotated[
        Value,
        Number(
            "d_s",
            Text("床面から梁天端までの距離", "From floor level to the top of steel"),
            "mm",
            Sign.NOT_NEGATIVE,
            most=1000,
        ),
    ]
    panels: Annotated[
        Value, Choice("", Text("パネルゾーン", "Panel zones"), (ELASTIC_PANELS, RIGID_PANELS, NO_PANELS))
    ] = default("elastic")
    shear_deformation: Annotated[
        Value, Choice("", Text("柱・梁のせん断変形", "Shear deformation of columns and girders"), (YES, NO))
    ] = default("yes")
    shear_modulus: Annotated[
        Value,
        Number("G", Text("鋼材のせん断弾性係数", "Shear modulus of steel"), "N/mm2", least=5e4, most=1e5),
    ] = default("79000 N/mm2")
    haunch: Annotated[
        Value,
        Number(
            "l_h",
            Text(
                "梁の端部断面の長さ（柱面から）", "Length of a girder's end section, from the column's face"
            ),
            "mm",
            Sign.NOT_NEGATIVE,
            most=10000,
        ),
    ]
    slab: Annotated[Value, Number("t_s", Text("スラブの厚さ", "Slab thickness"), "mm", least=50, most=500)]
    slab_Fc: Annotated[
        Value, Number("F_c", Text("スラブのコンクリート強度", "Slab concrete"), "N/mm2", least=10, most=100)
    ]
    composite_share: Annotated[Value, _COMPOSITE] = default("1")
    scallop: Annotated[
        Value,
        Number("S_r", Text("スカラップの高さ", "Height of the scallops"), "mm", Sign.NOT_NEGATIVE, most=100),
    ] = default("35 mm")
    strength_factor: Annotated[
        Value,
        Number("k", Text("材料強度の基準強度に対する倍率", "Material strength over F"), least=0.5, most=1.1),
    ] = default("1.1")
    hardening: Annotated[
        Value,
        Number(
            "r",
            Text("初期剛性に対する降伏後の剛性の比", "Stiffness after yield, over the initial stiffness"),
            least=1e-5,
            most=0.05,
        ),
    ] = default("1/1000")
    piles: Annotated[Piles | None, Part(Text("杭", "piles"))] = None
    calibration: Annotated[Calibration | None, Part(Text("調整", "calibration"))] = None
