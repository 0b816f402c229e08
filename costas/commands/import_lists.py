"""`costas import`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError
from ..runtime.progress import say
from .options import FirstColumnOption, NameOption, by_order

if TYPE_CHECKING:
    from ..formats.reading.context import Found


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
    from ..catalogue.imports import file_for, printable, store
    from ..runtime.overwriting import refuse_overwriting

    if source is not None and not source.strip():
        raise InputError("--source must say whom to credit")
    members: set[tuple[int, ...]] = set()
    inputs = []
    for path, found in (each for given in files for each in _lists_in(given, first_column, name)):
        inputs.append(path)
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
    credit = printable(source.strip() if source else ", ".join(sorted({Path(each).name for each in inputs})))
    refuse_overwriting([file_for(folder, credit)], inputs)
    stored, added = store(folder, credit, members)
    orders = ", ".join(map(str, sorted({len(member) for member in members})))
    print(
        f"{len(members)} classes of order {orders}; {added} are new to {printable(str(stored))}, credited to: {credit}"
    )


def _lists_in(given: str, first_column: str | None, name: str | None) -> Iterator[tuple[str, list["Found"]]]:
    """Yield an input with its arrays or, for a folder, each file in it that holds any. A damaged file is an error."""
    from ..catalogue.reading import read_located
    from ..formats.reading.context import NoArrayError

    if not Path(given).is_dir():
        yield given, read_located(given, first_column, say, name)
        return
    has_lists = False
    for path in sorted(Path(given).iterdir()):
        if path.name.startswith(".") or not path.is_file():
            what = "hidden" if path.name.startswith(".") else "a folder" if path.is_dir() else "not a file"
            say(f"skipped {path}: it is {what}")
            continue
        try:
            yield str(path), read_located(path, first_column, say, name)
            has_lists = True
        except NoArrayError as error:
            say(f"skipped {error}")
    if not has_lists:
        raise InputError(f"the folder {given} holds no list of arrays")
