"""Before validation: table files and designations become trees, and ``--set`` finds its place."""

from contextlib import suppress
from dataclasses import dataclass

from calc.inputs.characters import visible
from calc.inputs.fields import Quantity
from calc.inputs.folder import Folder
from calc.inputs.limits import PROJECT_ROWS
from calc.inputs.shape import Shape
from calc.inputs.tables import has_free_columns, read_table
from calc.inputs.tree import Broken, Mapping, Node, Scalar
from calc.inputs.yaml_file import repeated
from calc.trace import Problem, Refusal
from calc.trace.problems import COMMAND_LINE
from calc.trace.units import unit_in

_TABLE_FILES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
"""The last three are named so that the engineer is told to save them anew."""


@dataclass
class Expander:
    folder: Folder
    problems: list[Problem]
    rows: int = 0

    def expand(self, node: Node, shape: Shape, id: str) -> Node:
        if isinstance(node, Scalar) and node.text and node.source:
            try:
                node = self._written_out(node, node.text, shape)
            except Refusal as refusal:
                self.problems.append(refusal.at(node.source or COMMAND_LINE, id))
                return Broken(node.source)
        if not isinstance(node, Mapping) or not (shape.model or shape.row):
            return node
        expanded = Mapping(node.source, node.whole)
        for typed, child in node.items():
            source = node.key_sources[typed] or COMMAND_LINE
            try:
                key = shape.keys[0].read(typed) if shape.keys else typed
            except Refusal as refusal:
                self.problems.append(refusal.at(source, f"{id}.{typed}"))
                continue
            if key in expanded:
                self.problems.append(repeated(key, f"{id}.{typed}", source, expanded.key_sources[key]))
            inner = shape.child(key)
            expanded.put(key, self.expand(child, inner, f"{id}.{key}") if inner else child, source)
        return expanded

    def _written_out(self, node: Scalar, text: str, shape: Shape) -> Node:
        if shape.model and (designated := shape.model.designation(text)):
            parts = Mapping(node.source, whole=True)
            for key, part in designated.items():
                parts.put(key, Scalar(part, node.source))
            return parts
        if (
            shape.keys
            and (shape.leaf.model or has_free_columns(shape))
            and text.lower().endswith(_TABLE_FILES)
        ):
            PROJECT_ROWS.require(self.rows)
            table = read_table(self.folder, self.folder.name_of(text, node.source), shape, self.problems)
            self.rows += _rows_in(table, len(shape.keys))
            PROJECT_ROWS.require(self.rows)
            return table
        return node

    def set(self, node: Node, shape: Shape, rest: str, id: str, typed: str) -> bool:
        """Put the text at the input whose id, from this node on, is ``rest``. False if there is none."""
        if not isinstance(node, Mapping):
            return False
        names = [rest.partition(".")[0]] if shape.model else list(node)
        for name in names:
            inner = shape.child(name)
            if inner is None:
                continue
            if name == rest:
                if isinstance(inner.field, Quantity):
                    typed = _in_unit_of(node.get(name), typed)
                given = self.expand(Scalar(visible(typed), COMMAND_LINE), inner, id)
                if name in ("kind", "after") or (isinstance(given, Scalar) and (inner.model or inner.row)):
                    return False
                node.put(name, given, node.key_sources.get(name))
                return True
            if rest.startswith(f"{name}."):
                # A group that was left to its defaults is not in the file.
                child = node.get(name, Mapping(COMMAND_LINE))
                if self.set(child, inner, rest[len(name) + 1 :], id, typed):
                    node.put(name, child, node.key_sources.get(name))
                    return True
        return False


def _rows_in(node: Node, keys: int) -> int:
    return (
        sum(_rows_in(inner, keys - 1) for inner in node.values()) if keys and isinstance(node, Mapping) else 1
    )


def _in_unit_of(replaced: Node | None, typed: str) -> str:
    """A bare number given with ``--set`` is in the unit of the value that it replaces."""
    with suppress(Refusal):  # validation tells of a unit that is not known
        if isinstance(replaced, Scalar) and replaced.text and not unit_in(typed):
            return f"{typed} {unit_in(replaced.text)}".strip()
    return typed
