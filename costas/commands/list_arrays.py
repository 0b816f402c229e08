"""`costas list`."""

import re
import sys
from collections.abc import Iterator
from itertools import chain, islice
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import InputError
from ..runtime.progress import say
from .options import BaseOption, Format, FormatOption, JsonOption, ThreadsOption, print_json_list
from .reporting import now_and_then

if TYPE_CHECKING:
    from ..catalogue.query import Match, Query


def command(
    orders: Annotated[str, typer.Argument(metavar="N", help="An order, or a range of them such as 5..12.")],
    images: Annotated[bool, typer.Option("--images", help="Every array once, not one for each class.")] = False,
    where: Annotated[
        list[str] | None,
        typer.Option(metavar="FILTER", help='Such as hops.min=2.., "hops.max<9" or entry:3=5; may be repeated.'),
    ] = None,
    sort: Annotated[str | None, typer.Option(metavar="FIELD", help="Sort by a field, such as hops.max.")] = None,
    falling: Annotated[bool, typer.Option("--falling", "--descending", help="Put the greatest first.")] = False,
    limit: Annotated[int | None, typer.Option(metavar="K", help="Print only the first K.")] = None,
    random: Annotated[int | None, typer.Option(metavar="K", help="Draw K at random from those that pass.")] = None,
    seed: Annotated[int, typer.Option(metavar="S", help="The seed of the sample.")] = 0,
    show: Annotated[
        list[str] | None,
        typer.Option(metavar="FIELD", help="Print a table with this field, or this analysis; may be repeated."),
    ] = None,
    count: Annotated[bool, typer.Option("--count", help="Print only how many pass at each order.")] = False,
    dataset: Annotated[
        str | None, typer.Option(metavar="WHERE", help="Ask a published catalogue: its folder, archive or address.")
    ] = None,
    threads: ThreadsOption = None,
    json: JsonOption = False,
    format: FormatOption = Format.TEXT,
    base: BaseOption = 1,
) -> None:
    """Print what the catalogue holds at one order or many: filtered, sorted, sampled or counted."""
    from ..catalogue.known import Catalogue
    from ..catalogue.query import Query
    from ..formats.tables import TABLE_WRITERS

    asked, is_table = _read_orders(orders), bool(show or count)
    json = json or (is_table and format == Format.JSON)
    if is_table and not json and format not in TABLE_WRITERS:
        raise InputError(f"--show and --count print a table, as text, csv, latex or json, and not as {format}")
    query = Query(
        Catalogue(),
        asked,
        images=images,
        where=where or (),
        sort=sort,
        falling=falling,
        limit=limit,
        random=random,
        seed=seed,
        show=show or (),
        dataset=dataset,
        threads=threads,
        progress=now_and_then("list"),
    )
    results: Iterator[Any] = query.counts() if count else query.matches() if json or show else query.batches()
    first = list(islice(results, 1))  # A refusal comes before anything is printed.
    try:
        _print(chain(first, results), query.fields if show else None, count, json, format, base)
    finally:  # Even if the reader of a pipe has stopped early.
        is_plain = isinstance(asked, int) and not count and dataset is None
        for note in filter(None, _notes(query, is_plain, "array" if images else "class", bool(first))):
            say(note)


def _read_orders(text: str) -> int | range:
    if not (match := re.fullmatch(r"\s*([-+]?[0-9_]*[0-9])\s*(?:(?:\.\.|[-–])\s*([0-9]+)\s*)?", text[:100])):
        raise InputError(f"give an order, or a range of them such as 5..12, not '{text}'")
    first = int(match[1].replace("_", ""))
    if match[2] and first > int(match[2]):
        raise InputError(f"the range {text} is empty: give its lower end first")
    return range(first, int(match[2]) + 1) if match[2] else first


def _print(
    results: Iterator[Any], fields: list[str] | None, count: bool, json: bool, format: Format, base: int
) -> None:
    from ..formats.tables import TABLE_WRITERS
    from .batches import print_batches

    if count and json:
        print_json_list(each._asdict() for each in results)
    elif count and format == Format.TEXT:
        for each in results:
            print(*each, flush=True)
    elif count:
        sys.stdout.writelines(TABLE_WRITERS[format](["order", "count"], results))
    elif json:
        print_json_list(vars(each) | {"permutation": [row - 1 + base for row in each.permutation]} for each in results)
    elif fields is None:
        print_batches(results, format, base)
    else:
        # In aligned text, the long permutation would push the fields out of sight.
        heading = ["order", "label", *([*fields, "permutation"] if format == Format.TEXT else ["permutation", *fields])]
        sys.stdout.writelines(TABLE_WRITERS[format](heading, (_row(each, heading, base) for each in results)))


def _row(match: "Match", heading: list[str], base: int) -> list[Any]:
    permutation = " ".join([str(row - 1 + base) for row in match.permutation])
    cells = match.fields | {"order": match.order, "label": match.label, "permutation": permutation}
    cells["construction"] = " ".join(match.constructions) or None
    return [cells[name] for name in heading]


def _notes(query: "Query", is_plain: bool, thing: str, any_passed: bool) -> Iterator[str | None]:
    """Yield what is to be said of an answer. A plain one, about one installed order, says how to get the rest."""
    from ..catalogue.coverage import spans

    orders = query.coverage.orders
    named, is_empty = spans(each.order for each in orders), not any(each.held for each in orders)
    if is_empty and is_plain:
        yield orders[0].note_if_empty
        return
    if is_empty:
        yield f"the catalogue has no array of {named}"
    elif not any_passed:
        yield f"no {thing} of {named} in the catalogue passes the filters"
    yield orders[0].note if is_plain else query.coverage.gaps()
    yield from query.coverage.empty_values()
