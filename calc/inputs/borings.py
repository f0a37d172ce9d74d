"""Boring logs: the national exchange XML, versions 2.10 to 4.00, or a plain table."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from calc.inputs.characters import decode, visible
from calc.inputs.grids import Grid, readings_of
from calc.inputs.limits import NAME_CHARACTERS, TABLE_ROWS
from calc.trace import InputError, Refusal, Source, Text
from calc.trace.units import factor, normal, spelled

FULL_PENETRATION, MOST_BLOWS = 0.3, 60
NO_TESTS = Text("この柱状図には、標準貫入試験がありません。", "This log has no penetration tests.")

# By major version: the layer's element, its name's, and metres in a unit of penetration.
_VERSIONS = {
    "2": ("土質岩種区分", "土質岩種区分1", 0.01),
    "3": ("岩石土区分", "岩石土名", 0.01),
    "4": ("工学的地質区分名現場土質名", "工学的地質区分名現場土質名", 0.001),
}
_HEADINGS = {
    "bottom": ("bottom", "下端深度"),
    "soil": ("soil", "name", "土質", "土質名"),
    "depth": ("depth", "深度", "開始深度"),
    "blows": ("blows", "n", "n値", "打撃回数"),
    "penetration": ("penetration", "貫入量"),
}
_CORRECT = Text("この値を直してください。", "Correct this value.")


@dataclass(frozen=True)
class Stratum:
    bottom: float
    name: str
    line: int


@dataclass(frozen=True)
class PenetrationTest:
    """It starts at ``depth``. Lengths are in m; what the log leaves blank is None."""

    depth: float
    blows: float | None
    penetration: float | None
    line: int

    @property
    def _scaled(self) -> float | None:
        if not self.blows or self.penetration is None:
            return None if self.blows else self.blows
        return (
            round(self.blows * FULL_PENETRATION / self.penetration, 9) if self.penetration else float("inf")
        )

    @property
    def N(self) -> float | None:
        """Scaled to 30 cm, but not beyond the count at which a test stops."""
        return self._scaled and min(self._scaled, max(MOST_BLOWS, self.blows or 0))

    @property
    def is_capped(self) -> bool:
        return self.N != self._scaled


@dataclass(frozen=True)
class Log:
    """``water`` is the shallowest reading and its line."""

    format: str
    strata: list[Stratum]
    tests: list[PenetrationTest]
    water: tuple[float, int] | None = None


def is_log(data: bytes) -> bool:
    return _is_xml(data) or any(_header(grid) for grid in readings_of(data))


def _is_xml(data: bytes) -> bool:
    return not data.startswith(b"PK\x03\x04") and decode(data).lstrip().startswith("<")


def read_log(file: str, data: bytes) -> Log:
    """Raises InputError."""
    try:
        log = _Xml(file).log(decode(data)) if _is_xml(data) else _table(file, data)
        TABLE_ROWS.require(len(log.strata) + len(log.tests))
        NAME_CHARACTERS.require(max((len(stratum.name) for stratum in log.strata), default=0))
    except Refusal as refusal:
        raise InputError([refusal.at(Source(file, 1))]) from None
    if not log.strata:
        raise _fault(
            file,
            1,
            "layers",
            Text("土層がありません。", "The log has no layers."),
            Text("土層の下端深度と土質名を記入してください。", "Give each layer's bottom and soil."),
        )
    log.strata.sort(key=lambda stratum: stratum.bottom)
    log.tests.sort(key=lambda test: test.depth)
    for field, places in (
        ("bottom", [(0.0, 0), *((s.bottom, s.line) for s in log.strata)]),
        ("depth", [(t.depth, t.line) for t in log.tests]),
    ):
        for (above, _), (depth, line) in pairwise(places):
            if depth == above:
                raise _fault(
                    file,
                    line,
                    field,
                    Text("深度 {z} m が重複しています。", "The depth {z} m stands twice.").format(
                        z=f"{depth:g}"
                    ),
                    _CORRECT,
                )
    return log


def _fault(file: str, line: int, field: str, fault: Text, remedy: Text) -> InputError:
    return InputError([Refusal(fault, remedy).at(Source(file, line), field)])


def _number(text: str, file: str, line: int, field: str, signed: bool = False) -> float | None:
    if (text := normal(text)) in ("", "-", "―", "—"):
        return None
    if not re.fullmatch(r"[-+]?(\d{1,6}\.?\d*|\.\d+)([eE][-+]?0?\d)?", text, re.ASCII) or (
        float(text) < 0 and not signed
    ):
        raise _fault(
            file,
            line,
            field,
            Text(
                "「{text}」は、この欄の数値として読めません。", '"{text}" cannot be read as a number here.'
            ).format(text=text[:30]),
            _CORRECT,
        )
    return float(text)


def _required(number: float | None, file: str, line: int, field: str) -> float:
    if number is None:
        raise _fault(
            file,
            line,
            field,
            Text("深度がありません。", "The depth is missing."),
            Text("深度を記入してください。", "Fill it in."),
        )
    return number


class _Xml(TreeBuilder):
    def __init__(self, file: str) -> None:
        super().__init__()
        self.file, self.parser = file, DefusedXMLParser(target=self)
        self.lines: dict[Element, int] = {}

    def start(self, tag: str, attributes: dict[str, str], /) -> Element:
        element = super().start(tag, attributes)
        self.lines[element] = self.parser.parser.CurrentLineNumber
        return element

    def _root(self, text: str) -> Element:
        expat = self.parser.parser
        try:
            # The declared encoding is often wrong, and the text is already decoded.
            self.parser.feed(re.sub(r"^\s*<\?xml[^>]*\?>", lambda found: "\n" * found[0].count("\n"), text))
            root: Element = self.parser.close()
        except DefusedXmlException:
            fault = Text("XML の実体（ENTITY）の宣言は使えません。", "XML entities are not accepted.")
            raise _fault(
                self.file,
                expat.CurrentLineNumber,
                "",
                fault,
                Text("<!ENTITY> を削除してください。", "Remove the <!ENTITY> declarations."),
            ) from None
        except ParseError as error:
            fault = Text("XML の形式が正しくありません（{why}）。", "The XML is malformed ({why}).").format(
                why=str(error).partition(":")[0]
            )
            raise _fault(
                self.file,
                expat.ErrorLineNumber,
                "",
                fault,
                Text("ファイルを入手し直してください。", "Obtain the file again."),
            ) from None
        return root

    def _read(self, element: Element, key: str, signed: bool = False) -> float | None:
        child = element.find(f"{element.tag}_{key}")
        return (
            None
            if child is None
            else _number(child.text or "", self.file, self.lines[child], child.tag, signed)
        )

    def _depth(self, element: Element, key: str) -> float:
        return _required(self._read(element, key), self.file, self.lines[element], f"{element.tag}_{key}")

    def log(self, text: str) -> Log:
        root = self._root(text)
        version = root.get("DTD_version", "").strip()
        if root.tag != "ボーリング情報" or not re.fullmatch(r"2\.1\d?|3\.\d\d?|4\.00?", version):
            fault = Text(
                "ボーリング交換用データ（DTD_version 2.10～4.00）ではありません。",
                "This is not a boring exchange file of DTD_version 2.10 to 4.00.",
            )
            raise _fault(
                self.file,
                self.lines[root],
                "DTD_version",
                fault,
                Text(
                    "対応する版で出力するか、表にしてください。",
                    "Export one of those versions, or use a table.",
                ),
            )
        tag, name, unit = _VERSIONS[version[0]]
        strata = [
            Stratum(
                self._depth(layer, "下端深度"),
                visible(layer.findtext(f"{tag}_{name}") or "").strip(),
                self.lines[layer],
            )
            for layer in root.iter(tag)
        ]
        tests = [
            PenetrationTest(
                self._depth(test, "開始深度"),
                self._read(test, "合計打撃回数"),
                (length := self._read(test, "合計貫入量")) and round(length * unit, 9),
                self.lines[test],
            )
            for test in root.iter("標準貫入試験")
        ]
        levels = (
            (self._read(reading, "孔内水位", signed=True), self.lines[reading])
            for reading in root.iter("孔内水位")
        )
        # −99.99 and −9999 stand for no reading; a small negative level is water above the ground.
        return Log(
            f"XML {version}",
            strata,
            tests,
            min(((level, line) for level, line in levels if level is not None and level > -99), default=None),
        )


def _columns(cells: list[str]) -> Iterator[tuple[str, tuple[int, str]]]:
    for index, cell in enumerate(cells):
        name, _, unit = re.sub(r"[(\[]", "[", normal(cell)).rstrip(")]").partition("[")
        for key, names in _HEADINGS.items():
            if name.strip().lower() in names:
                yield key, (index, spelled(unit))


def _header(grid: Grid) -> tuple[int, dict[str, tuple[int, str]]] | None:
    found = ((place, dict(_columns(cells))) for place, (_, cells) in enumerate(grid.rows[:20]))
    return next(
        (
            (place, columns)
            for place, columns in found
            if {"bottom", "soil", "depth", "blows"} <= columns.keys()
        ),
        None,
    )


def _table(file: str, data: bytes) -> Log:
    """A row may hold a layer, a test, or both."""
    grid, header = next(
        ((grid, header) for grid in readings_of(data) if (header := _header(grid))), (None, None)
    )
    if grid is None or header is None:
        raise Refusal(
            Text("柱状図として読めません。", "This cannot be read as a boring log."),
            Text(
                "交換用 XML か、bottom [m]、soil、depth [m]、N の列をもつ表にしてください。",
                "Use the exchange XML, or a table with the columns bottom [m], soil, depth [m] and N.",
            ),
        )
    (place, columns), log, scales = header, Log("table", [], []), {"blows": 1.0}
    for key in ("bottom", "depth", "penetration"):
        try:
            scales[key] = factor(columns[key][1], "m") if key in columns else 1
        except Refusal:
            raise _fault(
                file,
                grid.rows[place][0],
                key,
                Text("この列には長さの単位がありません。", "This column names no unit of length."),
                Text("見出しに [m] や [cm] を付けてください。", "Add [m] or [cm] to its heading."),
            ) from None
    for line, cells in grid.rows[place + 1 :]:
        row = {key: cells[index] if index < len(cells) else "" for key, (index, _) in columns.items()}
        read = {
            key: (number := _number(text, file, line, key)) and round(number * scales[key], 9)
            for key, text in row.items()
            if key != "soil"
        }
        if read["bottom"] is not None or row["soil"].strip("-"):
            log.strata.append(Stratum(_required(read["bottom"], file, line, "bottom"), row["soil"], line))
        if read["depth"] is not None or read["blows"] is not None:
            log.tests.append(
                PenetrationTest(
                    _required(read["depth"], file, line, "depth"),
                    read["blows"],
                    read.get("penetration", FULL_PENETRATION),
                    line,
                )
            )
    return log
