"""Reading a user's input: the reader, with labels looked up in the catalogue."""

import warnings
from collections.abc import Callable, Mapping
from typing import Any

from ..arrays.shapes import Permutation, as_tuples
from ..errors import InputError
from ..formats.reading import find_tables
from ..formats.reading.context import TOO_DEEP, Context, Found


def read_arrays(
    source: Any,
    *,
    first_column: str | None = None,
    note: Callable[[str], None] | None = None,
    name: str | None = None,
    hops: bool = False,
) -> list[Permutation]:
    """Read arrays in any of the forms that people write them in.

    A list, such as rows of numbers or a sheet, is read whole. A document, such as source code or a log, is searched
    for its permutations.

    Args:
        source: A path, an open file, bytes, nested lists, an ndarray, what `list_arrays` or `generate` yields, or a
            string as the commands take it: a literal, a label, a file name or `-`.
        first_column: `skip` or `keep`, for rows that may begin with their order or their number.
        note: Called with each message on what was inferred, taken or passed over. Without it, whatever looks like a
            damaged array in a document, or is missing from an order's file, is reported through `warnings`.
        name: Read only the variable, field, sheet or row that has this name.
        hops: Read sequences of any whole numbers, and return them as they are written. They may be laid out as rows,
            a column, coordinates or a picture.

    Returns:
        The arrays as 1-based tuples, from the first in the source to the last.

    Raises:
        InputError: The source cannot be read, is damaged, or holds no array. The message gives the line and the cause.

    Examples:
        >>> read_arrays("hops = [3 1 4 0 6 5 2];")
        [(4, 2, 5, 1, 7, 6, 3)]
        >>> read_arrays("sync = [1, 3, 2]; gray = [0, 1, 3, 2]", name="gray")
        [(1, 2, 4, 3)]
        >>> read_arrays("3 1 4 1 0", hops=True)
        [(3, 1, 4, 1, 0)]
    """
    return [found.permutation for found in read_located(source, first_column, note, name, hops=hops)]


def read_located(
    source: Any,
    first_column: str | None,
    note: Callable[[str], None] | None,
    name: str | None = None,
    *,
    hops: bool = False,
) -> list[Found]:
    """Do the work of `read_arrays`, keeping each array's place and name."""
    from ..formats.reading.choosing import choose
    from ..formats.reading.datasets import with_whole_orders

    if first_column not in (None, "skip", "keep"):
        raise InputError(f"first_column must be 'skip' or 'keep', not {first_column!r}")
    context = Context("the input", first_column=first_column, wanted=name, hops=hops)
    try:
        tables = with_whole_orders(find_tables(source, context, _find_label), context, _every_class)
        found = choose(tables, context)
    except RecursionError:
        context.fail(None, TOO_DEEP)
    for message in context.messages():
        if note:
            note(message)
        elif ": warning: " in message:
            warnings.warn(message, stacklevel=3)
    return found


def _find_label(label: str) -> Permutation:
    from .known import Catalogue  # It loads Numba, which only a label makes worth waiting for.

    return Catalogue().find(label)


def _every_class(file: Mapping[str, Any], name: str) -> list[list[int]]:
    from .dataset import PublishedOrder  # It loads Numba too.

    return [list(member) for batch in PublishedOrder(file, name).classes.batches() for member in as_tuples(batch)]
