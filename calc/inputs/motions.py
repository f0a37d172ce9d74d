"""Ground-motion files, recognised by content: K-NET and KiK-net, JMA, PEER, and plain columns."""

import re
from collections.abc import Callable

from calc.inputs.folder import decode
from calc.inputs.grids import readings_of
from calc.inputs.limits import SAMPLES
from calc.inputs.motion_columns import plain_columns
from calc.inputs.motion_reader import FETCH_AGAIN, NUMBER, Channel, Reader, Record
from calc.trace import InputError, Refusal, Source, Text
from calc.trace.units import normal

_LONGEST_HEADER = 100
_KIK_NET = dict(zip("123456", ("NS1", "EW1", "UD1", "NS2", "EW2", "UD2"), strict=True))


def read_motion(file: str, data: bytes, unit: str | None = None, dt: float | None = None) -> Record:
    """``unit`` and ``dt`` serve a plain file that names neither. Raises InputError."""
    try:
        return _record(Reader(file, _lines(data), unit, dt))
    except Refusal as refusal:
        raise InputError([refusal.at(Source(file))]) from None


def _lines(data: bytes) -> list[str]:
    if not data.startswith(b"PK\x03\x04"):
        return [normal(line) for line in decode(data).split("\n")]
    rows = dict(next((grid.rows for grid in readings_of(data) if grid.rows), []))
    return [normal("\t".join(rows.get(line, []))) for line in range(1, max(rows, default=0) + 1)]


def _reader_for(lines: list[str]) -> Callable[[Reader], Record]:
    head = "\n".join(lines[:20])
    if re.search("(?im)^Origin Time", head):
        return _k_net
    if re.search("(?im)^SITE CODE|^SAMPLING RATE", head):
        return _jma
    return _peer if re.search(r"(?i)\bNPTS\b", head) else plain_columns


def names_its_format(data: bytes) -> bool:
    return _reader_for(_lines(data)) is not plain_columns


def _record(reader: Reader) -> Record:
    SAMPLES.require(sum(map(bool, reader.lines)) - _LONGEST_HEADER)
    record = _reader_for(reader.lines)(reader)
    for channel in record.channels:
        reader.require_plausible(channel)
    return record


def _k_net(reader: Reader) -> Record:
    rate = float(reader.header("Sampling Freq", r"^Sampling Freq\S*\s+([1-9]\d*)\s*Hz")[1][1])
    duration = float(reader.header("Duration Time", r"^Duration Time\S*\s+(\d+\.?\d*)")[1][1])
    direction = reader.header("Dir.", r"^Dir\.\s+(\S+)")[1][1]
    line, scale = reader.header("Scale Factor", r"^Scale Factor\s+(\d+\.?\d*)\((.+)\)/([1-9]\d*\.?\d*)")
    counts = reader.stream(reader.header("Memo.", "^Memo")[0], round(rate * duration))
    acceleration = (counts - counts.mean()) * float(scale[1]) / float(scale[3]) * reader.scale(scale[2], line)
    channel = Channel(
        _KIK_NET.get(direction, direction.replace("-", "")),
        1 / rate,
        acceleration,
        direction in ("1", "2", "3"),
    )
    return Record("KiK-net" if direction in _KIK_NET else "K-NET", [channel])


def _jma(reader: Reader) -> Record:
    rate = float(reader.header("SAMPLING RATE", r"^SAMPLING RATE\s*=\s*([1-9]\d*)\s*Hz")[1][1])
    line, unit = reader.header("UNIT", r"^UNIT\s*=\s*([^(,\s]+)")
    heading, names = reader.header("NS,EW,UD", r"^(NS)\W+(EW)\W+(UD)")
    lines, rows = reader.table(heading, 3)
    # The file states no length, but the agency records whole seconds.
    if len(rows) % rate:
        fault = Text(
            "記録が秒の途中で切れています（{found} 点）。",
            "The record is truncated within a second, at {found} points.",
        )
        raise reader.fault(lines[-1], "data", fault.format(found=len(rows)), FETCH_AGAIN)
    scale = reader.scale(unit[1], line)
    return Record(
        "JMA",
        [
            Channel(name, 1 / rate, column * scale)
            for name, column in zip(names.groups(), rows.T, strict=True)
        ],
    )


def _peer(reader: Reader) -> Record:
    line, size = reader.header(
        "NPTS, DT", rf"NPTS\s*=\s*(\d+)[\s,]*DT\s*=\s*({NUMBER})|^(\d+)[\s,]+({NUMBER})[\s,]+NPTS"
    )
    count, dt = filter(None, size.groups())
    unit_line, unit = reader.header("UNITS OF", r"UNITS OF\s+([^\s.,]+)")
    scale, name = (
        reader.scale(unit[1], unit_line),
        reader.lines[max(unit_line - 2, 0)].split(",")[-1].split("(")[0].strip(),
    )
    return Record(
        "PEER AT2", [Channel(name or "1", reader.number(dt, line), reader.stream(line, int(count)) * scale)]
    )
