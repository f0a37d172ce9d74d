"""What the design below ground needs from that above it."""

from dataclasses import dataclass

from calc.trace import Value


@dataclass(frozen=True)
class Superstructure:
    """Storey 1's required capacity by direction, and its capacity where that was found."""

    required: dict[str, Value]
    capacity: dict[str, Value]
