"""The vocabulary of input schemas. A field says once what it is called, its symbol, unit and range."""

import re
from abc import abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, PlainValidator, ValidationInfo
from pydantic_core import core_schema

from calc.inputs.folder import Folder
from calc.inputs.markdown import read_markdown
from calc.inputs.tree import Broken, Mapping, Scalar
from calc.trace import InputError, Problem, Refusal, Sign, Text, Value, Word
from calc.trace.entry import choose_word
from calc.trace.units import known, normal, read_quantity, unit_in
from calc.trace.value import Entered

LARGEST_QUANTITY = 1e30


class Model(BaseModel):
    """A group of inputs."""

    model_config = ConfigDict(extra="forbid", frozen=True, validate_default=True, defer_build=True)

    @staticmethod
    def designation(text: str) -> dict[str, str] | None:
        """The group's inputs, if engineers write it as one designation, such as ``2-D10@100``."""
        return None


class Designated(Model):
    """A group that is also printed as one designation."""

    @property
    @abstractmethod
    def parts(self) -> list[Value | str]:
        """Its inputs and the signs between them."""

    @property
    def written(self) -> str:
        return "".join(
            part if isinstance(part, str) else part.key or part.figure.mantissa(grouped=False)
            for part in self.parts
        )


class AlreadyTold(ValueError):
    """The fault has been reported where it was found."""


class InOtherFile(ValueError):
    """Faults in a file that an input names, each with its own line."""

    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems


def default(text: str) -> Any:
    """A default, validated and shown in the book like any other input."""
    return Scalar(text, None)


def scalar_text(node: object) -> str:
    if isinstance(node, Broken):
        raise AlreadyTold
    if not isinstance(node, Scalar):
        raise Refusal(
            Text("ここには値を 1 つだけ書きます。", "A single value belongs here."),
            Text("「項目: 値」の 1 行にしてください。", 'Write it as one "key: value" line.'),
        )
    if not node.text:
        raise Refusal(
            Text("値がありません。", "The value is empty."),
            Text("値を書くか、この行を削除してください。", "Write a value, or remove the line."),
        )
    return node.text


@dataclass(frozen=True)
class Field:
    """An input that becomes a traced value."""

    symbol: str
    name: Text

    def read(self, text: str, value: Value) -> None:
        """Give the value what the text says."""
        value.word = Word.plain(normal(text))

    def validate(self, node: Any) -> Value | None:
        if node is None:
            return None
        text = scalar_text(node)
        value = Value("", self.symbol, self.name, Entered(node.source))
        self.read(text, value)
        return value

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.validate)


@dataclass(frozen=True)
class Verbatim(Field):
    """Text that stays as typed, for the chapter to read."""

    def read(self, text: str, value: Value) -> None:
        value.word = Word.plain(text)


@dataclass(frozen=True)
class File(Verbatim):
    """The name of a file, which the chapter opens."""


@dataclass(frozen=True)
class Unit(Field):
    """A unit on its own; "-" is none."""

    def read(self, text: str, value: Value) -> None:
        value.word = Word.plain(known(text) or "-")


@dataclass(frozen=True)
class Number(Field):
    """``least`` and ``most`` are far outside real use; they catch a number typed in another unit."""

    unit: str = ""
    sign: Sign = Sign.POSITIVE
    least: float = -1e12
    most: float = 1e12
    whole: bool = False

    def read(self, text: str, value: Value) -> None:
        reading = read_quantity(text, self.unit)
        self.sign.require(reading.number, text)
        if not self.least <= reading.number <= self.most:
            low = reading.number < self.least
            rule = (
                Text("{limit} 以上", "at least {limit}") if low else Text("{limit} 以下", "at most {limit}")
            )
            rule = rule.format(limit=f"{self.least if low else self.most:g} {self.unit}".strip())
            fault = Text(
                "「{text}」は入力できる範囲の外です。", '"{text}" is outside the range that is accepted.'
            )
            remedy = Text("単位を確認し、{rule}にしてください。", "Check the unit; the value must be {rule}.")
            raise Refusal(fault.format(text=text), remedy.format(rule=rule))
        if self.whole and not reading.number.is_integer():
            fault = Text("「{text}」は整数ではありません。", '"{text}" is not a whole number.')
            raise Refusal(fault.format(text=text), Text("整数を入力してください。", "Enter a whole number."))
        value.number, value.unit, value.reciprocal = reading.number, self.unit, reading.reciprocal
        value.places = 0 if self.whole else reading.places
        value.origin = Entered(value.source, had_unit=reading.had_unit or self.unit in ("", "rad"))


@dataclass(frozen=True)
class Quantity(Field):
    """A number of either sign, in whatever unit it was typed with. With none, it has no dimension."""

    def read(self, text: str, value: Value) -> None:
        Number(self.symbol, self.name, unit_in(text), Sign.ANY, -LARGEST_QUANTITY, LARGEST_QUANTITY).read(
            text, value
        )


@dataclass(frozen=True)
class Choice(Field):
    words: tuple[Word, ...] = ()

    def read(self, text: str, value: Value) -> None:
        value.word = choose_word(text, self.words)


def among(keys: Iterable[str]) -> tuple[Word, ...]:
    """Choices that read the same in both languages, such as steel grades."""
    return tuple(map(Word.plain, keys))


YES, NO = Word("yes", Text("あり", "yes")), Word("no", Text("なし", "no"))


@dataclass(frozen=True)
class Part:
    """Names a group of inputs in the book."""

    label: Text


@dataclass(frozen=True)
class Key:
    """What the rows of a table are told apart by. ``label`` has a ``{key}`` field."""

    column: str
    heading: Text
    label: Text
    read: Callable[[str], str] = normal
    words: tuple[Word, ...] = ()

    @classmethod
    def among(cls, column: str, heading: Text, words: tuple[Word, ...]) -> "Key":
        return cls(column, heading, Text.same("{key}"), lambda text: choose_word(text, words).key, words)

    def of(self, key: str) -> Text:
        return self.label.format(key=next((word.label for word in self.words if word.key == key), key))


ROW_KEY = Key("mark", Text("符号", "mark"), Text.same("{key}"))
"""For a table whose columns the engineer names. In a file it is the first column, whatever its heading."""


class Table:
    """Named rows, given in the project file or as a CSV or xlsx file. Their order is no input."""

    def __init__(self, *keys: Key, keep_order: bool = False) -> None:
        self.keys = keys
        self.keep_order = keep_order


def natural(name: str) -> list[tuple[int, str]]:
    """A sort key by which X2 comes before X10."""
    return [
        (int(part), part) if part.isascii() and part.isdigit() else (-1, part)
        for part in re.split(r"([0-9]+)", name)
    ]


def _in_both_languages(node: object, read: Callable[[Any], str]) -> Text:
    if not isinstance(node, Mapping):
        return Text.same(read(node))
    if not node or not node.keys() <= {"ja", "en"}:
        fault = Text("言語の指定は ja と en だけです。", "The languages are ja and en.")
        raise Refusal(
            fault,
            Text(
                "「ja:」「en:」の行に分けるか、1 行で書いてください。",
                'Give "ja:" and "en:" lines, or one plain text.',
            ),
        )
    texts = {language: read(item) for language, item in node.items()}
    return Text(texts.get("ja") or texts["en"], texts.get("en") or texts["ja"])


def _wording(node: object) -> Text:
    return node if isinstance(node, Text) else _in_both_languages(node, scalar_text)


@dataclass(frozen=True)
class Prose:
    """A Markdown file for each language; both may be the same file."""

    files: Text
    markdown: Text


def _prose(node: object, info: ValidationInfo) -> Prose:
    folder = info.context
    assert isinstance(folder, Folder)
    files = _in_both_languages(node, lambda item: folder.name_of(scalar_text(item), item.source))
    try:
        texts = {file: read_markdown(folder, file) for file in dict.fromkeys((files.ja, files.en))}
    except InputError as error:
        raise InOtherFile(error.problems) from None
    return Prose(files, Text(texts[files.ja], texts[files.en]))


Name = Annotated[str, PlainValidator(scalar_text)]
Wording = Annotated[Text, PlainValidator(_wording)]
ProseFile = Annotated[Prose, PlainValidator(_prose)]
