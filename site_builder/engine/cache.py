"""The files that keep results between builds."""

import gzip
import json
import time
import zlib
from collections.abc import Sequence
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from costas.runtime.files import write_atomically

FORMAT_VERSION = 3
KEPT_SECONDS = 14 * 86400

_ENCODER = json.JSONEncoder(separators=(",", ":"), check_circular=False)


def encoded(value: object) -> bytes:
    """Return a value as one line of JSON."""
    return _ENCODER.encode(value).encode()


def digest(value: object) -> str:
    """Return a hash of some bytes, or of a value that JSON can hold."""
    return sha256(value if isinstance(value, bytes) else encoded(value)).hexdigest()[:32]


class Cache:
    """A folder of files. Each file holds some lines of JSON, under a key.

    Nothing here is precious. A file that is damaged, or that could not be written, counts as missing.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def load(self, key: object) -> list[bytes]:
        """Return the lines that were saved under a key, or no lines."""
        path = self._path(key)
        try:
            name, *lines = gzip.decompress(path.read_bytes()).split(b"\n")  # The gzip checksum finds damage.
        except (OSError, EOFError, zlib.error):
            return []
        with suppress(OSError):
            path.touch()
        return lines if name == path.name.encode() else []

    def save(self, key: object, lines: Sequence[bytes]) -> None:
        """Keep some lines under a key, in place of any that were there."""
        path = self._path(key)
        content = gzip.compress(b"\n".join([path.name.encode(), *lines]), compresslevel=0)  # Disk is cheaper than time.
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            write_atomically(path, content, durable=False)

    def get(self, key: object) -> Any:
        """Return the value that `put` stored under a key, or None."""
        lines = self.load(key)
        return json.loads(lines[0]) if lines else None

    def put(self, key: object, value: object) -> None:
        """Keep one value under a key."""
        self.save(key, [encoded(value)])

    def forget_unused(self) -> None:
        """Remove the files that no build has used for 14 days."""
        oldest = time.time() - KEPT_SECONDS
        with suppress(OSError):
            for path in self.folder.iterdir():
                if path.stat().st_mtime < oldest:
                    path.unlink()

    def _path(self, key: object) -> Path:
        return self.folder / f"{digest([FORMAT_VERSION, key])}.gz"
