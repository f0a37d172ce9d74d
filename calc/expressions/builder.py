"""A syntax tree as the trace's expression. Each operation is checked for its dimensions."""

import ast
import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import pairwise

from calc.expressions.dimensions import PURE, System
from calc.expressions.syntax import Syntax, unreadable
from calc.expressions.terms import BARE_DEGREES, Term, alike, operation
from calc.trace import Refusal, Text
from calc.trace.expression import (
    PI,
    Binary,
    Call,
    Comparison,
    Condition,
    Expr,
    Junction,
    Literal,
    Over,
    Parameter,
    walk,
    wrap,
)
from calc.trace.figures import rounded
from calc.trace.functions import cases, degrees, log
from calc.trace.problems import suggest
from calc.trace.units import factor

RELATIONS: dict[type, str] = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "="}
_ARGUMENTS = {
    **dict.fromkeys(("sqrt", "abs", "exp", "ln", "log10", "sin", "cos", "tan", "acos", "sum"), (1, 1)),
    "min": (1, 50),
    "max": (1, 50),
    "if": (2, 3),
}
"""The functions, with the least and the most arguments of each."""
CONSTANTS = "pi", "π"


@dataclass(frozen=True)
class Use:
    """A name as a formula takes it: in one unit, and of this row or of ``all_rows``."""

    name: str
    unit: str
    all_rows: bool


@dataclass
class Builder:
    """``units`` has each name that may be used; ``by_row``, those that have a value in each row of the table."""

    syntax: Syntax
    units: Mapping[str, str]
    by_row: Collection[str]
    system: System
    uses: dict[Use, str] = field(default_factory=dict)
    _gathering: bool = False
    _deciding: bool = False

    def term(self, node: ast.expr) -> Term:
        match node, self.syntax.atom(node):
            case _, Decimal() as number:
                return _number(number)
            case _, str() as name if name in CONSTANTS and name not in self.units:
                return Term(PI, PURE)
            case _, str() as name:
                unit = self._unit_of(name)
                return Term.measured(self._use(name, self.system.like(unit)), unit)
            case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand), _:
                inner = self.term(operand)
                return replace(inner, expression=-inner.expression) if isinstance(sign, ast.USub) else inner
            case ast.BinOp(left, operator, right), _:
                return operation(operator, self.term(left), self.term(right), self.system)
            case ast.Subscript(inner_node, index), _:
                return self._in_unit(inner_node, str(self.syntax.atom(index)))
            case ast.Call(ast.Name() as function, arguments, []), _:
                return self._call(str(self.syntax.atom(function)).lower().replace("√", "sqrt"), arguments)
            case ast.Compare() | ast.BoolOp(), _:
                raise Refusal(
                    Text("ここには比較を書けません。", "A comparison cannot stand here."),
                    Text(
                        "検定は「check:」に、場合分けは if(条件, a, b) で書いてください。",
                        'Write a check under "check:", and a choice as if(condition, a, b).',
                    ),
                )
        raise unreadable("( , )")

    def _unit_of(self, name: str) -> str:
        if name not in self.units:
            fault = Text(
                "「{name}」は、この式より前に定義されていません。",
                '"{name}" is not defined before this formula.',
            )
            raise Refusal(fault.format(name=name), suggest(name, self.units))
        return self.units[name]

    def _use(self, name: str, unit: str) -> Parameter:
        factor(self._unit_of(name), unit)
        use = Use(name, unit, self._gathering and name in self.by_row)
        return Parameter(self.uses.setdefault(use, f"p{len(self.uses)}"))

    def _in_unit(self, node: ast.expr, unit: str) -> Term:
        """``Fc[N/mm2]`` is the name's number in that unit; ``50[mm]`` and ``(…)[kN]`` give a number its unit."""
        if isinstance(name := self.syntax.atom(node), str) and name not in CONSTANTS:
            return Term(self._use(name, unit), PURE, BARE_DEGREES if unit == "deg" else "")
        inner, scale = self.term(node), factor(unit, self.system.like(unit))
        inner.require_pure(self.system)
        if unit == "deg":
            return Term.measured(degrees(inner.expression), unit)
        if isinstance(inner.expression, Literal) and scale != 1:
            return Term.measured(wrap(inner.expression.figure.number * scale), unit)
        return Term.measured(inner.expression if scale == 1 else inner.expression * scale, unit)

    def _call(self, name: str, nodes: list[ast.expr]) -> Term:
        _require_function(name, len(nodes))
        if name == "if":
            return self._choice(*nodes)
        if name in ("sum", "min", "max") and len(nodes) == 1:
            return self._gathered(name, nodes[0])
        if name in ("sin", "cos", "tan"):
            return Term(Call(name, (self._angle(nodes[0]),)), PURE)
        terms = [self.term(node) for node in nodes]
        call = Call("log" if name in ("ln", "log10") else name, tuple(term.expression for term in terms))
        if name in ("min", "max", "abs"):
            return replace(alike(terms, self.system), expression=call)
        if name == "sqrt":
            return replace(
                operation(ast.Pow(), terms[0], Term(wrap(0.5), PURE), self.system), expression=call
            )
        terms[0].require_pure(self.system)
        return Term(Binary("/", call, log(10)) if name == "log10" else call, PURE, "rad" * (name == "acos"))

    def _angle(self, node: ast.expr) -> Expr:
        if self.units.get(name := str(self.syntax.atom(node))) == "deg":
            return degrees(self._use(name, "deg"))
        term = self.term(node)
        term.require_angle(self.system)
        return term.expression

    def _gathered(self, name: str, node: ast.expr) -> Term:
        nested, self._gathering = self._gathering, True
        body = self.term(node)
        self._gathering = False
        lists = {key for use, key in self.uses.items() if use.all_rows}
        if nested or not any(
            isinstance(part, Parameter) and part.name in lists for part in walk(body.expression)
        ):
            fault = Text(
                "引数が 1 つの {name} は表の全行を集計します。行ごとの値を含む式が必要で、入れ子にはできません。",
                "With one argument, {name} goes over the table's rows. It needs a value of the rows, and cannot be nested.",
            )
            raise Refusal(
                fault.format(name=name),
                Text(
                    "行ごとの値を、先に別の式で求めてください。",
                    "Work out the rows' value in a step of its own first.",
                ),
            )
        return replace(body, expression=Over(name, body.expression))

    def _choice(self, test: ast.expr, *results: ast.expr) -> Term:
        if self._deciding:
            raise unreadable("if(if(…))")
        self._deciding = True
        condition = self._condition(test)
        self._deciding = False
        then, *otherwise = terms = [self.term(node) for node in results]
        choice = cases((condition, then.expression), otherwise=otherwise[0].expression if otherwise else None)
        return replace(alike(terms, self.system), expression=choice)

    def _condition(self, node: ast.expr) -> Condition:
        match node:
            case ast.BoolOp(operator, parts):
                return Junction(isinstance(operator, ast.And), tuple(map(self._condition, parts)))
            case ast.Compare(left, signs, others) if all(type(sign) in RELATIONS for sign in signs):
                terms = [self.term(side) for side in (left, *others)]
                alike(terms, self.system)
                links = zip(pairwise(terms), signs, strict=True)
                return Junction(
                    True,
                    tuple(
                        Comparison(a.expression, RELATIONS[type(sign)], b.expression)
                        for (a, b), sign in links
                    ),
                )
        raise Refusal(
            Text(
                "if の最初の引数が、条件として読めません。",
                "The first argument of if cannot be read as a condition.",
            ),
            Text(
                "<、<=、=、>=、> を使い、and、or でつないでください。",
                'Use <, <=, =, >= and >, joined by "and" or "or".',
            ),
        )


def _number(number: Decimal) -> Term:
    if not math.isfinite(float(number)) or len(number.normalize().as_tuple().digits) > 14:
        raise Refusal(
            Text("定数の桁数が多すぎます。", "A constant has too many digits."),
            Text(
                "有効数字を 14 桁以内にしてください。円周率は pi と書けます。",
                "Keep to 14 significant digits. For π, write pi.",
            ),
        )
    places = min(max(0, -int(number.as_tuple().exponent)), 120)
    return Term(Literal(rounded(float(number), places)), PURE if number else None)


def _require_function(name: str, count: int) -> None:
    if name not in _ARGUMENTS:
        fault = Text("「{name}」という関数はありません。", 'There is no function "{name}".')
        remedy = Text(
            "積なら「*」を補ってください。関数は次のとおりです: {names}",
            'For a product, add its "*". The functions are: {names}',
        )
        raise Refusal(fault.format(name=name), remedy.format(names=", ".join(_ARGUMENTS)))
    least, most = _ARGUMENTS[name]
    if not least <= count <= most:
        fault = Text("{name} の引数の数が違います。", "{name} has the wrong number of arguments.")
        remedy = Text("引数を {count} 個にしてください。", "Give it {count}.")
        raise Refusal(
            fault.format(name=name), remedy.format(count=least if least == most else f"{least}–{most}")
        )
