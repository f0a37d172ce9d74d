"""Units at the boundaries: Pint parses them and gives factors, and all arithmetic is on floats."""

import math
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calc.trace.problems import Refusal
from calc.trace.text import Text

if TYPE_CHECKING:
    import pint

_ANGLES = {"rad", "deg"}
_POWER = r"[A-Za-z]{1,20}(\*\*[1-9])?"
_TERM = rf"({_POWER}|\({_POWER}([*/]{_POWER}){{0,4}}\)(\*\*[1-9])?)"
_UNIT = re.compile(rf"(1e\d\*|1/)?{_TERM}([*/]{_TERM}){{0,4}}")
_NOT_UNITS = re.compile(r"\b(nan|inf|infinity|dimensionless)\b", re.IGNORECASE)  # Pint takes them as numbers
_NUMBER = r"[+-]?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?"
_QUANTITY = re.compile(
    rf"(?P<top>{_NUMBER})(?:\s*/\s*(?P<bottom>{_NUMBER}))?\s*(?P<unit>[^\d\s.,+-].*|1/.+)?"
)
_LONGEST = 100
_DIGIT_THEN_SIGN = re.compile(r"[\d.．][²³¹¼-¾⁰-₉⅐-⅟①-⒛]")
_DASH = re.compile("^[ー–‐]")
_SPELLINGS = str.maketrans(
    {"−": "-", "▲": "-", "△": "-", "·": "*", "・": "*", "⋅": "*", "∙": "*", "⁄": "/", "∕": "/"}
)
# Only names that no other case could mean: "mN" and "MN" differ.
_ANY_CASE = {
    name.lower(): name
    for name in ("m", "mm", "cm", "N", "kN", "kNm", "MPa", "kPa", "s", "rad", "deg", "tf", "kgf")
}
_RAISED = str.maketrans("23456", "²³⁴⁵⁶")


@cache
def registry() -> "pint.UnitRegistry[Any]":
    import pint  # it takes longer to load than a build with nothing to do takes in all

    return pint.UnitRegistry(str(Path(__file__).with_name("units.txt")))


def normal(text: str) -> str:
    """Text with full-width forms and typographic signs made plain."""
    if text.isascii():
        return text.strip()
    return unicodedata.normalize("NFKC", text).translate(_SPELLINGS).strip()


@lru_cache(maxsize=1024)
def spelled(unit: str) -> str:
    """A unit as people type it (``kN・m``, ``N/mm²``), in the one spelling used inside."""
    unit = normal(unit).replace("°", "deg").replace("度", "deg").replace("秒", "s")
    unit = re.sub(r" ?([*/()]) ?", r"\1", re.sub(r"\^|\*\*", "", " ".join(unit.split())))
    unit = re.sub("[A-Za-z]+", lambda name: _ANY_CASE.get(name[0].lower(), name[0]), unit)
    return re.sub(r"\b([kM]?N|tf|kgf)[ .-]?([cm]?m|s)(?![A-Za-z])", r"\1*\2", "" if unit == "-" else unit)


def _one(unit: str) -> Any:
    import pint

    expression = re.sub(r"(?<=[a-df-zA-Z)])(\d)", r"**\1", unit.replace("%", "percent"))
    if expression and (not _UNIT.fullmatch(expression) or _NOT_UNITS.search(expression)):
        raise pint.UndefinedUnitError(unit)
    return registry().Quantity(expression or 1)


@cache
def factor(unit: str, target: str) -> float:
    """The number that turns a magnitude in ``unit`` into one in ``target``."""
    import pint

    if unit == target:
        return 1.0
    try:
        ratio = (_one(unit) / _one(target)).to_base_units()
    except pint.PintError:
        fault = Text("単位「{unit}」を解釈できません。", 'The unit "{unit}" is not known.')
        raise Refusal(fault.format(unit=unit), _use(target)) from None
    mistaken_for_angle = "deg" in (unit, target) and not {unit, target} <= _ANGLES
    if not ratio.dimensionless or mistaken_for_angle:
        fault = Text("単位「{unit}」はこの値には使えません。", 'The unit "{unit}" does not fit this value.')
        raise Refusal(fault.format(unit=unit), _use(target))
    return float(f"{ratio.magnitude:.15g}")


@cache
def dimensionality(unit: str) -> dict[str, float]:
    """The powers of ``[force]``, ``[length]`` and ``[time]``."""
    return dict(_one(unit).dimensionality)


@lru_cache(maxsize=1024)
def known(typed: str) -> str:
    """The spelling of a unit that stands on its own, with no expected unit to show up a slip."""
    import pint

    unit = spelled(typed)
    try:
        _one(unit)
    except pint.PintError:
        fault = Text("単位「{unit}」を解釈できません。", 'The unit "{unit}" is not known.')
        remedy = Text(
            "m、kN、kN*m、N/mm2、kN/(m*rad) のように書いてください。",
            "Write it like m, kN, kN*m, N/mm2 or kN/(m*rad).",
        )
        raise Refusal(fault.format(unit=typed[:60]), remedy) from None
    if re.search(r"/\w+\*", unit):
        fault = Text("単位「{unit}」は、分母の範囲が曖昧です。", 'It is unclear what "{unit}" divides by.')
        remedy = Text(
            "kN/(m*s) または kN*s/m のように書いてください。", "Write it like kN/(m*s), or like kN*s/m."
        )
        raise Refusal(fault.format(unit=typed), remedy)
    return unit


def is_unit(text: str) -> bool:
    try:
        return len(text) <= _LONGEST and bool(known(text))
    except Refusal:
        return False


@lru_cache(maxsize=4096)
def _parts(text: str) -> re.Match[str] | None:
    # Made plain, 10² would be 102 and 1½ would be 11/2.
    if len(text) > _LONGEST or _DIGIT_THEN_SIGN.search(text):
        return None
    return _QUANTITY.fullmatch(_DASH.sub("-", normal(text)))


def unit_in(text: str) -> str:
    """The unit that a number was typed with, or nothing."""
    match = _parts(text)
    return known(match["unit"]) if match and match["unit"] else ""


def is_quantity(text: str) -> bool:
    match = _parts(text)
    return match is not None and (not match["unit"] or is_unit(match["unit"]))


def _use(target: str) -> Text:
    if not target:
        return Text("単位を付けずに数値だけを書いてください。", "Write the number with no unit.")
    remedy = Text(
        "{unit}、またはこれに換算できる単位で書いてください。",
        "Write it in {unit}, or a unit that converts to it.",
    )
    return remedy.format(unit=target)


def printed(unit: str) -> str:
    """A unit as it is set in the book: ``kN·m``, ``N/mm²``."""
    unit = re.sub(r"^1e(\d)\*", lambda match: f"×10{'⁰¹²³⁴⁵⁶⁷⁸⁹'[int(match[1])]} ", unit)
    return unit.replace("*", "·").replace("deg", "°").translate(_RAISED)


@dataclass(frozen=True, slots=True)
class Reading:
    """A typed number in the unit that was asked for. ``places`` keeps the decimals as typed."""

    number: float
    places: int
    reciprocal: bool
    had_unit: bool


@lru_cache(maxsize=4096)
def read_quantity(text: str, unit: str) -> Reading:
    """Read ``7.5 m``, ``22,290`` or ``1/200``. A bare number is taken to be in ``unit``."""
    match = _parts(text)
    if match is None:
        raise _not_a_number(text, unit)
    top = Decimal(match["top"].replace(",", ""))
    bottom = Decimal((match["bottom"] or "1").replace(",", ""))
    if not bottom:
        raise _not_a_number(text, unit)
    scale = factor(spelled(match["unit"]), unit) if match["unit"] else 1.0
    # Decimal arithmetic, so that 7.5 m and 7500 mm are the very same float.
    exact = top / bottom * Decimal(repr(scale))
    if not math.isfinite(exact) or (exact and not float(exact)):
        raise _not_a_number(text, unit)
    reciprocal = match["bottom"] is not None and top == 1 and scale == 1
    if reciprocal:
        digits = bottom
    elif scale == 1 and match["bottom"] is None:
        digits = top
    else:
        digits = Decimal(f"{exact:.7g}").normalize()
    return Reading(
        float(exact) + 0.0, max(0, -int(digits.as_tuple().exponent)), reciprocal, bool(match["unit"])
    )


def _not_a_number(text: str, unit: str) -> Refusal:
    fault = Text("「{text}」は有限の数値ではありません。", '"{text}" is not a finite number.')
    remedy = Text(
        "「{example}」のように書いてください（小数点は「.」）。",
        'Write it like "{example}", with "." as the decimal point.',
    )
    return Refusal(
        fault.format(text=text.partition("\n")[0][:60]), remedy.format(example=f"12.5 {unit}".strip())
    )
