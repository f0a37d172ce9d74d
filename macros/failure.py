"""Failures that are not the input's fault."""

from calc.trace import Text


class Failure(Exception):
    """The work could not be done; the text says why, and what to do."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text

    def __reduce__(self) -> tuple[type["Failure"], tuple[Text]]:
        """So that it can come back from another process."""
        return type(self), (self.text,)
