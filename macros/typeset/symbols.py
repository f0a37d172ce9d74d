"""Reading a symbol such as ``_{j}Q_u′`` into runs of upright, italic and lowered text."""

import re
from dataclasses import dataclass
from functools import cache

from markupsafe import Markup, escape

_SUBSCRIPT = re.compile(r"_(?:\{([^{}]*)\}|([^\W_²³]+))")
_ITALIC = re.compile(r"([A-Za-zα-ω]+)")
_INLINE = re.compile(r"\$([^\s$]+)\$")


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    italic: bool = False
    lowered: bool = False


@cache
def runs_of(symbol: str) -> tuple[Run, ...]:
    runs: list[Run] = []
    parts = _SUBSCRIPT.split(symbol)
    for index, part in enumerate(parts):
        if part and index % 3:
            runs.append(Run(part, lowered=True))
        elif part:
            runs += [Run(text, italic=bool(i % 2)) for i, text in enumerate(_ITALIC.split(part)) if text]
    return tuple(runs)


@cache
def symbol_html(symbol: str) -> Markup:
    def tagged(run: Run) -> str:
        tag = "sub" if run.lowered else "i" if run.italic else ""
        return f"<{tag}>{escape(run.text)}</{tag}>" if tag else escape(run.text)

    return Markup(f'<span class="sym">{"".join(map(tagged, runs_of(symbol)))}</span>') if symbol else Markup()


def with_symbols(text: str) -> Markup:
    """The text escaped, with each ``$…$`` set as a symbol."""
    return Markup().join(symbol_html(part) if i % 2 else part for i, part in enumerate(_INLINE.split(text)))


def without_markup(text: str) -> str:
    return _INLINE.sub(lambda match: "".join(run.text for run in runs_of(match[1])), text)
