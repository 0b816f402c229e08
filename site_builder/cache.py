"""Results kept between builds, under a key made of all that they depend on."""

import gzip
import json
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from costas.runtime.files import write_atomically

KEPT_SECONDS = 14 * 86400


class Cache:
    """Nothing here is precious: an entry that is damaged, or that cannot be written, is computed again."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def get(self, key: object) -> Any:
        """Return the value stored under a key, or None."""
        path = self._path(key)
        try:
            entry = json.loads(gzip.decompress(path.read_bytes()))  # The gzip checksum finds damage.
            value = entry["value"] if entry["key"] == path.name else None
        except (OSError, EOFError, ValueError, LookupError, TypeError, zlib.error):
            return None
        with suppress(OSError):
            path.touch()
        return value

    def put(self, key: object, value: Any) -> Any:
        """Store a value, and return it as a later `get` will."""
        path = self._path(key)
        text = json.dumps({"key": path.name, "value": value})
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            write_atomically(path, gzip.compress(text.encode(), compresslevel=1), durable=False)
        return json.loads(text)["value"]

    def fetch(self, key: object, compute: Callable[[], Any]) -> Any:
        value = self.get(key)
        return self.put(key, compute()) if value is None else value

    def forget_unused(self) -> None:
        with suppress(OSError):
            for path in self.folder.iterdir():
                if path.stat().st_mtime < time.time() - KEPT_SECONDS:
                    path.unlink()

    def _path(self, key: object) -> Path:
        return self.folder / f"{digest(key)}.json.gz"


def digest(value: object) -> str:
    return sha256(json.dumps(value).encode()).hexdigest()
