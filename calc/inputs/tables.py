"""A table file as the same tree that the project file would have given."""

from dataclasses import dataclass

from calc.inputs.cells import NUMERAL, cells_of, refuse_date, refuse_total, with_unit
from calc.inputs.fields import Field, Key, Model, Number, Quantity
from calc.inputs.folder import Folder
from calc.inputs.former_headings import FORMER_HEADINGS
from calc.inputs.grids import Grid, readings_of
from calc.inputs.headers import (
    Heading,
    Layout,
    Rank,
    any_header,
    folded,
    layout_of,
    name_and_unit,
    tables_in,
    with_first_column,
)
from calc.inputs.limits import NAME_CHARACTERS, TABLE_COLUMNS
from calc.inputs.shape import Shape, members
from calc.inputs.tree import Broken, Mapping, Node, Scalar
from calc.inputs.yaml_file import repeated
from calc.trace import Problem, Refusal, Source, Text
from calc.trace.problems import suggest
from calc.trace.units import factor, is_unit, known, normal


@dataclass(frozen=True)
class _Column:
    name: str
    unit: str = ""
    field: Field | None = None
    refused: bool = False


def has_free_columns(shape: Shape) -> bool:
    cell = shape.leaf.row
    return len(shape.keys) == 1 and cell is not None and isinstance(cell.field, Quantity)


def read_table(folder: Folder, file: str, shape: Shape, problems: list[Problem]) -> Mapping:
    reader = (_FreeReader if has_free_columns(shape) else _Reader)(file, shape, problems)
    tables = tables_in(readings_of(folder.data(file)), reader.rank)
    if not tables:
        fault = Text("「{file}」に見出し行が見つかりません。", 'No header row was found in "{file}".')
        raise Refusal(fault.format(file=file), reader.header_wanted)
    if len(tables) > 1:
        fault = Text(
            "「{file}」には、この表に当たるシートが複数あります（{sheets}）。",
            'Several sheets of "{file}" could be this table ({sheets}).',
        )
        raise Refusal(
            fault.format(file=file, sheets=", ".join(str(grid.sheet) for grid, _ in tables)),
            Text(
                "1 シートだけを残し、他は削除するか非表示にしてください。",
                "Keep one, and hide or remove the others.",
            ),
        )
    return reader.read(reader.layout(*tables[0]))


class _Reader:
    """For a table whose columns a schema names."""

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
        self.by_alias: dict[str, set[str]] = {}
        for name, aliases in self.names.items():
            for alias in aliases:
                self.by_alias.setdefault(folded(alias), set()).add(name)
        for name in self.fields:
            for former in FORMER_HEADINGS.get(name, ()):
                self.by_alias.setdefault(folded(former), {name})

    @property
    def header_wanted(self) -> Text:
        remedy = Text(
            "次の列名を並べた行を置いてください: {names}", "Add a row that names these columns: {names}"
        )
        return remedy.format(names=", ".join(self.names))

    def _named(self, heading: str) -> str | None:
        if heading in self.names:
            return heading
        found = self.by_alias.get(folded(heading), set())
        return next(iter(found)) if len(found) == 1 else None

    def rank(self, cells: list[str]) -> Rank | None:
        filled = [cell for cell in cells if cell][: TABLE_COLUMNS.most]
        named = {self._named(cell) or self._named(name_and_unit(cell)[0]) for cell in filled} - {None}
        return () if len(named) > 1 and all(key.column in named for key in self.keys) else None

    def layout(self, grid: Grid, header: int) -> Layout:
        return layout_of(grid, header, self._named)

    def read(self, layout: Layout) -> Mapping:
        header = Source(self.file, layout.line)
        columns = self._columns(layout, header)
        absent = [name for name in self.required if name not in (column.name for column in columns.values())]
        for name in absent:
            self._refuse(
                header,
                name,
                Text("この列がありません。", "This column is missing."),
                Text("見出し行に追加してください。", "Add it to the header row."),
            )
        self._require_rows_below(layout, len(columns))
        has_numbers = any(isinstance(column.field, Number | Quantity) for column in columns.values())
        units = {column.name: column.unit for column in columns.values() if is_unit(column.unit)}
        table = Mapping(header, whole=True)
        for line, cells, fault in cells_of(layout):
            source = Source(self.file, line)
            if fault:
                self.problems.append(fault.at(source))
            row = Mapping(source)
            for index, column in columns.items():
                if index in cells:
                    row.put(column.name, self._cell(cells[index], column, source, layout))
            for name in absent:
                row.put(name, Broken(source))
            names = [self._key(key, row, source, units.get(key.column, ""), has_numbers) for key in self.keys]
            if all(names):
                self._place(table, names, row, source)
        return table

    def _require_rows_below(self, layout: Layout, columns: int) -> None:
        for line, cells in layout.above:
            filled = [cell for cell in cells if cell]
            if len(filled) > max(columns / 2, 1) and any(NUMERAL.fullmatch(normal(cell)) for cell in filled):
                fault = Text(
                    "見出し行より上に、データらしい行があります。",
                    "This row looks like data, but stands above the header.",
                )
                remedy = Text("見出し行の下に移してください。", "Move it below the header.")
                self._refuse(Source(self.file, line), "", fault, remedy)
        if not layout.body:
            self._refuse(
                Source(self.file, layout.line),
                "",
                Text("この表には行がありません。", "This table has no rows."),
                Text("行を記入するか、表の指定を削除してください。", "Fill it in, or stop naming the file."),
            )

    def _columns(self, layout: Layout, source: Source) -> dict[int, _Column]:
        columns: dict[int, _Column] = {}
        for index, heading in layout.headings.items():
            name = self._name_of(heading, source)
            if any(column.name == name for column in columns.values()):
                self.problems.append(repeated(str(name), heading.text, source, source))
            elif name:
                try:
                    heading.require_one_unit()
                    columns[index] = self._column(name, heading.unit)
                except Refusal as refusal:
                    self.problems.append(refusal.at(source, heading.text))
                    columns[index] = _Column(name, refused=True)
        return columns

    def _name_of(self, heading: Heading, source: Source) -> str | None:
        name = self._named(heading.name)
        if name is None and not heading.is_remark:
            fault = Text("この表にない列です。", "This table has no such column.")
            self._refuse(source, heading.text, fault, suggest(heading.name, self.names))
        return name

    def _column(self, name: str, unit: str) -> _Column:
        field = self.fields[name].field if name in self.fields else None
        if unit and isinstance(field, Number):
            factor(unit, field.unit)
        return _Column(name, unit, field)

    def _cell(self, text: str | Refusal, column: _Column, source: Source, layout: Layout) -> Node:
        if column.refused:
            return Broken(source)
        if isinstance(text, Refusal):
            self.problems.append(text.at(source, column.name))
            return Broken(source)
        try:
            if isinstance(column.field, Number | Quantity):
                text = with_unit(text, column.unit, layout.grid)
            elif column.field:
                refuse_date(text)
        except Refusal as refusal:
            self.problems.append(refusal.at(source, column.name))
            return Broken(source)
        # Other programs print in other units, so a table never falls back on ours.
        if isinstance(column.field, Number) and not column.unit and _needs_unit(text, column.field.unit):
            remedy = Text(
                "見出しを「{name} [{unit}]」のように書いてください。",
                'Write the heading like "{name} [{unit}]".',
            ).format(name=column.name, unit=column.field.unit)
            fault = Text("この列には単位がありません。", "This column names no unit.")
            self._refuse(Source(self.file, layout.line), column.name, fault, remedy)
            return Broken(source)
        return Scalar(text, source)

    def _key(self, key: Key, row: Mapping, source: Source, unit: str, has_numbers: bool) -> str:
        """Taken out of the row. Empty if it was refused."""
        cell = row.pop(key.column, None)
        if isinstance(cell, Broken):
            return ""
        try:
            if not isinstance(cell, Scalar) or not cell.text:
                raise Refusal(
                    Text("この欄が空です。", "This cell is empty."),
                    Text("すべての行に記入してください。", "Fill it in on every row."),
                )
            NAME_CHARACTERS.require(len(cell.text))
            refuse_date(cell.text)
            if has_numbers:
                refuse_total(normal(cell.text))
            is_measure = unit and key.read is not normal and NUMERAL.fullmatch(normal(cell.text))
            return key.read(f"{cell.text} {unit}" if is_measure else cell.text)
        except Refusal as refusal:
            self.problems.append(refusal.at(source, key.column))
            return ""

    def _place(self, table: Mapping, names: list[str], row: Mapping, source: Source) -> None:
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


def _needs_unit(text: str, unit: str) -> bool:
    """An angle written as 1/200 can only be in radians."""
    plain = normal(text)
    return bool(unit and NUMERAL.fullmatch(plain)) and not (unit == "rad" and plain.startswith("1/"))


class _FreeReader(_Reader):
    """The first column is the key; the engineer names the others."""

    def __init__(self, file: str, shape: Shape, problems: list[Problem]) -> None:
        super().__init__(file, shape, problems)
        self.quantity = shape.leaf.row.field if shape.leaf.row else None

    @property
    def header_wanted(self) -> Text:
        return Text(
            "「符号, L [m], w [kN/m]」のような見出し行を置いてください。",
            'Add a row like "mark, L [m], w [kN/m]".',
        )

    def rank(self, cells: list[str]) -> Rank | None:
        return any_header(cells)

    def layout(self, grid: Grid, header: int) -> Layout:
        return with_first_column(layout_of(grid, header), self.keys[0].column)

    def _name_of(self, heading: Heading, source: Source) -> str | None:
        return None if heading.is_remark else heading.name

    def _column(self, name: str, unit: str) -> _Column:
        return _Column(name) if name == self.keys[0].column else _Column(name, known(unit), self.quantity)
