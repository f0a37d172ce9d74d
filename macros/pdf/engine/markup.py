"""Reading the book's HTML. Its drawings are XML that no style sheet reaches, so they skip the HTML parser and the cascade."""

import re
from typing import Any
from xml.etree.ElementTree import Element, fromstring

import weasyprint
from weasyprint.html import HTML_HANDLERS, handle_svg

_SVG = "{http://www.w3.org/2000/svg}svg"
_DRAWING = re.compile(r"<svg\b.*?</svg>", re.DOTALL)


def parsed(html: str, fetcher: Any) -> Any:
    drawings: dict[str | None, str] = {}

    def set_aside(match: re.Match[str]) -> str:
        if match[0].count("<svg") > 1 or "xmlns=" not in match[0]:
            return match[0]
        name = str(len(drawings))
        drawings[name] = match[0]
        return f'{match[0].partition(">")[0]} data-drawing="{name}"></svg>'

    def box_of(element: Element, *rest: Any) -> Any:
        drawing = drawings.get(element.get("data-drawing"))
        boxes = handle_svg(fromstring(drawing) if drawing else element, *rest)
        for box in boxes:
            box.element = element
        return boxes

    HTML_HANDLERS[_SVG] = box_of
    return weasyprint.HTML(string=_DRAWING.sub(set_aside, html), url_fetcher=fetcher)
