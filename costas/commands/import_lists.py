"""`costas import`."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError
from ..runtime.progress import say
from .options import FirstColumnOption, NameOption, by_order

_LIST_SUFFIXES = (".txt", ".csv", ".tsv", ".json", ".npy", ".dat")
_PACKED_SUFFIXES = (".gz", ".zip", ".npz", ".mat", ".xlsx")


def command(
    files: Annotated[list[str], typer.Argument(metavar="FILE...", help="Lists in any form, or folders of them.")],
    source: Annotated[
        str | None, typer.Option(metavar="CREDIT", help="Whom to credit. [default: the file names]")
    ] = None,
    folder: Annotated[Path, typer.Option(metavar="DIR", help="The folder of your catalogue.")] = Path(),
    first_column: FirstColumnOption = None,
    name: NameOption = None,
) -> None:
    """Verify outside lists, and add them to your catalogue: all of them, or none."""
    from ..arrays.check import costas_mask, repeated_vectors
    from ..arrays.symmetry import classes_of
    from ..catalogue.imports import store
    from ..catalogue.inputs import read_located

    if source is not None and not source.strip():
        raise InputError("--source must say whom to credit")
    members: set[tuple[int, ...]] = set()
    inputs = [each for given in files for each in _expanded(given)]
    for each in inputs:
        found = read_located(each, first_column, say, name)
        for positions, batch in by_order([array.permutation for array in found]):
            if not (mask := costas_mask(batch)).all():
                array = found[positions[mask.argmin()]]
                vector = repeated_vectors(array.permutation, limit=1)[0]
                say(
                    f"{array.context.place(array.line)}: {f'{array.name} is ' if array.name else ''}not a Costas "
                    f"array, as it repeats the vector {vector}. Nothing was imported."
                )
                raise typer.Exit(1)
            members.update(map(tuple, classes_of(batch).tolist()))
    if not members:
        say("these files hold no arrays, so nothing was imported")
        return
    credit = source.strip() if source else ", ".join(sorted({Path(each).name for each in inputs}))
    path, added = store(folder, credit, members)
    orders = ", ".join(map(str, sorted({len(member) for member in members})))
    print(f"{len(members)} classes of order {orders}; {added} are new to {path}, credited to: {credit}")


def _expanded(name: str) -> list[str]:
    """Return the plain lists in a folder, or its packed ones if it has no others. Any other name stands for itself."""
    if not Path(name).is_dir():
        return [name]
    for suffixes in (_LIST_SUFFIXES, _PACKED_SUFFIXES):
        if inside := sorted(str(path) for path in Path(name).iterdir() if path.suffix.lower() in suffixes):
            return inside
    raise InputError(f"the folder {name} holds no file that ends in {', '.join(_LIST_SUFFIXES + _PACKED_SUFFIXES)}")
