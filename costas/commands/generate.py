"""`costas generate`."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, count, islice
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import CostasError, InputError
from ..runtime.progress import say
from .options import BaseOption, Format, FormatOption, JsonOption, print_arrays, print_json_list

if TYPE_CHECKING:
    from ..catalogue.generation import Generated
    from ..catalogue.sorted_classes import SortedClasses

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
    from ..arrays.shapes import as_order
    from ..catalogue.generation import generate, generated_classes, generators_named
    from .batches import print_batches

    wanted = _parameters(param or [])
    generators = generators_named(name, None if order is None else as_order(order), wanted)
    if classes and symmetry != "identity":
        raise InputError("--classes chooses the orientation itself, so it cannot go with --symmetry")
    if name != "all" and not generators[0].plugin.costas:
        say(f"warning: {name} gives permutations that need not be Costas arrays; `costas check` tells which are")
    found = generated_classes(generators, order, wanted) if classes and not json else None
    if found is not None:
        print_batches(found.batches(), format, base)
        printed = len(found)
    else:
        printed = _print(generate(name, order, classes=classes, parameters=wanted), symmetry, json, format, base)
    if not printed:
        where = f" of order {order}" if order else ""
        say(f"no construction gives an array{where}" if name == "all" else f"{name} gives no array{where}")
        if order and (name == "all" or order <= LAST_ORDER_CONSULTED):
            _point_elsewhere(order)
        raise typer.Exit(0 if name == "all" else 1)
    if name == "all" and order:
        _point_to_the_rest(order, printed, classes, found)


def _print(stream: Iterator["Generated"], symmetry: str, json: bool, format: Format, base: int) -> int:
    """Print the image of each array as it comes, and return how many there were."""
    from ..arrays.symmetry import transform

    if symmetry != "identity":
        stream = (
            replace(each, permutation=transform(each.permutation, symmetry), symmetry=symmetry) for each in stream
        )
    first, counter = list(islice(stream, 1)), count()  # A refusal comes before anything is printed.
    results = (each for each, _ in zip(chain(first, stream), counter, strict=False))
    if json:
        print_json_list(vars(each) | {"permutation": [row - 1 + base for row in each.permutation]} for each in results)
    else:
        print_arrays((each.permutation for each in results), format, base)
    return next(counter)


def _point_to_the_rest(order: int, printed: int, classes: bool, constructed: "SortedClasses | None") -> None:
    """Say whether the catalogue holds more than the constructions gave. Their classes may be at hand already."""
    from ..catalogue.known import Catalogue

    catalogue = Catalogue()
    try:
        has_lists = any(True for _ in catalogue.stored(order))
        sizes = (catalogue.order(order).classes if has_lists or constructed is None else constructed).sizes
    except CostasError as error:  # What was asked for is printed, so this is no reason to fail.
        say(f"warning: {error}")
        return
    arrays = int(sizes.sum())
    held, things, option = (len(sizes), "classes", "") if classes else (arrays, "arrays", " --images")
    if held > printed:
        say(
            f"these are {printed:,} of the catalogue's {held:,} {things}; `costas list {order}{option}` prints them all"
        )
    if note := catalogue.completeness(order, arrays).note:
        say(note)


def _point_elsewhere(order: int) -> None:
    """Say where to turn when there was nothing to print."""
    from ..catalogue.known import Catalogue

    catalogue = Catalogue()
    with suppress(CostasError):  # Another plugin's fault, or a damaged import, only costs the hint.
        if next(catalogue.stream(order), None) is None:
            say(catalogue.completeness(order).note_if_empty)
            return
        say(f"`costas list {order}` prints the classes that the catalogue holds")
        if note := catalogue.completeness(order).note:
            say(note)


def _parameters(pairs: list[str]) -> dict[str, str]:
    from ..catalogue.recipes import unescaped

    parameters: dict[str, str] = {}
    for pair in pairs:
        key, equals, value = (part.strip() for part in pair.partition("="))
        if not key or not equals:
            raise InputError(f"--param takes K=V, such as a=2, not '{pair}'")
        key, value = unescaped(key), unescaped(value)
        if parameters.setdefault(key, value) != value:
            raise InputError(f"the parameter {key} is given twice")
    return parameters
