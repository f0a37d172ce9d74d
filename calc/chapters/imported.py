"""Marking what another program computed."""

from calc.inputs.fields import Model
from calc.trace import Text, Value
from calc.trace.value import Basis, Mark


def mark_imported(inputs: object, origin: Text) -> None:
    """Mark every value among the inputs, unless the project has marked it otherwise."""
    if isinstance(inputs, Value):
        inputs.mark = inputs.mark or Mark(Basis.imported, origin)
    elif isinstance(inputs, Model | dict):
        for item in dict(inputs).values():
            mark_imported(item, origin)
