"""Imports point one way."""

import ast
from graphlib import TopologicalSorter

import pytest

from tests.support import ROOT

LAYERS = [
    "calc.trace",
    "calc.expressions",
    "calc.inputs",
    "calc.analysis",
    "calc.codes",
    "calc.members",
    "calc.chapters",
    "calc.run",
    "calc.revisions",
    "macros",
]
FILES = sorted(
    file.relative_to(ROOT).as_posix()
    for package in ("calc", "macros")
    for file in (ROOT / package).rglob("*.py")
)


def imports_of(file):
    for node in ast.walk(ast.parse((ROOT / file).read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


def layer_of(module):
    return next((index for index, layer in enumerate(LAYERS) if f"{module}.".startswith(f"{layer}.")), None)


def test_no_layer_imports_a_later_one():
    for file in FILES:
        own = layer_of(file.removesuffix(".py").replace("/", "."))
        for module in imports_of(file):
            assert own is None or (layer_of(module) or 0) <= own, f"{file} imports {module}"


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions, or for type checking alone, do not count."""

    def at_the_top(file):
        for node in ast.parse((ROOT / file).read_text("utf-8")).body:
            if isinstance(node, ast.ImportFrom):
                yield from (node.module, *(f"{node.module}.{alias.name}" for alias in node.names))

    graph = {file.removesuffix(".py").replace("/", "."): set(at_the_top(file)) for file in FILES}
    assert set(TopologicalSorter(graph).static_order()) >= graph.keys()


@pytest.mark.parametrize(
    ("library", "allowed"),
    [
        ("macros", ("macros/",)),
        ("jinja2", ("macros/book/",)),
        ("matplotlib", ("macros/figures/",)),
        ("weasyprint", ("macros/pdf/worker.py", "macros/pdf/engine/")),
        ("mkdocs", ("macros/site/plugin.py", "macros/site/driver.py")),
    ],
)
def test_a_library_stays_in_its_place(library, allowed):
    users = [file for file in FILES if any(module.split(".")[0] == library for module in imports_of(file))]
    assert users and [file for file in users if not file.startswith(allowed)] == []
