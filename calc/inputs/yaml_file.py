"""YAML as a tree of text. Nothing is typed here, so ``NO`` and ``1E2`` stay what was written."""

import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ruamel.yaml import YAML
from ruamel.yaml import nodes as yaml
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from calc.inputs import limits
from calc.inputs.characters import visible
from calc.inputs.tree import Broken, Items, Mapping, Node, Scalar
from calc.inputs.yaml_slips import COLON, SYNTAX, WIDE_INDENT, slip_near, without_idle_tabs
from calc.trace import InputError, Problem, Refusal, Source, Text
from calc.trace.units import normal

MOST_NODES, DEEPEST = limits.YAML_ENTRIES.most, limits.YAML_DEPTH.most

_MERGE = "tag:yaml.org,2002:merge"
_PLAIN_TAG = re.compile(r"tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|value|merge|yaml|map|seq)")
# The parser meets a bad escape or directive with one of Python's own errors.
_UNREADABLE = (YAMLError, RecursionError, AssertionError, ValueError, OverflowError)


def read_yaml(text: str, file: str, problems: list[Problem]) -> Mapping:
    """Raises InputError if nothing can be read; lesser faults are added to ``problems``."""
    if len(text) > limits.YAML_CHARACTERS.most:
        raise InputError([*problems, limits.YAML_CHARACTERS.refusal.at(Source(file, 1))])
    try:
        documents = _documents(text)
    except _UNREADABLE as error:
        raise InputError([*problems, _unreadable(error, text, file)]) from None
    if len(documents) > 1:
        fault = Text(
            "「---」で区切られた文書が複数あります。", 'The file holds several documents, parted by "---".'
        )
        remedy = Text("区切りの行を削除してください。", "Remove that line.")
        raise InputError(
            [*problems, Problem(Source(file, documents[1].start_mark.line + 1), "", fault, remedy)]
        )
    tree = _Converter(file, problems).convert(documents[0], ()) if documents else None
    if not isinstance(tree, Mapping):
        fault = Text("「項目: 値」の形の記述がありません。", 'The file holds no "key: value" lines.')
        remedy = Text("「format: 1」から書き始めてください。", 'Begin it with "format: 1".')
        raise InputError([*problems, Problem(Source(file, 1), "", fault, remedy)])
    return tree


def _documents(text: str) -> list[yaml.Node]:
    try:
        with warnings.catch_warnings(action="ignore"):
            return [node for node in YAML(typ="safe", pure=True).compose_all(text) if node.value != ""]
    except YAMLError:
        if (mended := without_idle_tabs(text)) == text:
            raise
        return _documents(mended)


def _unreadable(error: Exception, text: str, file: str) -> Problem:
    if isinstance(error, RecursionError):
        return limits.YAML_DEPTH.refusal.at(Source(file, 1))
    marks = (error.problem_mark, error.context_mark) if isinstance(error, MarkedYAMLError) else ()
    lines = [mark.line + 1 for mark in marks if mark] or [
        text.count("\n", 0, getattr(error, "position", 0)) + 1
    ]
    if slip := slip_near(text, lines):
        return slip[1].at(Source(file, slip[0]))
    why = getattr(error, "problem", None) or getattr(error, "reason", None) or type(error).__name__
    fault = Text("YAML として読めません（{why}）。", "This is not valid YAML ({why}).").format(why=why)
    return Problem(Source(file, lines[0]), "", fault, SYNTAX)


def _is_plain(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and not node.style


def _cut_at_comma(first: yaml.Node, second: yaml.Node) -> bool:
    """Within brackets, ``22,290`` is two entries to YAML."""
    return (
        _is_plain(first)
        and _is_plain(second)
        and second.start_mark.index == first.end_mark.index + 1
        and first.value[-1:].isdecimal()
        and second.value[:1].isdecimal()
    )


def _entries(node: yaml.MappingNode) -> Iterator[tuple[yaml.Node, yaml.Node]]:
    """A number that was cut at its comma is joined again: its tail is a key with no value."""
    held: tuple[yaml.Node, yaml.Node] | None = None
    for key, value in node.value:
        if held and node.flow_style and value.value == "" and _cut_at_comma(held[1], key):
            head = held[1]
            text = f"{head.value},{key.value}"[: limits.TEXT_CHARACTERS.most + 1]
            held = held[0], yaml.ScalarNode(head.tag, text, head.start_mark, key.end_mark)
            continue
        if held:
            yield held
        held = key, value
    if held:
        yield held


@dataclass
class _Converter:
    file: str
    problems: list[Problem]
    entries: int = 0
    characters: int = 0

    def convert(self, node: yaml.Node, path: tuple[str, ...]) -> Node:
        source = self._source(node)
        self.entries += 1
        self._count(node, path, limits.TEXT_CHARACTERS)
        if not _PLAIN_TAG.fullmatch(str(node.tag)):
            fault = Text("「!」で始まるタグは使えません。", 'Tags, which begin with "!", are not accepted.')
            remedy = Text("タグを削除するか、値を引用符で囲んでください。", "Remove it, or quote the value.")
            return self._broken(Refusal(fault, remedy), source, path)
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, path)
        if isinstance(node, yaml.SequenceNode):
            return self._items(node, path)
        is_null = node.value in ("~", "null") and _is_plain(node)
        return Scalar(None if is_null else visible(node.value.strip()).strip(), source)

    def _count(self, node: yaml.Node, path: tuple[str, ...], longest: limits.Limit) -> None:
        length = len(node.value) if isinstance(node, yaml.ScalarNode) else 0
        self.characters += length
        try:
            longest.require(length)
            limits.YAML_DEPTH.require(len(path))
            limits.YAML_ENTRIES.require(self.entries)
            limits.YAML_EXPANDED.require(self.characters)
        except Refusal as refusal:
            raise InputError([refusal.at(self._source(node), ".".join(path[:4]))]) from None

    def _items(self, node: yaml.SequenceNode, path: tuple[str, ...]) -> Items | Broken:
        for first, second in pairwise(node.value):
            if _cut_at_comma(first, second) and re.match(r"\d{3}(?!\d)", second.value):
                fault = Text(
                    "「{text}」は、1 つの数値か 2 つの値か判別できません。",
                    '"{text}" could be one number or two.',
                ).format(text=f"{first.value},{second.value}"[:60])
                remedy = Text(
                    "桁区切りなら「,」を省き、別の値なら「,」の後に空白を置いてください。",
                    "Drop a thousands separator; between two values, put a space after the comma.",
                )
                return self._broken(Refusal(fault, remedy), self._source(first), path)
        items = Items(self._source(node))
        items.extend(self.convert(item, (*path, "-")) for item in node.value)
        return items

    def _mapping(self, node: yaml.MappingNode, path: tuple[str, ...]) -> Mapping | Broken:
        mapping, inherited = Mapping(self._source(node)), list[Node]()
        for key_node, value_node in _entries(node):
            source = self._source(key_node)
            if not isinstance(key_node, yaml.ScalarNode):
                fault = Text("項目名に括弧は使えません。", "A key cannot be a list or a mapping.")
                return self._broken(Refusal(fault, SYNTAX), source, path)
            self._count(key_node, path, limits.NAME_CHARACTERS)
            key = normal(visible(key_node.value))
            # It looks indented, but YAML puts it a level up.
            if not node.flow_style and _is_plain(key_node) and key_node.value[:1].isspace():
                raise InputError([*self.problems, WIDE_INDENT.at(source, key)])
            if node.flow_style and ":" in key and value_node.value == "":
                return self._broken(COLON, source, path)
            value = self.convert(value_node, (*path, key))
            if isinstance(value, Scalar) and value.text == "":
                value = Scalar("", source)
            if key_node.tag == _MERGE:
                inherited += value if isinstance(value, Items) else [value]
            elif key in mapping:
                self.problems.append(repeated(key, ".".join((*path, key)), source, mapping.key_sources[key]))
            else:
                mapping.put(key, value, source)
        for base in inherited:
            if not isinstance(base, Mapping):
                fault = Text(
                    "「<<」で引き継げるのは、項目の組だけです。", 'Only a group of entries can follow "<<".'
                )
                remedy = Text("「<<: *名前」の形にしてください。", 'Write it like "<<: *name".')
                return self._broken(Refusal(fault, remedy), self._source(node), path)
            for key in (key for key in base if key not in mapping):
                mapping.put(key, base[key], base.key_sources[key])
        return mapping

    def _broken(self, refusal: Refusal, source: Source, path: tuple[str, ...]) -> Broken:
        self.problems.append(refusal.at(source, ".".join(path)))
        return Broken(source)

    def _source(self, node: yaml.Node) -> Source:
        return Source(self.file, node.start_mark.line + 1)


def repeated(name: str, field: str, source: Source, first: Source | None) -> Problem:
    fault = Text(
        "「{name}」が重複しています（{first} にもあります）。",
        '"{name}" is a duplicate: it is also at {first}.',
    )
    return Problem(
        source,
        field,
        fault.format(name=name, first=first),
        Text("どちらか一方を削除してください。", "Remove one of the two."),
    )
