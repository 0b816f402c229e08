"""`costas correlate`."""

from typing import Annotated

import typer

from ..errors import InputError, abridged
from .options import FirstColumnOption, JsonOption, read_inputs


def command(
    first: Annotated[str, typer.Argument(metavar="A", help="A literal array, a label, a file, or -.")],
    second: Annotated[str, typer.Argument(metavar="B", help="Another of the same order.")],
    json: JsonOption = False,
    surface: Annotated[bool, typer.Option("--surface", help="Add every value: u across, v down.")] = False,
    first_column: FirstColumnOption = None,
) -> None:
    """Give two arrays' peak cross-correlation, its shifts, and the value at the origin."""
    from json import dumps

    from ..arrays.correlation import correlate, correlation_surface

    pair = []
    for name, source in (("A", first), ("B", second)):
        arrays = read_inputs([source], first_column)
        if len(arrays) != 1:
            raise InputError(f"{name} must be one array, and holds {len(arrays)}")
        pair += arrays
    result = correlate(*pair)
    values = correlation_surface(*pair).tolist() if surface else []
    if json:
        print(dumps(vars(result) | ({"surface": values} if surface else {})))
        return
    print(f"peak: {result.peak}")
    print(f"shifts (u, v), {result.shift_count} in all: {abridged(result.shifts, 20, ' ')}")
    print(f"origin: {result.origin}")
    for row in values:
        print(*row)
