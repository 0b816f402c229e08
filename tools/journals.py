"""Keeping an unfinished search under data/unfinished/: its checkpoint, and the classes that it has found.

A checkpoint's journal has one line for each finished shard: a CRC-32 in hex, a space and a JSON object. Two
journals of one search are merged by taking the sound lines of both.
"""

import json
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from zlib import crc32

from costas import CostasError, canonical, is_costas, search
from costas.generators.lists.stored import UNFINISHED

JOURNAL = "shards.journal"

UNKNOWN_PROCESSOR = "unknown"
"""A checkpoint does not say where its shards were searched, so their time cannot be put down to this machine."""


def kept_journal(order: int) -> Path:
    """Return where the checkpoint of an unfinished search is kept."""
    return Path(UNFINISHED.path(order)).with_suffix(".journal")


def restore(order: int, checkpoint: Path) -> None:
    """Add the shards that are kept under data/ to a checkpoint folder, which need not exist yet."""
    present = _shard_lines(checkpoint / JOURNAL)
    if missing := [line for shard, line in _shard_lines(kept_journal(order)).items() if shard not in present]:
        checkpoint.mkdir(parents=True, exist_ok=True)
        with (checkpoint / JOURNAL).open("ab") as journal:
            journal.write(b"\n" + b"".join(missing))  # The last line there may have been cut short.


def keep(order: int, checkpoint: Path) -> str:
    """Merge a checkpoint into the one under data/, and rewrite the list of classes found. Its search may be running.

    Returns:
        A few words on how far the search has got.

    Raises:
        CostasError: The checkpoint has no finished shard, is of another search, or holds an array that is not Costas.
    """
    fresh = _shard_lines(checkpoint / JOURNAL)
    if not fresh:
        raise CostasError(f"there is no finished shard in {checkpoint / JOURNAL}")
    _progress(order, b"".join(fresh.values()))  # The merge could hide that these are of another search.
    lines = [line for _, line in sorted((fresh | _shard_lines(kept_journal(order))).items())]
    report = _progress(order, b"".join(lines))
    arrays = [array for line in lines for array in json.loads(line.partition(b" ")[2])["arrays"]]
    if not all(len(array) == order and is_costas(array) for array in arrays):
        raise CostasError(f"the checkpoint in {checkpoint} holds an array that is not a Costas array of order {order}")
    classes, shards = sorted(set(map(canonical, arrays))), f"{report.done} of {report.total}"
    UNFINISHED.write(order, classes, report.cpu_seconds, UNKNOWN_PROCESSOR, shards=shards)
    kept_journal(order).write_bytes(b"".join(lines))
    return f"{len(classes)} classes in {shards} shards"


def discard(order: int) -> None:
    """Remove what is kept of an order's search, once its complete list is stored."""
    UNFINISHED.path(order).unlink(missing_ok=True)
    kept_journal(order).unlink(missing_ok=True)


def _shard_lines(journal: Path) -> dict[int, bytes]:
    """Return the sound lines of a journal by their shards, or nothing if there is no such file."""
    lines = {}
    for line in journal.read_bytes().splitlines() if journal.exists() else []:
        checksum, _, body = line.partition(b" ")
        if body and checksum == b"%08x" % crc32(body) and "shard" in (record := json.loads(body)):
            lines[record["shard"]] = line + b"\n"
    return lines


def _progress(order: int, journal: bytes) -> Any:
    """Have the search itself open a journal, which refuses one of another search, and return its first report."""

    class ReportedError(Exception):
        """Stops the search before it begins a shard."""

    def stop(report: Any) -> None:
        raise ReportedError(report)

    with TemporaryDirectory() as folder:
        Path(folder, JOURNAL).write_bytes(journal)
        try:
            search(order, checkpoint=folder, progress=stop)
        except ReportedError as stopped:
            return stopped.args[0]
