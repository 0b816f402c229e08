"""The options that several commands share, and reading and printing by them."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from ..runtime.progress import say

if TYPE_CHECKING:
    from ..arrays.shapes import Batch, Permutation


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    GRID = "grid"
    MATLAB = "matlab"
    C = "c"
    LATEX = "latex"
    SVG = "svg"


class FirstColumn(StrEnum):
    SKIP = "skip"
    KEEP = "keep"


Inputs = Annotated[
    list[str],
    typer.Argument(metavar="INPUT...", help="A literal array, a label, a file, or - for standard input."),
]
FirstColumnOption = Annotated[
    FirstColumn | None, typer.Option(help="For rows that may begin with their order or number.")
]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="How to print arrays.")]
BaseOption = Annotated[int, typer.Option(min=0, max=1, help="The number of the first row in printed arrays.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print the results as JSON.")]
ThreadsOption = Annotated[int | None, typer.Option(min=1, help="How many threads to use. [default: all cores]")]
SchedulerOption = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")]


def read_inputs(inputs: Sequence[str], first_column: FirstColumn | None) -> list["Permutation"]:
    """Read every INPUT. An array that the shell split into words counts as one."""
    import os.path
    import re

    from ..catalogue.inputs import read_arrays

    if all(re.fullmatch(r"[\[({]?-?[0-9]*[,;]?[\])}]?;?", word) for word in inputs) and not any(
        len(word) > 3 and os.path.lexists(word) for word in inputs
    ):
        inputs = [" ".join(inputs)]
    return [array for source in inputs for array in read_arrays(source, first_column=first_column, note=say)]


def by_order(arrays: Sequence["Permutation"]) -> Iterator[tuple[list[int], "Batch"]]:
    """Yield the positions and the batch of each order's arrays."""
    import numpy as np

    positions: dict[int, list[int]] = {}
    for position, array in enumerate(arrays):
        positions.setdefault(len(array), []).append(position)
    for group in positions.values():
        yield group, np.array([arrays[position] for position in group], dtype=np.int64)


def print_arrays(arrays: Iterable[Sequence[int]], format: Format, base: int) -> None:
    """Print arrays as they come, in the format and from the base that the options give."""
    from ..formats.writing import pieces

    sys.stdout.writelines(pieces(_warning_if_ragged(arrays) if format == Format.CSV else arrays, format, base))


def _warning_if_ragged(arrays: Iterable[Sequence[int]]) -> Iterator[Sequence[int]]:
    """Pass the arrays on, and warn at the end if they were not all of one order."""
    orders = set()
    for array in arrays:
        orders.add(len(array))
        yield array
    if len(orders) > 1:
        say(
            f"warning: this CSV mixes {len(orders)} orders, so its rows differ in length and numpy.loadtxt will "
            "refuse it. Read it with Python's csv module, write one order to a file, or use --format json"
        )


def print_records(records: Iterable[object]) -> None:
    """Print a JSON list, one record to a line."""
    import json

    from ..formats.writing import json_list

    sys.stdout.writelines(json_list(map(json.dumps, records)))
