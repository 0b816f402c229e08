"""The one reader, for arrays as people write them. docs/arrays.md gives its rule.

An input goes through three stages:

1. Its tables of numbers are found. `unpacking` opens the file, and `text` or `values` looks through what is in it.
2. `layouts` says which arrays a table stands for: its rows, its columns, a matrix, and so on.
3. `choosing` applies the rule: all the tables of a list must be arrays, and those of a document may be.
"""

import os
import re
import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

from ...arrays.shapes import Permutation
from ...errors import InputError
from .context import MAX_BYTES, TOO_DEEP, Context, Found, Row, Table

_LABEL = re.compile(r"[0-9]{1,6}\.[0-9a-f]{12}")
_FILE_NAME = re.compile(r"[^\n\[\](){}=,]*(?:\.[A-Za-z]\w{0,4}|[/\\][^\s/]*[A-Za-z][^\s/]*)|[A-Za-z_.~][^\s=:,\[({]*")


def read_source(
    source: Any,
    first_column: str | None,
    name: str | None,
    note: Callable[[str], None] | None,
    find_label: Callable[[str], Permutation],
) -> list[Found]:
    """Do the work of `read_arrays`, keeping each array's place and name. `find_label` looks a label up."""
    from .choosing import DAMAGED, choose  # Most commands need only `decoding`, so the stages are loaded late.

    if first_column not in (None, "skip", "keep"):
        raise InputError(f"first_column must be 'skip' or 'keep', not {first_column!r}")
    context = Context("the input", first_column=first_column, wanted=name)
    try:
        found = choose(_tables(source, context, find_label), context)
    except RecursionError:
        context.fail(None, TOO_DEEP)
    for message in context.messages():
        if note:
            note(message)
        elif DAMAGED in message:
            warnings.warn(message, stacklevel=4)
    return found


def _tables(source: Any, context: Context, find_label: Callable[[str], Permutation]) -> list[Table]:
    from .text import text_tables
    from .unpacking import Unpacker
    from .values import value_tables

    if isinstance(source, str):
        if source == "-":
            context.name, source = "standard input", sys.stdin.buffer
        elif os.path.lexists(source):
            source = Path(source)
        elif _LABEL.fullmatch(source.strip().lower()):
            return [Table([Row(1, list(find_label(source.strip().lower())))], context, strict=True)]
        elif _FILE_NAME.fullmatch(source[:4096]) and not re.search(r"^[Xx]$|[0-9] [0-9]+ [0-9]", source):
            raise InputError(f"{source[:200]}: there is no such file, and this is neither an array nor a label")
    filename = ""
    if isinstance(source, os.PathLike):
        context.name = filename = os.fspath(source)
        try:
            _limit_size(Path(filename).stat().st_size, context)
            with Path(filename).open("rb") as file:
                source = _limited(file, context)
        except OSError as error:
            context.fail(None, f"cannot read it: {error.strerror}")
    elif hasattr(source, "read"):
        filename, source = str(getattr(source, "name", "")), _limited(source, context)
    if isinstance(source, bytes):
        return Unpacker().tables(source, filename, context)
    if isinstance(source, str):
        return text_tables(source, context, Path(filename).suffix[1:].lower())
    context.unit = "row"
    return list(value_tables(source, context))


def _limited(file: IO[Any], context: Context) -> bytes | str:
    content: bytes | str = file.read(MAX_BYTES + 1)
    _limit_size(len(content), context)
    return content


def _limit_size(size: int, context: Context) -> None:
    if size > MAX_BYTES:
        context.fail(None, f"this is larger than {MAX_BYTES >> 20} MiB, which is the limit on one input")
