"""What a schema's annotation asks for: a group, a table of rows, or a single input."""

from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin, get_type_hints

from calc.inputs.fields import Field, Key, Model, Part, Table
from calc.trace import Text


@dataclass(frozen=True)
class Shape:
    model: type[Model] | None = None
    field: Field | None = None
    label: Text | None = None
    row: "Shape | None" = None
    keys: tuple[Key, ...] = ()
    keep_order: bool = False

    def child(self, name: str) -> "Shape | None":
        return members(self.model).get(name) if self.model else self.row

    @property
    def leaf(self) -> "Shape":
        """One row of a table, below all of its keys."""
        shape = self
        for _ in self.keys:
            assert shape.row is not None
            shape = shape.row
        return shape


@cache
def members(model: type[Model]) -> dict[str, Shape]:
    hints = get_type_hints(model, include_extras=True)
    return {info.alias or name: shape_of(hints[name]) for name, info in model.model_fields.items()}


def shape_of(annotation: Any, notes: tuple[object, ...] = ()) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return shape_of(arguments[0], (*notes, *arguments[1:]))
    if origin in (Union, UnionType):
        return shape_of(next(argument for argument in arguments if argument is not NoneType), notes)
    label = next((note.label for note in notes if isinstance(note, Part)), None)
    if origin is dict:
        table = next((note for note in notes if isinstance(note, Table)), Table())
        inner = (Table(*table.keys[1:], keep_order=table.keep_order),) if table.keys[1:] else ()
        return Shape(
            label=label, row=shape_of(arguments[1], inner), keys=table.keys, keep_order=table.keep_order
        )
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return Shape(model=annotation, label=label)
    return Shape(label=label, field=next((note for note in notes if isinstance(note, Field)), None))
