"""Ways to save a table, and a reader of it that needs no project."""

import csv
import io
from pathlib import Path
from typing import Annotated
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook

from calc.inputs.expansion import Expander
from calc.inputs.fields import ROW_KEY, Field, Model, Number, Quantity, Table
from calc.inputs.folder import Folder
from calc.inputs.shape import Shape
from calc.inputs.validation import name_inputs, validate
from calc.inputs.yaml_file import read_yaml
from calc.members.levels import MARK, STOREY
from calc.trace import InputError, Sign, Source, Text, Value


class Member(Model):
    N: Annotated[Value, Number("N", Text("軸力", "axial force"), "kN", Sign.ANY)]
    h0: Annotated[Value | None, Number("h_0", Text("内法高さ", "clear height"), "m")] = None
    R: Annotated[Value | None, Number("R", Text("変形角", "drift"), "rad")] = None
    section: Annotated[Value | None, Field("", Text("断面", "section"))] = None


class Fixed(Model):
    rows: Annotated[dict[str, dict[str, Member]], Table(STOREY, MARK)]


class Free(Model):
    rows: Annotated[dict[str, dict[str, Annotated[Value, Quantity("", Text("値", "value"))]]], Table(ROW_KEY)]


class OneFile(Folder):
    def __init__(self, content):
        super().__init__(Path("book/project"))
        self.content = content if isinstance(content, bytes) else content.encode()

    def data(self, name):
        return self.content


def read(content, model=Fixed, yaml="rows: t.csv"):
    """Each value by id. Raises InputError."""
    folder, problems, shape = OneFile(content), [], Shape(model=model)
    tree = Expander(folder, problems).expand(read_yaml(yaml, "project.yml", problems), shape, "")
    inputs = validate(model, tree, "", Source("project.yml", 1), folder, problems)
    if problems:
        raise InputError(problems)
    values = name_inputs(inputs, shape, "")
    return {value.id.removeprefix(".rows."): value.key or value.number for value in values}


def as_text(rows, separator=",", end="\n", quoting=csv.QUOTE_MINIMAL):
    saved = io.StringIO()
    csv.writer(saved, delimiter=separator, lineterminator=end, quoting=quoting).writerows(rows)
    return saved.getvalue()


def as_workbook(rows, edit=lambda sheet: None):
    book, saved = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    edit(book.active)
    book.save(saved)
    return saved.getvalue()


def rewritten(workbook, old, new):
    """With its first sheet's XML changed, as other programs write it."""
    source, saved = ZipFile(io.BytesIO(workbook)), io.BytesIO()
    with ZipFile(saved, "w", ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            part = source.read(name)
            if name.endswith("sheet1.xml"):
                assert old in part
                part = part.replace(old, new)
            target.writestr(name, part)
    return saved.getvalue()
