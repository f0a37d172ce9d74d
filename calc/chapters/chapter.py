"""What a kind of chapter is, and what it may ask for while it works."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

from calc.inputs.project_file import ChapterInputs
from calc.trace import InputError, Problem, Sheet, Source, Text, Value

Inputs = TypeVar("Inputs", bound=ChapterInputs)
Outcome = TypeVar("Outcome")
Wanted = TypeVar("Wanted")


class Supplier(Protocol):
    def outcome(self, wanted: type[Wanted], asker: str, required: bool) -> Wanted | None: ...

    def source_of(self, *path: str) -> Source: ...


@dataclass(frozen=True)
class Context:
    sheet: Sheet
    supplier: Supplier

    def need(self, wanted: type[Wanted]) -> Wanted:
        """The outcome of the chapter that gives this type, wherever it stands in the book."""
        outcome = self.supplier.outcome(wanted, self.sheet.id, required=True)
        assert outcome is not None
        return outcome

    def find(self, wanted: type[Wanted]) -> Wanted | None:
        """As ``need``, for a chapter that the project may lack."""
        return self.supplier.outcome(wanted, self.sheet.id, required=False)

    def refuse(self, about: Value | tuple[str, ...], fault: Text, remedy: Text) -> None:
        """Note inputs that contradict each other: a value, or a path within this chapter's inputs."""
        if isinstance(about, Value):
            source, field = about.source or self.supplier.source_of("chapters", self.sheet.id), about.id
        else:
            source, field = (
                self.supplier.source_of("chapters", self.sheet.id, *about),
                ".".join((self.sheet.id, *about)),
            )
        self.sheet.ledger.problems.append(Problem(source, field, fault, remedy))

    def stop_if_refused(self) -> None:
        if self.sheet.ledger.problems:
            raise InputError(self.sheet.ledger.problems)


@dataclass(frozen=True)
class Chapter(Generic[Inputs, Outcome]):
    """``work`` goes from inputs to checks. Its outcome is what the page and later chapters read."""

    title: Text
    schema: type[Inputs]
    gives: type[Outcome]
    work: Callable[[Inputs, Context], Outcome]
