"""What drawings share: sheets of paper, grid lines and dimensions. All reads in black and white."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

INK, GREY, PALE = "#111111", "#777777", "#dddddd"
BLUE, RED = "#1f4e8c", "#b3261e"
STYLES: tuple[dict[str, Any], ...] = (
    {"color": BLUE, "linestyle": "-"},
    {"color": RED, "linestyle": "--"},
    {"color": INK, "linestyle": ":"},
    {"color": GREY, "linestyle": "-."},
    {"color": GREY, "linestyle": "-"},
)
"""Lines that differ without their colours."""
CLEARING = {"facecolor": "white", "linewidth": 0, "pad": 0.6}
"""Behind a label that a line may cross."""
FULL_WIDTH = 6.4
"""Inches."""

Point = tuple[float, float]


def charts(
    count: int = 1, height: float = 3.0, width: float = FULL_WIDTH, share_y: bool = False
) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(width, height), layout="constrained")
    figure.get_layout_engine().set(wspace=0.08)  # type: ignore[union-attr, call-arg]
    axes = list(figure.subplots(1, count, squeeze=False, sharey=share_y)[0])
    for chart in axes:
        chart.grid(True)
        chart.set_axisbelow(True)
        for axis in (chart.xaxis, chart.yaxis):
            axis.set_major_formatter(FuncFormatter(lambda number, _: f"{number:,.10g}".replace("-", "−")))
    return figure, axes


def paper(width: float, height: float, tallest: float = 3.8, widest: float = 5.2) -> tuple[Figure, Axes]:
    """Axes to one scale for a subject of this size, which fills them; labels may stand outside."""
    scale = min(widest / width, tallest / height)
    figure = Figure(figsize=(width * scale, height * scale))
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set_axis_off()
    return figure, axes


def frame(axes: Axes, left: float, bottom: float, width: float, height: float) -> None:
    axes.set_xlim(left, left + width)
    axes.set_ylim(bottom, bottom + height)


def label(axes: Axes, at: Point, text: str, offset: Point = (0, 0), **style: Any) -> None:
    """Text at an offset in points, centred unless told otherwise."""
    style = {"ha": "center", "va": "center", "color": INK} | style
    axes.annotate(text, at, xytext=offset, textcoords="offset points", annotation_clip=False, **style)


def dimension(axes: Axes, start: Point, end: Point, text: str) -> None:
    """A level or upright dimension line, with its figure above it or to its left."""
    axes.plot(
        *zip(start, end, strict=True), color=INK, linewidth=0.5, marker="o", markersize=2, clip_on=False
    )
    middle, upright = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), start[0] == end[0]
    label(axes, middle, text, (-6, 0) if upright else (0, 5.5), rotation=90 if upright else 0, fontsize=7.5)


def millimetres(metres: float) -> str:
    return f"{metres * 1000:,.0f}"


def grid_plan(
    xs: Mapping[str, float], ys: Mapping[str, float], tallest: float = 3.8, widest: float = 5.2
) -> tuple[Figure, Axes]:
    """Named grid lines with their spans. Positions are in metres, in rising order."""
    (left, *_, right), (bottom, *_, top) = xs.values(), ys.values()
    margin = 0.11 * min(max(right - left, top - bottom), 2 * min(right - left, top - bottom))
    size = right - left + 2 * margin, top - bottom + 2 * margin
    figure, axes = paper(*size, tallest=tallest, widest=widest)
    frame(axes, left - margin, bottom - margin, *size)
    style: dict[str, Any] = {"color": GREY, "linewidth": 0.5, "linestyle": (0, (10, 2, 1, 2)), "zorder": 0}
    for name, x in xs.items():
        axes.plot([x, x], [bottom - margin, top + margin / 3], **style)
        label(axes, (x, bottom - margin), name, (0, -9))
    for name, y in ys.items():
        axes.plot([left - margin, right + margin / 3], [y, y], **style)
        label(axes, (left - margin, y), name, (-12, 0), ha="right")
    label(axes, (right + margin, bottom - margin), "→ X", (0, -9), ha="left", color=GREY)
    label(axes, (left - margin, top + margin), "↑ Y", (-12, -2), ha="right", color=GREY)
    for start, end in pairwise(xs.values()):
        dimension(axes, (start, bottom - margin), (end, bottom - margin), millimetres(end - start))
    for start, end in pairwise(ys.values()):
        dimension(axes, (left - margin, start), (left - margin, end), millimetres(end - start))
    return figure, axes
