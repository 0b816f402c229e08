"""The one reader, for arrays as people write them. docs/arrays.md gives its rules.

An input goes through three stages:

1. Its tables of numbers are found. `unpacking` opens the file, and `text` or `values` looks through what is in it.
2. `layouts` says which arrays a table stands for: its rows, its columns, a matrix, and so on.
3. `choosing` and `damage` apply the rules: all the tables of a list must be arrays, and those of a document may be.
"""

import os
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from ...arrays.shapes import Permutation, bare
from ...errors import InputError
from .context import MAX_BYTES, Context, Kind, Row, Table

_LABEL = re.compile(r"[0-9]{1,6}\.[0-9a-f]{12}")
_FILE_NAME = re.compile(r"[^\n\[\](){}=,]*(?:\.[A-Za-z]\w{0,4}|[/\\][^\s/]*[A-Za-z][^\s/]*)|[A-Za-z_.~][^\s=:,\[({]*")


def find_tables(source: Any, context: Context, find_label: Callable[[str], Permutation]) -> list[Table]:
    """Return the tables in any kind of source, and name the context after it. `find_label` looks a label up."""
    from .text import text_tables  # Most commands need only `decoding`, so the stages are loaded late.
    from .values import value_tables

    if isinstance(source, str):
        if source == "-":
            context.name, source = "standard input", sys.stdin.buffer
        elif os.path.lexists(source):
            source = Path(source)
        elif _LABEL.fullmatch(source.strip().lower()):
            return [Table([Row(1, list(find_label(source.strip().lower())))], context, kind=Kind.LIST)]
        elif _FILE_NAME.fullmatch(source[:4096]) and not re.search(r"^[Xx]$|[0-9] [0-9]+ [0-9]", source):
            raise InputError(f"{source[:200]}: there is no such file, and this is neither an array nor a label")
    filename = ""
    if isinstance(source, os.PathLike):
        context.name = filename = os.fspath(source)
        try:
            with Path(filename).open("rb") as file:
                source = file.read(MAX_BYTES + 1)
        except OSError as error:
            context.fail(None, f"cannot read it: {error.strerror}")
    elif hasattr(source, "read"):
        filename, source = str(getattr(source, "name", "")), source.read(MAX_BYTES + 1)
    if isinstance(source, bytes | str) and len(source) > MAX_BYTES:
        context.fail(None, f"this is larger than {MAX_BYTES >> 20} MiB, which is the limit on one input")
    if isinstance(source, bytes):
        from .unpacking import Unpacker

        return Unpacker().tables(source, filename, context)
    if isinstance(source, str):
        return text_tables(source, context, Path(filename).suffix[1:].lower())
    context.unit, source = "row", bare(source)
    if isinstance(source, list | tuple | Iterator):  # The API's own results each hold an array.
        source = list(map(bare, source))
    return list(value_tables(source, context))
