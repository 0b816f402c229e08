"""Reading a user's input: the reader, with labels looked up in the catalogue."""

from collections.abc import Callable
from typing import Any

from ..arrays.shapes import Permutation
from ..formats.reading import read_source
from ..formats.reading.context import Found


def read_arrays(
    source: Any,
    *,
    first_column: str | None = None,
    note: Callable[[str], None] | None = None,
    name: str | None = None,
) -> list[Permutation]:
    """Read arrays in any of the forms that people write them in.

    A list, such as rows of numbers or a sheet, is read whole. A document, such as source code or a log, is searched
    for its permutations.

    Args:
        source: A path, an open file, bytes, nested lists, an ndarray, or a string as the commands take it: a literal,
            a label, a file name or `-`.
        first_column: `skip` or `keep`, for rows that may begin with their order or their number.
        note: Called with each message on what was inferred, taken or passed over. Without it, whatever looks like a
            damaged array in a document is reported through `warnings`.
        name: Read only the variable, field, sheet or row that has this name.

    Returns:
        The arrays as 1-based tuples, in the sequence in which they stand.

    Raises:
        InputError: The source cannot be read, is damaged, or holds no array. The message gives the line and the cause.

    Examples:
        >>> read_arrays("hops = [3 1 4 0 6 5 2];")
        [(4, 2, 5, 1, 7, 6, 3)]
        >>> read_arrays("sync = [1, 3, 2]; gray = [0, 1, 3, 2]", name="gray")
        [(1, 2, 4, 3)]
    """
    return [found.permutation for found in read_located(source, first_column, note, name)]


def read_located(
    source: Any, first_column: str | None, note: Callable[[str], None] | None, name: str | None = None
) -> list[Found]:
    """Do the work of `read_arrays`, keeping each array's place and name."""
    return read_source(source, first_column, name, note, _find_label)


def _find_label(label: str) -> Permutation:
    from .known import Catalogue  # It loads Numba, which only a label makes worth waiting for.

    return Catalogue().find(label)
