"""A ground motion as plain columns."""

import re

import numpy as np
from numpy.typing import NDArray

from calc.inputs.motion_reader import LONGEST_HEADING, NUMBER, Channel, Reader, Record, cells_of
from calc.trace import Text

_UNIT_IN_WORDS = r"(?i)(?:[(\[]|(?:units?|単位)\s*+[:=]?\s*+)(gal|g|[cm]?m/s\^?2)(?![\w/])"


def plain_columns(reader: Reader) -> Record:
    first, cells = next(
        (
            (line, cells)
            for line, cells in reader.rows(0)
            if all(re.fullmatch(NUMBER, cell) for cell in cells)
            or (len(cells) > 1 and re.fullmatch(r"0\.?0*", cells[0]))
        ),
        (0, []),
    )
    if not first:
        fault = Text("地震動の記録として読めません。", "This is not a ground motion that can be read.")
        raise reader.fault(
            1,
            "",
            fault,
            Text(
                "K-NET、KiK-net、気象庁、PEER の形式か、時刻と加速度の列にしてください。",
                "Use K-NET, KiK-net, JMA or PEER format, or columns of time and acceleration.",
            ),
        )
    before = cells_of(reader.lines[first - 2]) if first > 1 else []
    if len(before) == len(cells) > 1 and re.fullmatch(NUMBER, before[-1]):
        first -= 1  # a damaged first row, not a heading
    lines, rows = reader.table(first - 1, len(cells))
    line, heading = next(
        (
            (line, text)
            for line, text in reversed(list(enumerate(reader.lines[: first - 1], 1)))
            if any(cells_of(text))
        ),
        (first, ""),
    )
    named = [
        _name_and_unit(cell)
        for cell in cells_of(re.sub(r"\s+(?=[(\[])", "", heading[:LONGEST_HEADING].lstrip("# ")))
    ]
    if len(named) != len(cells):
        named = [("", None)] * len(cells)
    # A unit may also stand anywhere above the columns.
    above = {found.lower() for found in re.findall(_UNIT_IN_WORDS, "\n".join(reader.lines[: first - 1]))}
    named = [
        (name, unit or (above.copy().pop() if len(above) == 1 and (index or len(cells) == 1) else None))
        for index, (name, unit) in enumerate(named)
    ]
    if len(cells) == 1:
        if rows[0, 0] == len(rows) - 1 > 10:
            raise reader.fault(
                first,
                "data",
                Text(
                    "最初の値は、データの個数のようです。",
                    "The first value looks like the number of samples.",
                ),
                Text("この行を削除してください。", "Remove this line."),
            )
        if not reader.dt:
            raise reader.fault(
                first,
                "dt",
                Text("時刻の列がありません。", "There is no column of times."),
                Text("時間刻み「dt」を指定してください。", 'Give the time step as "dt".'),
            )
        return Record(
            "plain", [Channel(named[0][0] or "1", reader.dt, rows[:, 0] * reader.scale(named[0][1], line))]
        )
    if named[0][1] and named[0][1].lower() not in ("s", "sec", "秒"):
        raise reader.fault(
            line,
            "time",
            Text("時刻の単位「{unit}」は使えません。", 'Times cannot be in "{unit}".').format(
                unit=named[0][1]
            ),
            Text("最初の列を秒単位の時刻にしてください。", "Make the first column time, in seconds."),
        )
    dt = _even_step(reader, lines, rows[:, 0])
    columns = enumerate(zip(named[1:], rows.T[1:], strict=True), 1)
    return Record(
        "plain",
        [
            Channel(name or str(number), dt, column * reader.scale(unit, line))
            for number, ((name, unit), column) in columns
        ],
    )


def _even_step(reader: Reader, lines: list[int], times: NDArray[np.float64]) -> float:
    steps = np.diff(times)
    usual = float(np.median(steps))
    if (uneven := np.flatnonzero(~(np.abs(steps - usual) < 0.01 * usual))).size:
        fault = Text(
            "時間刻みが不均一です（ここでは {here} s、通常は {usual} s）。",
            "The time steps are uneven: {here} s here, and {usual} s elsewhere.",
        )
        remedy = Text("最初の列を等間隔の時刻にしてください。", "Make the first column evenly spaced times.")
        raise reader.fault(
            lines[uneven[0] + 1],
            "time",
            fault.format(here=f"{steps[uneven[0]]:g}", usual=f"{usual:g}"),
            remedy,
        )
    return float(f"{steps.mean():.9g}")


def _name_and_unit(heading: str) -> tuple[str, str | None]:
    if match := re.fullmatch(r"(.*?)\s*[(\[](.+)[)\]]", heading):
        return match[1], match[2]
    match = re.fullmatch(r"(?i)(?:(.*)[_ ])?(g|gal|[cm]?m/s\^?2)", heading)
    return (match[1] or "", match[2]) if match else (heading, None)
