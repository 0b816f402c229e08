"""The files and folders that a build reads, and whether they have changed."""

import os
import secrets
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

from .cache import digest

ABSENT = ""

Stamp = tuple[int, int, int] | None


class Inputs:
    """Remembers the state in which a build first saw each file and folder."""

    def __init__(self) -> None:
        self.states: dict[str, str] = {}
        self.libraries: dict[str, str] = {}
        self._stamps: dict[str, Stamp] = {}

    def state(self, path: Path) -> str:
        """Return `state_of` a path, as it was when it was first asked for."""
        name = str(path.absolute())
        if name not in self.states:
            if path.is_file() or path.is_dir():
                self._stamps[name] = _stamp(name)
                _drop_stale_bytecode(path)
            self.states[name] = state_of(path)
        return self.states[name]

    def files(self, path: Path) -> list[Path]:
        """Return every file at or under a path. The folders on the way become inputs, so a new file is noticed."""
        self.state(path)
        if not path.is_dir():
            return [path]
        return [file for name in _names(path) for file in self.files(path / name)]

    def tree(self, path: Path) -> str:
        """Return a hash of the names and contents of every file at or under a path."""
        return digest([(file.relative_to(path).as_posix(), self.state(file)) for file in self.files(path)])

    def library(self, path: Path) -> str:
        """Return `library_state` of an installed package, as it was when it was first asked for."""
        if str(path) not in self.libraries:
            self.libraries[str(path)] = library_state(path)
        return self.libraries[str(path)]

    def forget(self, path: Path) -> None:
        """Stop counting a file as an input."""
        self.states.pop(str(path), None)
        self._stamps.pop(str(path), None)

    def edited(self) -> bool:
        """Tell whether an input has changed since it was hashed. A result may then be of either version."""
        touched = (Path(name) for name, stamp in self._stamps.items() if _stamp(name) != stamp)
        return any(not path.is_dir() or state_of(path) != self.states[str(path)] for path in touched)


def state_of(path: Path) -> str:
    """Return a hash of a file's content or of the names in a folder, or ABSENT.

    What cannot be hashed, such as a pipe or a module inside a zip file, gets a state that never comes again.
    """
    try:
        if path.is_file():
            return digest(path.read_bytes())
        if path.is_dir():
            return digest(_names(path))
        path.stat()
    except NotADirectoryError:
        pass
    except OSError:
        return ABSENT
    return secrets.token_hex()


def library_state(path: Path) -> str:
    """Return a hash of the sizes and times of a library's files, which are too many to read at each build."""
    return digest([(file, _stamp(file)) for file in _walk(str(path))])


def environment_state() -> str:
    """Return a hash that changes with Python, and when a package is installed, removed or given other entry points."""
    found: list[object] = [sys.version]
    for folder in map(Path, sys.path):
        names = _names(folder)
        found.append([str(folder.absolute()), names])
        for about in (folder / name for name in names if name.endswith((".dist-info", ".egg-info"))):
            found += [_stamp(about / "METADATA"), _stamp(about / "PKG-INFO"), state_of(about / "entry_points.txt")]
    return digest(found)


def _names(folder: Path | str) -> list[str]:
    """List a folder, without hidden files and Python's bytecode."""
    try:
        names = os.listdir(folder)  # noqa: PTH208
    except OSError:
        return []
    return sorted(name for name in names if name != "__pycache__" and name[0] != ".")


def _walk(path: str) -> Iterator[str]:
    yield from (file for name in _names(path) for file in _walk(f"{path}{os.sep}{name}"))
    if not os.path.isdir(path):  # noqa: PTH112
        yield path


def _stamp(path: Path | str) -> Stamp:
    try:
        status = os.stat(path)  # noqa: PTH116
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns, status.st_ino


def _drop_stale_bytecode(source: Path) -> None:
    """Remove a module's bytecode if the source was written after it.

    Python compares only the size and the whole second, so after a quick edit it may run the old code.
    """
    if source.suffix == ".py":
        with suppress(OSError):
            bytecode = Path(cache_from_source(str(source)))
            if bytecode.stat().st_mtime_ns <= source.stat().st_ctime_ns:
                bytecode.unlink()
