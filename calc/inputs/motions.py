"""Ground-motion files, recognised by content: K-NET and KiK-net, JMA, PEER, and plain columns."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calc.inputs.folder import decode
from calc.inputs.grids import readings_of
from calc.trace import InputError, Refusal, Source, Text
from calc.trace.units import normal

UNITS = {"g": 9.80665, "gal": 0.01, "cm/s2": 0.01, "m/s2": 1.0, "mm/s2": 0.001}
"""In m/s²."""

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d{1,3})?"
_UNIT_IN_WORDS = r"(?i)(?:[(\[]|(?:units?|単位)\s*[:=]?\s*)(gal|g|[cm]?m/s\^?2)(?![\w/])"
_KIK_NET = dict(zip("123456", ("NS1", "EW1", "UD1", "NS2", "EW2", "UD2"), strict=True))
_FETCH_AGAIN = Text("記録を入手し直してください。", "Obtain the record again.")
_LARGEST = 100.0
"""m/s². The strongest record known is about 40."""


@dataclass(frozen=True, eq=False)
class Channel:
    """``dt`` is in s, and ``acceleration`` in m/s²."""

    name: str
    dt: float
    acceleration: NDArray[np.float64]
    in_borehole: bool = False

    @property
    def peak(self) -> float:
        return float(np.abs(self.acceleration).max())

    @property
    def is_vertical(self) -> bool:
        return bool(
            re.search(r"(?<![A-Z])(U-?D|UP|DWN|DOWN|VERT\w*|V|Z)(?![A-Z])|上下|鉛直", self.name.upper())
        )


@dataclass(frozen=True)
class Record:
    format: str
    channels: list[Channel]


def read_motion(file: str, data: bytes, unit: str | None = None, dt: float | None = None) -> Record:
    """``unit`` and ``dt`` serve a plain file that names neither. Raises InputError."""
    try:
        return _Reader(file, _lines(data), unit, dt).record()
    except Refusal as refusal:
        raise InputError([refusal.at(Source(file))]) from None


def _lines(data: bytes) -> list[str]:
    if not data.startswith(b"PK\x03\x04"):
        return [normal(line) for line in decode(data).split("\n")]
    rows = dict(next((grid.rows for grid in readings_of(data) if grid.rows), []))
    return [normal("\t".join(rows.get(line, []))) for line in range(1, max(rows, default=0) + 1)]


@dataclass
class _Reader:
    file: str
    lines: list[str]
    unit: str | None
    dt: float | None

    def record(self) -> Record:
        head = "\n".join(self.lines[:20])
        if re.search("(?im)^Origin Time", head):
            record = self._k_net()
        elif re.search("(?im)^SITE CODE|^SAMPLING RATE", head):
            record = self._jma()
        else:
            record = self._peer() if re.search(r"(?i)\bNPTS\b", head) else self._plain()
        for channel in record.channels:
            self._require_plausible(channel)
        return record

    def _fault(self, line: int, field: str, fault: Text, remedy: Text) -> InputError:
        return InputError([Refusal(fault, remedy).at(Source(self.file, line), field)])

    def _require_plausible(self, channel: Channel) -> None:
        if not 1e-4 <= channel.dt <= 0.1:
            fault = Text(
                "時間刻み {dt} s は 0.0001～0.1 s の範囲外です。",
                "The time step of {dt} s is outside 0.0001 to 0.1 s.",
            )
            raise self._fault(
                0,
                "dt",
                fault.format(dt=f"{channel.dt:g}"),
                Text("時間の単位を確認してください。", "Check the unit of time."),
            )
        if self.dt and abs(self.dt / channel.dt - 1) > 1e-6:
            fault = Text(
                "ファイルの時間刻みは {dt} s で、指定と異なります。",
                "The file's time step is {dt} s, not the one given.",
            )
            raise self._fault(
                0,
                "dt",
                fault.format(dt=f"{channel.dt:g}"),
                Text("dt の指定を削除してください。", 'Remove "dt".'),
            )
        if not channel.peak <= _LARGEST:
            fault = Text("最大加速度が {peak} m/s² になります。", "The peak would be {peak} m/s².")
            raise self._fault(
                0,
                "unit",
                fault.format(peak=f"{channel.peak:.4g}"),
                Text("単位を確認してください。", "Check the unit."),
            )

    def _header(self, name: str, pattern: str) -> tuple[int, re.Match[str]]:
        for line, text in enumerate(self.lines[:20], 1):
            if match := re.search(pattern, text, re.IGNORECASE):
                return line, match
        raise self._fault(
            1,
            name,
            Text("ヘッダーのこの項目を読めません。", "This entry of the header is missing or unreadable."),
            _FETCH_AGAIN,
        )

    def _scale(self, named: str | None, line: int) -> float:
        """From the file's unit to m/s². A unit is never guessed."""
        own, given = (
            text and re.sub(r"/s(ec)?(/s(ec)?|\^?2)$", "/s2", normal(text).lower().replace(" ", ""))
            for text in (named, self.unit)
        )
        remedy = Text(
            "次のいずれかを、見出しか「unit」に書いてください: {units}",
            'Name one of these in the heading, or as "unit": {units}',
        ).format(units=", ".join(UNITS))
        for unit in filter(None, (own, given)):
            if unit not in UNITS:
                raise self._fault(
                    line,
                    "unit",
                    Text(
                        "「{unit}」は加速度の単位として解釈できません。",
                        '"{unit}" is not a known unit of acceleration.',
                    ).format(unit=unit),
                    remedy,
                )
        if own and given and UNITS[own] != UNITS[given]:
            fault = Text(
                "ファイルの単位は {unit} で、指定と異なります。",
                "The file's unit is {unit}, not the one given.",
            )
            raise self._fault(
                line,
                "unit",
                fault.format(unit=own),
                Text("unit の指定を削除してください。", 'Remove "unit".'),
            )
        if not (chosen := own or given):
            raise self._fault(
                line,
                "unit",
                Text("加速度の単位が書かれていません。", "The file names no unit of acceleration."),
                remedy,
            )
        return UNITS[chosen]

    def _number(self, cell: str, line: int) -> float:
        if not re.fullmatch(_NUMBER, cell):
            fault = Text("「{cell}」は数値ではありません。", '"{cell}" is not a number.').format(
                cell=cell[:30]
            )
            raise self._fault(line, "data", fault, Text("この行を直してください。", "Correct this line."))
        return float(cell.lower().replace("d", "e"))

    def _stream(self, after: int, expected: int) -> NDArray[np.float64]:
        """Numbers that run across lines. Fixed-width fields leave no space before a minus."""
        cells = (
            (line, cell)
            for line, text in enumerate(self.lines[after:], after + 1)
            for cell in re.sub(r"(?<=\d)-", " -", text).replace(",", " ").split()
        )
        numbers = np.array([self._number(cell, line) for line, cell in cells])
        if len(numbers) != expected or expected < 2:
            fault = (
                Text(
                    "記録が途中で切れています（{expected} 点のうち {found} 点）。",
                    "The record is truncated: {found} of {expected} points.",
                )
                if len(numbers) <= expected
                else Text(
                    "ヘッダーの {expected} 点より多い {found} 点があります。",
                    "The record has {found} points, more than its header's {expected}.",
                )
            )
            raise self._fault(
                len("\n".join(self.lines).rstrip().split("\n")),
                "data",
                fault.format(expected=expected, found=len(numbers)),
                _FETCH_AGAIN,
            )
        return numbers

    def _k_net(self) -> Record:
        rate = float(self._header("Sampling Freq", r"^Sampling Freq\S*\s+([1-9]\d*)\s*Hz")[1][1])
        duration = float(self._header("Duration Time", r"^Duration Time\S*\s+(\d+\.?\d*)")[1][1])
        direction = self._header("Dir.", r"^Dir\.\s+(\S+)")[1][1]
        line, scale = self._header("Scale Factor", r"^Scale Factor\s+(\d+\.?\d*)\((.+)\)/([1-9]\d*\.?\d*)")
        counts = self._stream(self._header("Memo.", "^Memo")[0], round(rate * duration))
        acceleration = (
            (counts - counts.mean()) * float(scale[1]) / float(scale[3]) * self._scale(scale[2], line)
        )
        channel = Channel(
            _KIK_NET.get(direction, direction.replace("-", "")),
            1 / rate,
            acceleration,
            direction in ("1", "2", "3"),
        )
        return Record("KiK-net" if direction in _KIK_NET else "K-NET", [channel])

    def _jma(self) -> Record:
        rate = float(self._header("SAMPLING RATE", r"^SAMPLING RATE\s*=\s*([1-9]\d*)\s*Hz")[1][1])
        line, unit = self._header("UNIT", r"^UNIT\s*=\s*([^(,\s]+)")
        heading, names = self._header("NS,EW,UD", r"^(NS)\W+(EW)\W+(UD)")
        lines, rows = self._table(heading, 3)
        # The file states no length, but the agency records whole seconds.
        if len(rows) % rate:
            fault = Text(
                "記録が秒の途中で切れています（{found} 点）。",
                "The record is truncated within a second, at {found} points.",
            )
            raise self._fault(lines[-1], "data", fault.format(found=len(rows)), _FETCH_AGAIN)
        scale = self._scale(unit[1], line)
        return Record(
            "JMA",
            [
                Channel(name, 1 / rate, column * scale)
                for name, column in zip(names.groups(), rows.T, strict=True)
            ],
        )

    def _peer(self) -> Record:
        line, size = self._header(
            "NPTS, DT", rf"NPTS\s*=\s*(\d+)[\s,]*DT\s*=\s*({_NUMBER})|^(\d+)[\s,]+({_NUMBER})[\s,]+NPTS"
        )
        count, dt = filter(None, size.groups())
        unit_line, unit = self._header("UNITS OF", r"UNITS OF\s+([^\s.,]+)")
        scale, name = (
            self._scale(unit[1], unit_line),
            self.lines[max(unit_line - 2, 0)].split(",")[-1].split("(")[0].strip(),
        )
        return Record(
            "PEER AT2", [Channel(name or "1", self._number(dt, line), self._stream(line, int(count)) * scale)]
        )

    def _rows(self, after: int) -> Iterator[tuple[int, list[str]]]:
        for line, text in enumerate(self.lines[after:], after + 1):
            if any(cells := _cells(text)) and not text.startswith("#"):
                yield line, cells

    def _table(self, after: int, width: int) -> tuple[list[int], NDArray[np.float64]]:
        rows = dict(self._rows(after))
        for line, cells in rows.items():
            if len(cells) != width:
                fault = Text(
                    "この行の値は {found} 個で、{width} 個ではありません（途中で切れている可能性があります）。",
                    "This line has {found} values, not {width}: it may be truncated.",
                )
                raise self._fault(
                    line,
                    "data",
                    fault.format(found=len(cells), width=width),
                    Text("この行を直してください。", "Correct this line."),
                )
        if len(rows) < 2:
            raise self._fault(
                after + 1,
                "data",
                Text("記録の値がありません。", "The record is truncated: it has no samples."),
                _FETCH_AGAIN,
            )
        return list(rows), np.array(
            [[self._number(cell, line) for cell in cells] for line, cells in rows.items()]
        )

    def _plain(self) -> Record:
        first, cells = next(
            (
                (line, cells)
                for line, cells in self._rows(0)
                if all(re.fullmatch(_NUMBER, cell) for cell in cells)
                or (len(cells) > 1 and re.fullmatch(r"0\.?0*", cells[0]))
            ),
            (0, []),
        )
        if not first:
            fault = Text("地震動の記録として読めません。", "This is not a ground motion that can be read.")
            raise self._fault(
                1,
                "",
                fault,
                Text(
                    "K-NET、KiK-net、気象庁、PEER の形式か、時刻と加速度の列にしてください。",
                    "Use K-NET, KiK-net, JMA or PEER format, or columns of time and acceleration.",
                ),
            )
        lines, rows = self._table(first - 1, len(cells))
        line, heading = next(
            (
                (line, text)
                for line, text in reversed(list(enumerate(self.lines[: first - 1], 1)))
                if any(_cells(text))
            ),
            (first, ""),
        )
        named = [_name_and_unit(cell) for cell in _cells(re.sub(r"\s+(?=[(\[])", "", heading.lstrip("# ")))]
        if len(named) != len(cells):
            named = [("", None)] * len(cells)
        # A unit may also stand anywhere above the columns.
        above = {found.lower() for found in re.findall(_UNIT_IN_WORDS, "\n".join(self.lines[: first - 1]))}
        named = [
            (name, unit or (above.copy().pop() if len(above) == 1 and (index or len(cells) == 1) else None))
            for index, (name, unit) in enumerate(named)
        ]
        if len(cells) == 1:
            if rows[0, 0] == len(rows) - 1 > 10:
                raise self._fault(
                    first,
                    "data",
                    Text(
                        "最初の値は、データの個数のようです。",
                        "The first value looks like the number of samples.",
                    ),
                    Text("この行を削除してください。", "Remove this line."),
                )
            if not self.dt:
                raise self._fault(
                    first,
                    "dt",
                    Text("時刻の列がありません。", "There is no column of times."),
                    Text("時間刻み「dt」を指定してください。", 'Give the time step as "dt".'),
                )
            return Record(
                "plain", [Channel(named[0][0] or "1", self.dt, rows[:, 0] * self._scale(named[0][1], line))]
            )
        if named[0][1] and named[0][1].lower() not in ("s", "sec", "秒"):
            raise self._fault(
                line,
                "time",
                Text("時刻の単位「{unit}」は使えません。", 'Times cannot be in "{unit}".').format(
                    unit=named[0][1]
                ),
                Text("最初の列を秒単位の時刻にしてください。", "Make the first column time, in seconds."),
            )
        dt = self._even_step(lines, rows[:, 0])
        columns = enumerate(zip(named[1:], rows.T[1:], strict=True), 1)
        return Record(
            "plain",
            [
                Channel(name or str(number), dt, column * self._scale(unit, line))
                for number, ((name, unit), column) in columns
            ],
        )

    def _even_step(self, lines: list[int], times: NDArray[np.float64]) -> float:
        steps = np.diff(times)
        usual = float(np.median(steps))
        if (uneven := np.flatnonzero(~(np.abs(steps - usual) < 0.01 * usual))).size:
            fault = Text(
                "時間刻みが不均一です（ここでは {here} s、通常は {usual} s）。",
                "The time steps are uneven: {here} s here, and {usual} s elsewhere.",
            )
            remedy = Text(
                "最初の列を等間隔の時刻にしてください。", "Make the first column evenly spaced times."
            )
            raise self._fault(
                lines[uneven[0] + 1],
                "time",
                fault.format(here=f"{steps[uneven[0]]:g}", usual=f"{usual:g}"),
                remedy,
            )
        return float(f"{steps.mean():.9g}")


def _cells(text: str) -> list[str]:
    """Empty columns at either side are dropped. Where ``;`` separates cells, a comma is left to be refused."""
    separator = next((sign for sign in ";\t," if sign in text), None)
    return [cell.strip(' "') for cell in text.strip(f" {separator or ''}").split(separator)]


def _name_and_unit(heading: str) -> tuple[str, str | None]:
    if match := re.fullmatch(r"(.*?)\s*[(\[](.+)[)\]]", heading):
        return match[1], match[2]
    match = re.fullmatch(r"(?i)(?:(.*)[_ ])?(g|gal|[cm]?m/s\^?2)", heading)
    return (match[1] or "", match[2]) if match else (heading, None)
