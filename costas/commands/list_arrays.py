"""`costas list`."""

from itertools import chain
from typing import Annotated

import typer

from ..runtime.progress import say
from .options import BaseOption, Format, FormatOption, JsonOption, print_json_list


def command(
    order: Annotated[int, typer.Argument(metavar="N", help="The order.")],
    images: Annotated[bool, typer.Option("--images", help="Every array once, not one for each class.")] = False,
    where: Annotated[
        list[str] | None,
        typer.Option(metavar="FIELD=V", help="Keep a value or a range, such as hops.min=2..; may be repeated."),
    ] = None,
    sort: Annotated[str | None, typer.Option(metavar="FIELD", help="Sort by a field, such as hops.max.")] = None,
    falling: Annotated[bool, typer.Option("--falling", "--descending", help="Put the greatest first.")] = False,
    limit: Annotated[int | None, typer.Option(metavar="K", help="Print only the first K.")] = None,
    random: Annotated[int | None, typer.Option(metavar="K", help="Draw K at random from those that pass.")] = None,
    seed: Annotated[int, typer.Option(metavar="S", help="The seed of the sample.")] = 0,
    json: JsonOption = False,
    format: FormatOption = Format.TEXT,
    base: BaseOption = 1,
) -> None:
    """Print what the catalogue holds at an order: filtered, sorted or sampled."""
    from ..catalogue.completeness import empty_order_note, shortfall_note
    from ..catalogue.known import Catalogue
    from ..catalogue.listing import Listing
    from .batches import print_batches

    catalogue = Catalogue()
    listing = Listing(catalogue, order, images=images, where=where or (), sort=sort, falling=falling)
    rows = listing.rows(limit, random, seed)
    first = next(rows, None)
    # The messages come first, so that they are seen even if the reader of a pipe stops early.
    if not listing.classes:
        say(empty_order_note(catalogue, order))
    else:
        if first is None:
            say(f"no {'array' if images else 'class'} of order {order} in the catalogue passes the filters")
        if note := shortfall_note(catalogue, order):
            say(note)
    rows = chain([first] if first else [], rows)
    if json:
        results = listing.described(rows)
        print_json_list(vars(each) | {"permutation": [row - 1 + base for row in each.permutation]} for each in results)
    else:
        print_batches(listing.batches(rows), format, base)
