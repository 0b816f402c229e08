"""Hashing source files, and noticing when they are edited."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from hashlib import file_digest
from pathlib import Path

from .cache import digest

Stamps = dict[str, tuple[int, int, int]]
"""The size of each file, and the times at which its content and its status last changed."""


class Sources:
    """Some files and folders, as they were when this object was made.

    Args:
        paths: The files and folders. They need not exist.
        also: Anything else that the hash should cover, as values that JSON can hold.
        base: Further sources that these include.
    """

    def __init__(self, paths: Iterable[Path], also: object = None, base: "Sources | None" = None) -> None:
        self.paths, self._base = list(paths), base
        self.stamps = stamps_of(self.paths)
        contents = [
            (name.removeprefix(str(path.parent)), _content_hash(name))
            for path in self.paths
            for name in _files(str(path))
        ]
        self.digest: str = digest([contents, also, base and base.digest])

    def edited(self) -> bool:
        """Tell whether a file has changed since it was hashed. What was computed meanwhile may be of either version."""
        return stamps_of(self.paths) != self.stamps or bool(self._base and self._base.edited())


def stamps_of(paths: Iterable[Path]) -> Stamps:
    """Look at every file at or under some paths, without reading it."""
    stamps = {}
    for name in (name for path in paths for name in _files(str(path))):
        with suppress(OSError):
            status = os.stat(name)  # noqa: PTH116
            stamps[name] = status.st_size, status.st_mtime_ns, status.st_ctime_ns
    return stamps


def _files(path: str) -> Iterator[str]:
    """Yield the files at or under a path in a fixed sequence, without Python's bytecode and editors' scratch files."""
    try:
        entries = sorted(os.scandir(path), key=lambda entry: entry.name)
    except OSError:
        yield path
        return
    for entry in entries:
        if entry.name != "__pycache__" and not entry.name.endswith(("~", ".swp", ".swx", ".DS_Store")):
            yield from _files(entry.path) if entry.is_dir() else [entry.path]


def _content_hash(name: str) -> str | None:
    with suppress(OSError):
        if Path(name).is_file():
            with Path(name).open("rb") as file:
                return file_digest(file, "sha256").hexdigest()
    return None
