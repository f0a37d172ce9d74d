"""``keisansho inspect``: how a file is read."""

import json
from collections.abc import Iterator
from pathlib import Path

from calc.chapters.boring_log import soil_class
from calc.inputs.borings import NO_TESTS, Log, is_log, read_log
from calc.inputs.folder import Folder
from calc.inputs.motion_reader import Record
from calc.inputs.motions import read_motion
from calc.trace import InputError, Refusal, Source, Text
from calc.trace.text import Language
from macros.commands.terminal import tell

_CHANNEL = Text(
    "{name}: {count} 点、時間刻み {dt} s、最大加速度 {peak} m/s²（{gal} gal）",
    "{name}: {count} points at {dt} s; peak {peak} m/s² ({gal} gal)",
)


def inspected(path: Path, as_json: bool, unit: str | None, dt: float | None, language: Language) -> str:
    try:
        data = Folder(path.resolve().parent).data(path.resolve().name)
        found = read_log(str(path), data) if is_log(data) else read_motion(str(path), data, unit, dt)
    except Refusal as refusal:
        raise InputError([refusal.at(Source(str(path)))]) from None
    if isinstance(found, Record):
        return (
            json.dumps(_motion_json(found), indent=1)
            if as_json
            else "\n".join(_motion_lines(found, language))
        )
    if not found.tests:
        tell(f"{path}: {NO_TESTS[language]}")
    return json.dumps(_log_json(found), indent=1) if as_json else "\n".join(_log_lines(found, language))


def _log_json(log: Log) -> dict[str, object]:
    return {
        "format": log.format,
        "water_depth": log.water[0] if log.water else None,
        "layers": [{"bottom": stratum.bottom, "name": stratum.name} for stratum in log.strata],
        "tests": [
            {
                "depth": test.depth,
                "blows": test.blows,
                "penetration": test.penetration,
                "N": test.N,
                "capped": test.is_capped,
            }
            for test in log.tests
        ],
    }


def _log_lines(log: Log, language: Language) -> Iterator[str]:
    def shown(number: float | None) -> str:
        return "—" if number is None else f"{number:.4g}"

    heading = Text(
        "柱状図（{format}）：{layers} 層、試験 {tests} 回、最も浅い孔内水位 {water} m",
        "Boring log ({format}): {layers} layers, {tests} tests; shallowest water level {water} m",
    )
    yield heading.format(
        format=log.format,
        layers=str(len(log.strata)),
        tests=str(len(log.tests)),
        water=shown(log.water[0] if log.water else None),
    )[language]
    for stratum in log.strata:
        word = soil_class(stratum.name)
        kind = word.label if word else Text("区分の指定が必要", "its class must be given")
        yield f"  ~{stratum.bottom:6.2f} m  {stratum.name} ({kind[language]})"
    for test in log.tests:
        capped = test.is_capped * Text("（上限）", " (capped)")[language]
        yield f"  {test.depth:7.2f} m  {shown(test.blows)} / {shown(test.penetration)} m  N = {shown(test.N)}{capped}"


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
