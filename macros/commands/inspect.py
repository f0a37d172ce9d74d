"""``keisansho inspect``: how a file is read."""

import json
from collections.abc import Iterator
from pathlib import Path

from calc.inputs.folder import Folder
from calc.inputs.motions import Record, read_motion
from calc.trace import InputError, Refusal, Source, Text
from calc.trace.text import Language

_CHANNEL = Text(
    "{name}: {count} 点、時間刻み {dt} s、最大加速度 {peak} m/s²（{gal} gal）",
    "{name}: {count} points at {dt} s; peak {peak} m/s² ({gal} gal)",
)


def inspected(path: Path, as_json: bool, unit: str | None, dt: float | None, language: Language) -> str:
    try:
        data = Folder(path.resolve().parent).data(path.resolve().name)
    except Refusal as refusal:
        raise InputError([refusal.at(Source(str(path)))]) from None
    record = read_motion(str(path), data, unit, dt)
    return (
        json.dumps(_motion_json(record), indent=1) if as_json else "\n".join(_motion_lines(record, language))
    )


def _motion_json(record: Record) -> dict[str, object]:
    channels = [
        {"name": channel.name, "dt": channel.dt, "count": len(channel.acceleration), "peak": channel.peak}
        for channel in record.channels
    ]
    return {"format": record.format, "channels": channels}


def _motion_lines(record: Record, language: Language) -> Iterator[str]:
    yield Text("地震動（{format} 形式）", "Ground motion, in {format} format").format(format=record.format)[
        language
    ]
    for channel in record.channels:
        figures = {
            "count": f"{len(channel.acceleration):,}",
            "dt": f"{channel.dt:g}",
            "peak": f"{channel.peak:.6g}",
            "gal": f"{100 * channel.peak:.6g}",
        }
        yield (
            _CHANNEL.format(name=channel.name, **figures)[language]
            + channel.in_borehole * Text("、地中", "; borehole")[language]
        )
