"""One step of a calculation on the page: its name and clause, why this branch, and the arithmetic."""

from functools import lru_cache

from markupsafe import Markup

from calc.trace import Check, Text, Value
from calc.trace.check import Compared, Declared, Missing
from calc.trace.substitution import bites_of, line_of, reasons_of
from calc.trace.value import Derived, Direct, LookedUp, Solved
from macros.book.voice import DIRECT, NOT_COMPUTED, Voice
from macros.typeset.boxes import svg
from macros.typeset.equations import (
    Side,
    comparison_sides,
    in_chunks,
    lay_out,
    lead_and_rest,
    reason_sides,
    value_sides,
)

# Widths in em of the formulas' type.
_PAGE_WIDTH = 44.0
_PHONE_WIDTH = 20.0
_WIDEST_ON_SCREEN = 32.0
_TAG_WIDTH = 3.5
_CONDITION = Text("条件", "since")
_BITES = {">": Text("上限適用", "max."), "<": Text("下限適用", "min.")}
REQUIRED = Text("{left}（必要: {right}）", "{left} (required: {right})")
RATIO = Text("検定比", "ratio")
DECLARED = Text("設計者の確認による（本書では計算していない）", "declared by the engineer, not computed here")


def equation(voice: Voice, sides: list[Side], indent: float = 0.0) -> Markup:
    """In print the lines are broken here. On screen the browser wraps, first between sides and then within."""
    if not voice.on_screen:
        blocks = "".join(svg(block, linked=False) for block in lay_out(sides, _PAGE_WIDTH - indent))
        return Markup(f'<div class="math">{blocks}</div>')
    lead, rest = lead_and_rest(sides, _WIDEST_ON_SCREEN)
    room = _PHONE_WIDTH - indent - (lead.width if lead else 0)
    spans = "".join((_side_on_screen if side.numbers else _symbols_on_screen)(side, room) for side in rest)
    first = _side_on_screen(Side("", lead), room) if lead else ""
    return Markup(
        f'<div class="math" data-search-exclude="1">{first}<span class="sides">{spans}</span></div>'
    )


def _side_on_screen(side: Side, room: float) -> str:
    return f"<span>{''.join(svg(chunk, linked=True) for chunk in in_chunks(side, room, _WIDEST_ON_SCREEN))}</span>"


# A table's rows share their formula in symbols.
_symbols_on_screen = lru_cache(maxsize=512)(_side_on_screen)


def _aside(voice: Voice, tag: Text, content: Markup) -> Markup:
    return Markup(
        '<div class="aside"><span class="tag" data-search-exclude="1">{}</span><div>{}</div></div>\n'
    ).format(tag[voice.languages[0]], content)


def _reason(voice: Voice, reason: Markup | Value) -> Markup:
    if isinstance(reason, Value):
        return _aside(voice, _CONDITION, voice.words(reason.name) + ": " + voice.value(reason))
    return _aside(voice, _CONDITION, reason)


@lru_cache(maxsize=32768)
def _arithmetic(
    value: Value, on_screen: bool
) -> tuple[list[Markup | Value], Markup, list[tuple[Text, Markup]]]:
    """The conditions, the equation and the caps that bit. They are slow to set, and alike in every edition."""
    voice, sides = Voice("en", on_screen), value_sides(value, line_of(value))
    reasons = [
        reason if isinstance(reason, Value) else equation(voice, reason_sides(reason), _TAG_WIDTH)
        for reason in reasons_of(value)
    ]
    bites = [
        (_BITES[bite.relation], equation(voice, reason_sides(bite, False), _TAG_WIDTH))
        for bite in bites_of(value)
    ]
    shown = sides and not value.word and (value.known or len(sides) > 1)
    return reasons, equation(voice, sides) if shown else Markup(), bites


def working(voice: Voice, value: Value) -> Markup:
    """How the value came about, without its heading."""
    reasons, worked, bites = _arithmetic(value, voice.on_screen)
    parts = [*(_reason(voice, reason) for reason in reasons), worked]
    if value.word or not value.known:
        parts.append(Markup('<p class="outcome">→ {}</p>').format(voice.value(value)))
    parts += [_aside(voice, tag, bite) for tag, bite in bites]
    match value.origin:
        case Direct(source, reason, replaces):
            told = voice.paragraph(reason) + Markup('<p class="source">{}</p>').format(source)
            computed = working(voice, replaces).replace(Markup(' data-id="{}"').format(value.id), Markup())
            parts.append(
                Markup('<div class="direct">{}</div>').format(
                    _aside(voice, Text("理由", "reason"), told)
                    + _aside(voice, Text("計算値", "replaces"), computed)
                )
            )
        case LookedUp(how=Text() as how):
            parts.append(voice.paragraph(how, "how"))
        case Solved(_, _, method, residual):
            parts.append(
                voice.paragraph(
                    Text("{method}（残差 {residual}）", "{method} (residual {residual})"),
                    "how",
                    method=method,
                    residual=f"{residual:.0e}".replace("-", "−")
                    if residual > 1e-10
                    else "<\N{NO-BREAK SPACE}1e−10",
                )
            )
        case Derived() if unknown := [used for used in value.uses if not used.known]:
            parts.append(
                voice.paragraph(
                    Text("{what}が{state}のため。", "{what} is {state}."),
                    "how",
                    what=unknown[0].title,
                    state=NOT_COMPUTED,
                )
            )
    return Markup().join(parts)


def step(voice: Voice, value: Value, name: Text | None = None) -> Markup:
    if isinstance(value.origin, Direct):
        origin = Markup('<span class="cite stamp">{}</span>').format(voice.plain(DIRECT))
    else:
        origin = (
            voice.cite(value.cite)
            if value.cite
            else Markup('<span class="cite">{}</span>').format(value.source or "")
        )
    return Markup(
        '<div class="step"><div class="head">{}<span class="name">{}{}</span></div>\n{}</div>'
    ).format(
        origin,
        voice.words(name or value.name),
        voice.flag(value) if value.mark else "",
        working(voice, value),
    )


def judgment(voice: Voice, check: Check) -> Markup:
    """What was compared, or declared, or lacking."""
    match check.basis:
        case Compared(left, _, right) if left.word or right.word:
            return voice.paragraph(REQUIRED, left=left, right=right)
        case Compared(left, _, right):
            return equation(voice, comparison_sides(left, check.basis.true_relation, right), _TAG_WIDTH)
        case Declared(_, ground):
            return voice.paragraph(DECLARED, "how") + voice.paragraph(ground)
        case Missing(what):
            return voice.paragraph(what)


def check_box(voice: Voice, check: Check, anchor: Markup) -> Markup:
    notes = []
    if isinstance(check.basis, Compared) and not check.basis.left.word:
        notes.append(voice.words(Text("判定条件", "required")) + " " + voice.requirement(check.basis))
    if ratio := check.ratio_figure:
        notes.append(voice.words(RATIO) + " " + voice.opening(check.id, voice.item(ratio)))
    if check.superseded_by:
        notes.append(
            voice.words(
                Text(
                    "再検討により置き換え（総合判定に含めない）",
                    "superseded by the re-check; not in the verdict",
                )
            )
        )
    return Markup(
        '<div class="check {}"{}><div class="head">{}<span class="name">{}</span></div>'
        '<div class="mark">{}</div>{}<p class="notes">{}</p></div>'
    ).format(
        "superseded" if check.superseded_by else check.verdict.lower(),
        anchor,
        voice.cite(check.cite),
        voice.words(check.title),
        voice.item(check),
        judgment(voice, check),
        Markup("\N{EM SPACE}").join(notes),
    )
