"""Text to a syntax tree. Python's parser finds the structure, and sees none of the engineer's names or units."""

import ast
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from calc.trace import Refusal, Text
from calc.trace.units import known

LONGEST = 1000
DEEPEST = 60

NAME = re.compile(r"[^\W\d_]\w*'*")
_SIGNS = {"−": "-", "×": "*", "·": "*", "・": "*", "⋅": "*", "÷": "/", "^": "**", "=": "==", "<>": "!="}
_SIGNS |= {"≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "≠": "!="}
_TOKEN = re.compile(
    r"\s*(?:\[(?P<unit>[^\[\]]*)\]|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?)"
    rf"|(?P<name>{NAME.pattern}|√)|(?P<sign>\*\*|[<>=!]=|<>|[-+*/(),<>{''.join(sign for sign in _SIGNS if not sign[1:])}]))"
)
_RAISED = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")
_ONE_NAME = re.compile(r"\( (_\d+ \) \[)")
_HOW = Text(
    "「w*L^2/8」「min(a, b)」「D - 50[mm]」のように書いてください。積の「*」は省けません。",
    'Write it like "w*L^2/8", "min(a, b)" or "D - 50[mm]". A product needs its "*".',
)


@dataclass(frozen=True)
class Syntax:
    """In ``tree``, the name ``_3`` stands for ``atoms[3]``: a number, a name, or in a subscript a unit."""

    tree: ast.expr
    atoms: list[Decimal | str]

    def atom(self, node: ast.expr) -> Decimal | str | None:
        return self.atoms[int(node.id[1:])] if isinstance(node, ast.Name) else None


def plain_name(typed: str) -> str:
    return unicodedata.normalize("NFKC", typed).replace("′", "'").replace("’", "'")


def unreadable(what: str) -> Refusal:
    fault = Text("式として読めません（{what}）。", "This cannot be read as a formula ({what}).")
    return Refusal(fault.format(what=what[:40]), _HOW)


def parse(typed: str) -> Syntax:
    if len(typed) > LONGEST:
        raise _too_long()
    # Raised digits would be made plain ones, and 10⁶ would be 106. Within a unit, that is what they mean.
    parts = re.split(r"([\[［][^\]］]*)", typed)
    text = "".join(part if index % 2 else _RAISED.sub(r"^(\g<0>)", part) for index, part in enumerate(parts))
    # A spreadsheet's formula begins with "=".
    text = plain_name(text).strip().removeprefix("=")
    if grouped := re.search(r"(?<![\w.])\d+,\d{3}(?!\d)", text):
        fault = Text(
            "「{text}」の「,」は、桁区切りか引数の区切りか判別できません。",
            'The comma in "{text}" could separate thousands, or arguments.',
        )
        remedy = Text(
            "桁区切りは省き、引数の区切りの後には空白を置いてください。",
            "Use no thousands separator, and put a space after a comma between arguments.",
        )
        raise Refusal(fault.format(text=grouped[0]), remedy)
    atoms: list[Decimal | str] = []
    words, at = [], 0
    while at < len(text):
        token = _TOKEN.match(text, at)
        if token is None:
            raise unreadable(text[at:].strip())
        words.append(_word(token, atoms))
        at = token.end()
    try:
        # The tree keeps no brackets, so a sign tells "(n)[%]" from "n[%]".
        tree = ast.parse(_ONE_NAME.sub(r"( + \1", " ".join(words)), mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise unreadable(text) from None
    level: list[ast.AST] = [tree]
    for _ in range(DEEPEST):
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    if level:
        raise _too_long()
    return Syntax(tree, atoms)


def _word(token: re.Match[str], atoms: list[Decimal | str]) -> str:
    if sign := token["sign"]:
        return _SIGNS.get(sign, sign)
    if token["name"] in ("and", "or"):
        return token["name"]
    if token["unit"] is not None:
        atoms.append(known(token["unit"]))
        return f"[_{len(atoms) - 1}]"
    atoms.append(token["name"] or Decimal(token["number"]))
    return f"_{len(atoms) - 1}"


def _too_long() -> Refusal:
    fault = Text(
        "式が長すぎます（{longest} 字、入れ子 {deepest} 段まで）。",
        "The formula is too long: at most {longest} characters, nested {deepest} deep.",
    )
    remedy = Text("いくつかの式に分けてください。", "Split it into several steps.")
    return Refusal(fault.format(longest=LONGEST, deepest=DEEPEST), remedy)
