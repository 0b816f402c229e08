"""The site in the making. A file that the previous site already has is linked from there, not written again."""

import os
import shutil
import stat
from collections.abc import Mapping
from pathlib import Path

from .cache import digest
from .inputs import ABSENT


class Draft:
    """One process's view of the new site. Paths are relative to the site, with forward slashes."""

    def __init__(self, folder: Path, previous: Path) -> None:
        self._folder, self._previous = folder, previous
        self._digests: dict[str, str] = {}
        self._made_folders: set[str] = set()

    def write(self, path: str, content: bytes) -> tuple[str, bool]:
        """Add a file. Return its hash, and whether it differs from the previous site's."""
        changed = content_of(self._previous / path, len(content)) != content
        if changed:
            self._free(path).write_bytes(content)
        else:
            link_or_copy(self._previous / path, self._free(path))
        self._digests[path] = digest(content)
        return self._digests[path], changed

    def keep(self, files: Mapping[str, str]) -> bool:
        """Take files over from the previous site, and tell whether it had them all with the given hashes."""
        if not holds(self._previous, files):
            return False
        for path in files:
            link_or_copy(self._previous / path, self._free(path))
        self._digests |= files
        return True

    def read(self, path: str) -> bytes:
        """Return a file that an earlier step added."""
        return (self._folder / path).read_bytes()

    def state(self, path: str) -> str:
        """Return the hash of a file that an earlier step added, or ABSENT."""
        if path not in self._digests:
            if (content := content_of(self._folder / path)) is None:
                return ABSENT
            self._digests[path] = digest(content)
        return self._digests[path]

    def _free(self, path: str) -> Path:
        """Make room for a file. Writing over a link would change the previous site too."""
        target, parent = self._folder / path, path.rpartition("/")[0]
        if parent not in self._made_folders:
            target.parent.mkdir(parents=True, exist_ok=True)
            self._made_folders.add(parent)
        target.unlink(missing_ok=True)
        return target


def holds(folder: Path, files: Mapping[str, str]) -> bool:
    """Tell whether a folder has all the given files, each with its hash."""
    return all(
        (content := content_of(folder / path)) is not None and digest(content) == expected
        for path, expected in files.items()
    )


def content_of(path: Path, size: int | None = None) -> bytes | None:
    """Return the content of a plain file. Return None if there is none, or if `size` is given and is not its size."""
    try:
        status = path.lstat()
        return path.read_bytes() if stat.S_ISREG(status.st_mode) and size in (None, status.st_size) else None
    except OSError:
        return None


def link_or_copy(source: Path, target: Path) -> None:
    """Give a file a second name, or copy it with its times where the file system has no hard links."""
    try:
        os.link(source, target, follow_symlinks=False)
    except (OSError, NotImplementedError):
        shutil.copy2(source, target, follow_symlinks=False)
