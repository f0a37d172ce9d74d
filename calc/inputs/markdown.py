"""The engineer's Markdown, with the pictures that it names."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING
from urllib.parse import unquote

from calc.inputs.characters import visible
from calc.inputs.folder import Folder
from calc.inputs.limits import MARKDOWN_CHARACTERS, PICTURE_BYTES, PICTURES
from calc.trace import InputError, Refusal, Source

if TYPE_CHECKING:
    from markdown_it import MarkdownIt


def markdown_parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt  # slow to import, and not needed by a text without pictures

    return MarkdownIt("commonmark", {"html": False}).enable("table")


def read_markdown(folder: Folder, file: str) -> str:
    """Its pictures are read too, so that they count among the inputs. Raises InputError for the bad ones."""
    text = visible(folder.text(file))
    MARKDOWN_CHARACTERS.require(len(text))
    if "![" not in text:
        return text
    from calc.inputs.pictures import read_picture

    problems, size = [], 0
    for count, (line, typed) in enumerate(_pictures(text), 1):
        source = Source(file, line)
        try:
            size += len(read_picture(folder, typed, source)[1])
        except Refusal as refusal:
            problems.append(refusal.at(source))
        for limit, reached in ((PICTURES, count), (PICTURE_BYTES, size)):
            if reached > limit.most:
                raise InputError([limit.refusal.at(source)])
    if problems:
        raise InputError(problems)
    return text


def _pictures(text: str) -> Iterator[tuple[int, str]]:
    shown = re.sub(r"\{#.*?(?:#\}|\Z)", lambda comment: "\n" * comment[0].count("\n"), text, flags=re.DOTALL)
    for block in markdown_parser().parse(shown):
        line = block.map[0] + 1 if block.map else 1
        for token in block.children or ():
            line += token.type.endswith("break")
            if token.type == "image":
                yield line, unquote(str(token.attrs["src"]))
