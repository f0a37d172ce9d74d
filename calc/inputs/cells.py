"""What each cell of a table stands for, or why that cannot be told."""

import re
from collections.abc import Iterator
from itertools import pairwise

from calc.inputs.grids import POINT_AS_THOUSANDS, SCALED, UNCOMPUTED, Grid
from calc.inputs.headers import BLANKS, Layout, folded
from calc.inputs.limits import TEXT_CHARACTERS
from calc.trace import Refusal, Text
from calc.trace.units import normal

NUMERAL = re.compile(r"[-+.ー–‐]*\d[-+\d.,/eE\s]*")

_DITTO = {"〃", "同上", "仝", "ditto", "Ditto"}
_ERROR = re.compile(r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|スピル!|#{2,})|Err:\d{3}")
_MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_DATE = re.compile(
    rf"(?:\d{{4}}年)?\d\d?月\d\d?日|\d{{4}}年\d\d?月|\d\d?-{_MONTH}(?:-\d+)?|{_MONTH}-\d+"
    r"|\d{4}-\d\d-\d\d \d\d:\d\d:\d\d.*|\d{4}/\d\d?/\d\d?|\d\d?/\d\d?/\d{4}|\d\d?:\d\d:\d\d"
)
_TOTAL = re.compile(r".{0,20}(?:合計|小計|総計|階計)|計|平均|(?:sub|grand)?totals?|sum|average")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}(?:\.\d*)?(?: ?[A-Za-z].*)?")

_OPEN_QUOTE = Refusal(
    Text(
        '引用符（"）が閉じていないため、続く行が 1 つの欄に入っています。',
        'A quote (") is not closed, so the rows after it fall into one cell.',
    ),
    Text("引用符を閉じるか、削除してください。", "Close the quote, or remove it."),
)
_FAULTS = {
    UNCOMPUTED: Refusal(
        Text("数式の計算結果が保存されていません。", "This formula has no saved result."),
        Text("Excel で開いて再計算し、保存し直してください。", "Open it in Excel, recalculate, and save it."),
    ),
    SCALED: Refusal(
        Text(
            "表示形式が千単位のため、表示とセルの値が異なります。",
            "This cell shows thousands, so it does not hold what it shows.",
        ),
        Text(
            "表示形式を「標準」にして、単位を確認してください。", "Format it as General, and check the unit."
        ),
    ),
}


def cells_of(layout: Layout) -> Iterator[tuple[int, dict[int, str | Refusal], Refusal | None]]:
    """Each row's line, its filled cells by column, and any fault of the whole row."""
    grid, above = layout.grid, dict[int, str | Refusal]()
    long_rows = [cells for _, cells in layout.body if len(cells) > layout.width]
    # Rows that all end in a spare comma are longer than the header for no bad reason.
    spare = {len(cells) for cells in long_rows if not _split_numbers(cells)}
    for line, cells in layout.body:
        row = {}
        for index in layout.headings:
            text = grid.merged.get((line, index), cells[index] if index < len(cells) else "")
            if normal(text) not in BLANKS:
                row[index] = above.get(index, _nothing_above(text)) if text in _DITTO else _checked(text)
        yield line, row, _row_fault(layout, line, cells, spare)
        above = row


def _nothing_above(text: str) -> Refusal:
    fault = Text("「{text}」の上の欄に値がありません。", 'There is no value above "{text}".')
    return Refusal(fault.format(text=text), Text("値を記入してください。", "Write the value itself."))


def _checked(text: str) -> str | Refusal:
    if _ERROR.fullmatch(text):
        fault = Text("セルがエラー値（{text}）です。", "This cell holds the spreadsheet error {text}.")
        return Refusal(
            fault.format(text=text[:12]),
            Text(
                "数式や列幅を直して、保存し直してください。", "Mend its formula or width, and save it again."
            ),
        )
    return TEXT_CHARACTERS.refusal if len(text) > TEXT_CHARACTERS.most else _FAULTS.get(text, text)


def _split_numbers(cells: list[str]) -> dict[int, str]:
    """Neighbours that may be one number, such as 22 and 290, by the second one's column."""
    pairs = enumerate(map(",".join, pairwise(cells)), 1)
    return {index: pair for index, pair in pairs if _THOUSANDS.fullmatch(normal(pair))}


def _row_fault(layout: Layout, line: int, cells: list[str], spare: set[int]) -> Refusal | None:
    grid, headings = layout.grid, layout.headings
    if line in grid.open_quotes:
        return _OPEN_QUOTE
    if stray := [cell for index, cell in enumerate(cells) if cell and index not in headings]:
        fault = Text("見出しのない列に「{cell}」があります。", '"{cell}" stands under no heading.')
        remedy = Text(
            "見出しを付けるか、「,」を含む数値を引用符で囲んでください。",
            'Name the column, or quote a number that holds a ",".',
        )
        return Refusal(fault.format(cell=stray[0][:60]), remedy)
    if grid.separator != ",":
        return None
    is_long = len(cells) > layout.width and len(cells) not in spare
    for index, pair in _split_numbers(cells).items():
        if is_long or (headings[index].is_remark and NUMERAL.fullmatch(cells[index])):
            fault = Text(
                "「{text}」が、桁区切りの「,」で 2 つの欄に分かれているようです。",
                '"{text}" seems to be one number, split in two at its comma.',
            )
            remedy = Text(
                "桁区切りを省いてください。別の値なら、行末の余分な「,」を削除するか、備考に語を添えます。",
                'Drop the thousands separator. If they are two values, remove the spare "," or put the remark in words.',
            )
            return Refusal(fault.format(text=pair), remedy)
    return None


def refuse_date(text: str) -> None:
    if _DATE.fullmatch(text):
        fault = Text(
            "「{text}」は日付か時刻です。1/20 や 2-1 を Excel が変換した可能性があります。",
            '"{text}" is a date or time. Excel may have made it from something like 1/20 or 2-1.',
        )
        raise Refusal(
            fault.format(text=text[:30]),
            Text(
                "セルの表示形式を「文字列」にして、入力し直してください。",
                "Format the cell as Text, and type it again.",
            ),
        )


def refuse_total(key: str) -> None:
    if key in ("Σ", "∑") or _TOTAL.fullmatch(folded(key.partition("(")[0]).rstrip(":")):
        fault = Text("「{key}」は集計の行のようです。", '"{key}" looks like a row of totals.')
        raise Refusal(
            fault.format(key=key),
            Text(
                "二重に数えないよう、この行を削除してください。",
                "Remove the row, so that nothing counts twice.",
            ),
        )


def with_unit(text: str, unit: str, grid: Grid) -> str:
    """A cell of a numeric column, with the heading's unit unless it has its own."""
    refuse_date(text)
    plain = normal(text)
    if grid.doubtful_commas and "," in plain:
        fault = Text(
            "「{text}」の「,」は小数点か桁区切りか判別できません。",
            'The comma in "{text}" could be a decimal point.',
        )
        remedy = Text(
            "小数点は「.」とし、桁区切りは省いてください。",
            'Use "." for decimals, and no thousands separator.',
        )
        raise Refusal(fault.format(text=text[:60]), remedy)
    if grid.doubtful_points and POINT_AS_THOUSANDS.match(plain):
        fault = Text(
            "「;」区切りの表では、「{text}」の「.」が小数点か桁区切りか判別できません。",
            'In a table with semicolons, the point in "{text}" could be a thousands separator.',
        )
        raise Refusal(
            fault.format(text=text[:60]),
            Text("xlsx かカンマ区切りで保存してください。", "Save it as xlsx, or with commas."),
        )
    return f"{text} {unit}".strip() if NUMERAL.fullmatch(plain) else text
