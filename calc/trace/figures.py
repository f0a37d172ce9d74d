"""Numbers as they are printed: rounded half up, never ``-0.00``, never short of digits."""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

NOISE = 1e-12
"""Relative differences below this are float noise."""

OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠"}

_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def same(a: float, b: float) -> bool:
    return abs(a - b) <= NOISE * max(abs(a), abs(b))


def holds(left: float, relation: str, right: float) -> bool:
    """Compare, forgiving float noise and nothing more."""
    if same(left, right):
        return relation in "≤≥="
    return relation in ("<≤≠" if left < right else ">≥≠")


@dataclass(frozen=True, slots=True)
class Figure:
    """``digits × 10^power``, or ``1/digits``."""

    digits: Decimal
    power: int = 0
    reciprocal: bool = False

    @property
    def number(self) -> float:
        return 1 / float(self.digits) if self.reciprocal else float(self.digits.scaleb(self.power, _WIDE))

    def mantissa(self, grouped: bool = True) -> str:
        text = format(self.digits, ",f" if grouped else "f").replace("-", "−")
        return f"1/{text}" if self.reciprocal else text

    def plain(self) -> str:
        if self.reciprocal:
            return f"1/{self.digits:f}"
        return f"{self.digits:f}e{self.power}" if self.power else f"{self.digits:f}"

    def __str__(self) -> str:
        return self.mantissa() + (f"e{self.power}" if self.power else "")

    def shifted(self, shift: int, exact: bool = False) -> "Figure":
        """The same digits in a unit ``10^shift`` times smaller; zeros are added only to a short, exact number."""
        if not self.digits:
            return Figure(Decimal(0)) if shift else self
        if self.power or (shift >= 3 and (not exact or self.digits.adjusted() + shift >= 6)):
            return Figure(self.digits, self.power + shift)
        digits = self.digits.scaleb(shift, _WIDE)
        # 2,500 mm as "2.500" m is too easily misread.
        return Figure(digits.normalize(_WIDE) if exact and shift < 0 else digits, 0, self.reciprocal)


def _decimal(number: float) -> Decimal:
    # 14 digits shed the noise that would turn 1.005 into 1.00499999….
    return Decimal(f"{number:.14g}")


@lru_cache(maxsize=4096)
def rounded(number: float, places: int, extra: int = 0, reciprocal: bool = False) -> Figure:
    """四捨五入 to ``places`` decimals, and up to ``extra`` more where they are not zeros."""
    if reciprocal and number > 0:
        exact = _decimal(1 / number)
        places = max(places, -exact.adjusted())
    else:
        exact, reciprocal = _decimal(number), False
    digits = exact.quantize(Decimal(1).scaleb(-places - extra), context=_WIDE)
    if extra:
        needed = max(places, -int(digits.normalize(_WIDE).as_tuple().exponent))
        digits = digits.quantize(Decimal(1).scaleb(-needed), context=_WIDE)
    if not digits:
        return Figure(abs(digits))
    if not reciprocal and not -5 < digits.adjusted() < 13:
        return Figure(digits.scaleb(-digits.adjusted(), _WIDE).normalize(_WIDE), digits.adjusted())
    return Figure(digits, 0, reciprocal)


def places_for(number: float, declared: int | None = None) -> int:
    """Decimals to print: the declared ones, but enough for three digits; undeclared, four digits."""
    if not number or not math.isfinite(number):
        return declared or 0
    if declared is not None and abs(number) >= 10.0 ** (2 - declared):
        return declared
    exact = _decimal(number)
    wanted = (3 if declared is None else 2) - exact.adjusted()
    available = -int(exact.normalize().as_tuple().exponent)
    return max(declared or 0, min(wanted, available), 0)


def exactly(number: float) -> Figure:
    """A constant, with the digits that it was written with."""
    return rounded(number, max(0, -int(_decimal(number).normalize().as_tuple().exponent)))


def digits_to_tell(left: tuple[float, int, bool], right: tuple[float, int, bool]) -> int:
    """Extra decimals that two numbers ``(number, places, reciprocal)`` need to compare as they truly do."""

    def order(a: float, b: float) -> int:
        return 0 if same(a, b) else 1 if a > b else -1

    truth = order(left[0], right[0])
    for extra in range(16):
        shown = [
            rounded(number, places, extra, reciprocal).number for number, places, reciprocal in (left, right)
        ]
        if order(*shown) == truth:
            return extra
    return 16
