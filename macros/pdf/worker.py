"""Reads HTML on standard input and writes a PDF to standard output. It fetches nothing but our fonts."""

import gc
import io
import logging
import os
import sys
from contextlib import redirect_stdout
from typing import Any

from macros.fonts import IN_PRINT

NO_PANGO = 3
"""The exit status when WeasyPrint's system libraries are missing."""


class _Errors(logging.Handler):
    """WeasyPrint only logs a picture that it could not draw, and a book with a hole in it must not pass."""

    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.told: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.told.append(record.getMessage())


def main() -> int:
    # Subset fonts are stamped with the time unless this is set.
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
    try:
        with redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        return NO_PANGO
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    fonts = {f"font:{index}": face.path for index, face in enumerate(IN_PRINT)}

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            return (
                URLFetcherResponse(url, fonts[url].read_bytes())
                if url in fonts
                else super().fetch(url, headers)
            )

    errors = _Errors()
    logging.getLogger("weasyprint").addHandler(errors)
    gc.disable()  # layout makes millions of objects and frees almost none
    document = weasyprint.HTML(
        string=sys.stdin.buffer.read().decode(), url_fetcher=Fetcher(allowed_protocols={"data"})
    )
    pdf = document.write_pdf(font_config=FontConfiguration())
    if errors.told:
        sys.stderr.buffer.write(errors.told[0].encode())
        return 1
    sys.stdout.buffer.write(pdf)
    return 0


if __name__ == "__main__":
    sys.exit(main())
