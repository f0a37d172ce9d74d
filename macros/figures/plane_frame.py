"""One line of a solved frame, in elevation: its forces, its check ratios and its hinges."""

import math
from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.transforms import offset_copy

from calc.analysis.frame.model import Floats
from calc.chapters.frame.elastic import Stresses
from calc.chapters.frame.grid_frame import PLANE, GridFrame
from calc.chapters.frame.mechanism import Pushed
from calc.chapters.frame.ultimate import Run
from calc.chapters.member_checks import MemberChecks
from calc.trace import Text
from macros.book.voice import Voice
from macros.figures.drafting import FULL_WIDTH, GREY, INK, RED, label

_SMALL, _NUMBER = 5.2, 5.6
_TINT, _EDGE = "#d5e1f0", "#8aa6cc"
"""Pale enough for a number to be read across them."""
_FORCES = (
    Text("曲げモーメント (kN·m)", "moment (kN·m)"),
    Text("せん断力 (kN)", "shear (kN)"),
    Text("軸力 (kN)", "axial force (kN)"),
)


class _Line:
    """``faces`` has each member's two faces as (along, up), in m."""

    def __init__(self, frame: GridFrame, axis: str, line: str) -> None:
        self.frame, self.axis = frame, axis
        self.girders, self.columns = frame.on_line(axis, line)
        self.members = [
            *(girder.member for girder in self.girders),
            *(column.member for column in self.columns),
        ]
        self.bases = [column for column in self.columns if column.storey == "1"]
        self.places = frame.places[:, (PLANE[axis], 2)]
        self.ends = np.array([self.nodes(member) for member in self.members])

    def nodes(self, index: int) -> Floats:
        member = self.frame.model.members[index]
        return self.places[[member.start, member.end]]

    def at(self, index: int, x: Floats) -> Floats:
        """Points at these distances from the member's first face."""
        start, end = self.nodes(index)
        return np.asarray(
            start
            + np.outer(x + self.frame.model.members[index].rigid[0], (end - start) / math.dist(start, end))
        )

    def panels(
        self, rows: int, columns: int, tallest: float, depth: float = 0
    ) -> tuple[Figure, Iterator[Axes]]:
        (left, _), (right, top) = self.ends.min(axis=(0, 1)), self.ends.max(axis=(0, 1))
        margin = 0.09 * (right - left)
        height = min(tallest, FULL_WIDTH / columns * (top + depth) / (right - left) + 0.5)
        figure = Figure(figsize=(FULL_WIDTH, height * rows))
        panels = list(figure.subplots(rows, columns, squeeze=False).flat)
        figure.subplots_adjust(
            0.01, 0.12 / height / rows, 0.99, 1 - 0.2 / height / rows, 0.04, 0.36 / (height - 0.36)
        )
        for axes in panels:
            axes.set_axis_off()
            axes.set(xlim=(left - margin, right + margin), ylim=(-depth - 0.02 * top, 1.07 * top))
            axes.add_collection(LineCollection(list(self.ends), colors=INK, linewidths=0.6, zorder=2))
            for base in self.bases:
                label(
                    axes,
                    (self.places[base.foot, 0], -depth),
                    base.point[PLANE[self.axis]],
                    (0, -8),
                    fontsize=6.5,
                )
            for floor, girder in {girder.floor: girder for girder in self.girders}.items():
                axes.text(
                    left - margin,
                    self.nodes(girder.member)[0, 1],
                    f"{floor}F",
                    fontsize=6,
                    color=GREY,
                    va="center",
                )
        return figure, iter(panels)

    def write(self, axes: Axes, index: int, text: str, colour: str = INK) -> None:
        """Above a girder, or to the right of a column."""
        start, end = self.nodes(index)
        upright = start[0] == end[0]
        x, y = start + (end - start) * (0.42 if upright else 0.5)
        style = {"ha": "left", "va": "center"} if upright else {"ha": "center", "va": "bottom"}
        right, up = (1.8, 0) if upright else (0, 0.6)
        beside = offset_copy(axes.transData, axes.get_figure(root=True), right, up, "points")
        axes.text(
            x,
            y,
            text,
            style,
            fontsize=_NUMBER,
            color=colour,
            in_layout=False,
            transform=beside,
        )


def forces(voice: Voice, stresses: Stresses, axis: str, name: str) -> Figure:
    line, solved = _Line(stresses.frame, axis, name), stresses.plane_forces(axis)
    figure, panels = line.panels(3, 2, tallest=2.6)
    cases = Text("長期", "Long-term"), Text(f"+{axis} 地震時", f"+{axis} earthquake")
    for kind, title in enumerate(_FORCES):
        for case, when in enumerate(cases):
            axes, curves = next(panels), {}
            axes.set_title(
                voice.plain(Text("{when}の{title}", "{when} {title}").format(when=when, title=title)),
                fontsize=7.5,
                pad=2,
            )
            for index in line.members if kind < 2 else [column.member for column in line.columns]:
                span, (tension, *_), ends = (
                    line.frame.span(index, loaded=not case),
                    solved[index, case],
                    solved[index, case, 1:],
                )
                x = span.places() if span.load.uniform or span.load.points else np.array([0, span.length])
                curves[index] = (
                    x,
                    (span.moment(x, ends), span.shear(x, ends), np.full_like(x, -tension))[kind],
                )
            if np.isfinite(solved).all():
                _diagram(axes, line, curves, kind)
    return figure


def _diagram(axes: Axes, line: _Line, curves: dict[int, tuple[Floats, Floats]], kind: int) -> None:
    reach = 0.35 * min(line.frame.clear[index] for index in curves)
    scale, shapes = reach / max(1.0, *(np.abs(force).max() for _, force in curves.values())), []
    for index, (x, force) in curves.items():
        points = line.at(index, x)
        # Moments stand on the side in tension.
        side = np.array([1, 0] if points[0, 0] == points[-1, 0] else [0, 1]) * (1 if kind else -1)
        shapes.append([points[0], *(points + np.outer(force * scale, side)), points[-1]])
        peak = force[np.abs(force).argmax()]
        line.write(axes, index, f"{round(peak if kind == 2 else abs(peak)):,}".replace("-", "−"))
    axes.add_collection(PolyCollection(shapes, facecolors=_TINT, edgecolors=_EDGE, linewidths=0.3, zorder=1))


def ratios(voice: Voice, checks: MemberChecks, axis: str, name: str) -> Figure:
    line, found = _Line(checks.stresses.frame, axis, name), checks.ratios
    figure, panels = line.panels(1, 2, tallest=2.4)
    titles = Text("曲げ（柱は軸力を含む）", "Bending, with axial force in columns"), Text("せん断", "Shear")
    for axes, title, kind in zip(panels, titles, found.T, strict=True):
        axes.set_title(voice.plain(title), fontsize=7.5, pad=2)
        for index in line.members:
            # Rounded up, so that 1.004 never reads as 1.00.
            text = f"{math.ceil(round(100 * kind[index], 6)) / 100:.2f}" if np.isfinite(kind[index]) else "NA"
            line.write(
                axes, index, f"{text} NG" if kind[index] > 1 else text, INK if kind[index] <= 1 else RED
            )
    return figure


def hinges(voice: Voice, pushed: Pushed, axis: str, name: str) -> Figure:
    runs = pushed.along(axis)
    line = _Line(runs[0].frame, axis, name)
    piles = [member for base in line.bases for member in line.frame.piles.get(base.point, ())]
    hinged = [
        -line.nodes(member)[0, 1]
        for member in piles
        for run in runs
        if np.isfinite(run.plane_steps[member]).any()
    ]
    depth = max(hinged, default=0) + 2 * bool(piles)
    figure, panels = line.panels(1, 2, tallest=2.9, depth=depth)
    for axes, run in zip(panels, runs, strict=True):
        axes.set_title(
            voice.plain(Text("{name} 加力", "Pushed in {name}").format(name=run.name)), fontsize=7.5, pad=2
        )
        axes.add_collection(
            LineCollection([line.nodes(member) for member in piles], colors=GREY, linewidths=1.2)
        )
        _hinges(axes, line, run, piles)
    return figure


def _hinges(axes: Axes, line: _Line, run: Run, piles: list[int]) -> None:
    last, marks = max(step for _, step in run.capacities.values()), []
    # Of a pile's hinges, which crowd together, only the first is drawn.
    firsts = (
        min(line.frame.piles[base.point], key=lambda member: run.plane_steps[member].min())
        for base in line.bases
        if piles
    )
    for index in (*line.members, *firsts):
        clear, steps, (start, finish) = line.frame.clear[index], run.plane_steps[index], line.nodes(index)
        for end, (x, y) in enumerate(line.at(index, clear * np.array([0.07, 0.93]))):
            if np.isfinite(steps[end]) and (index not in piles or end == steps.argmin()):
                marks.append((x, y, steps[end]))
                if start[0] == finish[0]:
                    axes.text(x, y, f"  {steps[end]:.0f}", va="center", fontsize=_SMALL, in_layout=False)
                else:
                    axes.text(
                        x,
                        y + 0.4,
                        f"{steps[end]:.0f}",
                        ha="right" if end else "left",
                        va="bottom",
                        fontsize=_SMALL,
                        in_layout=False,
                    )
    for early, fill in ((True, RED), (False, "white")):
        places = np.array([(x, y) for x, y, step in marks if (step <= last) == early]).reshape(-1, 2)
        axes.plot(
            *places.T, "o", markersize=2.8, color=RED, markerfacecolor=fill, markeredgewidth=0.6, zorder=3
        )
