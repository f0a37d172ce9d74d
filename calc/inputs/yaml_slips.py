"""Slips of typing that YAML either refuses obscurely or reads as something else."""

import re

from calc.trace import Refusal, Text

SYNTAX = Text(
    "字下げは半角空白で揃え、「:」の後に半角空白を置いてください。「: 」や「#」を含む文は引用符で囲みます。",
    'Indent with plain spaces and put a space after each ":". Quote any text that holds ": " or "#".',
)
WIDE_INDENT = Refusal(
    Text(
        "字下げに全角空白（または特殊な空白）があります。",
        "This line is indented with a full-width or no-break space.",
    ),
    Text("半角空白に置き換えてください。", "Replace it with plain spaces."),
)
_TAB = Refusal(
    Text("字下げにタブがあります。", "This line is indented with a tab."),
    Text("半角空白に置き換えてください。", "Replace it with plain spaces."),
)
COLON = Refusal(
    Text(
        "項目名の後が「:」と半角空白になっていません（全角の「：」や全角空白は使えません）。",
        'The key is not followed by ":" and a plain space; a full-width colon or space does not serve.',
    ),
    Text("半角で「項目: 値」と書いてください。", 'Write "key: value".'),
)
_WIDE_SIGN = Refusal(
    Text(
        "{ } や [ ] の区切りに全角の記号があります。", "A full-width comma or bracket stands in { } or [ ]."
    ),
    Text("半角の「,」と括弧にしてください。", 'Use the plain "," and brackets.'),
)

_SLIPS = (
    (re.compile(r" *\t"), _TAB),
    (re.compile(r" *[\u3000\xa0]"), WIDE_INDENT),
    (re.compile(r" *[\w.-]+ *(：|:[^ \t])"), COLON),
    (re.compile(r"[^{\[#]*[{\[].*[，、｝］：]|[^:#]*: *[｛［]"), _WIDE_SIGN),
)


def slip_near(text: str, lines: list[int]) -> tuple[int, Refusal] | None:
    """The parser stops at a slip, or at the next line that holds something."""
    written = text.split("\n")
    for line in lines:
        filled = [
            n for n in range(min(line, len(written)), 0, -1) if written[n - 1].partition("#")[0].strip(" ")
        ]
        for number in reversed(filled[:2]):
            for pattern, refusal in _SLIPS:
                if pattern.match(written[number - 1][:500]):
                    return number, refusal
    return None


def without_idle_tabs(text: str) -> str:
    """Tabs that indent nothing, as after a colon or before a comment, mean a space; the parser refuses them."""

    def mended(line: str) -> str:
        content = line.lstrip(" \t")
        indent = line[: len(line) - len(content)]
        return (indent if content[:1] not in ("", "#") else indent.replace("\t", " ")) + content.replace(
            "\t", " "
        )

    return "\n".join(map(mended, text.split("\n")))
