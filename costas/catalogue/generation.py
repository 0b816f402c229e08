"""Streaming what the generators make, in bounded memory."""

import json
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from hashlib import blake2b
from typing import Any

import numpy as np

from ..arrays.shapes import Batch, Permutation, as_order
from ..arrays.symmetry import SYMMETRIES, canonical_batch
from ..errors import InputError
from ..plugins.registry import Installed
from ..plugins.running import Chunk, generated, require_costas
from ..plugins.types import Generator
from .recipes import parameter_text
from .settings import registry_of

Generators = list[Installed[Generator]]


@dataclass(frozen=True)
class Generated:
    """An array and its recipe: it is the image under `symmetry` of what the parameters build."""

    permutation: Permutation
    generator: str
    parameters: dict[str, Any]
    symmetry: str = "identity"


def generate(
    name: str, order: int | None = None, *, classes: bool = False, parameters: Mapping[str, Any] | None = None
) -> Iterator[Generated]:
    """Stream the arrays that a generator builds, in bounded memory.

    Args:
        name: A generator's name, or `all` for every construction.
        order: The order. It may be left out when `parameters` is a whole recipe of a built-in construction.
        classes: Give the canonical member of each class, sorted, in place of the arrays as they are built.
        parameters: Give only the arrays with these parameters. Those that are left out range freely.

    Returns:
        An iterator that gives each array once, verified. Each item has the `permutation`, and the `generator`,
        `parameters` and `symmetry` that build it.

    Raises:
        InputError: There is no such generator, or the order or a parameter cannot be used.
        PluginError: A generator that is needed is faulty.

    Examples:
        >>> next(generate("welch", parameters={"p": 7, "a": 3, "c": 1})).permutation
        (3, 2, 6, 4, 5, 1)
    """
    order = None if order is None else as_order(order)
    registry = registry_of()
    if name != "all":
        generators = [registry.get(Generator, name)]
    elif parameters or order is None:
        raise InputError("'all' needs an order (--order N), and takes no parameters")
    else:
        generators = [each for each in registry.all(Generator) if each.plugin.is_construction]
    return (_sorted_classes if classes else _distinct_arrays)(generators, order, parameters or {})


def selected(installed: Installed[Generator], order: int | None, wanted: Mapping[str, Any]) -> Iterator[Chunk]:
    """Yield the arrays with the wanted parameters, not yet verified. Without `select`, list and filter."""
    if not wanted or installed.plugin.select:
        yield from generated(installed, order, wanted, verify=False)
        return
    examples: list[dict[str, Any]] = []
    found = False
    for batch, recipes in generated(installed, order, verify=False):
        examples += recipes[: 8 - len(examples)]
        keep = [i for i, r in enumerate(recipes) if all(k in r and _same(r[k], v) for k, v in wanted.items())]
        if keep:
            found = True
            yield Chunk(batch[keep], [recipes[index] for index in keep])
    if examples and not found:
        valid = "; ".join(spelled(recipe) or "no parameters" for recipe in examples)
        raise InputError(f"'{installed.name}' has no array with {spelled(wanted)}. Valid choices include: {valid}")


def spelled(parameters: Mapping[str, Any]) -> str:
    """Return parameters as `K=V K=V`."""
    return " ".join(f"{key}={parameter_text(value)}" for key, value in parameters.items())


def _same(held: Any, wanted: Any) -> bool:
    if held == wanted or wanted in (str(held), parameter_text(held)):
        return True
    try:
        return isinstance(wanted, str) and json.loads(wanted) == held
    except ValueError:
        return False


def _scratch() -> closing[sqlite3.Connection]:
    """A private SQLite database drops repeats and sorts, and spills to a temporary file when it grows."""
    database = sqlite3.connect("", check_same_thread=False)
    database.execute("CREATE TABLE seen (digest BLOB PRIMARY KEY) WITHOUT ROWID")
    return closing(database)


def _new_rows(database: sqlite3.Connection, installed: Installed[Generator], batch: Batch) -> list[int]:
    """Return the rows that no earlier call has had, once they are verified."""
    digests = (blake2b(array.tobytes(), digest_size=16).digest() for array in batch.astype(np.uint16))
    insert = "INSERT OR IGNORE INTO seen VALUES (?)"
    rows = [row for row, digest in enumerate(digests) if database.execute(insert, (digest,)).rowcount]
    if installed.plugin.costas:
        require_costas(installed, batch[rows])
    return rows


def _distinct_arrays(generators: Generators, order: int | None, wanted: Mapping[str, Any]) -> Iterator[Generated]:
    with _scratch() as database:
        for installed in generators:
            for batch, recipes in selected(installed, order, wanted):
                for row in _new_rows(database, installed, batch):
                    yield Generated(tuple(batch[row].tolist()), installed.name, recipes[row])


def _sorted_classes(generators: Generators, order: int | None, wanted: Mapping[str, Any]) -> Iterator[Generated]:
    with _scratch() as database:
        database.execute("CREATE TABLE classes (member, name, recipe, symmetry)")
        for installed in generators:
            for batch, recipes in selected(installed, order, wanted):
                members, symmetries = canonical_batch(batch)
                for row in _new_rows(database, installed, members):
                    key = members[row].astype(">u2").tobytes()  # These bytes sort as the numbers do.
                    values = key, installed.name, json.dumps(recipes[row]), SYMMETRIES[symmetries[row]]
                    database.execute("INSERT INTO classes VALUES (?, ?, ?, ?)", values)
        for member, name, recipe, symmetry in database.execute("SELECT * FROM classes ORDER BY member"):
            yield Generated(tuple(np.frombuffer(member, ">u2").tolist()), name, json.loads(recipe), symmetry)
