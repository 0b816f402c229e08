"""A search's checkpoint: a journal that only grows, with one self-checking line for each finished shard.

A line is a CRC-32 in hex, a space and a JSON object. Every line names its format version and its plan,
so that damage to one line costs that shard and nothing else.
"""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO
from zlib import crc32

from filelock import FileLock, Timeout

from ..errors import InputError
from ..runtime.files import writing_to
from .shards import Plan, ShardResult

FORMAT_VERSION = 1
JOURNAL = "shards.journal"


class Checkpoint:
    """The shards finished so far, and the place to add more."""

    def __init__(self, journal: BinaryIO, plan: Plan, folder: Path) -> None:
        self._journal = journal
        self._heading = {"format_version": FORMAT_VERSION, "order": plan.tree.order, "plan": plan.name}
        journal.seek(0)
        content = journal.read()
        entries = [entry for line in content.split(b"\n") if (entry := _sound(line))]
        for entry in entries:
            self._refuse_foreign(entry, folder)
        self.finished = {
            entry["shard"]: ShardResult(entry["arrays"], entry["cpu_seconds"]) for entry in entries if "shard" in entry
        }
        if content and not content.endswith(b"\n"):
            journal.write(b"\n")
        if not entries:
            self._append({})

    def add(self, number: int, result: ShardResult) -> None:
        """Append a finished shard to the journal, and wait until it is on the disk."""
        self._append({"shard": number, "cpu_seconds": round(result.cpu_seconds, 4), "arrays": result.arrays})

    def _append(self, content: dict[str, Any]) -> None:
        body = json.dumps(self._heading | content, separators=(",", ":")).encode()
        self._journal.write(b"%08x %s\n" % (crc32(body), body))
        self._journal.flush()
        os.fsync(self._journal.fileno())

    def _refuse_foreign(self, entry: dict[str, Any], folder: Path) -> None:
        for key, what in (("format_version", "format version"), ("order", "order"), ("plan", "shard plan")):
            if entry.get(key) != self._heading[key]:
                raise InputError(
                    f"the checkpoint in {folder} is for {what} {entry.get(key)}, and this search has "
                    f"{what} {self._heading[key]}; give it a folder of its own"
                )


@contextmanager
def open_checkpoint(folder: Path, plan: Plan) -> Iterator[Checkpoint]:
    """Open or start the checkpoint in a folder, for one search at a time.

    Raises:
        InputError: The path is a file, another search is using it, or it is the checkpoint of another search.
    """
    if folder.exists() and not folder.is_dir():
        raise InputError(f"the checkpoint {folder} must be a folder, and is a file")
    folder.mkdir(parents=True, exist_ok=True)
    try:
        lock = FileLock(folder / "shards.lock").acquire(blocking=False)
    except Timeout:
        raise InputError(f"another search is using the checkpoint in {folder}") from None
    with lock, writing_to(folder / JOURNAL), (folder / JOURNAL).open("a+b") as journal:
        yield Checkpoint(journal, plan, folder)


def _sound(line: bytes) -> dict[str, Any] | None:
    """Return the entry on a line, or None if the line is damaged."""
    checksum, _, body = line.partition(b" ")
    return json.loads(body) if body and checksum == b"%08x" % crc32(body) else None
