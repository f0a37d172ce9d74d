"""A document as a run of blocks and table rows, from any stretch of which a smaller document can be made."""

from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement

_HOLDERS = {"section", "nav", "div", "table", "tbody", "ul"}
_BLOCKS = _HOLDERS | {"p", "h1", "h2", "h3", "h4", "h5", "h6", "ol", "li", "pre", "blockquote", "hr", "tr"}
_REPEATED = {"thead", "colgroup"}
_LETTERS_TO_AN_ELEMENT = 20
_PICTURE = 15


@dataclass(frozen=True)
class Piece:
    """``holders`` leads down to it from the body. ``weight`` is about its number of boxes."""

    element: Element
    holders: tuple[Element, ...]
    weight: int


def _weight(element: Element) -> int:
    boxes = sum(_PICTURE if str(inner.tag).endswith(("svg", "img")) else 1 for inner in element.iter())
    return boxes + sum(map(len, element.itertext())) // _LETTERS_TO_AN_ELEMENT


def _is_repeated(element: Element) -> bool:
    return element.tag in _REPEATED or "running" in element.get("class", "").split()


def _children(holder: Element) -> list[Element]:
    # A comment's tag is a function.
    return [child for child in holder if isinstance(child.tag, str) and not _is_repeated(child)]


def _holds_only_blocks(holder: Element) -> bool:
    children, loose_text = _children(holder), "".join([holder.text or "", *(c.tail or "" for c in holder)])
    return (
        holder.tag in _HOLDERS
        and bool(children)
        and not loose_text.strip()
        and (holder.tag == "nav" or all(child.tag in _BLOCKS for child in children))
    )


class Parts:
    """``size`` is the weight of one part."""

    def __init__(self, root: Element, size: int) -> None:
        self.root, self.size = root, size
        self.body = next(child for child in root if child.tag == "body")
        self.pieces = list(self._pieces(self.body, ())) if _weight(self.body) > size else []

    def _pieces(self, holder: Element, holders: tuple[Element, ...]) -> Iterator[Piece]:
        for child in _children(holder):
            weight = _weight(child)
            if (child.tag == "section" and _children(child)) or (
                weight > self.size // 8 and _holds_only_blocks(child)
            ):
                yield from self._pieces(child, (*holders, child))
            else:
                yield Piece(child, holders, weight)

    def end_of_part(self, start: int) -> int:
        weight = 0
        for end in range(start, len(self.pieces)):
            if weight >= self.size:
                return end
            weight += self.pieces[end].weight
        return len(self.pieces)

    def document(self, start: int, end: int) -> Element:
        """The root of a document that holds these pieces. Any but the first opens with a page to throw away."""
        if (start, end) == (0, len(self.pieces)):
            return self.root
        root = Element(self.root.tag, self.root.attrib)
        root.extend(child for child in self.root if child is not self.body)
        copies = {self.body: _emptied(self.body, root)}
        if start:
            # Margins at the top of a page vanish only after a break that came about by itself.
            page = " ".join(holder.get("class", "") for holder in self.pieces[start].holders[:1])
            SubElement(copies[self.body], "div", {"class": f"filler {page}"})
        begun = self.pieces[start - 1].holders if start else ()
        for piece in self.pieces[start:end]:
            parent = copies[self.body]
            for holder in piece.holders:
                if holder not in copies:
                    copies[holder] = _emptied(holder, parent)
                    if holder in begun:
                        copies[holder].set("style", f"{holder.get('style', '')}; break-before: auto")
                parent = copies[holder]
            parent.append(piece.element)
        return root


def _emptied(holder: Element, parent: Element) -> Element:
    copy = SubElement(parent, holder.tag, holder.attrib)
    copy.text = holder.text
    copy.extend(filter(_is_repeated, holder))
    return copy
