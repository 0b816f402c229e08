"""The user's own lists: `imports/` in the catalogue's folder, with one JSON file for each credit."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from ..arrays.check import costas_mask
from ..arrays.shapes import Batch, Permutation, as_batch
from ..errors import InputError
from ..runtime.files import write_atomically

FORMAT_VERSION = 1
FOLDER = "imports"


@dataclass(frozen=True)
class Import:
    """The classes imported under one credit, by order."""

    path: Path
    source: str
    classes: dict[int, list[Permutation]]

    def batch(self, order: int) -> Batch | None:
        """Return one order's arrays, checked again: the file may have been edited."""
        if order not in self.classes:
            return None
        try:
            batch = as_batch(self.classes[order])
        except InputError as error:
            raise InputError(f"{self.path} is damaged: {error}") from None
        if not costas_mask(batch).all():
            raise InputError(f"{self.path} is damaged: an array of order {order} is not Costas")
        return batch


def import_files(folder: Path) -> list[Path]:
    """Return the files in a catalogue's `imports/`, without hidden ones, such as the `._name` that macOS adds."""
    return sorted(path for path in (folder / FOLDER).glob("[!.]*.json") if not path.is_dir())


def load_imports(folder: Path) -> list[Import]:
    return [_load(path) for path in import_files(folder)]


def printable(credit: str) -> str:
    """Return a credit with `?` for each byte that was not UTF-8, as may happen in a file's name."""
    return credit.encode(errors="replace").decode()


def file_for(folder: Path, source: str) -> Path:
    """Return the file that holds a credit's classes."""
    words = "-".join(re.findall("[a-z0-9]+", source.lower()))[:40].strip("-") or "list"
    return folder / FOLDER / f"{words}-{sha256(printable(source).encode()).hexdigest()[:8]}.json"


def store(folder: Path, source: str, members: Iterable[Permutation]) -> tuple[Path, int]:
    """Add canonical members to a credit's file in one step. Return the file, and how many were new to it."""
    from filelock import FileLock  # It is slow to import, and only this needs it.

    path = file_for(folder, source)
    path.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(path.parent / ".lock"):
        before = {member for run in _load(path).classes.values() for member in run} if path.exists() else set()
        after = sorted(before.union(members), key=lambda member: (len(member), member))
        if len(after) > len(before):
            heading = f'{{"format_version": {FORMAT_VERSION}, "source": {json.dumps(source)}, "arrays": [\n'
            write_atomically(path, (heading + ",\n".join(map(json.dumps, after)) + "\n]}\n").encode())
    return path, len(after) - len(before)


def _load(path: Path) -> Import:
    try:
        document = json.loads(path.read_bytes())
        version, classes = document["format_version"], dict[int, list[Permutation]]()
        if version == FORMAT_VERSION:
            for array in document["arrays"]:
                classes.setdefault(len(array), []).append(tuple(array))
            return Import(path, printable(str(document["source"])), classes)
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(f"{path} is damaged ({error}); move it away and import its lists again") from None
    raise InputError(f"{path} has format version {version}; this release reads version {FORMAT_VERSION}")
