"""From tree to model: pydantic validates, and each of its findings is told with file, line and remedy."""

import re
from collections.abc import Iterator
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calc.inputs.fields import AlreadyTold, InOtherFile, Model, Number, natural
from calc.inputs.folder import Folder
from calc.inputs.shape import Shape, members
from calc.inputs.tree import Broken, Node, Scalar, locate
from calc.inputs.yaml_slips import COLON
from calc.trace import Problem, Refusal, Source, Text, Value
from calc.trace.problems import suggest
from calc.trace.text import SPACE

M = TypeVar("M", bound=Model)


def validate(
    model: type[M], node: Node, id: str, at: Source, folder: Folder, problems: list[Problem]
) -> M | None:
    try:
        return model.model_validate(node, context=folder)
    except ValidationError as failure:
        for error in failure.errors():
            path = error["loc"]
            if isinstance(cause := error.get("ctx", {}).get("error"), InOtherFile):
                problems += cause.problems
            elif refusal := _refusal(error, Shape(model=model)):
                field = ".".join(map(str, (id, *path) if id else path))
                problems.append(refusal.at((locate(node, path) if path else None) or at, field))
        return None


def _refusal(error: ErrorDetails, shape: Shape) -> Refusal | None:
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, AlreadyTold) or isinstance(error["input"], Broken):
        return None
    if isinstance(error["input"], Scalar) and error["input"].text is None:
        fault = Text(
            "null は引き継いだ項目を削除しますが、この名前の項目は引き継いでいません。",
            "null removes an inherited entry, but none has this name.",
        )
        return Refusal(
            fault, Text("名前を直すか、値を書いてください。", "Correct the name, or write a value.")
        )
    if isinstance(cause, Refusal):
        return cause
    *above, last = map(str, error["loc"] or ("",))
    for name in above:
        shape = shape.child(name) or Shape()
    match error["type"]:
        case "extra_forbidden" if shape.model:
            return Refusal(
                Text("この項目はありません。", "There is no such key."), suggest(last, members(shape.model))
            )
        case "missing":
            return Refusal(
                Text("必要な項目がありません。", "This required input is missing."), _how_to_add(last, shape)
            )
        case "list_type":
            return Refusal(
                Text("ここには一覧を書きます。", "A list belongs here."),
                Text("「[a, b]」の形にしてください。", 'Write it like "[a, b]".'),
            )
        case "too_short":
            return Refusal(
                Text("1 件もありません。", "This is empty."),
                Text("少なくとも 1 件を書いてください。", "Give at least one entry."),
            )
    if isinstance(error["input"], Scalar) and re.match(r"[\w.-]+(：|:[^ ])", error["input"].text or ""):
        return COLON
    inner = shape.child(last) or shape
    remedy = Text(
        "次の行から字下げして「名前: 値」を並べてください。", 'Put indented "name: value" lines under it.'
    )
    if inner.model:
        remedy = Text(
            "字下げして次の項目を並べてください: {keys}", "Put these keys under it, indented: {keys}"
        )
        remedy = remedy.format(keys=", ".join(members(inner.model)))
    return Refusal(Text("ここには項目の組を書きます。", "A group of entries belongs here."), remedy)


def _how_to_add(key: str, shape: Shape) -> Text:
    field = (shape.child(key) or Shape()).field
    if field is None:
        return Text("「{key}:」を追加してください。", 'Add "{key}:".').format(key=key)
    unit = f" {field.unit}" if isinstance(field, Number) and field.unit else ""
    return Text("「{key}: …{unit}」（{name}）を追加してください。", 'Add "{key}: …{unit}" ({name}).').format(
        key=key, unit=unit, name=field.name
    )


def name_inputs(item: Any, shape: Shape, id: str, where: tuple[Text, ...] = ()) -> Iterator[Value]:
    """Give each input its id and its place, and put rows in an order that does not depend on the file."""
    where = (*where, shape.label) if shape.label else where
    if isinstance(item, Value):
        item.id, item.where = id, SPACE.join(where) if where else None
        yield item
    elif isinstance(item, Model):
        for (name, inner), attribute in zip(
            members(type(item)).items(), type(item).model_fields, strict=True
        ):
            yield from name_inputs(getattr(item, attribute), inner, f"{id}.{name}", where)
    elif isinstance(item, dict) and shape.row:
        for key in list(item) if shape.keep_order else sorted(item, key=natural):
            item[key] = item.pop(key)
            label = shape.keys[0].of(key) if shape.keys else Text.same(key)
            yield from name_inputs(item[key], shape.row, f"{id}.{key}", (*where, label))
