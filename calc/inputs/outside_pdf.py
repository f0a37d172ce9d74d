"""A PDF from elsewhere, read far enough to know that every page of it can be bound in."""

import io
import logging
import zlib
from collections.abc import Iterator
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.generic import IndirectObject, NullObject, StreamObject

from calc.inputs.limits import PDF_BYTES, PDF_PAGES, PDF_STREAM_BYTES
from calc.trace import Refusal, Text

NOT_DRAWN = ("/A", "/AA", "/AF", "/Metadata", "/OPI", "/P", "/Parent", "/PieceInfo", "/Ref")
"""Keys that lead to actions, other files and private data."""

_SAVE_AGAIN = Text(
    "PDF を作成し直すか、ビューアーから PDF に印刷したものを指定してください。",
    "Export the PDF again, or print it to a new PDF from a viewer.",
)

# pypdf logs the small slips that it forgives, which are common and harm no page.
logging.getLogger("pypdf").setLevel(logging.CRITICAL)


def page_sizes(data: bytes) -> list[tuple[float, float]]:
    """The width and height of each page as it is seen, in points. Raises Refusal."""
    try:
        reader = PdfReader(io.BytesIO(data))
        if reader.is_encrypted:
            raise _encrypted()
        count = int(reader.root_object["/Pages"]["/Count"])  # type: ignore[index]
        PDF_PAGES.require(count)
        if not 0 < count == len(reader.pages):
            raise ValueError("pages are missing")
        _unpack_all(reader)
        return [_size(page) for page in reader.pages]
    except Refusal:
        raise
    except Exception as error:  # damage can surface as any error at all
        if b"/Encrypt" in data:  # pypdf may fail before it can say so
            raise _encrypted() from None
        fault = Text(
            "PDF が破損しており、読み込めません（{why}）。", "The PDF is damaged and cannot be read ({why})."
        )
        raise Refusal(fault.format(why=str(error)[:80] or type(error).__name__), _SAVE_AGAIN) from None


def _encrypted() -> Refusal:
    return Refusal(
        Text("PDF が暗号化されており、綴じ込めません。", "The PDF is encrypted and cannot be bound in."),
        Text(
            "発行元から、パスワードや保護のない PDF を入手してください。",
            "Ask its author for a copy with no password or protection.",
        ),
    )


def visible_area(page: PageObject) -> tuple[float, float, float, float]:
    """Left, bottom, right and top, before the page is turned."""
    boxes = [[float(edge) for edge in box] for box in (page.mediabox, page.cropbox)]
    left, bottom = (max(min(box[axis::2]) for box in boxes) for axis in (0, 1))
    right, top = (min(max(box[axis::2]) for box in boxes) for axis in (0, 1))
    return left, bottom, right, top


def _size(page: PageObject) -> tuple[float, float]:
    left, bottom, right, top = visible_area(page)
    width, height = (right - left) * page.user_unit, (top - bottom) * page.user_unit
    if min(width, height) < 1 or page.rotation % 90:
        raise ValueError("a page has no size")
    return (height, width) if page.rotation % 180 else (width, height)


def _unpack_all(reader: PdfReader) -> None:
    seen: set[int] = set()
    total = 0
    for page in reader.pages:
        drawn = [page.raw_get(key) for key in ("/Contents", "/Resources") if key in page]
        for stream in _streams_under(drawn, seen):
            size = _unpacked_size(stream)
            PDF_STREAM_BYTES.require(size)
            PDF_BYTES.require(total := total + size)
        page.get_contents()


def _streams_under(waiting: list[Any], seen: set[int]) -> Iterator[StreamObject]:
    while waiting:
        item = waiting.pop()
        if isinstance(item, IndirectObject):
            if item.idnum in seen:
                continue
            seen.add(item.idnum)
            if (item := item.get_object()) is None:
                raise ValueError("an object is missing")
        if isinstance(item, StreamObject):
            yield item
        if isinstance(item, dict):
            waiting += [inner for key, inner in item.items() if key not in NOT_DRAWN]
        elif isinstance(item, list):
            waiting += item


def _unpacked_size(stream: StreamObject) -> int:
    # pypdf would give as much of a broken stream as it could, and the page would have a hole in it.
    packed, filters = stream._data, stream.get("/Filter", NullObject()).get_object()
    if filters in ("/FlateDecode", ["/FlateDecode"]):
        return len(zlib.decompressobj().decompress(packed, PDF_STREAM_BYTES.most + 1))
    return len(packed)
