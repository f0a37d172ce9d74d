"""Spares WeasyPrint work that it would repeat: a calculation book says the same few things in thousands of cells.

None of this changes a page, and a test compares pages set with and without it. Each function below takes one of
WeasyPrint's and gives its stand-in.
"""

import re
import sys
from collections.abc import Callable
from functools import lru_cache
from operator import itemgetter
from typing import Any

from tinyhtml5 import inputstream
from weasyprint.css.functions import check_math
from weasyprint.draw.border import draw_border, draw_outline
from weasyprint.draw.color import get_color
from weasyprint.draw.text import draw_first_line
from weasyprint.formatting_structure import boxes
from weasyprint.html import UA_STYLESHEET
from weasyprint.layout.background import layout_box_backgrounds
from weasyprint.layout.block import block_container_layout
from weasyprint.layout.percent import resolve_percentages
from weasyprint.layout.preferred import table_cell_min_max_content_width
from weasyprint.matrix import Matrix
from weasyprint.svg import SVG
from weasyprint.svg.css import parse_declarations
from weasyprint.svg.utils import normalize, parse_url, size
from weasyprint.text.line_break import Layout, can_break_text, split_first_line, strut

from macros.pdf.engine.drawings import drawing_labels_whole, multiplied
from macros.pdf.engine.page_numbers import operators

Function = Callable[..., Any]

_TEXT_PROPERTIES = itemgetter(
    *("direction", "hyphens", "lang", "letter_spacing", "overflow_wrap", "tab_size", "text_decoration_line"),
    *("white_space", "word_break", "word_spacing", "font_family", "font_size", "font_stretch", "font_style"),
    *(
        "font_weight",
        "font_kerning",
        "font_feature_settings",
        "font_language_override",
        "font_variation_settings",
    ),
    *(
        f"font_variant_{kind}"
        for kind in ("alternates", "caps", "east_asian", "ligatures", "numeric", "position")
    ),
)
_MOST_REMEMBERED = 50_000


def take() -> None:
    """For a process that sets one document: what is remembered holds for one set of fonts."""
    stand_ins: dict[Function, Callable[[Function], Function]] = {
        split_first_line: _measuring_once,
        draw_first_line: _shaping_once,
        # Not colours: WeasyPrint multiplies an opacity into the one it is given, which would fade all later uses.
        **dict.fromkeys((can_break_text, normalize, size, parse_url), lru_cache(_MOST_REMEMBERED)),
        parse_declarations: _parsing_once,
        strut: _once_a_style,
        check_math: _knowing_lengths,
        resolve_percentages: _resolving_once,
        table_cell_min_max_content_width: _measuring_like_cells_once,
        block_container_layout: _copying_like_cells,
        layout_box_backgrounds: _skipping_bare_boxes,
        draw_border: _ruling_cells,
        draw_outline: lambda _: lambda stream, box: None,  # no style sheet of ours has an outline
    }
    SVG.draw_node, Matrix.__matmul__ = drawing_labels_whole(SVG.draw_node), multiplied
    inputstream.characters_until_regex = _Patterns()
    # These would give every element six more styles, for list markers and footnotes that it does not have.
    matcher = UA_STYLESHEET.matcher
    matcher.lower_local_name_selectors["li"] += [
        rule for rule in matcher.other_selectors if rule[3] == "marker"
    ]
    matcher.other_selectors = [rule for rule in matcher.other_selectors if rule[3] is None]
    modules = [module for name, module in sys.modules.items() if name.startswith("weasyprint.")]
    for original, wrap in stand_ins.items():
        stand_in = wrap(original)
        for module in modules:
            if vars(module).get(original.__name__) is original:
                setattr(module, original.__name__, stand_in)


class _Patterns(dict[tuple[Any, bool], re.Pattern[str]]):
    """The HTML parser files each pattern under a key that it never asks for again."""

    def __missing__(self, key: tuple[Any, bool]) -> re.Pattern[str]:
        characters, opposite = key
        self[key] = re.compile(f"[{'' if opposite else '^'}{re.escape(''.join(characters))}]+")
        return self[key]


def _remembered(holder: Any, key: object, find: Callable[[], Any]) -> Any:
    """Kept on a style, which like elements share, and so dropped with the part."""
    known = vars(holder)
    if key not in known:
        known[key] = find()
    return known[key]


def _type_of(style: Any) -> Any:
    return vars(style).get("type") or _remembered(style, "type", lambda: repr(_TEXT_PROPERTIES(style)))


def _once_a_style(original: Function) -> Function:
    return lambda style: _remembered(style, "strut", lambda: original(style))


def _parsing_once(original: Function) -> Function:
    once = lru_cache(_MOST_REMEMBERED)(original)
    return lambda style: once(style) if isinstance(style, str) else original(style)


def _knowing_lengths(original: Function) -> Function:
    return lambda token: original(token) if type(token) is tuple or hasattr(token, "type") else None


def _measuring_once(original: Function) -> Function:
    known: dict[object, Any] = {}

    def measure(
        text: str, style: Any, context: Any, width: float | None, spacing: float, **named: Any
    ) -> Any:
        if style["white_space"] == "nowrap":
            width = None
        elif width == 0:
            # Asked for the first word, Pango would break the whole text into words.
            for length in (4, 20):
                if length < len(text):
                    found = measure(text[:length], style, context, 0, spacing, **named)
                    if found[2] is not None and found[2] <= len(text[: length - 2].encode()):
                        return found
        elif width is not None:
            whole = known.get((text, _type_of(style), None, spacing))
            if whole and whole[2] is None and whole[3] < width - 1:
                return whole
        key = text, _type_of(style), width, spacing, *(() if width is None else named.items())
        if key not in known:
            if len(known) > _MOST_REMEMBERED:
                known.clear()
            known[key] = original(text, style, context, width, spacing, **named)
        return known[key]

    return measure


def _shaping_once(original: Function) -> Function:
    known: dict[object, tuple[bytes, Any]] = {}
    # Pango is woken only for text that is new.
    reactivate, deactivate = Layout.reactivate, Layout.deactivate
    Layout.reactivate = lambda layout, style: None
    Layout.deactivate = lambda layout: hasattr(layout, "layout") and deactivate(layout)

    def draw(stream: Any, box: Any, overflow: str, ellipsis: str, matrix: Any) -> Any:
        layout = box.pango_layout
        key = box.text, layout.text, _type_of(box.style), layout.justification_spacing
        if key not in known:
            scratch = stream.clone()
            reactivate(layout, box.style)
            emojis = original(scratch, box, overflow, ellipsis, matrix)
            deactivate(layout)
            known[key] = operators(scratch.stream[1:]), emojis  # all but the position
        glyphs, emojis = known[key]
        if glyphs:
            stream.set_text_matrix(*matrix.values)
            stream.stream.append(glyphs)
        return emojis

    return draw


def _resolving_once(original: Function) -> Function:
    def resolve(box: Any, containing_block: Any) -> None:
        if not isinstance(containing_block, boxes.Box) or box.style["border_collapse"] == "collapse":
            original(box, containing_block)
            return

        def lengths() -> Any:
            bare = boxes.Box.__new__(type(box))
            bare.style = box.style
            original(bare, containing_block)
            del bare.style
            return vars(bare)

        key = "lengths", containing_block.width, containing_block.height
        vars(box).update(_remembered(box.style, key, lengths))

    return resolve


def _likeness(box: Any) -> tuple[object, ...] | None:
    """Equal for boxes that look alike. None for one that is, or holds, an anchor, a link or a picture."""
    if isinstance(box, boxes.TextBox):
        return id(box.style), box.text
    if not isinstance(box, boxes.ParentBox) or not box.is_in_normal_flow():
        return None
    if box.element is not None and (box.element.get("id") or box.element.get("href")):
        return None
    inner = [_likeness(child) for child in box.children]
    return None if None in inner else (id(box.style), *inner)


def _measuring_like_cells_once(original: Function) -> Function:
    def measure(context: Any, cell: Any, outer: bool = True) -> Any:
        likeness = _likeness(cell)
        if likeness is None:
            return original(context, cell, outer)
        return _remembered(cell.style, ("widths", likeness, outer), lambda: original(context, cell, outer))

    return measure


def _copying_like_cells(original: Function) -> Function:
    def lay_out(
        context: Any, box: Any, bottom_space: float, skip_stack: Any, *rest: Any, **named: Any
    ) -> Any:
        likeness = _likeness(box) if skip_stack is None and isinstance(box, boxes.TableCellBox) else None
        if likeness is None:
            return original(context, box, bottom_space, skip_stack, *rest, **named)
        key = "content", likeness, box.width
        like = vars(box.style).get(key)
        if like is None or context.overflows_page(bottom_space, box.position_y + like.margin_height()):
            laid_out = original(context, box, bottom_space, skip_stack, *rest, **named)
            if laid_out[0] is not None and laid_out[1] is None:
                vars(box.style)[key] = laid_out[0].deepcopy()
            return laid_out
        cell = box.copy_with_children([child.deepcopy() for child in like.children])
        cell.height = like.height
        for child in cell.children:
            child.translate(box.position_x - like.position_x, box.position_y - like.position_y)
        return cell, None, None, None, None, None

    return lay_out


def _skipping_bare_boxes(original: Function) -> Function:
    def lay_out(page: Any, box: Any, *rest: Any, **named: Any) -> None:
        if not isinstance(box, boxes.TextBox | boxes.LineBox):
            original(page, box, *rest, **named)
            return
        box.background = None
        for child in box.children:
            lay_out(page, child, *rest)

    return lay_out


def _ruling_cells(original: Function) -> Function:
    """WeasyPrint clips and fills a frame for each side of a cell, where one bar will do."""

    def draw(stream: Any, box: Any) -> None:
        if not (
            box.border_top_width or box.border_bottom_width or box.border_left_width or box.border_right_width
        ):
            return
        x, y, width, height = box.border_box_x(), box.border_box_y(), box.border_width(), box.border_height()
        sides = {
            "left": (x, y, box.border_left_width, height),
            "right": (x + width - box.border_right_width, y, box.border_right_width, height),
            "bottom": (x, y + height - box.border_bottom_width, width, box.border_bottom_width),
            "top": (x, y, width, box.border_top_width),
        }
        rules = {side: area for side, area in sides.items() if area[2] and area[3]}
        if not isinstance(box, boxes.TableCellBox) or any(
            box.style[f"border_{side}_style"] != "solid" for side in rules
        ):
            original(stream, box)
            return
        for side, area in rules.items():
            stream.set_color(get_color(box.style, f"border_{side}_color"))
            stream.stream.append(_bar(*area))

    return draw


def _bar(x: float, y: float, width: float, height: float) -> bytes:
    # With a fifth point, viewers do not take it for a rectangle and thicken it to a whole pixel.
    right, bottom = x + width, y + height
    corners = x, y, x + width / 2, y, right, y, right, bottom, x, bottom
    return b"%.3f %.3f m %.3f %.3f l %.3f %.3f l %.3f %.3f l %.3f %.3f l f" % corners
