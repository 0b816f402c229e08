"""`costas correlate`."""

from typing import Annotated

import typer

from ..errors import InputError, abridged
from .options import FirstColumnOption, JsonOption, NamesOption, PickOption, read_one_each


def command(
    first: Annotated[str, typer.Argument(metavar="A", help="A literal array, a label, a file, or -.")],
    second: Annotated[
        str | None, typer.Argument(metavar="[B]", help="Another of the same order, unless two are picked from A.")
    ] = None,
    json: JsonOption = False,
    surface: Annotated[bool, typer.Option("--surface", help="Add every value: u across, v down.")] = False,
    first_column: FirstColumnOption = None,
    name: NamesOption = None,
    pick: PickOption = None,
) -> None:
    """Give two arrays' peak cross-correlation, its shifts, and the value at the origin."""
    from json import dumps

    from ..arrays.correlation import correlate, correlation_surface

    if second is None and len(pick or []) < 2:
        raise InputError("give a second array B, or take two from a file with --pick, as in --pick 1 --pick 2")
    pair = read_one_each([first] if second is None else [first, second], first_column, name, pick or [])
    result = correlate(pair[0], pair[1])
    values = correlation_surface(pair[0], pair[1]).tolist() if surface else []
    if json:
        print(dumps(vars(result) | ({"surface": values} if surface else {})))
        return
    print(f"peak: {result.peak}")
    print(f"shifts (u, v), {result.shift_count} in all: {abridged(result.shifts, 20, ' ')}")
    print(f"origin: {result.origin}")
    for row in values:
        print(*row)
