"""Results of slow work, kept under the hash of all that they depend on.

A damaged or unwritable cache costs time, and nothing else.
"""

import hashlib
import os
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

_BYTES_KEPT = 400_000_000
"""For each kind. What was used longest ago goes first."""
_ABANDONED_AFTER = 600
"""Seconds, after which a half-written entry is taken to be that of a killed process."""


def _path(kind: str, key: bytes) -> Path:
    root = Path(os.environ.get("KEISANSHO_CACHE") or user_cache_path("keisansho"))
    return root / kind / hashlib.sha256(key).hexdigest()


def fetch(kind: str, key: bytes) -> bytes | None:
    path = _path(kind, key)
    with suppress(OSError):
        stored = path.read_bytes()
        if hashlib.sha256(data := stored[32:]).digest() == stored[:32]:
            with suppress(OSError):
                os.utime(path)
            return data
    return None


def store(kind: str, key: bytes, data: bytes) -> None:
    path = _path(kind, key)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        handle, name = tempfile.mkstemp(".partial", dir=path.parent)
        try:
            with os.fdopen(handle, "wb") as partial:
                partial.write(hashlib.sha256(data).digest() + data)
            Path(name).replace(path)
        finally:
            Path(name).unlink(missing_ok=True)
        _trim(path.parent)


def _trim(folder: Path) -> None:
    for partial in folder.glob("*.partial"):
        if partial.stat().st_mtime < time.time() - _ABANDONED_AFTER:
            partial.unlink()
    entries, total = {file: file.stat() for file in folder.glob("?" * 64)}, 0
    for file in sorted(entries, key=lambda file: -entries[file].st_mtime):
        total += entries[file].st_size
        if total > _BYTES_KEPT:
            file.unlink()


def cached(kind: str, key: bytes, make: Callable[[], bytes], enabled: bool = True) -> bytes:
    if not enabled:
        return make()
    if (data := fetch(kind, key)) is None:
        store(kind, key, data := make())
    return data
