"""The cells of a 現改比較表: what differs from the other side is marked."""

import re
from difflib import SequenceMatcher

from markupsafe import Markup, escape

from macros.book.review import Cell, Row
from macros.book.voice import Voice
from macros.typeset.symbols import symbol_html, without_markup

_NUMBER = r"\d(?:[\d,]*\d)?(?:\.\d+)?"
_TOKEN = re.compile(rf"{_NUMBER}|[A-Za-z]+|.", re.DOTALL)
_MARK = Markup("<mark>{}</mark>")


def _marked_digits(number: str, other: str) -> Markup:
    """Numbers of one size share their leading digits; the rest is what changed."""
    same = 0
    if len(number.partition(".")[0]) == len(other.partition(".")[0]):
        while same < min(len(number) - 1, len(other)) and number[same] == other[same]:
            same += 1
    return escape(number[:same]) + _MARK.format(number[same:])


def marked(text: str, other: str | None) -> Markup:
    if other is None:
        return escape(text)
    ours, theirs = _TOKEN.findall(text), _TOKEN.findall(other)
    html = Markup()
    for kind, start, end, other_start, other_end in SequenceMatcher(None, ours, theirs).get_opcodes():
        part, counterpart = "".join(ours[start:end]), "".join(theirs[other_start:other_end])
        if kind == "equal" or not part:
            html += part
        elif re.fullmatch(_NUMBER, part) and re.fullmatch(_NUMBER, counterpart):
            html += _marked_digits(part, counterpart)
        else:
            html += _MARK.format(part)
    return html


def readable(line: str) -> str:
    """Plain arithmetic with the signs that the book uses."""
    raised = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
    # 5e3 is one number, and 5×10³ is a product: as a base, an exponent or a divisor it needs brackets.
    line = re.sub(r"(?:(?<=/)|(?<=\*\*))[\d.]+e-?\d+|[\d.]+e-?\d+(?=\*\*)", r"(\g<0>)", line)
    line = re.sub(r"(?<=\d)e(-?\d+)", lambda match: f"×10{match[1].translate(raised)}", line)
    line = re.sub(r"\*\*(\d)(?![\d.×])", lambda match: match[1].translate(raised), line)
    for plain, sign in (("**", "^"), ("*", " × "), ("/", " / "), ("-", "−"), ("sqrt", "√"), ("pi", "π")):
        line = line.replace(plain, sign)
    return line


def _cell(voice: Voice, cell: Cell | None, other: Cell | None) -> Markup:
    if cell is None:
        return Markup("—")
    html = voice.verdict(cell.verdict, cell.superseded) + " " if cell.verdict else Markup()
    if cell.line:
        html += Markup('<span class="line">{} →</span>').format(
            marked(readable(cell.line), readable(other.line) if other and other.line else None)
        )
    for index, language in enumerate(voice.languages[: 1 if cell.text.ja == cell.text.en else None]):
        text = marked(
            without_markup(cell.text[language]), without_markup(other.text[language]) if other else None
        )
        html += Markup('<span class="second" lang="en">{}</span>').format(text) if index else text
    return html


def cells(voice: Voice, row: Row) -> dict[str, Markup]:
    """The item, 現行, 改訂 and 備考."""
    symbol = " " + symbol_html(row.symbol) if row.symbol else ""
    return {
        "item": voice.words(row.title)
        + symbol
        + Markup('<span class="source line">{}</span>').format(row.id),
        "old": _cell(voice, row.old, row.new),
        "new": _cell(voice, row.new, row.old),
        "remarks": Markup("<br>").join(map(voice.words, row.remarks)),
    }
