"""Results of slow work, kept under the hash of all that they depend on."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

_KEPT = 200


def cached(kind: str, key: bytes, make: Callable[[], bytes], enabled: bool = True) -> bytes:
    """A damaged or unwritable cache costs time, and nothing else."""
    if not enabled:
        return make()
    folder = Path(os.environ.get("KEISANSHO_CACHE") or user_cache_path("keisansho")) / kind
    path = folder / hashlib.sha256(key).hexdigest()
    with suppress(OSError):
        stored = path.read_bytes()
        if hashlib.sha256(stored[32:]).digest() == stored[:32]:
            path.touch()
            return stored[32:]
    data = make()
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=folder, delete=False) as partial:
            partial.write(hashlib.sha256(data).digest() + data)
        Path(partial.name).replace(path)
        for old in sorted(folder.glob("?" * 64), key=lambda file: file.stat().st_mtime)[:-_KEPT]:
            old.unlink()
    return data
