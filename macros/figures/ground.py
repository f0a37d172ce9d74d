"""The soil log, the piles and their springs."""

from itertools import product

from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle

from calc.chapters.foundation import Foundation
from calc.chapters.soil import SAND
from calc.chapters.soil_springs import Springs
from calc.trace import Text
from macros.book.voice import Voice
from macros.figures.drafting import BLUE, GREY, INK, PALE, charts, grid_plan, label
from macros.figures.frame import positions

_DEPTH = Text("深度 (m)", "Depth (m)")


def soil_log(voice: Voice, foundation: Foundation) -> Figure:
    figure, (log, blows) = charts(2, height=3.3, width=5.4, share_y=True)
    layers = foundation.layers
    edges = [0.0, *(layer.given.bottom.number for layer in layers)]
    for layer, top, bottom in zip(layers, edges, edges[1:], strict=False):
        soil = layer.given.soil.word
        assert soil is not None
        log.add_patch(
            Rectangle(
                (0, top),
                0.2,
                bottom - top,
                facecolor="white" if soil == SAND else GREY,
                edgecolor=INK,
                linewidth=0.6,
            )
        )
        label(
            log,
            (0.2, (top + bottom) / 2),
            f"{layer.name}  {voice.plain(soil.label)}",
            (5, 0),
            ha="left",
            fontsize=7.5,
        )
    log.add_patch(
        Rectangle((0.85, 0), 0.1, foundation.pile.length.number, facecolor=PALE, edgecolor=INK, linewidth=0.8)
    )
    label(log, (0.9, 0), voice.plain(Text("杭", "Pile")), (0, 7))
    log.set(xlim=(0, 1), ylim=(edges[-1], 0), xticks=[], ylabel=voice.plain(_DEPTH))
    log.grid(False)
    blows.stairs(
        [layer.given.N.number for layer in layers],
        edges,
        orientation="horizontal",
        baseline=None,
        color=BLUE,
        linewidth=1.4,
    )
    blows.set_xlim(left=0)
    blows.set_xlabel(voice.plain(Text("N 値", "Blow count N")))
    return figure


def pile_plan(voice: Voice, foundation: Foundation) -> Figure:
    xs, ys = (positions(foundation.building, axis) for axis in "XY")
    figure, axes = grid_plan(xs, ys, tallest=2.9)
    for centre in product(xs.values(), ys.values()):
        axes.add_patch(
            Circle(
                centre, foundation.pile.diameter.number / 2000, facecolor=PALE, edgecolor=INK, linewidth=0.8
            )
        )
    return figure


def springs(voice: Voice, outcome: Springs) -> Figure:
    figure, axes = charts(3, height=3.1, share_y=True)
    depths = [spring.sheet["z"].number for spring in outcome.springs]
    for chart, key, title in zip(axes, ("Kh", "Py", "dy"), ("Kh (kN/m)", "Py (kN)", "δy (cm)"), strict=True):
        chart.plot(
            [spring.sheet[key].number for spring in outcome.springs],
            depths,
            "o-",
            color=BLUE,
            markersize=2.5,
            linewidth=1,
        )
        chart.set_xlim(left=0)
        chart.set_xlabel(title)
        chart.locator_params(axis="x", nbins=4)
    axes[0].set(ylim=(depths[-1], 0), ylabel=voice.plain(_DEPTH))
    return figure
