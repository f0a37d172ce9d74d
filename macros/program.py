"""Which program this is, exactly: whatever is cached is kept under it."""

import hashlib
import sys
from pathlib import Path

_ROOT = Path(__file__).parent.parent


def digest(*sources: str) -> bytes:
    """Of these files and folders of ours, of Python's version, and of that of every installed package."""
    found = hashlib.sha256(sys.version.encode())
    for source in (_ROOT / name for name in sources):
        for file in sorted(source.rglob("*")) if source.is_dir() else [source]:
            if "__pycache__" not in file.parts and file.is_file():
                found.update(file.relative_to(_ROOT).as_posix().encode())
                found.update(hashlib.sha256(file.read_bytes()).digest())
    packages = {record.name for folder in sys.path for record in Path(folder).glob("*.dist-info")}
    found.update(ascii(sorted(packages)).encode())
    return found.digest()
