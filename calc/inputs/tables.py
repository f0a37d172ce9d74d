"""A table file as the same tree that the project file would have given."""

import re
from dataclasses import dataclass

from calc.inputs.fields import Model, Number, Quantity
from calc.inputs.folder import Folder
from calc.inputs.grids import Grid, readings_of
from calc.inputs.shape import Shape, members
from calc.inputs.tree import Broken, Mapping, Node, Scalar
from calc.inputs.yaml_file import repeated
from calc.trace import Problem, Refusal, Source, Text
from calc.trace.problems import suggest
from calc.trace.units import factor, known, normal, spelled

_HEADING = re.compile(
    r"(?P<name>.+?)\s*(?:[\[(〔【](?P<unit>(?:[^\[\]()]|\([^\[\]()]*\))*)[\])〕】])?", re.DOTALL
)
_NUMERAL = re.compile(r"[-+.]*\d[-+\d.,/eE\s]*")
_REMARKS = {"note", "notes", "remark", "remarks", "備考"}
_BLANKS = {"", "-", "—", "―", "ー"}


def _folded(name: str) -> str:
    return re.sub(r"[\s_{}$-]", "", normal(name)).casefold()


@dataclass(frozen=True)
class _Column:
    name: str
    unit: str = ""
    number: Number | None = None
    refused: bool = False


def has_free_columns(shape: Shape) -> bool:
    cell = shape.leaf.row
    return len(shape.keys) == 1 and cell is not None and isinstance(cell.field, Quantity)


def read_table(folder: Folder, file: str, shape: Shape, problems: list[Problem]) -> Mapping:
    reader = (_FreeReader if has_free_columns(shape) else _Reader)(file, shape, problems)
    tables = [
        (grid, index)
        for grid in readings_of(folder.data(file))
        if (index := reader.header_in(grid)) is not None
    ]
    if not tables:
        fault = Text("「{file}」に見出し行が見つかりません。", 'No header row was found in "{file}".').format(
            file=file
        )
        remedy = Text(
            "次の列名を並べた行を置いてください: {names}", "Add a row that names these columns: {names}"
        )
        raise Refusal(fault, remedy.format(names=", ".join(reader.names)))
    if len(tables) > 1 and file.lower().endswith((".xlsx", ".xlsm")):
        fault = Text(
            "「{file}」には、この表に当たるシートが複数あります。",
            'Several sheets of "{file}" could be this table.',
        )
        raise Refusal(
            fault.format(file=file),
            Text("1 つのブックに 1 シートだけ残してください。", "Keep one such sheet in the workbook."),
        )
    return reader.read(*tables[0])


class _Reader:
    def __init__(self, file: str, shape: Shape, problems: list[Problem]) -> None:
        model = shape.leaf.model or Model
        self.file, self.keys, self.problems = file, shape.keys, problems
        self.fields = members(model)
        self.required = [
            info.alias or name for name, info in model.model_fields.items() if info.is_required()
        ]
        self.names = {key.column: {key.column, key.heading.ja, key.heading.en} for key in shape.keys}
        for name, member in self.fields.items():
            label = member.label or (member.field and member.field.name)
            self.names[name] = {name} | ({label.ja, label.en} if label else set())
            if member.field and member.field.symbol:
                self.names[name].add(member.field.symbol)

    def _named(self, heading: str) -> str | None:
        if heading in self.names:
            return heading
        found = [name for name, aliases in self.names.items() if _folded(heading) in map(_folded, aliases)]
        return found[0] if len(found) == 1 else None

    def _split(self, cell: str) -> tuple[str, str]:
        """A heading's name and unit."""
        match = _HEADING.fullmatch(normal(cell))
        return (
            (match["name"], spelled(match["unit"] or "")) if match and not self._named(cell) else (cell, "")
        )

    def header_in(self, grid: Grid) -> int | None:
        for index, (_, cells) in enumerate(grid.rows[:20]):
            named = {self._named(self._split(cell)[0]) for cell in cells} - {None}
            if len(named) > 1 and all(key.column in named for key in self.keys):
                return index
        return None

    def read(self, grid: Grid, header: int) -> Mapping:
        line, headings = grid.rows[header]
        source = Source(self.file, line)
        columns = self._columns(headings, source)
        absent = [name for name in self.required if name not in (column.name for column in columns.values())]
        for name in absent:
            self._refuse(
                source,
                name,
                Text("この列がありません。", "This column is missing."),
                Text("見出し行に追加してください。", "Add it to the header row."),
            )
        for above, cells in grid.rows[:header]:
            filled = [cell for cell in cells if cell]
            if (
                len(filled) > len(columns) / 2
                and len(filled) > 1
                and any(_NUMERAL.fullmatch(normal(cell)) for cell in filled)
            ):
                fault = Text(
                    "見出し行より上に、データらしい行があります。",
                    "This row looks like data, but stands above the header.",
                )
                self._refuse(
                    Source(self.file, above),
                    "",
                    fault,
                    Text("見出し行の下に移してください。", "Move it below the header."),
                )
        if header + 1 == len(grid.rows):
            self._refuse(
                source,
                "",
                Text("この表には行がありません。", "This table has no rows."),
                Text("行を記入するか、表の指定を削除してください。", "Fill it in, or stop naming the file."),
            )
        table = Mapping(source, whole=True)
        for line, cells in grid.rows[header + 1 :]:
            source = Source(self.file, line)
            if stray := [
                cell for i, cell in enumerate(cells) if cell and (i >= len(headings) or not headings[i])
            ]:
                fault = Text(
                    "見出しのない列に「{cell}」があります。", '"{cell}" stands under no heading.'
                ).format(cell=stray[0])
                remedy = Text(
                    "見出しを付けるか、「,」を含む数値を引用符で囲んでください。",
                    'Name the column, or quote a number that holds a ",".',
                )
                self._refuse(source, "", fault, remedy)
            row = Mapping(source)
            for index, column in columns.items():
                if index < len(cells) and normal(cells[index]) not in _BLANKS:
                    row.put(column.name, self._cell(cells[index], column, source, grid))
            for name in absent:
                row.put(name, Broken(source))
            self._place(table, row, source)
        return table

    def _columns(self, headings: list[str], source: Source) -> dict[int, _Column]:
        columns: dict[int, _Column] = {}
        for index, cell in enumerate(headings):
            heading, unit = self._split(cell)
            name = self._named(heading)
            if name is None:
                if cell and _folded(heading) not in _REMARKS:
                    self._refuse(
                        source,
                        cell,
                        Text("この表にない列です。", "This table has no such column."),
                        suggest(heading, self.names),
                    )
            elif any(column.name == name for column in columns.values()):
                self.problems.append(repeated(name, cell, source, source))
            else:
                field = self.fields[name].field if name in self.fields else None
                number = field if isinstance(field, Number) else None
                try:
                    if unit and number:
                        factor(unit, number.unit)
                    columns[index] = _Column(name, unit, number)
                except Refusal as refusal:
                    self.problems.append(refusal.at(source, cell))
                    columns[index] = _Column(name, refused=True)
        return columns

    def _cell(self, text: str, column: _Column, source: Source, grid: Grid) -> Node:
        if column.refused:
            return Broken(source)
        if column.number is None:
            return Scalar(text, source)
        if grid.doubtful_commas and "," in normal(text):
            fault = Text(
                "「{text}」の「,」は小数点か桁区切りか判別できません。",
                'The comma in "{text}" could be a decimal point.',
            )
            self._refuse(
                source,
                column.name,
                fault.format(text=text),
                Text(
                    "小数点は「.」とし、桁区切りは省いてください。",
                    'Use "." for decimals, and no thousands separator.',
                ),
            )
            return Broken(source)
        if not _NUMERAL.fullmatch(normal(text)):
            return Scalar(text, source)
        # Other programs print in other units, so a table never falls back on ours.
        if column.number.unit and not column.unit:
            remedy = Text(
                "見出しを「{name} [{unit}]」のように書いてください。",
                'Write the heading like "{name} [{unit}]".',
            )
            fault = Text("この列には単位がありません。", "This column names no unit.")
            header = Source(self.file, grid.rows[self.header_in(grid) or 0][0])
            self._refuse(header, column.name, fault, remedy.format(name=column.name, unit=column.number.unit))
            return Broken(source)
        return Scalar(f"{text} {column.unit}".strip(), source)

    def _place(self, table: Mapping, row: Mapping, source: Source) -> None:
        names = []
        for key in self.keys:
            cell = row.pop(key.column, None)
            if not isinstance(cell, Scalar) or not cell.text:
                self._refuse(
                    source,
                    key.column,
                    Text("この欄が空です。", "This cell is empty."),
                    Text("すべての行に記入してください。", "Fill it in on every row."),
                )
                return
            try:
                names.append(key.read(cell.text))
            except Refusal as refusal:
                self.problems.append(refusal.at(source, key.column))
                return
        for name in names[:-1]:
            if name not in table:
                table.put(name, Mapping(source))
            inner = table[name]
            assert isinstance(inner, Mapping)
            table = inner
        if names[-1] in table:
            title = ", ".join(f"{key.column} {name}" for key, name in zip(self.keys, names, strict=True))
            self.problems.append(repeated(title, self.keys[-1].column, source, table.key_sources[names[-1]]))
        else:
            table.put(names[-1], row)

    def _refuse(self, source: Source, field: str, fault: Text, remedy: Text) -> None:
        self.problems.append(Problem(source, field, fault, remedy))


class _FreeReader(_Reader):
    """The first column is the key; the engineer names the others."""

    def header_in(self, grid: Grid) -> int | None:
        widths = [sum(map(bool, cells)) for _, cells in grid.rows[:20]]
        for index, width in enumerate(widths):
            if width > 1 and width == max(widths):
                return None if any(map(_NUMERAL.fullmatch, grid.rows[index][1])) else index
        return None

    def _columns(self, headings: list[str], source: Source) -> dict[int, _Column]:
        first, *others = (index for index, cell in enumerate(headings) if cell)
        columns = {first: _Column(self.keys[0].column)}
        for index in others:
            name, unit = self._split(headings[index])
            if any(column.name == name for column in columns.values()):
                self.problems.append(repeated(name, headings[index], source, source))
            elif _folded(name) not in _REMARKS:
                try:
                    columns[index] = _Column(name, known(unit), Number("", Text.same(name)))
                except Refusal as refusal:
                    self.problems.append(refusal.at(source, headings[index]))
                    columns[index] = _Column(name, refused=True)
        return columns
