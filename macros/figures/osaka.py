"""The Osaka spectra, a log with its safety against liquefaction, and a pile's pushover."""

import math

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from calc.chapters.liquefaction import Liquefaction
from calc.chapters.osaka.pile_capacity import PileCapacity
from calc.chapters.osaka_load import OsakaLoad
from calc.chapters.soil import SAND
from calc.trace import Text
from macros.book.voice import Voice
from macros.figures.drafting import BLUE, GREY, INK, PALE, RED, STYLES, charts, label


def spectra(voice: Voice, load: OsakaLoad) -> Figure:
    figure, (chart,) = charts(1, 2.6, 5)
    periods = np.linspace(0.01, 3, 300).round(2)
    for (zone, curve), style in zip(load.curves(periods.tolist()).items(), STYLES, strict=False):
        chart.plot(periods, curve, **style, label=voice.plain(zone.label))
    if (C := load.sheet["C"]).known:
        T = load.law.sheet["T"]
        chart.plot(T.number, C.number, "o", color=INK)
        label(
            chart,
            (T.number, C.number),
            f"T = {T.figure} s\nSa/g = {C.figure}",
            # The space beneath the curves is free at short periods, and that above them at long ones.
            (0, -72 if T.number < 1.2 else 48),
            ha="left" if T.number < 0.4 else "center",
            arrowprops={"arrowstyle": "-", "linewidth": 0.5, "relpos": (0 if T.number < 0.4 else 0.5, 0.5)},
        )
    chart.set(xlim=(0, 3), ylim=(0, 1.5), xlabel=voice.plain(Text("周期 (s)", "Period (s)")), ylabel="Sa/g")
    chart.legend(loc="upper right")
    return figure


def liquefaction(voice: Voice, found: Liquefaction) -> Figure:
    figure, (column, blows, safety) = charts(3, height=4, share_y=True)
    log = found.log
    bottom = min(log.layers[-1].given.bottom.number, 25)
    for layer in (layer for layer in log.layers if layer.top.number < bottom):
        top, end, name = layer.top.number, min(layer.given.bottom.number, bottom), log.names[layer.name].word
        column.add_patch(
            Rectangle(
                (0, top),
                0.18,
                end - top,
                facecolor="white" if layer.given.soil.word == SAND else GREY,
                edgecolor=INK,
                linewidth=0.6,
            )
        )
        label(
            column,
            (0.18, (top + end) / 2),
            voice.plain(name.label) if name else "",
            (4, 0),
            ha="left",
            fontsize=7,
        )
    column.set(xlim=(0, 1), ylim=(bottom, 0), xticks=[], ylabel=voice.plain(Text("深度 (m)", "Depth (m)")))
    column.grid(False)
    blows.plot(
        *([test[key].number for test in log.all_tests] for key in ("N", "z")),
        "o-",
        color=BLUE,
        markersize=3,
        linewidth=0.9,
    )
    blows.axhline(log.water_depth.number, color=BLUE, linestyle="--", linewidth=0.7)
    blows.set(xlim=0, xlabel=voice.plain(Text("N 値", "Blow count N")))
    label(
        blows,
        (blows.get_xlim()[1] / 2, log.water_depth.number),
        voice.plain(Text("地下水位", "Water")),
        (0, 5),
        ha="right",
        fontsize=7,
    )
    safety.axvspan(0, 1, color=PALE, zorder=0)
    for s in (point.sheet for point in found.points if not math.isnan(point.sheet["FL"].number)):
        F_L = s["FL"].number
        safety.plot(
            min(F_L, 2),
            s["z"].number,
            "o" if F_L <= 2 else ">",
            color=RED if F_L <= 1 else INK,
            markerfacecolor=RED if F_L <= 1 else "white",
            markersize=4,
            clip_on=False,
        )
    safety.set(xlim=(0, 2), xlabel="FL")
    return figure


def pile(voice: Voice, solved: PileCapacity) -> Figure:
    figure, (chart,) = charts(1, 2.3, 4)
    if solved.curve:
        chart.plot(100 * solved.curve.drifts[:, 0], solved.curve.factors, color=BLUE)
    chart.set(
        xlim=0,
        ylim=0,
        xlabel=voice.plain(Text("杭頭変位 (cm)", "Head displacement (cm)")),
        ylabel=voice.plain(Text("水平力 (kN)", "Load (kN)")),
    )
    return figure
