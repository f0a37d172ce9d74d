"""``diff``: one review in the format that was asked for."""

import json
import os
import re
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from calc.trace import Text
from calc.trace.text import Language
from macros.failure import Failure

if TYPE_CHECKING:
    from calc.revisions import Review

_COLOUR = re.compile(r"\x1b\[\d+m")


class Format(StrEnum):
    text = "text"
    markdown = "markdown"
    json = "json"
    html = "html"
    pdf = "pdf"

    @classmethod
    def of_file(cls, file: Path | None) -> "Format":
        suffixes = {".md": cls.markdown, ".json": cls.json, ".html": cls.html, ".pdf": cls.pdf}
        return suffixes.get(file.suffix.lower(), cls.text) if file else cls.text


def _report(review: "Review", form: Format, language: Language) -> str | bytes:
    if form is Format.json:
        return (json.dumps(review.changes.record(), ensure_ascii=False, indent=1) + "\n").encode()
    if form in (Format.html, Format.pdf):
        from macros.pdf.document import pdf_of, review_html

        html = review_html(review, language, embed_fonts=form is Format.pdf)
        return pdf_of(html) if form is Format.pdf else html.encode()
    from macros.commands.review_text import as_markdown, as_text

    if form is Format.markdown:
        return ("\n".join(as_markdown(review, language)) + "\n").encode()
    return "\n".join(as_text(review, language))


def write_report(review: "Review", form: Format, language: Language, out: Path | None) -> None:
    if form is Format.pdf and out is None and sys.stdout.isatty():
        raise Failure(Text("PDF の出力先を --out で指定してください。", "Name the PDF with --out."))
    report = _report(review, form, language)
    if out is None:
        typer.echo(report, nl=isinstance(report, str), color=False if os.environ.get("NO_COLOR") else None)
        return
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(report if isinstance(report, bytes) else f"{_COLOUR.sub('', report)}\n".encode())
    except OSError as error:
        raise Failure.writing(out, error) from None
