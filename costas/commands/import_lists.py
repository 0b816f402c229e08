"""`costas import`."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError
from ..runtime.progress import say
from .options import FirstColumnOption, by_order

_LIST_SUFFIXES = (".txt", ".csv", ".tsv", ".json", ".npy", ".dat")


def command(
    files: Annotated[list[str], typer.Argument(metavar="FILE...", help="Lists in any form, or folders of them.")],
    source: Annotated[
        str | None, typer.Option(metavar="CREDIT", help="Whom to credit. [default: the file names]")
    ] = None,
    folder: Annotated[Path, typer.Option(metavar="DIR", help="The folder of your catalogue.")] = Path(),
    first_column: FirstColumnOption = None,
) -> None:
    """Verify outside lists, and add them to your catalogue: all of them, or none."""
    from ..arrays.check import costas_mask, repeated_vectors
    from ..arrays.symmetry import classes_of
    from ..catalogue.imports import store
    from ..catalogue.inputs import read_located

    if source is not None and not source.strip():
        raise InputError("--source must say whom to credit")
    members: set[tuple[int, ...]] = set()
    names = [name for given in files for name in _expanded(given)]
    for name in names:
        found = read_located(name, first_column, say)
        for positions, batch in by_order([each.permutation for each in found]):
            if not (mask := costas_mask(batch)).all():
                line, array = found[positions[mask.argmin()]]
                vector = repeated_vectors(array, limit=1)[0]
                say(
                    f"{name}, line {line}: not a Costas array, as it repeats the vector {vector}. Nothing was imported."
                )
                raise typer.Exit(1)
            members.update(map(tuple, classes_of(batch).tolist()))
    if not members:
        say("these files hold no arrays, so nothing was imported")
        return
    credit = source.strip() if source else ", ".join(sorted({Path(name).name for name in names}))
    path, added = store(folder, credit, members)
    orders = ", ".join(map(str, sorted({len(member) for member in members})))
    print(f"{len(members)} classes of order {orders}; {added} are new to {path}, credited to: {credit}")


def _expanded(name: str) -> list[str]:
    if not Path(name).is_dir():
        return [name]
    inside = sorted(str(path) for path in Path(name).iterdir() if path.suffix.lower() in _LIST_SUFFIXES)
    if not inside:
        raise InputError(f"the folder {name} holds no file that ends in {', '.join(_LIST_SUFFIXES)}")
    return inside
