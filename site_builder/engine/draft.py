"""The site in the making. Its folder holds only the files that differ from the previous site's."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from .cache import digest


class Draft(NamedTuple):
    """The new site's changed files, and the previous site. Paths are relative to the site, with forward slashes."""

    folder: Path
    previous: Path

    def write(self, path: str, content: bytes) -> None:
        """Add a file to the new site."""
        if content_of(self.previous / path) != content:
            (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / path).write_bytes(content)

    def read(self, path: str) -> bytes:
        """Return a file that was added to the new site."""
        return ((self.folder if self.has_changed(path) else self.previous) / path).read_bytes()

    def has_changed(self, path: str) -> bool:
        """Tell whether a file of the new site differs from the previous site's."""
        return (self.folder / path).exists()


def holds(folder: Path, files: Mapping[str, str]) -> bool:
    """Tell whether a folder has all the given files, each with its hash."""
    return all(
        (content := content_of(folder / path)) is not None and digest(content) == expected
        for path, expected in files.items()
    )


def content_of(path: Path) -> bytes | None:
    """Return the content of a plain file, or None if there is none that can be read."""
    try:
        return path.read_bytes() if path.is_file() and not path.is_symlink() else None
    except OSError:
        return None


def folders_of(files: Iterable[str]) -> set[str]:
    """Return every folder on the way to some files: `a` and `a/b` for `a/b/c`."""
    parents = {path.rpartition("/")[0] for path in files} - {""}
    return parents | folders_of(parents) if parents else set()
