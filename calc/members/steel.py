"""Steel grades and their strengths."""

import re

from calc.codes.standards import AIJ_RC, COMMENTARY, NOTICE_2464, ORDER_90
from calc.inputs.fields import Choice, among
from calc.trace import Expr, LookedUp, Sheet, Text, Value, constant, formula
from calc.trace.formulas import MPa
from calc.trace.functions import ratio, sqrt

# F up to 40 mm and up to 100 mm, and the tensile strength, in N/mm².
_STRENGTHS: dict[str, tuple[float, float | None, float]] = {
    **dict.fromkeys(["SS400", "STK400", "STKR400", "STKN400", "SKK400"], (235, 215, 400)),
    **{f"{family}400{quality}": (235, 215, 400) for family in ("SM", "SN") for quality in "ABC"},
    **dict.fromkeys(["STK490", "STKR490", "STKN490", "SKK490", "SN490B", "SN490C"], (325, 295, 490)),
    **{f"SM490{quality}": (325, 295, 490) for quality in "ABC"},
    "BCR295": (295, None, 400),
    "BCP235": (235, None, 400),
    "BCP325": (325, None, 490),
}
_CORNER_RADII = {"BCP": 3.5, "BCR": 2.5, "STKR": 2.0}

GRADE = Choice("", Text("材質", "grade"), among(_STRENGTHS))

young_modulus = constant(
    "E", Text("鋼材のヤング係数", "Young's modulus of steel"), COMMENTARY, 205_000, "N/mm2"
)


def design_strength(sheet: Sheet, key: str, grade: Value, *thicknesses: Value, symbol: str = "F") -> Value:
    """By the thickest plate."""
    thin, thick, _ = _STRENGTHS[grade.key]
    thickest = max(thickness.number for thickness in thicknesses)
    cite = (
        COMMENTARY.unverified
        if grade.key == "BCP325"
        else COMMENTARY
        if grade.key.startswith("BC")
        else NOTICE_2464
    )
    how = (
        Text("板厚 40 mm 以下の値。", "For plates up to 40 mm.")
        if thickest <= 40
        else Text("板厚 40 mm 超の値。", "For plates over 40 mm.")
    )
    strength = thin if thickest <= 40 else thick if thickest <= 100 else None
    return sheet.look_up(
        key,
        strength,
        symbol,
        Text("基準強度", "Design strength"),
        LookedUp(cite, (grade, *thicknesses), how),
        "N/mm2",
    )


def tensile_strength(sheet: Sheet, key: str, grade: Value) -> Value:
    origin = LookedUp(COMMENTARY, (grade,))
    return sheet.look_up(
        key, _STRENGTHS[grade.key][2], "σ_u", Text("引張強さ", "Tensile strength"), origin, "N/mm2"
    )


def corner_ratio(grade: Value) -> float | None:
    """Outer corner radius over thickness. A box welded from plates has none."""
    return _CORNER_RADII.get(re.sub(r"\d.*", "", grade.key))


@formula(
    "f_s", Text("短期許容せん断応力度", "Short-term allowable shear stress"), ORDER_90, "N/mm2", places=0
)
def short_term_shear(F: MPa) -> Expr:
    return F / sqrt(3)


@formula(
    "E_c",
    Text("コンクリートのヤング係数", "Young's modulus of concrete"),
    AIJ_RC,
    "N/mm2",
    places=0,
    empirical=True,
)
def concrete_modulus(F_c: MPa) -> Expr:
    return 33_500 * ratio(23, 24) ** 2 * (F_c / 60) ** ratio(1, 3)
