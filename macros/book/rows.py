"""A table of tables as one list of rows."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class FlatRow:
    outer: str
    inner: str
    row: object


def flat(table: Mapping[str, Mapping[str, object]]) -> list[FlatRow]:
    return [FlatRow(outer, inner, row) for outer, rows in table.items() for inner, row in rows.items()]
