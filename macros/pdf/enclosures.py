"""Outside PDFs travel at the end of the book's HTML, so that the one text is all that a PDF is made from."""

import base64
import re
from collections.abc import Mapping

_ENCLOSED = re.compile(r"<!--enclosed (\S+) ([A-Za-z0-9+/=]*)-->")


def added_to(html: str, files: Mapping[str, bytes]) -> str:
    """``files`` is by the anchor of the first page that is left blank for each."""
    return html + "".join(
        f"<!--enclosed {anchor} {base64.b64encode(data).decode()}-->" for anchor, data in files.items()
    )


def taken_from(html: str) -> tuple[str, dict[str, bytes]]:
    return _ENCLOSED.sub("", html), {
        anchor: base64.b64decode(data) for anchor, data in _ENCLOSED.findall(html)
    }
