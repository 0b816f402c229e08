"""`costas generate`."""

from dataclasses import replace
from itertools import chain
from typing import Annotated

import typer

from ..errors import InputError
from ..runtime.progress import say
from .options import BaseOption, Format, FormatOption, JsonOption, print_arrays, print_records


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
    results = chain([first] if first else [], stream)
    if json:
        print_records(vars(each) | {"permutation": [row - 1 + base for row in each.permutation]} for each in results)
    else:
        print_arrays((each.permutation for each in results), format, base)
    if first is None:
        where = f" of order {order}" if order else ""
        say(f"no construction gives an array{where}" if name == "all" else f"{name} gives no array{where}")
        raise typer.Exit(0 if name == "all" else 1)


def _parameters(pairs: list[str]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for pair in pairs:
        key, equals, value = (part.strip() for part in pair.partition("="))
        if not key or not equals:
            raise InputError(f"--param takes K=V, such as a=2, not '{pair}'")
        if parameters.setdefault(key, value) != value:
            raise InputError(f"the parameter {key} is given twice")
    return parameters
