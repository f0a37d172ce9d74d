"""Those rules of PDF/A-2b that can be read off a file's objects. It is not a validator."""

import io
import re
from xml.etree import ElementTree

from fontTools.ttLib import TTFont
from PIL import ImageCms
from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject

_XMP = {
    "/Title": ".//{http://purl.org/dc/elements/1.1/}title//{*}li",
    "/Creator": "{http://ns.adobe.com/xap/1.0/}CreatorTool",
    "/Producer": "{http://ns.adobe.com/pdf/1.3/}Producer",
}
_FORBIDDEN = {
    *(
        "/AA",
        "/AcroForm",
        "/Alternates",
        "/AlternatePresentations",
        "/EF",
        "/EmbeddedFiles",
        "/Encrypt",
        "/HTP",
    ),
    *("/JS", "/JavaScript", "/OPI", "/PS", "/PresSteps", "/Ref", "/Requirements", "/TR", "/TR2", "/XFA"),
}


def objects_of(reader):
    """Every dictionary and stream that the trailer leads to."""
    waiting, seen = [reader.trailer], set()
    while waiting:
        item = waiting.pop()
        if isinstance(item, IndirectObject):
            if item.idnum in seen:
                continue
            seen.add(item.idnum)
            item = item.get_object()
        if isinstance(item, dict):
            yield item
            waiting += item.values()
        elif isinstance(item, list):
            waiting += item


def _xmp(reader, name):
    if "/Metadata" not in reader.root_object:
        return None
    packet = ElementTree.fromstring(reader.root_object["/Metadata"].get_data())
    if name.startswith("."):
        return packet.findtext(name)
    return next(
        (node.get(name) or node.text for node in packet.iter() if name in (node.tag, *node.attrib)), None
    )


def claim_of(pdf):
    reader = PdfReader(io.BytesIO(pdf))
    part, level = (
        _xmp(reader, f"{{http://www.aiim.org/pdfa/ns/id/}}{name}") for name in ("part", "conformance")
    )
    return part and part + level


def faults_of(pdf):
    reader = PdfReader(io.BytesIO(pdf), strict=True)
    return sorted(
        {*_of_the_file(pdf, reader), *(fault for item in objects_of(reader) for fault in _of(item))}
    )


def _of_the_file(pdf, reader):
    if not re.match(rb"%PDF-1\.[0-7]\n%[\x80-\xff]{4}", pdf) or not re.search(rb"%%EOF\n?\Z", pdf):
        yield "header or end"
    if len(reader.trailer.get("/ID", ())) != 2:
        yield "no ID"
    for key, text in reader.metadata.items():
        if key not in _XMP or _xmp(reader, _XMP[key]) != text:
            yield f"Info and XMP disagree on {key}"
    intents = [intent.get_object() for intent in reader.root_object.get("/OutputIntents", ())]
    if [intent["/S"] for intent in intents] != ["/GTS_PDFA1"]:
        yield "no output intent"
        return
    stream = intents[0]["/DestOutputProfile"]
    profile = ImageCms.ImageCmsProfile(io.BytesIO(stream.get_data())).profile
    if (profile.xcolor_space, profile.device_class, stream["/N"]) != (
        "RGB ",
        "mntr",
        3,
    ) or profile.version >= 5:
        yield "the output intent is not an RGB profile"
    for page in reader.pages:
        if re.search(rb"(?m)( [kK]|CMYK (cs|CS))$", page["/Contents"].get_data()):
            yield "CMYK"


def _of(item):
    yield from _FORBIDDEN & item.keys()
    if isinstance(item, StreamObject) and (
        item.get("/Filter") not in (None, "/FlateDecode", "/DCTDecode") or "/F" in item
    ):
        yield "a stream's filter, or an outside stream"
    if item.get("/Type") == "/Annot" and (item["/Subtype"], item.get("/F")) != ("/Link", 4):
        yield "an annotation that is not a printed link"
    if item.get("/Type") == "/Action" and item["/S"] not in ("/URI", "/GoTo"):
        yield "an action"
    if item.get("/Subtype") == "/Image" and (
        getattr(item.get("/Interpolate"), "value", False) or item["/ColorSpace"] == "/DeviceCMYK"
    ):
        yield "a picture that is smoothed, or CMYK"
    if item.get("/Type") == "/Font":
        yield from _of_a_font(item)


def _of_a_font(font):
    if font["/Subtype"] == "/Type0":
        if font["/Encoding"] != "/Identity-H" or "/ToUnicode" not in font:
            yield "a font's encoding"
        return
    descriptor = font["/FontDescriptor"]
    file = next((descriptor[key] for key in ("/FontFile2", "/FontFile3") if key in descriptor), None)
    if file is None or (font["/Subtype"] == "/CIDFontType2" and "/CIDToGIDMap" not in font):
        yield "a font is not embedded"
        return
    embedded = TTFont(io.BytesIO(file.get_data()))
    names = embedded.getGlyphOrder()
    if "CFF " in embedded and hasattr(embedded["CFF "].cff[0], "ROS"):
        by_code = {int(name[3:]): name for name in names[1:]}
    else:
        by_code = dict(enumerate(names[1:], 1))
    for first, widths in zip(font["/W"][::2], font["/W"][1::2], strict=True):
        for code, width in enumerate(widths, first):
            if code not in by_code:
                yield "a glyph is missing"
            elif abs(embedded["hmtx"][by_code[code]][0] * 1000 / embedded["head"].unitsPerEm - width) > 1:
                yield "a width is not the font's own"
