"""`costas nearest`."""

from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import InputError
from ..runtime.progress import say
from .options import BaseOption, Format, FormatOption, JsonOption, ThreadsOption, print_arrays

if TYPE_CHECKING:
    from ..near_misses.results import Outcome


def command(
    order: Annotated[int, typer.Argument(metavar="N", help="The order.")],
    time_limit: Annotated[
        float | None, typer.Option(metavar="SECONDS", help="Search this long for a better one. Ctrl-C ends it early.")
    ] = None,
    wide: Annotated[
        bool, typer.Option("--wide", help="Print N hops with no repeat, over a few more than N tones.")
    ] = False,
    threads: ThreadsOption = None,
    json: JsonOption = False,
    format: FormatOption = Format.TEXT,
    base: BaseOption = 1,
) -> None:
    """Print the permutation with the fewest repeated vectors that is known."""
    from json import dumps

    from ..catalogue.known import Catalogue
    from ..near_misses.lookup import best_known, orders_with_arrays
    from ..near_misses.results import Outcome

    if wide and format != Format.TEXT:
        raise InputError("--wide prints hops that are no permutation, so it goes only with plain text or --json")
    catalogue = Catalogue()
    found = best_known(catalogue, order, time_limit, threads, interruptible=True)
    outcome = found if isinstance(found, Outcome) else None
    miss = found.miss if isinstance(found, Outcome) else found
    others = orders_with_arrays(catalogue, order) if outcome else []

    if json:
        fields = (outcome or miss).as_json() | ({"orders_with_arrays": others} if outcome else {})
        print(dumps({"order": order} | _rebased(fields, base)))
    elif wide and outcome:
        print(*(tone - 1 + base for tone in outcome.wide.hops))
    else:
        print_arrays([miss.permutation], format, base)
    say(_account(outcome, others, wide and not json) if outcome else "this is a Costas array: no vector is repeated")
    if outcome and (note := catalogue.completeness(order).note):
        say(note)


def _rebased(fields: dict[str, Any], base: int) -> dict[str, Any]:
    """Number the rows of the permutation, and the tones of the wide pattern, from `base`."""
    fields["permutation"] = [row - 1 + base for row in fields["permutation"]]
    if "wide" in fields:
        fields["wide"]["hops"] = [tone - 1 + base for tone in fields["wide"]["hops"]]
    return fields


def _account(outcome: "Outcome", others: list[int], wide: bool) -> str:
    """Say what was printed, and what else there is."""
    miss, order = outcome.miss, len(outcome.miss.permutation)
    band = f"{order} hops over {outcome.wide.tones} tones, with no vector repeated"
    if wide:
        return f"{band}: the narrowest band found. Other commands read it with --hops"
    lines = [
        f"the catalogue holds no Costas array of order {order}",
        f"this is the best near miss found: {miss.repeats:,} repeat{'s' * (miss.repeats > 1)}, "
        f"and no vector more than {miss.peak} times",
        f"--wide gives {band}",
    ]
    if others:
        lines.append(f"the nearest orders with Costas arrays: {' and '.join(map(str, others))}")
    return "\n".join(lines)
