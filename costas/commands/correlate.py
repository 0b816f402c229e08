"""`costas correlate`."""

from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import InputError, abridged
from .options import (
    FirstColumnOption,
    JsonOption,
    MaxShiftOption,
    NamesOption,
    PickOption,
    SynchronisedOption,
    read_max_shift,
    read_named,
    read_one_each,
)
from .reporting import now_and_then
from .signal_options import HopsOption, suggesting_hops

if TYPE_CHECKING:
    from ..arrays.shapes import Permutation
    from ..formats.reading.context import Found


def command(
    first: Annotated[str, typer.Argument(metavar="A", help="A literal array, a label, a file, or -.")],
    second: Annotated[
        str | None, typer.Argument(metavar="[B]", help="Another. Without it, A is a set, and every pair is measured.")
    ] = None,
    hops: HopsOption = False,
    synchronised: SynchronisedOption = False,
    max_shift: MaxShiftOption = None,
    json: JsonOption = False,
    surface: Annotated[bool, typer.Option("--surface", help="Add every value: u across, v down.")] = False,
    first_column: FirstColumnOption = None,
    name: NamesOption = None,
    pick: PickOption = None,
) -> None:
    """Give the peak cross-correlation of two arrays, or of every pair in a set."""
    options: dict[str, Any] = {"hops": hops, "synchronised": synchronised, "max_shift": read_max_shift(max_shift)}
    with suggesting_hops():
        if second is not None or len(pick or []) > 1:
            inputs = [first] if second is None else [first, second]
            _print_pair(read_one_each(inputs, first_column, name, pick or [], hops=hops), options, json, surface)
        elif pick or surface or len(name or []) > 1:
            raise InputError("give a second array B, or take two from a file with --pick, as in --pick 1 --pick 2")
        else:
            _print_set(read_named([first], first_column, name[0] if name else None, hops=hops), json, **options)


def _print_pair(pair: list["Permutation"], options: dict[str, Any], json: bool, surface: bool) -> None:
    from json import dumps

    from ..arrays.correlation import correlate, correlation_surface

    result = correlate(pair[0], pair[1], **options)
    values = correlation_surface(pair[0], pair[1], **options).tolist() if surface else []
    if json:
        print(dumps(vars(result) | ({"surface": values} if surface else {})))
        return
    print(f"peak: {result.peak}")
    print(f"shifts (u, v), {result.shift_count} in all: {abridged(result.shifts, 20, ' ') or 'none'}")
    print(f"origin: {result.origin}")
    for row in values:
        print(*row)


def _print_set(
    found: list["Found"], json: bool, *, hops: bool, synchronised: bool, max_shift: tuple[int, int] | None
) -> None:
    from json import dumps

    from ..arrays.correlation import correlate_set
    from ..arrays.shifts import Window

    if len(found) < 2:
        raise InputError("give a second array B, or a set: one input that holds several arrays")
    arrays, window = [each.permutation for each in found], Window.of(synchronised, max_shift)
    result = correlate_set(arrays, hops, window, now_and_then("correlate"))
    if json:
        print(dumps(vars(result)))
        return
    numbers = range(1, len(found) + 1)
    width = len(str(max(len(found), result.max)))
    print(" " * (width + 1), *(f"{number:>{width}}" for number in numbers))
    for number, row in zip(numbers, result.peaks, strict=True):
        row_without_own = [*row[: number - 1], "-", *row[number:]]
        print(f"{number:>{width}}:", *(f"{peak:>{width}}" for peak in row_without_own))
    one, other = result.worst
    names = found[one - 1].name, found[other - 1].name
    named = f" ({names[0]} and {names[1]})" if all(names) and names[0] != names[1] else ""
    print(f"worst: {result.max}, between {one} and {other}{named}")
