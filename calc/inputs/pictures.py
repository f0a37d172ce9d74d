"""A picture is taken only if it is what its name says, of a sane size, and complete in itself."""

import base64
import io
import re
import warnings
from collections.abc import Iterator
from pathlib import PurePosixPath
from urllib.parse import unquote_to_bytes
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from calc.inputs.folder import Folder
from calc.inputs.limits import PIXELS, SVG_DEPTH, SVG_ELEMENTS
from calc.trace import Refusal, Source, Text

_SVG = "image/svg+xml"
_KINDS = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": _SVG}
_ACTIVE = {"script", "iframe", "object", "embed", "handler", "listener"}
_ADDRESSES = {"href", "src", "srcset", "poster", "background", "base"}
_CSS_ESCAPE = re.compile(r"\\([0-9a-fA-F]{1,6})\s?|\\(.)", re.DOTALL)
_CSS_ADDRESS = re.compile(r"""url\([\s"']*([^)"']*)|@import|image-set\(""", re.IGNORECASE)
_EXPORT = Text(
    "画像を埋め込んだ SVG か、PNG で書き出し直してください。",
    "Export it again as PNG, or as plain SVG with its images embedded.",
)


def read_picture(folder: Folder, typed: str, named_in: Source) -> tuple[str, bytes]:
    """Its media type and content."""
    kind = _KINDS.get(PurePosixPath(typed).suffix.lower())
    if kind is None or ":" in typed:
        fault = Text("「{name}」は図として使えません。", '"{name}" cannot be used as a picture.')
        remedy = Text(
            "PNG、JPEG、SVG をプロジェクトのフォルダに置いてください。",
            "Put a PNG, JPEG or SVG file in the project folder.",
        )
        raise Refusal(fault.format(name=typed[:80]), remedy)
    data = folder.data(folder.name_of(typed, named_in))
    try:
        if kind == _SVG:
            _require_plain_svg(data)
        else:
            _require_raster(data, [kind.removeprefix("image/").upper()])
    except Refusal as refusal:
        raise Refusal(Text.same(": ").join([Text.same(typed), refusal.fault]), refusal.remedy) from None
    return kind, data


def _damaged() -> Refusal:
    return Refusal(
        Text(
            "図の内容が拡張子と合わないか、壊れています。",
            "The picture is damaged, or not what its name says.",
        ),
        Text(
            "PNG、JPEG、SVG（UTF-8）で書き出し直してください。",
            "Export it again as PNG, JPEG or SVG (in UTF-8).",
        ),
    )


def _outside(address: str) -> Refusal:
    fault = Text(
        "SVG が外部（{address}）を参照しています。", "The SVG refers to something outside it ({address})."
    )
    return Refusal(fault.format(address=address[:60]), _EXPORT)


def _require_raster(data: bytes, formats: list[str]) -> None:
    from PIL import Image  # slow to import, and seldom needed

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=formats) as image:
            pixels = image.width * image.height
            image.verify()
    except Image.DecompressionBombError:
        raise PIXELS.refusal from None
    except Exception:  # Pillow raises whatever its decoders do
        raise _damaged() from None
    PIXELS.require(pixels)


def _local(name: str) -> str:
    return name.rpartition("}")[2].lower()


def _require_plain_svg(data: bytes, embedded: bool = False) -> None:
    elements = list(_elements(data))
    if _local(elements[-1].tag) != "svg":
        raise _damaged()
    for element in elements:
        if _local(element.tag) in _ACTIVE or any(_local(name).startswith("on") for name in element.attrib):
            raise Refusal(Text("SVG にスクリプトが含まれています。", "The SVG holds a script."), _EXPORT)
        for address in _addresses(element):
            _require_inside(address, embedded)
    _require_few_copies(elements)


def _elements(data: bytes) -> Iterator[Element]:
    """Each after those that it holds."""
    count = 0
    try:
        for event, element in iterparse(io.BytesIO(data), events=("end", "pi")):
            SVG_ELEMENTS.require(count := count + 1)
            if event == "end":
                yield element
            elif element.text.startswith("xml-stylesheet"):
                raise _outside("xml-stylesheet")
    except Refusal:
        raise
    except DefusedXmlException:
        fault = Text("SVG に実体（ENTITY）の宣言があります。", "The SVG declares an XML entity.")
        raise Refusal(fault, _EXPORT) from None
    except (ParseError, ValueError, LookupError):
        raise _damaged() from None


def _addresses(element: Element) -> Iterator[str]:
    tag = _local(element.tag)
    styles = ["".join(element.itertext())] if tag == "style" else []
    for name, value in element.attrib.items():
        if _local(name) not in _ADDRESSES:
            styles.append(value)
        # A link loads nothing, and drawing programs leave one to their own site.
        elif not (tag == "a" and value.startswith(("http://", "https://"))):
            yield value.strip()
    if element.get("attributeName", "").endswith("href"):
        yield "href"
    for style in styles:
        plain = _CSS_ESCAPE.sub(lambda found: found[2] or chr(min(int(found[1], 16), 0xFFFD)), style)
        yield from (found[0] if found[1] is None else found[1] for found in _CSS_ADDRESS.finditer(plain))


def _require_inside(address: str, embedded: bool) -> None:
    header, _, content = address.partition(",")
    if not address or address.startswith("#") or re.match("data:(font/|application/(x-)?font)", header):
        return
    if not header.startswith("data:"):
        raise _outside(address)
    try:
        data = unquote_to_bytes(content)
        data = base64.b64decode(data + b"==") if header.endswith(";base64") else data
    except ValueError:
        raise _damaged() from None
    if header.startswith(f"data:{_SVG}") and not embedded:
        _require_plain_svg(data, embedded=True)
    else:
        _require_raster(data, ["PNG", "JPEG", "GIF", "BMP"])


def _require_few_copies(elements: list[Element]) -> None:
    """Ten levels of ``use``, each of ten copies, would draw for ever."""
    named = {f"#{element.get('id')}": element for element in elements}
    sizes: dict[Element, int] = {}

    def size(element: Element, depth: int) -> int:
        SVG_DEPTH.require(depth)
        if element not in sizes:
            copied = _addresses(element) if _local(element.tag) == "use" else ()
            inner = [*element, *(named[address] for address in copied if address in named)]
            sizes[element] = 1 + sum(size(child, depth + 1) for child in inner)
            SVG_ELEMENTS.require(sizes[element])
        return sizes[element]

    size(elements[-1], 0)
