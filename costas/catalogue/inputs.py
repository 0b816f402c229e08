"""Reading a user's input: the reader, with labels looked up in the catalogue."""

from collections.abc import Callable
from typing import Any

from ..arrays.shapes import Permutation
from ..formats.reading import read_source
from ..formats.reading.context import Found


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
    return read_source(source, first_column, note, _find_label)


def _find_label(label: str) -> Permutation:
    from .known import Catalogue  # It loads Numba, which only a label makes worth waiting for.

    return Catalogue().find(label)
