"""WeasyPrint names a glyph by its index, where PDF asks for its CID. In Noto Sans JP and Serif JP the two differ.

Some viewers forgive that. One that keeps to the standard would print other characters, so we make the two equal.
"""

import io
import struct
from typing import Any

from fontTools.ttLib import TTFont
from fontTools.ttLib.tables.DefaultTable import DefaultTable


def renumber_fonts(document: Any, pdf: Any) -> None:
    for item in pdf.objects:
        if getattr(item, "extra", {}).get("Subtype") == "/OpenType":
            item.stream = [_with_cids_in_order(item.stream[0])]


def _with_cids_in_order(data: bytes) -> bytes:
    top = TTFont(io.BytesIO(data))["CFF "].cff[0]
    if not hasattr(top, "ROS") or all(
        int(name[3:]) == index for index, name in enumerate(top.charset[1:], 1)
    ):
        return data
    # One range, written over the old list: compiling the table again would take seconds.
    charset, start = struct.pack(">BHH", 2, 1, len(top.charset) - 2), top.rawDict["charset"]
    font, table = TTFont(io.BytesIO(data), recalcBBoxes=False, recalcTimestamp=False), DefaultTable("CFF ")
    old = font.reader["CFF "]
    table.data = old[:start] + charset + old[start + len(charset) :]
    font["CFF "] = table
    saved = io.BytesIO()
    font.save(saved)
    return saved.getvalue()
