"""The JSON Schema of ``project.yml``, written from the chapters' own schemas, for editors to complete and check."""

import json
from typing import Any

from calc.chapters import KINDS, chapter_of
from calc.inputs.fields import Choice, Model, Number
from calc.inputs.project_file import FORMAT, ProjectFile
from calc.inputs.shape import Shape, members
from calc.inputs.tree import Scalar
from calc.trace import Text
from calc.trace.text import titled
from calc.trace.value import Basis
from macros.typeset.symbols import without_markup

SCHEMA_FILE = "keisansho.schema.json"
Schema = dict[str, Any]

# In a variant, null removes an inherited entry.
_SCALAR = ["string", "number", "boolean", "null"]
_IS_NUMBER = r"^\s*[-+−▲△－＋]?\s*[.．0-9０-９]"


def _both(text: Text) -> str:
    return without_markup(text.ja if text.ja == text.en else f"{text.ja} / {text.en}")


def _reference(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


class _Writer:
    def __init__(self) -> None:
        languages = {language: {"type": _SCALAR} for language in ("ja", "en")}
        self.definitions: Schema = {
            "text": {"type": [*_SCALAR, "object"], "properties": languages, "additionalProperties": False},
            "number": {"type": ["string", "number", "null"], "pattern": _IS_NUMBER},
        }

    def model(self, model: type[Model]) -> Schema:
        name = f"{model.__module__.rpartition('.')[2]}.{model.__name__}"
        if name not in self.definitions:
            properties = {}
            for (key, shape), info in zip(members(model).items(), model.model_fields.values(), strict=True):
                properties[key] = self.shape(shape)
                if isinstance(info.default, Scalar):
                    properties[key]["default"] = info.default.text
            designated = model.designation is not Model.designation
            self.definitions[name] = {
                "type": ["object", "null", *["string"] * designated],
                "properties": properties,
                "additionalProperties": False,
            }
        return _reference(name)

    def shape(self, shape: Shape) -> Schema:
        about = _both(shape.label) if shape.label else ""
        if shape.row:
            # A table may also be the name of its file.
            schema: Schema = {
                "type": ["object", "null", *["string"] * bool(shape.keys)],
                "additionalProperties": self.shape(shape.row),
            }
        elif shape.model:
            schema = {"allOf": [self.model(shape.model)]}
        elif shape.field is None:
            schema = {"allOf": [_reference("text")]}
        else:
            about, schema = _both(titled(shape.label, shape.field.name)), {"type": _SCALAR}
            if isinstance(shape.field, Number):
                about += f" [{shape.field.unit}]" * bool(shape.field.unit)
                schema = {"allOf": [_reference("number")]}
            elif isinstance(shape.field, Choice):
                schema = {"enum": _choices(shape.field)}
        return schema | ({"description": about} if about else {})


def _choices(field: Choice) -> list[object]:
    """An editor's YAML reads 2001 as a number, and an older one reads "yes" as true."""
    keys = [word.key for word in field.words]
    typed = [int(key) for key in keys if key.isdigit()] + [
        key == "yes" for key in keys if key in ("yes", "no")
    ]
    return [
        *dict.fromkeys(
            [*keys, *(word.label.ja for word in field.words), *(word.label.en for word in field.words)]
        ),
        *typed,
        None,
    ]


def _required(shape: Shape) -> Schema:
    if shape.row:
        inner = _required(shape.row)
        return {"additionalProperties": inner} if inner else {}
    if shape.model is None:
        return {}
    fields = zip(members(shape.model), shape.model.model_fields.values(), strict=True)
    parts = {
        "required": [key for key, info in fields if info.is_required()],
        "properties": {
            key: inner for key, child in members(shape.model).items() if (inner := _required(child))
        },
    }
    return {key: part for key, part in parts.items() if part}


_STATES_ITS_KIND = {"type": "object", "required": ["kind"]}


def _by_kind(schemas: dict[str, Schema]) -> list[Schema]:
    return [
        {"if": _STATES_ITS_KIND | {"properties": {"kind": {"const": kind}}}, "then": schema}
        for kind, schema in schemas.items()
    ]


def _by_name(schemas: dict[str, Schema]) -> Schema:
    """A chapter that states no kind is of the one that it is named after."""
    return {kind: {"if": _STATES_ITS_KIND, "else": schema} for kind, schema in schemas.items()}


def project_schema() -> Schema:
    writer = _Writer()
    chapters = {kind: chapter_of(kind) for kind in KINDS}
    keys = {kind: writer.model(chapter.schema) for kind, chapter in chapters.items()}
    for kind, chapter in chapters.items():
        writer.definitions[f"{kind}.whole"] = {"allOf": [keys[kind]]} | _required(Shape(model=chapter.schema))
    wholes = {kind: _reference(f"{kind}.whole") for kind in KINDS}
    kinds = {
        "anyOf": [{"const": kind, "description": _both(chapter.title)} for kind, chapter in chapters.items()]
    }
    properties = {key: writer.shape(shape) for key, shape in members(ProjectFile).items()} | {
        "format": {"enum": [FORMAT, str(FORMAT)]},
        "extends": {
            "type": "string",
            "description": "元にするプロジェクトのフォルダ / The folder of the project that this varies",
        },
        "editions": {"type": "array", "items": {"enum": ["ja", "en", "ja-en"]}, "minItems": 1},
        "chapters": {
            "type": "object",
            "patternProperties": {
                "": {"type": ["object", "null"], "properties": {"kind": kinds}, "allOf": _by_kind(keys)}
            },
            # In a variant the kind may be inherited, so the name only prompts completions.
            "properties": _by_name({kind: {"anyOf": [schema, {}]} for kind, schema in keys.items()}),
        },
    }
    writer.definitions["project_file.MarkInput"]["properties"]["basis"] = {"enum": [*Basis.__members__]}
    whole = _required(Shape(model=ProjectFile))
    whole["required"].append("chapters")
    whole["properties"]["chapters"] = {
        "patternProperties": {"": {"allOf": _by_kind(wholes)}},
        "properties": _by_name(wholes),
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Keisansho project.yml",
        "type": "object",
        "properties": properties,
        "additionalProperties": False,
        # A variant states only what differs, so nothing is required of it.
        "if": {"required": ["extends"]},
        "else": whole,
        "definitions": writer.definitions,
    }


def schema_json() -> str:
    """One definition a line, so that a change reads well in a diff."""

    def lines(schema: Schema) -> str:
        entries = (
            f"{json.dumps(key)}: {lines(item) if key == 'definitions' else json.dumps(item, ensure_ascii=False)}"
            for key, item in schema.items()
        )
        return "{\n" + ",\n".join(entries) + "\n}"

    return lines(project_schema()) + "\n"
