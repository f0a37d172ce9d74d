"""Words in Japanese and English."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Language = Literal["ja", "en"]
FIELD = re.compile(r"(?<!_)\{(\w+)\}")
"""A field to fill; after an underscore, braces hold a subscript."""


@dataclass(frozen=True, slots=True)
class Text:
    """One statement in both languages. Symbols inside it stand between dollar signs: ``$M_u$``."""

    ja: str
    en: str

    @classmethod
    def same(cls, text: str) -> "Text":
        return cls(text, text)

    def __getitem__(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en

    def format(self, **fields: object) -> "Text":
        """Fill ``{name}`` fields. A field that is itself a Text follows the language."""

        def fill(language: Language) -> str:
            chosen = {key: item[language] if isinstance(item, Text) else item for key, item in fields.items()}
            return FIELD.sub(lambda field: str(chosen[field[1]]), self[language])

        return Text(fill("ja"), fill("en"))

    @property
    def capitalised(self) -> "Text":
        """For the head of a line. A name that is the same in both languages is left as it is."""
        keep = self.ja == self.en or not self.en[:1].isascii()  # α is not Α
        return self if keep else Text(self.ja, self.en[:1].upper() + self.en[1:])

    def join(self, parts: Iterable["Text"]) -> "Text":
        texts = list(parts)
        return Text(self.ja.join(text.ja for text in texts), self.en.join(text.en for text in texts))


SPACE = Text(" ", ", ")
COMMA = Text("、", ", ")


def titled(where: Text | None, name: Text) -> Text:
    """A name with its place: "Column C1: Axial force"."""
    return Text(" ", ": ").join([where, name.capitalised] if where else [name]).capitalised
