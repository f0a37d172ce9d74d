"""Analyses are kept by the content of their arguments and of the solvers' code."""

import hashlib
import io
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import ParamSpec, TypeVar, cast, get_type_hints

import numpy as np
import scipy

from calc.cache import cached

Arguments = ParamSpec("Arguments")
Arrays = TypeVar("Arrays")


@cache
def _code() -> bytes:
    sources = b"".join(file.read_bytes() for file in sorted(Path(__file__).parent.rglob("*.py")))
    return hashlib.sha256(sources + f"{np.__version__} {scipy.__version__}".encode()).digest()


def _content(argument: object) -> bytes:
    # An array's repr leaves out its middle.
    return (
        repr(argument.shape).encode() + argument.tobytes()
        if isinstance(argument, np.ndarray)
        else repr(argument).encode()
    )


def stored(analysis: Callable[Arguments, Arrays], enabled: bool) -> Callable[Arguments, Arrays]:
    """The analysis must give a dataclass of arrays, and take arrays or things whose ``repr`` is their content."""

    def run(*arguments: Arguments.args, **named: Arguments.kwargs) -> Arrays:
        def solve() -> bytes:
            saved = io.BytesIO()
            np.savez(saved, **vars(analysis(*arguments, **named)))
            return saved.getvalue()

        key = b"\0".join(
            [_code(), analysis.__qualname__.encode(), *map(_content, (*arguments, *sorted(named.items())))]
        )
        with np.load(io.BytesIO(cached("analyses", key, solve, enabled)), allow_pickle=False) as arrays:
            return cast(Arrays, get_type_hints(analysis)["return"](**arrays))

    return run
