"""Dimensions, and the consistent units in which a formula's numbers are substituted."""

from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction

from calc.trace import Text
from calc.trace.units import dimensionality, factor, printed

_BASES = "[force]", "[length]", "[time]"


@dataclass(frozen=True)
class Dimension:
    """The powers of force, length and time."""

    powers: tuple[Fraction, ...] = (Fraction(0),) * 3

    @classmethod
    def of(cls, unit: str) -> "Dimension":
        return cls(tuple(Fraction(dimensionality(unit).get(base, 0)) for base in _BASES))

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __pow__(self, exponent: Fraction) -> "Dimension":
        return Dimension(tuple(power * exponent for power in self.powers))

    @property
    def is_writable(self) -> bool:
        return all(power.denominator == 1 and abs(power) < 10 for power in self.powers)


PURE = Dimension()


@dataclass(frozen=True)
class System:
    """Units of force and length; time is in seconds."""

    force: str
    length: str

    def unit(self, dimension: Dimension) -> str:
        def named(sign: int) -> list[str]:
            powers = zip(
                (self.force, self.length, "s"), (sign * power for power in dimension.powers), strict=True
            )
            return [
                name if power == 1 else f"{name}{power}" if power.denominator == 1 else f"{name}^({power})"
                for name, power in powers
                if power > 0
            ]

        top, bottom = "*".join(named(1)), "*".join(named(-1))
        return f"{top or 1}/{f'({bottom})' if '*' in bottom else bottom}" if bottom else top

    def named(self, dimension: Dimension) -> Text:
        return (
            Text("無次元", "a pure number") if dimension == PURE else Text.same(printed(self.unit(dimension)))
        )

    def like(self, unit: str) -> str:
        """This system's unit for what is measured in ``unit``."""
        return "rad" if unit in ("deg", "rad") else self.unit(Dimension.of(unit))


SYSTEMS = System("kN", "m"), System("N", "mm"), System("kN", "mm"), System("N", "m"), System("kN", "cm")


def system_for(units: Collection[str]) -> System:
    """The one that leaves the most numbers as they were typed."""
    return max(SYSTEMS, key=lambda system: sum(factor(unit, system.like(unit)) == 1 for unit in units))
