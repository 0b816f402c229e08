"""The options that several commands share, and reading and printing by them."""

import os.path
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError
from ..runtime.progress import say
from .picking import one_of_each

if TYPE_CHECKING:
    from ..arrays.shapes import Batch, Permutation
    from ..formats.reading.context import Found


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
NameOption = Annotated[
    str | None, typer.Option("--name", metavar="NAME", help="Read only the variable, field or sheet of this name.")
]
NamesOption = Annotated[
    list[str] | None,
    typer.Option("--name", metavar="NAME", help="Read the variable of this name. Give it twice to name A's and B's."),
]
PickOption = Annotated[
    list[int] | None,
    typer.Option("--pick", metavar="K", help="Take the Kth array of a file of several. Give it twice for two."),
]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="How to print arrays.")]
BaseOption = Annotated[int, typer.Option(min=0, max=1, help="The number of the first row in printed arrays.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print the results as JSON.")]
SynchronisedOption = Annotated[bool, typer.Option("--synchronised", "--synchronized", help="Count only the origin.")]
MaxShiftOption = Annotated[str | None, typer.Option(metavar="U,V", help="Count only this delay and Doppler window.")]
ThreadsOption = Annotated[int | None, typer.Option(min=1, help="How many threads to use. [default: all cores]")]
SchedulerOption = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")]


def read_max_shift(text: str | None) -> tuple[int, int] | None:
    """Return the two numbers of --max-shift, if it was given."""
    if text is None:
        return None
    if not (match := re.fullmatch(r"\s*([0-9]{1,18})\s*,\s*([0-9]{1,18})\s*", text)):
        raise InputError(f"--max-shift takes the greatest delay and Doppler shift, such as 3,1, not '{text}'")
    return int(match[1]), int(match[2])


def read_named(
    inputs: Sequence[str], first_column: FirstColumn | None, name: str | None, *, hops: bool = False
) -> list["Found"]:
    """Return the arrays in every INPUT, each with its name. An array that the shell split into words counts as one."""
    from ..catalogue.reading import read_located

    if all(re.fullmatch(r"[\[({]?-?[0-9]*[,;]?[\])}]?;?", word) for word in inputs) and not any(
        len(word) > 3 and os.path.lexists(word) for word in inputs
    ):
        inputs = [" ".join(inputs)]
    names = _names_for(inputs, [name] if name is not None else [])
    return [
        found
        for source, wanted in zip(inputs, names, strict=True)
        for found in read_located(source, first_column, say, wanted, hops=hops)
    ]


def read_one_each(
    inputs: Sequence[str],
    first_column: FirstColumn | None,
    names: Sequence[str] | None,
    picks: Sequence[int] | None = None,
    *,
    hops: bool = False,
) -> list["Permutation"]:
    """Return one array from each of the arguments A and B, or two from A if it stands alone and two are picked.

    `names` holds one name for both, or one for each. So does `picks`, which is None if the command has no --pick.
    """
    from ..catalogue.reading import read_located

    lists = [
        (letter, read_located(source, first_column, say, name, hops=hops))
        for letter, source, name in zip("AB", inputs, _names_for(inputs, names or []), strict=False)
    ]
    return one_of_each(lists, picks)


def _names_for(inputs: Sequence[str], names: Sequence[str]) -> Sequence[str | None]:
    """Give each input its name. A single name is for the files among them, since a literal beside them needs none."""
    if len(names) > len(inputs):
        raise InputError("--name is given more often than there are inputs")
    if len(names) != 1:
        return names or [None] * len(inputs)
    are_files = [source == "-" or os.path.lexists(source) for source in inputs]
    return [names[0] if is_file or not any(are_files) else None for is_file in are_files]


def by_order(arrays: Sequence["Permutation"]) -> Iterator[tuple[list[int], "Batch"]]:
    """Yield the positions and the batch of each order's arrays."""
    import numpy as np

    positions: dict[int, list[int]] = {}
    for position, array in enumerate(arrays):
        positions.setdefault(len(array), []).append(position)
    for group in positions.values():
        yield group, np.array([arrays[position] for position in group], dtype=np.int64)


def print_arrays(arrays: Iterable[Sequence[int]], format: Format, base: int, *, hops: bool = False) -> None:
    """Print arrays as they come, in the format and from the base that the options give."""
    from ..formats.writing import pieces

    arrays = _warning_if_ragged(arrays) if format == Format.CSV else arrays
    sys.stdout.writelines(pieces(arrays, format, base, hops=hops))


def _warning_if_ragged(arrays: Iterable[Sequence[int]]) -> Iterator[Sequence[int]]:
    """Pass the arrays on, and warn at the end if they were not all of one order."""
    orders = set()
    for array in arrays:
        orders.add(len(array))
        yield array
    warn_of_mixed_orders(orders)


def warn_of_mixed_orders(orders: set[int]) -> None:
    """Warn if the arrays of a CSV were of several orders."""
    if len(orders) > 1:
        say(
            f"warning: this CSV mixes {len(orders)} orders, so its rows differ in length and numpy.loadtxt will "
            "refuse it. Read it with Python's csv module, write one order to a file, or use --format json"
        )


def print_json_list(items: Iterable[object]) -> None:
    """Print a JSON list, one item to a line."""
    import json

    from ..formats.writing import json_list

    sys.stdout.writelines(json_list(map(json.dumps, items)))
