"""Draws the pages of outside PDFs on the pages that the book left blank for them. Only what prints is taken."""

import hashlib
import io
from collections.abc import Iterator, Mapping
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter, Transformation
from pypdf.generic import (
    ArrayObject,
    ByteStringObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    StreamObject,
)

from calc.inputs.outside_pdf import NOT_DRAWN, visible_area

_MM = 72 / 25.4
_LEFT, _BOTTOM, _RIGHT, _TOP = 22 * _MM, 19 * _MM, 16 * _MM, 22 * _MM
"""The margins of print.css."""
_HIDDEN, _PRINTED = 2, 4
_NOT_INK = ("/Link", "/Popup", "/FileAttachment", "/Sound", "/Movie", "/Screen", "/RichMedia", "/3D")
_NAMED = (
    "/XObject",
    "/Font",
    "/ExtGState",
    "/ColorSpace",
    "/Pattern",
    "/Shading",
    "/Properties",
    "/CharProcs",
)
"""Dictionaries whose keys are names of the author's own choosing."""


def bound_in(book: bytes, outside: Mapping[str, bytes]) -> bytes:
    """``outside`` is by the anchor of the first blank page of each."""
    ours = PdfReader(io.BytesIO(book))
    writer, anchors = PdfWriter(clone_from=ours), ours.named_destinations
    writer.pdf_header = ours.pdf_header
    # All stay open, since pypdf knows what it has copied by the identity of the reader.
    readers = {anchor: PdfReader(io.BytesIO(data)) for anchor, data in outside.items()}
    for anchor, reader in readers.items():
        first = ours.get_destination_page_number(anchors[anchor])
        assert first is not None
        seen: set[int] = set()
        for number, page in enumerate(reader.pages, first):
            _draw(page, writer.pages[number], writer, seen)
        _keep_layers(reader, writer)
    # pypdf would draw one at random.
    identifier = ByteStringObject(hashlib.sha256(b"".join([book, *outside.values()])).digest()[:16])
    writer._file_identifiers = ArrayObject([identifier, identifier])
    joined = io.BytesIO()
    writer.write(joined)
    return joined.getvalue()


def _dictionary(**entries: Any) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{key}"): entry for key, entry in entries.items()})


def _stream(writer: PdfWriter, data: bytes, **entries: Any) -> Any:
    stream = DecodedStreamObject()
    stream.set_data(data)
    stream.update(_dictionary(**entries))
    return writer._add_object(stream.flate_encode())


def _disarm(start: Any, seen: set[int]) -> None:
    waiting = [(start, False)]
    while waiting:
        item, named = waiting.pop()
        item = item.get_object()
        if id(item) in seen or not isinstance(item, dict | list):
            continue
        seen.add(id(item))
        if isinstance(item, list):
            waiting += [(inner, False) for inner in item]
            continue
        # A layer's rule is kept under /P.
        for key in () if named or item.get("/Type") == "/OCMD" else NOT_DRAWN:
            item.pop(key, None)
        waiting += [(inner, key in _NAMED and not named) for key, inner in item.items()]


def _copied(item: Any, writer: PdfWriter, seen: set[int]) -> Any:
    _disarm(item, seen)
    copy = item.get_object().clone(writer)
    return getattr(copy, "indirect_reference", None) or copy


def _draw(page: PageObject, blank: PageObject, writer: PdfWriter, seen: set[int]) -> None:
    content, area = page.get_contents(), visible_area(page)
    kept = {
        key: _copied(page[f"/{key}"], writer, seen) for key in ("Resources", "Group") if f"/{key}" in page
    }
    form = _stream(
        writer,
        b"" if content is None else content.get_data(),
        Subtype=NameObject("/Form"),
        BBox=ArrayObject(map(FloatObject, area)),
        **{"Resources": DictionaryObject()} | kept,
    )
    layers = [(form, Transformation())]
    layers += [(_copied(look, writer, seen), place) for look, place in _annotations(page)]
    left, bottom, right, top = area
    frame = f"{left:f} {bottom:f} {right - left:f} {top - bottom:f} re"
    drawn = " ".join(f"q {_cm(place)} /outside{index} Do Q" for index, (_, place) in enumerate(layers))
    operators = f"Q q {_cm(_fitted(page, blank))} q {frame} W n {drawn} Q 0.6 G 0.4 w {frame} S Q"
    forms = _dictionary(**{f"outside{index}": layer for index, (layer, _) in enumerate(layers)})
    own: Any = blank.get_contents()
    blank[NameObject("/Resources")] = DictionaryObject({**blank["/Resources"], **_dictionary(XObject=forms)})  # type: ignore[dict-item]
    blank[NameObject("/Contents")] = _stream(writer, b"\n".join([b"q", own.get_data(), operators.encode()]))


def _cm(transformation: Transformation) -> str:
    return " ".join(f"{number:.6f}" for number in transformation.ctm) + " cm"


def _fitted(page: PageObject, blank: PageObject) -> Transformation:
    """Upright and centred within the margins, and never enlarged."""
    left, bottom, right, top = visible_area(page)
    width, height = (top - bottom, right - left) if page.rotation % 180 else (right - left, top - bottom)
    across, down = blank.mediabox.width - _LEFT - _RIGHT, blank.mediabox.height - _BOTTOM - _TOP
    return (
        Transformation()
        .translate(-(left + right) / 2, -(bottom + top) / 2)
        .rotate(-page.rotation)
        .scale(min(across / width, down / height, page.user_unit))
        .translate(_LEFT + across / 2, _BOTTOM + down / 2)
    )


def _annotations(page: PageObject) -> Iterator[tuple[Any, Transformation]]:
    """A seal, a filled-in field or a correction is part of the page as printed, so its picture is kept."""
    for entry in page.annotations or ():
        note = entry.get_object()
        if not isinstance(note, DictionaryObject) or "/AP" not in note or note.get("/Subtype") in _NOT_INK:
            continue
        flags, look = int(note.get("/F", 0)), note["/AP"].get("/N", note).get_object()  # type: ignore[attr-defined]
        if not isinstance(look, StreamObject):
            look = look.get(note.get("/AS"), note).get_object()
        if flags & (_HIDDEN | _PRINTED) != _PRINTED or not isinstance(look, StreamObject):
            continue
        look[NameObject("/Subtype")] = NameObject("/Form")
        turned = Transformation(tuple(map(float, look.get("/Matrix", (1, 0, 0, 1, 0, 0)))))  # type: ignore[arg-type]
        box, rectangle = ([float(edge) for edge in edges] for edges in (look["/BBox"], note["/Rect"]))  # type: ignore[attr-defined]
        xs, ys = zip(*(turned.apply_on((x, y)) for x in box[::2] for y in box[1::2]), strict=True)
        if (width := max(xs) - min(xs)) and (height := max(ys) - min(ys)):
            yield (
                look,
                Transformation()
                .translate(-min(xs), -min(ys))
                .scale(abs(rectangle[2] - rectangle[0]) / width, abs(rectangle[3] - rectangle[1]) / height)
                .translate(min(rectangle[::2]), min(rectangle[1::2])),
            )


def _keep_layers(reader: PdfReader, writer: PdfWriter) -> None:
    """Without this a drawing's hidden layers would show."""
    theirs: Any = reader.root_object.get("/OCProperties")
    if theirs is None:
        return
    theirs = theirs.get_object()
    layers, view = theirs["/OCGs"], theirs["/D"]
    on, off = (view.get(key, ArrayObject()).get_object() for key in ("/ON", "/OFF"))
    hidden = [
        layer for layer in layers if layer in off or (view.get("/BaseState") == "/OFF" and layer not in on)
    ]
    ours: Any = writer.root_object.setdefault(
        NameObject("/OCProperties"), _dictionary(OCGs=ArrayObject(), D=_dictionary(OFF=ArrayObject()))
    )
    ours["/OCGs"].extend(_copied(layer, writer, set()) for layer in layers)
    ours["/D"]["/OFF"].extend(_copied(layer, writer, set()) for layer in hidden)
