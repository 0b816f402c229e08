"""`costas design`."""

import re
from typing import Annotated

import typer

from ..errors import InputError
from ..runtime.progress import say
from .options import BaseOption, Format, FormatOption, JsonOption, print_arrays


def command(
    order: Annotated[int, typer.Option(metavar="N", help="The number of time slots and of frequencies.")],
    users: Annotated[int, typer.Option(metavar="K", help="How many arrays to choose.")],
    synchronised: Annotated[
        bool, typer.Option("--synchronised", "--synchronized", help="Count only the origin.")
    ] = False,
    max_shift: Annotated[
        str | None, typer.Option(metavar="U,V", help="Count only this delay and Doppler window.")
    ] = None,
    min_hop: Annotated[int, typer.Option(metavar="H", help="The least jump in frequency.")] = 0,
    time_limit: Annotated[float, typer.Option(metavar="SECONDS", help="When to stop searching.")] = 10,
    seed: Annotated[int, typer.Option(help="The seed of the search.")] = 0,
    json: JsonOption = False,
    format: FormatOption = Format.TEXT,
    base: BaseOption = 1,
) -> None:
    """Choose K known arrays with the least worst cross-correlation."""
    from json import dumps

    from ..designer import design

    window = None if max_shift is None else _window(max_shift)
    best = design(
        order,
        users,
        synchronised=synchronised,
        max_shift=window,
        min_hop=min_hop,
        time_limit=time_limit,
        seed=seed,
    )
    if best is None:
        hops = f" with hops of at least {min_hop}" if min_hop else ""
        say(f"no such family: fewer than {users} Costas arrays of order {order}{hops} are known")
        raise typer.Exit(1)
    if json:
        print(dumps(vars(best) | {"arrays": [[row - 1 + base for row in array] for array in best.arrays]}))
    else:
        print_arrays(best.arrays, format, base)
    standing = (
        f"optimal, since {best.proof}" if best.optimal else f"the best found among {best.pool} arrays, with no proof"
    )
    say(f"worst cross-correlation {best.max}: {standing}")


def _window(text: str) -> tuple[int, int]:
    if not (match := re.fullmatch(r"\s*([0-9]{1,9})\s*,\s*([0-9]{1,9})\s*", text)):
        raise InputError(f"--max-shift takes the greatest delay and Doppler shift, such as 3,1, not '{text}'")
    return int(match[1]), int(match[2])
