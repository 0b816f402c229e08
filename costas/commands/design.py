"""`costas design`."""

from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError
from ..runtime.progress import say
from .options import (
    BaseOption,
    Format,
    FormatOption,
    JsonOption,
    MaxShiftOption,
    SynchronisedOption,
    print_arrays,
    read_max_shift,
)

if TYPE_CHECKING:
    from ..designer.results import Design

DEFAULT_SECONDS = 10


def command(
    order: Annotated[int, typer.Option(metavar="N", help="The number of time slots and of frequencies.")],
    users: Annotated[int, typer.Option(metavar="K", help="How many arrays to choose.")],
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
) -> None:
    """Choose K known arrays with the least worst cross-correlation."""
    from json import dumps

    from ..designer import design

    if time_limit is not None and effort is not None:
        raise InputError("give either --time-limit or --effort")
    best = design(
        order,
        users,
        synchronised=synchronised,
        max_shift=read_max_shift(max_shift),
        min_hop=min_hop,
        time_limit=DEFAULT_SECONDS if time_limit is None else time_limit,
        seed=seed,
        effort=effort,
    )
    if best is None:
        _explain_too_few(order, users, min_hop)
        raise typer.Exit(1)
    if json:
        print(dumps(vars(best) | {"arrays": [[row - 1 + base for row in array] for array in best.arrays]}))
    else:
        print_arrays(best.arrays, format, base)
    say(f"worst cross-correlation {best.max}: {_standing(best)}")
    if best.note:
        say(best.note)


def _standing(best: "Design") -> str:
    """Say what has been proved of a set."""
    among = " among the known arrays" if best.scope == "known" else ""
    if best.optimal:
        return f"optimal{among}, since {best.proof}"
    return f"the best found among {best.pool:,} arrays, with no proof; the lower bound{among} is {best.lower_bound}"


def _explain_too_few(order: int, users: int, min_hop: int) -> None:
    """Say whether too few arrays exist, or are known, or are only in the catalogue."""
    from ..catalogue.completeness import completeness_of, empty_order_note
    from ..catalogue.known import Catalogue

    catalogue = Catalogue()
    completeness = completeness_of(catalogue, order)
    hops = f" with hops of at least {min_hop}" if min_hop else ""
    few = f"fewer than {users} Costas arrays of order {order}{hops}"
    if completeness.note:
        say(f"no set found: the catalogue holds {few}")
        say(completeness.note)
        return
    say(f"no such family: {few} {'exist' if completeness.holds_all else 'are known'}")
    if next(catalogue.stream(order), None) is None:
        say(empty_order_note(catalogue, order))
