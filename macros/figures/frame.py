"""Plans and elevations of a steel frame."""

from itertools import accumulate, pairwise

from matplotlib.figure import Figure

from calc.chapters.building import Building
from calc.chapters.frame.elastic import Stresses
from calc.chapters.steel_members import Schedule
from calc.members.grid import across
from macros.book.voice import Voice
from macros.figures.drafting import BLUE, GREY, INK, dimension, frame, grid_plan, label, millimetres, paper


def positions(building: Building, axis: str) -> dict[str, float]:
    return {name: line.number for name, line in building.inputs.grid.lines(axis).items()}


def floor_plan(voice: Voice, schedule: Schedule) -> Figure:
    lines = {axis: positions(schedule.building, axis) for axis in "XY"}
    figure, axes = grid_plan(lines["X"], lines["Y"], tallest=3.5)
    for axis, girders in schedule.placement.girders.items():
        following = dict(pairwise(lines[axis]))
        for (line, first), mark in girders.items():
            along, aside = (lines[axis][first], lines[axis][following[first]]), lines[across(axis)][line]
            if axis == "X":
                axes.plot(along, [aside, aside], color=INK)
                label(axes, (sum(along) / 2, aside), mark, (0, -6), fontsize=6.5)
            else:
                axes.plot([aside, aside], along, color=INK)
                label(axes, (aside, sum(along) / 2), mark, (-5, 0), rotation=90, fontsize=6.5)
    for (x, y), mark in schedule.placement.columns.items():
        at = lines["X"][x], lines["Y"][y]
        axes.plot(*at, "s", markersize=5, color=INK, markerfacecolor="white")
        label(axes, at, mark, (4, 2), ha="left", va="bottom", fontsize=6.5, color=BLUE)
    return figure


def elevation(voice: Voice, schedule: Schedule, axis: str) -> Figure:
    building, placement = schedule.building, schedule.placement
    lines, line = positions(building, axis), next(iter(positions(building, across(axis))))
    storeys = list(building.storeys)[::-1]
    levels = [0.0, *accumulate(building.storeys[name].height.number for name in storeys)]
    left, *_, right = lines.values()
    margin = 0.08 * max(right - left, levels[-1])
    size = right - left + 2 * margin, levels[-1] + 1.5 * margin
    figure, axes = paper(*size, tallest=2.9)
    frame(axes, left - margin, -margin, *size)
    axes.plot([left - margin / 2, right + margin / 2], [0, 0], color=GREY, linewidth=0.8)
    for name, x in lines.items():
        axes.plot([x, x], [0, levels[-1]], color=INK)
        label(axes, (x, -margin), name, (0, -9))
        mark = placement.columns[(name, line) if axis == "X" else (line, name)]
        for low, high in pairwise(levels):
            label(axes, (x, (low + high) / 2), mark, (3, -2), ha="left", fontsize=6, color=BLUE)
    for (first, start), (_, end) in pairwise(lines.items()):
        dimension(axes, (start, -margin), (end, -margin), millimetres(end - start))
        for level in levels[1:]:
            label(
                axes, ((start + end) / 2, level), placement.girders[axis][line, first], (0, 4.5), fontsize=6
            )
    for storey, (low, high) in zip(storeys, pairwise(levels), strict=True):
        axes.plot([left, right], [high, high], color=INK)
        axes.plot(
            [left - margin] * 2,
            [low, high],
            color=INK,
            linewidth=0.5,
            marker="o",
            markersize=2,
            clip_on=False,
        )
        label(
            axes,
            (left - margin, (low + high) / 2),
            millimetres(high - low),
            (-4, 0),
            ha="right",
            fontsize=7.5,
        )
        label(axes, (right + margin, high), f"{building.floor_above(storey)}F", ha="left")
    return figure


def reactions(voice: Voice, stresses: Stresses, building: Building) -> Figure:
    xs, ys = positions(building, "X"), positions(building, "Y")
    figure, axes = grid_plan(xs, ys, tallest=3.5)
    for column in stresses.frame.columns_of("1"):
        at, base = (xs[column.point[0]], ys[column.point[1]]), stresses.bases["-".join(column.point)]
        axes.plot(*at, "s", markersize=4, color=INK)
        label(axes, at, f"{base['NL'].figure}", (3, 2), ha="left", va="bottom", fontsize=7)
        label(
            axes,
            at,
            f"X ±{base['NX'].figure}\nY ±{base['NY'].figure}",
            (3, -3),
            ha="left",
            va="top",
            fontsize=6,
            color=BLUE,
        )
    return figure
