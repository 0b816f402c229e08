"""`costas generate`."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import CostasError, InputError
from ..runtime.progress import say
from .options import BaseOption, Format, FormatOption, JsonOption, print_arrays, print_records

if TYPE_CHECKING:
    from ..catalogue.generation import Generated

LAST_ORDER_CONSULTED = 1030
"""Past this order, trying every other construction takes too long for the sake of a hint."""


def command(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A generator (see `costas plugins`), or all.")],
    order: Annotated[int | None, typer.Option(metavar="N", help="The order. A whole recipe needs none.")] = None,
    classes: Annotated[bool, typer.Option("--classes", help="Print sorted canonical members.")] = False,
    param: Annotated[list[str] | None, typer.Option(metavar="K=V", help="Fix a parameter; may be repeated.")] = None,
    symmetry: Annotated[str, typer.Option(metavar="NAME", help="Print each array's image under this.")] = "identity",
    json: JsonOption = False,
    format: FormatOption = Format.TEXT,
    base: BaseOption = 1,
) -> None:
    """Print the arrays of one generator, or of all constructions."""
    from ..arrays.symmetry import transform
    from ..catalogue.generation import generate

    stream = generate(name, order, classes=classes, parameters=_parameters(param or []))
    if symmetry != "identity":
        if classes:
            raise InputError("--classes chooses the orientation itself, so it cannot go with --symmetry")
        stream = (
            replace(each, permutation=transform(each.permutation, symmetry), symmetry=symmetry) for each in stream
        )
    first = next(stream, None)
    results: Iterator[Generated] = chain([first] if first else [], stream)
    if name == "all" and order and first:
        results = _pointing_to_the_rest(results, order, classes)
    if json:
        print_records(vars(each) | {"permutation": [row - 1 + base for row in each.permutation]} for each in results)
    else:
        print_arrays((each.permutation for each in results), format, base)
    if first is None:
        where = f" of order {order}" if order else ""
        say(f"no construction gives an array{where}" if name == "all" else f"{name} gives no array{where}")
        if order and (name == "all" or order <= LAST_ORDER_CONSULTED):
            _point_elsewhere(order)
        raise typer.Exit(0 if name == "all" else 1)


def _pointing_to_the_rest(results: Iterator["Generated"], order: int, classes: bool) -> Iterator["Generated"]:
    """Pass on the arrays of all the constructions, and then say whether the catalogue holds more."""
    import numpy as np

    from ..catalogue.completeness import completeness_of
    from ..catalogue.known import Catalogue
    from ..catalogue.tally import Tally

    tally, printed, uncounted = Tally(), 0, []
    for each in results:
        yield each
        printed += 1
        uncounted.append(each.permutation)
        if len(uncounted) == 64:
            tally.add(np.array(uncounted, np.int64))
            uncounted.clear()
    tally.add(np.array(uncounted, np.int64).reshape(-1, order))
    catalogue = Catalogue()
    try:
        for _, batch in catalogue.listed(order):
            tally.add(batch)
    except CostasError as error:  # What was asked for is printed, so this is no reason to fail.
        say(f"warning: {error}")
        return
    held, things, option = (tally.classes, "classes", "") if classes else (tally.arrays, "arrays", " --images")
    if held > printed:
        say(
            f"these are {printed:,} of the catalogue's {held:,} {things}; `costas list {order}{option}` prints them all"
        )
    if note := completeness_of(catalogue, order, tally.arrays).note:
        say(note)


def _point_elsewhere(order: int) -> None:
    """Say where to turn when there was nothing to print."""
    from ..catalogue.completeness import empty_order_note, shortfall_note
    from ..catalogue.known import Catalogue

    catalogue = Catalogue()
    with suppress(CostasError):  # Another plugin's fault, or a damaged import, only costs the hint.
        if next(catalogue.stream(order), None) is None:
            say(empty_order_note(catalogue, order))
            return
        say(f"`costas list {order}` prints the classes that the catalogue holds")
        if note := shortfall_note(catalogue, order):
            say(note)


def _parameters(pairs: list[str]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for pair in pairs:
        key, equals, value = (part.strip() for part in pair.partition("="))
        if not key or not equals:
            raise InputError(f"--param takes K=V, such as a=2, not '{pair}'")
        if parameters.setdefault(key, value) != value:
            raise InputError(f"the parameter {key} is given twice")
    return parameters
