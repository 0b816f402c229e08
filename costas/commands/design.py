"""`costas design`."""

from typing import Annotated

import typer

from ..errors import InputError
from ..runtime.progress import say
from .options import (
    BaseOption,
    FirstColumnOption,
    Format,
    FormatOption,
    JsonOption,
    MaxShiftOption,
    NameOption,
    SynchronisedOption,
    print_arrays,
    read_max_shift,
    read_named,
)
from .reporting import now_and_then

DEFAULT_SECONDS = 10


def command(
    order: Annotated[
        int | None, typer.Option(metavar="N", help="The number of time slots and of frequencies. A pool may give it.")
    ] = None,
    *,
    users: Annotated[int, typer.Option(metavar="K", help="How many arrays to choose.")],
    where: Annotated[
        list[str] | None,
        typer.Option(metavar="FILTER", help="Choose among the arrays that pass, as in list; may be repeated."),
    ] = None,
    pool: Annotated[str | None, typer.Option(metavar="FILE", help="Choose among a file's arrays.")] = None,
    synchronised: SynchronisedOption = False,
    max_shift: MaxShiftOption = None,
    min_hop: Annotated[int, typer.Option(metavar="H", help="The least jump in frequency.")] = 0,
    time_limit: Annotated[
        float | None, typer.Option(metavar="SECONDS", help=f"When to stop searching. [default: {DEFAULT_SECONDS}]")
    ] = None,
    effort: Annotated[
        int | None,
        typer.Option(metavar="E", help="Stop after E million dot comparisons instead: this repeats exactly."),
    ] = None,
    seed: Annotated[int, typer.Option(help="The seed of the search.")] = 0,
    json: JsonOption = False,
    format: FormatOption = Format.TEXT,
    base: BaseOption = 1,
    first_column: FirstColumnOption = None,
    name: NameOption = None,
) -> None:
    """Choose K arrays with the least worst cross-correlation."""
    from json import dumps

    from ..designer import design

    if time_limit is not None and effort is not None:
        raise InputError("give either --time-limit or --effort")
    if pool is None and (order is None or first_column or name):
        raise InputError("give --order or --pool" if order is None else "--name and --first-column are for --pool")
    given = None if pool is None else read_named([pool], first_column, name)
    best = design(
        order,
        users,
        where=where or (),
        pool=given,
        synchronised=synchronised,
        max_shift=read_max_shift(max_shift),
        min_hop=min_hop,
        time_limit=DEFAULT_SECONDS if time_limit is None else time_limit,
        seed=seed,
        effort=effort,
        note=say,
        progress=now_and_then("design"),
    )
    if best is None:
        raise typer.Exit(1)
    if json:
        print(dumps(vars(best) | {"arrays": [[row - 1 + base for row in array] for array in best.arrays]}))
    else:
        print_arrays(best.arrays, format, base)
    say(best.standing)
    if best.note:
        say(best.note)
