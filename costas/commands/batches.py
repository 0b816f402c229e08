"""Printing arrays that come in batches. A large order is hundreds of megabytes of text."""

import sys
from collections.abc import Iterator
from itertools import chain
from typing import TYPE_CHECKING

from .options import Format, print_arrays, warn_of_mixed_orders

if TYPE_CHECKING:
    from ..arrays.shapes import Batch

_SEPARATORS = {Format.TEXT: " ", Format.CSV: ","}


def print_batches(batches: Iterator["Batch"], format: Format, base: int) -> None:
    """Print what `print_arrays` would for the permutations of some batches."""
    from ..arrays.lines import lines_of
    from ..arrays.shapes import as_tuples

    if format not in _SEPARATORS:
        print_arrays(chain.from_iterable(map(as_tuples, batches)), format, base)
    elif (first := next(batches, None)) is not None:
        print_arrays(as_tuples(first[:1]), format, base)  # A CSV's first line has a rule of its own.
        orders = set()
        for batch in chain([first[1:]], batches):
            orders.add(batch.shape[1])
            sys.stdout.write(lines_of(batch, _SEPARATORS[format], base))
        if format == Format.CSV:
            warn_of_mixed_orders(orders)
