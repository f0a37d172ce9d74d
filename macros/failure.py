"""Failures that are not the input's fault."""

from pathlib import Path

from calc.trace import Text


class Failure(Exception):
    """The work could not be done; the text says why, and what to do."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text

    @classmethod
    def writing(cls, path: Path, error: OSError) -> "Failure":
        told = Text(
            "{path} に書き込めません（{why}）。空き容量とアクセス権を確認し、開いている PDF やブックを閉じてください。",
            "Cannot write {path} ({why}). Check the free space and permissions, and close any PDF or workbook that is open.",
        )
        return cls(told.format(path=path, why=error.strerror))

    def __reduce__(self) -> tuple[type["Failure"], tuple[Text]]:
        """So that it can come back from another process."""
        return type(self), (self.text,)
