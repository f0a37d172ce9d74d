"""The kinds of chapter. Each is a module with its input schema and a ``CHAPTER`` that works it out."""

from importlib import import_module
from typing import Any

from calc.chapters.chapter import Chapter
from calc.trace import Refusal, Text
from calc.trace.problems import suggest

KINDS = (
    "text",
    "formulas",
    "attachment",
    "rc-storey",
    "rc-members",
    "rc-index",
    "rc-building",
    "rc-strengths",
    "rc-shape",
    "rc-age",
    "rc-evaluation",
    "documents",
    "program-checklist",
    "building",
    "materials",
    "ground-statement",
    "drawings",
    "steel-members",
    "boring-log",
    "liquefaction",
    "foundation",
    "floor-loads",
    "storey-weights",
    "seismic-load",
    "snow-load",
    "wind-load",
    "soil-springs",
    "imported-analysis",
    "frame-model",
    "frame-stresses",
    "pushover",
    "general-frame",
    "first-stage",
    "member-checks",
    "floor-members",
    "roofing",
    "pile-checks",
    "second-stage",
    "encased-joint",
    "tube-joint",
    "pile-shear",
    "girder-ends",
    "track-columns",
    "ground-motions",
    "time-history",
    "largest-earthquake",
    "extra-conditions",
    "osaka-load",
    "osaka-steel",
    "osaka-rc",
    "osaka-detailing",
    "osaka-basement",
    "osaka-piles",
    "osaka-pile-stresses",
    "osaka-footings",
    "osaka-checklist",
    "site-response",
    "isolator",
    "isolated-piles",
    "coupled-analysis",
    "modal-frame",
    "dynamic-amplification",
    "non-hinging-columns",
)


def chapter_of(kind: str) -> Chapter[Any, Any]:
    """Imported on demand, so that a project pays only for the chapters that it has."""
    if kind not in KINDS:
        fault = Text("「{kind}」という種類の章はありません。", 'There is no kind of chapter called "{kind}".')
        raise Refusal(fault.format(kind=kind), suggest(kind, KINDS))
    chapter: Chapter[Any, Any] = import_module(f"{__name__}.{kind.replace('-', '_')}").CHAPTER
    return chapter
