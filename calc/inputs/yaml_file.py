"""YAML as a tree of text. Nothing is typed here, so ``NO`` and ``1E2`` stay what was written."""

from dataclasses import dataclass

from ruamel.yaml import YAML
from ruamel.yaml import nodes as yaml
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from calc.inputs.tree import Broken, Items, Mapping, Node, Scalar
from calc.trace import InputError, Problem, Source, Text
from calc.trace.units import normal

MOST_NODES = 500_000
DEEPEST = 30

_SYNTAX = Text(
    "字下げは半角空白で揃え、「:」の後に半角空白を置いてください。「: 」や「#」を含む文は引用符で囲みます。",
    'Indent with plain spaces and put a space after each ":". Quote any text that holds ": " or "#".',
)


def read_yaml(text: str, file: str, problems: list[Problem]) -> Mapping:
    """Raises InputError if nothing can be read; lesser faults are added to ``problems``."""
    try:
        root = YAML(typ="safe", pure=True).compose(text)
    except (YAMLError, RecursionError, AssertionError) as error:
        mark = (error.problem_mark or error.context_mark) if isinstance(error, MarkedYAMLError) else None
        line = mark.line + 1 if mark else text.count("\n", 0, getattr(error, "position", 0)) + 1
        why = getattr(error, "problem", None) or getattr(error, "reason", None) or type(error).__name__
        fault = Text("YAML として読めません（{why}）。", "This is not valid YAML ({why}).").format(why=why)
        raise InputError([*problems, Problem(Source(file, line), "", fault, _SYNTAX)]) from None
    tree = _Converter(file, problems).convert(root, ()) if root else None
    if not isinstance(tree, Mapping):
        fault = Text("「項目: 値」の形の記述がありません。", 'The file holds no "key: value" lines.')
        remedy = Text("「format: 1」から書き始めてください。", 'Begin it with "format: 1".')
        raise InputError([*problems, Problem(Source(file, 1), "", fault, remedy)])
    return tree


@dataclass
class _Converter:
    file: str
    problems: list[Problem]
    count: int = 0

    def convert(self, node: yaml.Node, path: tuple[str, ...]) -> Node:
        source = self._source(node)
        self.count += 1
        if self.count > MOST_NODES or len(path) > DEEPEST:
            fault = Text(
                "入れ子または別名（*）の展開が大きすぎます。",
                "The nesting, or what the aliases (*) expand to, is too large.",
            )
            remedy = Text(
                "別名をやめ、長い一覧は表のファイルにしてください。",
                "Drop the aliases, and keep long lists in table files.",
            )
            raise InputError([Problem(source, ".".join(path[:4]), fault, remedy)])
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, path)
        if isinstance(node, yaml.SequenceNode):
            items = Items(source)
            items.extend(self.convert(item, (*path, "-")) for item in node.value)
            return items
        is_null = node.value in ("~", "null") and not getattr(node, "style", None)
        return Scalar(None if is_null else node.value.strip(), source)

    def _mapping(self, node: yaml.MappingNode, path: tuple[str, ...]) -> Mapping | Broken:
        mapping = Mapping(self._source(node))
        for key_node, value_node in node.value:
            source = self._source(key_node)
            if not isinstance(key_node, yaml.ScalarNode):
                fault = Text("項目名に括弧は使えません。", "A key cannot be a list or a mapping.")
                self.problems.append(Problem(source, ".".join(path), fault, _SYNTAX))
                return Broken(source)
            key = normal(key_node.value)
            value = self.convert(value_node, (*path, key))
            if isinstance(value, Scalar) and value.text == "":
                value = Scalar("", source)
            if key in mapping:
                self.problems.append(repeated(key, ".".join((*path, key)), source, mapping.key_sources[key]))
            else:
                mapping.put(key, value, source)
        return mapping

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
