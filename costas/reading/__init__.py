"""The one reader: arrays as people write them."""

import os
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

from ..arrays import Permutation
from ..errors import InputError
from .context import MAX_BYTES, Context, Found
from .decoding import decode
from .documents import NPY_MAGIC, npy_value, value_tables
from .tables import interpret
from .text import read_text

_LABEL = re.compile(r"[0-9]{1,6}\.[0-9a-f]{12}")
_FILE_NAME = re.compile(r"[^\n\[\](){}=,]*(?:\.[A-Za-z]\w{0,4}|[/\\][^\s/]*[A-Za-z][^\s/]*)|[A-Za-z_.~][^\s=:,\[({]*")


def read_arrays(
    source: Any, *, first_column: str | None = None, note: Callable[[str], None] | None = None
) -> list[Permutation]:
    """Return the arrays in `source` as 1-based tuples, or raise InputError with the line and the cause.

    `source` is a path, an open file, bytes, nested lists, an ndarray, or a string as the commands take
    it: a literal, a label, a file name or `-`. `first_column` is `skip` or `keep`, for rows that may
    begin with their order or number. `note` is called with each thing that had to be inferred.

    >>> read_arrays("hops = [3 1 4 0 6 5 2];")
    [(4, 2, 5, 1, 7, 6, 3)]
    """
    return [found.permutation for found in read_located(source, first_column, note)]


def read_located(source: Any, first_column: str | None, note: Callable[[str], None] | None) -> list[Found]:
    """Do the work of `read_arrays`, keeping each array's line."""
    if first_column not in (None, "skip", "keep"):
        raise InputError(f"first_column must be 'skip' or 'keep', not {first_column!r}")
    context = Context("the input", first_column)
    found = _read(source, context)
    if not found and not context.empty_on_purpose:
        context.fail(None, "no array found. Write one like 1 3 4 2 5")
    if note:
        for message in context.notes():
            note(message)
    return found


def _read(source: Any, context: Context) -> list[Found]:
    if isinstance(source, str):
        if source == "-":
            context.name, source = "standard input", sys.stdin.buffer
        elif os.path.lexists(source):
            source = Path(source)
        elif _LABEL.fullmatch(source.strip().lower()):
            from ..catalogue import Catalogue

            return [Found(1, Catalogue().find(source.strip().lower()))]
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
