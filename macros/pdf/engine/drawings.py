"""Shortcuts through SVG. WeasyPrint sets a label letter by letter, and makes a group of each one that is centred."""

from collections.abc import Callable
from functools import cache
from math import inf
from typing import Any

import weasyprint.draw.text
import weasyprint.text.line_break
from weasyprint.css.properties import INITIAL_VALUES
from weasyprint.matrix import Matrix
from weasyprint.svg.text import Style, TextBox
from weasyprint.svg.utils import size

_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}
_WEIGHTS = {"normal": 400, "400": 400, "bold": 700, "700": 700}
_UNUSUAL = {
    *("dx", "dy", "rotate", "textLength", "letter-spacing", "direction", "display", "visibility", "stroke"),
    *("dominant-baseline", "alignment-baseline", "display-anchor", "opacity", "clip-path", "filter", "mask"),
}


def drawing_labels_whole(draw_node: Callable[..., None]) -> Callable[..., None]:
    def draw(svg: Any, node: Any, font_size: float, fill_stroke: bool = True, context: Any = None) -> None:
        if (
            node.tag == "g"
            and not node._etree_node.attrib
            and _UNUSUAL.isdisjoint(node.attrib)
            and "font-size" not in node.attrib
        ):
            for child in node:
                draw(svg, child, font_size, fill_stroke, context)
        elif node.tag == "text" and fill_stroke and _is_plain(node):
            _label(svg, node, size(node.get("font-size", "1em"), font_size, font_size))
        else:
            draw_node(svg, node, font_size, fill_stroke, context)

    return draw


def _is_plain(node: Any) -> bool:
    return (
        not len(node._etree_node)
        and _UNUSUAL.isdisjoint(node.attrib)
        and node.get("font-weight", "normal") in _WEIGHTS
        and node.get("text-anchor", "start") in _ANCHORS
        and "url" not in node.get("fill", "")
        and all(node.get(axis, "0").removeprefix("-").replace(".", "", 1).isdecimal() for axis in "xy")
    )


@cache
def _style(font_config: Any, families: str, slant: str, weight: str, font_size: float) -> Any:
    style = Style(
        INITIAL_VALUES,
        font_family=[family.strip("\"'") for family in families.split(",")],
        font_style=slant,
        font_weight=_WEIGHTS[weight],
        font_size=font_size,
        # Formulas are measured from the letters' own widths.
        font_kerning="none",
        font_variant_ligatures="none",
    )
    style.font_config = font_config
    return style


def _label(svg: Any, node: Any, font_size: float) -> None:
    font = (
        node.get("font-family", "sans-serif"),
        node.get("font-style", "normal"),
        node.get("font-weight", "normal"),
    )
    style, stream = _style(svg.font_config, *font, font_size), svg.stream
    layout, _, _, width, _, baseline = weasyprint.text.line_break.split_first_line(
        node.text or "", style, svg.context, inf, 0
    )
    box = TextBox(layout, style)
    box.baseline = baseline
    x = float(node.get("x", 0)) - width * _ANCHORS[node.get("text-anchor", "start")]
    with stream.stacked():
        svg.transform(node, font_size)
        fill, stroke = svg.set_graphical_state(node, font_size)
        stream.begin_text()
        svg.fill_stroke(fill, stroke, text=True)
        weasyprint.draw.text.draw_first_line(
            stream, box, "none", "none", Matrix(d=-1, e=x, f=float(node.get("y", 0)))
        )
        stream.end_text()


def multiplied(left: Any, right: Any) -> Any:
    (a, b, _), (c, d, _), (e, f, _) = right
    return Matrix(matrix=[[x * a + y * c + z * e, x * b + y * d + z * f, z] for x, y, z in left])
