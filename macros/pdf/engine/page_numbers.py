"""Page numbers are written last, into room that the style sheet kept with zeros. No page is laid out twice for them."""

import re
from typing import Any
from urllib.parse import unquote

import pydyf
from weasyprint.draw.text import draw_text
from weasyprint.text.line_break import split_first_line

_ROOM = re.compile("0{3,}")


class Blank(pydyf.Object):  # type: ignore[misc]
    """Stands among a page's operators, so that the number keeps its place in the reading order."""

    data = b""

    def __init__(self, box: Any) -> None:
        super().__init__()
        self.box = box

    @staticmethod
    def is_asked_by(box: Any) -> bool:
        # Text that the style sheet puts in a page's margin comes from no element.
        return "000" in box.text and box.element_tag in ("a::after", None)

    def fill(self, stream: Any, page: int, count: int, anchors: dict[str, int]) -> None:
        box = self.box
        if box.element_tag == "a::after":
            numbers = iter([anchors.get(unquote(box.element.get("href", "")).removeprefix("#"), 0)])
            # In the contents the number stands alone, and against the right margin.
            share = 1.0 if box.text.strip().isdigit() else 0.0
        else:
            numbers, share = iter([page, count]), 0.5
        text = _ROOM.sub(lambda _: str(next(numbers)), box.text)
        box.pango_layout, _, _, width, _, _ = split_first_line(text, box.style, None, None, 0)
        box.text = text
        box.position_x += (box.width - width) * share
        with stream.stacked():
            draw_text(stream, box, 0, "clip", "none")
        self.data = operators(stream.stream)


def operators(items: Any) -> bytes:
    return b"\n".join(map(pydyf._to_bytes, items))
