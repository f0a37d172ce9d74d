"""Quantities over the height of a building."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from calc.chapters.frame.mechanism import Pushed
from calc.chapters.second_stage import SecondStage
from calc.chapters.seismic_load import SeismicLoad
from calc.trace import Sheet, Text
from macros.book.voice import Voice
from macros.figures.drafting import BLUE, RED, charts, label


def profile(voice: Voice, chart: Axes, storeys: Mapping[str, Sheet], key: str, **style: Any) -> None:
    """``storeys`` runs from the top down."""
    levels = [int(name) for name in storeys]
    usual: dict[str, Any] = {"color": BLUE, "marker": "o", "markersize": 3.5}
    chart.plot([sheet[key].number for sheet in storeys.values()], levels, **usual | style)
    chart.yaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
    if chart is chart.figure.axes[0]:
        chart.set_ylabel(voice.plain(Text("階", "Storey")))
    chart.locator_params(axis="x", nbins=5)


def shears(voice: Voice, load: SeismicLoad) -> Figure:
    figure, axes = charts(2, height=2.4, width=5.6, share_y=True)
    for chart, key, title in zip(axes, ("Ci", "Qi"), ("Ci", "Qi (kN)"), strict=True):
        profile(voice, chart, load.storeys, key)
        chart.set_xlim(left=0)
        chart.set_xlabel(title)
    return figure


def capacities(voice: Voice, stage: SecondStage) -> Figure:
    figure, axes = charts(2, height=2.7, share_y=True)
    for chart, direction in zip(axes, stage.directions.values(), strict=True):
        profile(voice, chart, direction.storeys, "Qu_net", label="Qu′")
        profile(
            voice,
            chart,
            direction.storeys,
            "Qun",
            label="Qun",
            color=RED,
            marker="s",
            linestyle="--",
            markerfacecolor="white",
        )
        chart.set_xlim(left=0)
        chart.set_xlabel(
            voice.plain(
                Text("{axis} 方向の層せん断力 (kN)", "Storey shear in {axis} (kN)").format(
                    axis=direction.axis
                ),
                "\n",
            )
        )
        chart.legend(loc="upper right")
    return figure


def pushover_curves(voice: Voice, pushed: Pushed) -> Figure:
    figure, axes = charts(2, height=3.2, share_y=True)
    for chart, axis in zip(axes, "XY", strict=True):
        for run, dashes in zip(pushed.along(axis), ("-", "--"), strict=True):
            for drifts, (name, shear) in zip(100 * run.result.drifts.T, pushed.shears.items(), strict=True):
                curve = run.result.factors * shear.number
                chart.plot(
                    drifts, curve, dashes, color=BLUE, linewidth=0.9, label=run.name if name == "1" else None
                )
                if run.sign > 0:
                    label(chart, (drifts[-1], curve[-1]), name, (3, 0), ha="left")
                factor, step = run.capacities[name]
                if step:
                    at = np.interp(
                        factor, run.result.factors[step - 1 : step + 1], drifts[step - 1 : step + 1]
                    )
                    chart.plot(at, factor * shear.number, "o", color=RED, markersize=3.5)
        chart.set(xlim=0, xlabel=voice.plain(Text("層間変位 (cm)", "Drift (cm)")))
        chart.legend(loc="lower right")
    axes[0].set(ylim=0, ylabel=voice.plain(Text("層せん断力 (kN)", "Storey shear (kN)")))
    return figure
