"""From bytes to text, and from text to what is safe to show."""

import codecs
import re

from calc.trace import Refusal, Text

WORKBOOK, OLD_WORKBOOK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Python's cp932 gives these for bytes that Shift_JIS does not use.
_NOT_SHIFT_JIS = re.compile("[\x80\uf8f0-\uf8f3]")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u2060\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def _encodings(data: bytes) -> list[str]:
    if marked := [encoding for mark, encoding in _MARKS if data.startswith(mark)]:
        return marked[:1]
    if b"\0" not in data:
        return ["utf-8", "cp932"]
    # UTF-16 with no mark. Any table or YAML holds these signs, and only one byte order shows them.
    signs = {
        encoding: sum(map(data[:4096].decode(encoding, "replace").count, "\r\n\t,;:"))
        for encoding in ("utf-16-le", "utf-16-be")
    }
    return [encoding for encoding, count in signs.items() if count > min(signs.values())]


def decoded(data: bytes) -> tuple[str, str]:
    """Text as Japanese offices save it (UTF-8, UTF-16 or Shift_JIS), and the name of its encoding."""
    if data.startswith(OLD_WORKBOOK):
        raise Refusal(
            Text(
                "旧形式（xls）またはパスワード付きのブックは読めません。",
                "An old (xls) or password-protected workbook cannot be read.",
            ),
            Text(
                "パスワードなしの xlsx か CSV で保存し直してください。",
                "Save it as xlsx with no password, or as CSV.",
            ),
        )
    lines = []
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            lines.append(data.count(b"\n", 0, error.start) + 1)
            continue
        if "\0" not in text and not (encoding == "cp932" and _NOT_SHIFT_JIS.search(text)):
            return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a"), encoding
    fault = Text("文字コードを判別できません。", "The file's encoding is not recognised.")
    if lines:
        where = Text(
            "{line} 行目に読めない文字があります。", " Line {line} has a character that cannot be read."
        )
        fault = Text.same("").join([fault, where.format(line=max(lines))])
    raise Refusal(
        fault,
        Text("UTF-8 で保存し直してください。", "Save it as UTF-8."),
    )


def decode(data: bytes) -> str:
    return decoded(data)[0]


def visible(text: str) -> str:
    """Without the marks that pasting leaves, and with each control character spelled out, as ``\\x1b``."""
    if text.isprintable():
        return text
    text = _INVISIBLE.sub("", text.replace("\r\n", "\n").replace("\r", "\n"))
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], text)
