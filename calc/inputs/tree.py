"""What the files say, before it means anything: text that remembers its line."""

from dataclasses import dataclass

from calc.trace import Source


@dataclass(frozen=True, slots=True)
class Scalar:
    """Text as typed. With no source, it is a default; ``None`` is an explicit null."""

    text: str | None
    source: Source | None


class Mapping(dict[str, "Node"]):
    """A ``whole`` mapping (a table, a designation) replaces an inherited one instead of merging with it."""

    def __init__(self, source: Source | None, whole: bool = False) -> None:
        super().__init__()
        self.source = source
        self.whole = whole
        self.key_sources: dict[str, Source | None] = {}

    def put(self, key: str, node: "Node", source: Source | None = None) -> None:
        self[key] = node
        self.key_sources[key] = source or node.source


class Items(list["Node"]):
    def __init__(self, source: Source | None) -> None:
        super().__init__()
        self.source = source


@dataclass(frozen=True, slots=True)
class Broken:
    """Stands where something was refused, so that it is not reported again as missing."""

    source: Source | None


Node = Scalar | Mapping | Items | Broken


def merged(base: Node | None, variant: Node) -> Node:
    """``variant`` laid over ``base``: mappings merge key by key, and null removes a key."""
    if not isinstance(variant, Mapping):
        return variant
    # Half a translation must not be inherited under a changed other half.
    replaces = variant.whole or (variant and variant.keys() <= {"ja", "en"})
    result = Mapping(variant.source)
    if isinstance(base, Mapping) and not replaces:
        result.update(base)
        result.key_sources.update(base.key_sources)
    for key, node in variant.items():
        if isinstance(node, Scalar) and node.text is None and key in result:
            del result[key]
        else:
            result.put(key, merged(result.get(key), node), variant.key_sources[key])
    return result


def locate(node: Node, path: tuple[str | int, ...]) -> Source | None:
    """The line of the deepest thing on the path that was written."""
    source = node.source
    for step in path:
        if isinstance(node, Mapping) and isinstance(step, str) and step in node:
            source, node = node.key_sources[step] or source, node[step]
        elif isinstance(node, Items) and isinstance(step, int):
            node = node[step]
        else:
            break
        # A group's own position is its first entry, so its key is the better line, unless it is a table's file.
        if isinstance(node, Scalar) or (source and node.source and node.source.file != source.file):
            source = node.source or source
    return source
