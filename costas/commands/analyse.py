"""`costas analyse`."""

from typing import Annotated, Any

import typer

from .options import FirstColumnOption, Inputs, JsonOption, NameOption, by_order, print_json_list, read_named


def command(
    inputs: Inputs,
    json: JsonOption = False,
    full: Annotated[bool, typer.Option("--full", help="Add the large matrices and sets.")] = False,
    only: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Run this analysis; may be repeated.")] = None,
    first_column: FirstColumnOption = None,
    name: NameOption = None,
) -> None:
    """Measure arrays with every analysis (also spelled analyze)."""
    found = read_named(inputs, first_column, name)
    arrays = [each.permutation for each in found]

    from ..catalogue.measurement import analyse_batch, analyses_named

    analyses, results = analyses_named(only or None), dict[int, dict[str, Any]]()
    for positions, batch in by_order(arrays):
        results.update(zip(positions, analyse_batch(batch, analyses, full), strict=True))
    if json:
        print_json_list(
            {"permutation": each.permutation, "name": each.name or None, "analyses": results[index]}
            for index, each in enumerate(found)
        )
        return
    for index, each in enumerate(found):
        print(*each.permutation)
        _print_fields(({"name": each.name} if each.name else {}) | results[index], "  ")


def _print_fields(fields: dict[str, Any], indent: str) -> None:
    """Print nested results as an outline, with each matrix in aligned rows."""
    from json import dumps

    for name, value in fields.items():
        if isinstance(value, dict):
            print(f"{indent}{name}")
            _print_fields(value, indent + "  ")
        elif isinstance(value, list) and value and all(isinstance(row, list) for row in value) and len(value[0]) > 2:
            print(f"{indent}{name}:")
            for row in value:
                print(indent, "".join(f" {cell!s:>3}" for cell in row))
        else:
            print(f"{indent}{name}: {value if isinstance(value, str) else dumps(value)}")
