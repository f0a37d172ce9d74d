"""What reading any ground-motion file needs: its numbers, its unit, and faults that name their line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from calc.inputs.limits import CELLS, SAMPLES
from calc.trace import InputError, Refusal, Source, Text
from calc.trace.units import normal

UNITS = {"g": 9.80665, "gal": 0.01, "cm/s2": 0.01, "m/s2": 1.0, "mm/s2": 0.001}
"""In m/s²."""

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d{1,3})?"
FETCH_AGAIN = Text("記録を入手し直してください。", "Obtain the record again.")
LONGEST_HEADING = 300
"""Characters. No more of a line is searched for names and units, so the search is quick."""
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


@dataclass
class Reader:
    file: str
    lines: list[str]
    unit: str | None
    dt: float | None

    def fault(self, line: int, field: str, fault: Text, remedy: Text) -> InputError:
        return InputError([Refusal(fault, remedy).at(Source(self.file, line), field)])

    def require_plausible(self, channel: Channel) -> None:
        if not 1e-4 <= channel.dt <= 0.1:
            fault = Text(
                "時間刻み {dt} s は 0.0001～0.1 s の範囲外です。",
                "The time step of {dt} s is outside 0.0001 to 0.1 s.",
            )
            raise self.fault(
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
            raise self.fault(
                0,
                "dt",
                fault.format(dt=f"{channel.dt:g}"),
                Text("dt の指定を削除してください。", 'Remove "dt".'),
            )
        if not channel.peak <= _LARGEST:
            fault = Text("最大加速度が {peak} m/s² になります。", "The peak would be {peak} m/s².")
            raise self.fault(
                0,
                "unit",
                fault.format(peak=f"{channel.peak:.4g}"),
                Text("単位を確認してください。", "Check the unit."),
            )

    def header(self, name: str, pattern: str) -> tuple[int, re.Match[str]]:
        for line, text in enumerate(self.lines[:20], 1):
            if match := re.search(pattern, text[:LONGEST_HEADING], re.IGNORECASE):
                return line, match
        raise self.fault(
            1,
            name,
            Text("ヘッダーのこの項目を読めません。", "This entry of the header is missing or unreadable."),
            FETCH_AGAIN,
        )

    def scale(self, named: str | None, line: int) -> float:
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
                raise self.fault(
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
            raise self.fault(
                line,
                "unit",
                fault.format(unit=own),
                Text("unit の指定を削除してください。", 'Remove "unit".'),
            )
        if not (chosen := own or given):
            raise self.fault(
                line,
                "unit",
                Text("加速度の単位が書かれていません。", "The file names no unit of acceleration."),
                remedy,
            )
        return UNITS[chosen]

    def number(self, cell: str, line: int) -> float:
        if not re.fullmatch(NUMBER, cell):
            fault = Text("「{cell}」は数値ではありません。", '"{cell}" is not a number.').format(
                cell=cell[:30]
            )
            raise self.fault(line, "data", fault, Text("この行を直してください。", "Correct this line."))
        return float(cell.lower().replace("d", "e"))

    def stream(self, after: int, expected: int) -> NDArray[np.float64]:
        """Numbers that run across lines. Fixed-width fields leave no space before a minus."""
        SAMPLES.require(expected)
        cells = (
            (line, cell)
            for line, text in enumerate(self.lines[after:], after + 1)
            for cell in re.sub(r"(?<=\d)-", " -", text).replace(",", " ").split()
        )
        numbers = np.array([self.number(cell, line) for line, cell in islice(cells, SAMPLES.most + 1)])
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
            raise self.fault(
                len("\n".join(self.lines).rstrip().split("\n")),
                "data",
                fault.format(expected=expected, found=len(numbers)),
                FETCH_AGAIN,
            )
        return numbers

    def rows(self, after: int) -> Iterator[tuple[int, list[str]]]:
        for line, text in enumerate(self.lines[after:], after + 1):
            if any(cells := cells_of(text)) and not text.startswith("#"):
                yield line, cells

    def table(self, after: int, width: int) -> tuple[list[int], NDArray[np.float64]]:
        rows = dict(self.rows(after))
        SAMPLES.require(len(rows))
        CELLS.require(len(rows) * width)
        for line, cells in rows.items():
            if len(cells) != width:
                fault = Text(
                    "この行の値は {found} 個で、{width} 個ではありません（途中で切れている可能性があります）。",
                    "This line has {found} values, not {width}: it may be truncated.",
                )
                raise self.fault(
                    line,
                    "data",
                    fault.format(found=len(cells), width=width),
                    Text("この行を直してください。", "Correct this line."),
                )
        if len(rows) < 2:
            raise self.fault(
                after + 1,
                "data",
                Text("記録の値がありません。", "The record is truncated: it has no samples."),
                FETCH_AGAIN,
            )
        return list(rows), np.array(
            [[self.number(cell, line) for cell in cells] for line, cells in rows.items()]
        )


def cells_of(text: str) -> list[str]:
    """Empty columns at either side are dropped. Where ``;`` separates cells, a comma is left to be refused."""
    separator = next((sign for sign in ";\t," if sign in text), None)
    return [cell.strip(' "') for cell in text.strip(f" {separator or ''}").split(separator)]
