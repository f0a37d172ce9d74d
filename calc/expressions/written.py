"""The engineer's formulas and checks, ready for a sheet to work out like any other."""

import ast
import re
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

from calc.expressions.builder import RELATIONS, Builder, Use
from calc.expressions.dimensions import Dimension, system_for
from calc.expressions.syntax import Syntax, parse
from calc.expressions.terms import EMPIRICAL, Term, alike, angle_refusal
from calc.trace import Cite, Expr, Formula, Refusal, Sign, Text
from calc.trace.units import printed

_GREEK = re.compile(
    r"(?i)alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega"
)


def symbol_of(name: str) -> str:
    """``sigma_b`` is σ with a subscript. ``Mu`` and ``Nu`` are a moment and a force, never Greek."""
    bare = name.rstrip("'")
    stem, *subscripts = bare.split("_")
    if _GREEK.fullmatch(stem) and (stem.islower() or (stem.istitle() and len(stem) > 3)):
        letter = stem.upper().replace("LAMBDA", "LAMDA")
        stem = unicodedata.lookup(f"GREEK {'SMALL' if stem.islower() else 'CAPITAL'} LETTER {letter}")
    return stem + (f"_{{{','.join(subscripts)}}}" if any(subscripts) else "") + "′" * (len(name) - len(bare))


@dataclass(frozen=True, eq=False)
class WrittenFormula(Formula):
    """``uses`` gives, for each name that it takes, the parameter."""

    uses: Mapping[Use, str]

    @cached_property
    def parameters(self) -> dict[str, str]:
        return {parameter: use.unit for use, parameter in self.uses.items()}


@dataclass(frozen=True)
class Heading:
    """What a step is called, and where it comes from."""

    symbol: str
    name: Text
    cite: Cite
    places: int | None = None


@dataclass(frozen=True)
class Vocabulary:
    """``units`` has each name that is defined so far; ``by_row``, those that differ from row to row."""

    units: Mapping[str, str]
    by_row: Collection[str]

    def formula(self, text: str, unit: str | None, heading: Heading) -> WrittenFormula:
        """Raises Refusal."""
        syntax = parse(text)
        return self._formula(syntax, syntax.tree, unit, heading)

    def check(
        self, text: str, unit: str | None, heading: Heading
    ) -> tuple[WrittenFormula, str, WrittenFormula]:
        """Its two sides in one unit, and the relation between them. Raises Refusal."""
        syntax = parse(text)
        match syntax.tree:
            case ast.Compare(left, [ast.Lt() | ast.LtE() | ast.Gt() | ast.GtE() as sign], [right]):
                builder = self._builder(syntax, unit)
                both = alike([builder.term(left), builder.term(right)], builder.system)
                if unit is None:
                    named = (self.units.get(str(syntax.atom(side))) for side in (left, right))
                    unit = next((own for own in named if own is not None), _unit(builder, both))
                sides = [self._formula(syntax, side, unit, heading) for side in (left, right)]
                return sides[0], RELATIONS[type(sign)], sides[1]
        raise Refusal(
            Text("検定は、不等号を 1 つだけ含む式です。", "A check is one inequality."),
            Text("「sigma <= f_b」のように書いてください。", 'Write it like "sigma <= f_b".'),
        )

    def _builder(self, syntax: Syntax, unit: str | None) -> Builder:
        names = [self.units[atom] for atom in syntax.atoms if isinstance(atom, str) and atom in self.units]
        given = [
            str(syntax.atom(node.slice))
            for node in ast.walk(syntax.tree)
            if isinstance(node, ast.Subscript) and not isinstance(syntax.atom(node.value), str)
        ]
        # The result's unit weighs most, since it is what the reader follows.
        return Builder(syntax, self.units, self.by_row, system_for([*names, *given, *[unit or ""] * 2]))

    def _formula(self, syntax: Syntax, node: ast.expr, unit: str | None, heading: Heading) -> WrittenFormula:
        builder = self._builder(syntax, unit)
        term = builder.term(node)
        natural = _unit(builder, term)
        shown = natural if unit is None else unit
        _require_unit(builder, term, shown)

        def expression(*parameters: Expr) -> Expr:
            return term.expression

        return WrittenFormula(
            expression,
            heading.symbol,
            heading.name,
            heading.cite,
            builder.system.like(shown),
            shown,
            heading.places,
            Sign.ANY,
            False,
            False,
            builder.uses,
        )


def _unit(builder: Builder, term: Term) -> str:
    if term.scale in ("deg", "rad"):
        return term.scale
    dimension = term.dimension
    if dimension and not dimension.is_writable:
        fault = Text(
            "結果の次元が {unit} になり、単位で表せません。",
            "The result comes out in {unit}, which is no unit.",
        )
        raise Refusal(fault.format(unit=builder.system.named(dimension)), EMPIRICAL)
    return builder.system.unit(dimension) if dimension else ""


def _require_unit(builder: Builder, term: Term, unit: str) -> None:
    if term.scale == "deg" and unit not in ("deg", "rad"):
        term.require_pure(builder.system)
    if unit == "deg" and term.scale not in ("deg", "rad") and term.dimension:
        raise angle_refusal()
    if term.dimension and term.dimension != Dimension.of(unit):
        fault = Text(
            "式の結果は {found} で、{unit} に換算できません。",
            "The formula gives {found}, which does not convert to {unit}.",
        )
        raise Refusal(
            fault.format(found=builder.system.named(term.dimension), unit=printed(unit) or "-"), EMPIRICAL
        )
