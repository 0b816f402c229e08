"""The one reader: arrays as people write them."""

import os
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

from ...arrays.shapes import Permutation
from ...errors import InputError
from .context import MAX_BYTES, Context, Found
from .decoding import decode
from .documents import NPY_MAGIC, npy_value, value_tables
from .tables import interpret
from .text import read_text

_LABEL = re.compile(r"[0-9]{1,6}\.[0-9a-f]{12}")
_FILE_NAME = re.compile(r"[^\n\[\](){}=,]*(?:\.[A-Za-z]\w{0,4}|[/\\][^\s/]*[A-Za-z][^\s/]*)|[A-Za-z_.~][^\s=:,\[({]*")


def read_source(
    source: Any, first_column: str | None, note: Callable[[str], None] | None, find_label: Callable[[str], Permutation]
) -> list[Found]:
    """Return the arrays in `source`, each with its line. `find_label` looks up a source that is a label."""
    if first_column not in (None, "skip", "keep"):
        raise InputError(f"first_column must be 'skip' or 'keep', not {first_column!r}")
    context = Context("the input", first_column)
    found = _read(source, context, find_label)
    if not found and not context.empty_on_purpose:
        context.fail(None, "no array found. Write one like 1 3 4 2 5")
    if note:
        for message in context.notes():
            note(message)
    return found


def _read(source: Any, context: Context, find_label: Callable[[str], Permutation]) -> list[Found]:
    if isinstance(source, str):
        if source == "-":
            context.name, source = "standard input", sys.stdin.buffer
        elif os.path.lexists(source):
            source = Path(source)
        elif _LABEL.fullmatch(source.strip().lower()):
            return [Found(1, find_label(source.strip().lower()))]
        elif _FILE_NAME.fullmatch(source[:4096]) and not re.search(r"^[Xx]$|[0-9] [0-9]+ [0-9]", source):
            raise InputError(f"{source[:200]}: there is no such file, and this is neither an array nor a label")
    if isinstance(source, os.PathLike):
        context.name = os.fspath(source)
        source = _load(Path(source), context)
    elif hasattr(source, "read"):
        source = _limited(source, context)
    if isinstance(source, bytes):
        source = npy_value(source, context) if source.startswith(NPY_MAGIC) else decode(source, context)
    if isinstance(source, str):
        return read_text(source, context)
    context.unit = "row"
    return [found for table in value_tables(source, context) for found in interpret(table, context)]


def _load(path: Path, context: Context) -> bytes | str:
    try:
        _limit_size(path.stat().st_size, context)
        with path.open("rb") as file:
            return _limited(file, context)
    except OSError as error:
        context.fail(None, f"cannot read it: {error.strerror}")


def _limited(file: IO[Any], context: Context) -> bytes | str:
    content: bytes | str = file.read(MAX_BYTES + 1)
    _limit_size(len(content), context)
    return content


def _limit_size(size: int, context: Context) -> None:
    if size > MAX_BYTES:
        context.fail(None, f"this is larger than {MAX_BYTES >> 20} MiB, which is the limit on one input")
