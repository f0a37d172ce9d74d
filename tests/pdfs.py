"""Reading PDFs in tests, with PDFium: it is a viewer's engine, and many times as fast as the readers in Python."""

from functools import lru_cache

import pypdfium2

MM = 72 / 25.4


@lru_cache(maxsize=4)
def letters_of(pdf):
    """For each page, each letter with its left, bottom, right and top."""
    pages = []
    for page in pypdfium2.PdfDocument(pdf):
        text = page.get_textpage()
        letters = (chr(pypdfium2.raw.FPDFText_GetUnicode(text, index)) for index in range(text.count_chars()))
        pages.append(
            [(letter, text.get_charbox(index)) for index, letter in enumerate(letters) if letter.strip()]
        )
    return pages


def texts_of(pdf):
    """Each page's text, without its spaces."""
    return ["".join(letter for letter, _ in page) for page in letters_of(pdf)]
