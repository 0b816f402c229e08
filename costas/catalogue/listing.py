"""Listing what the catalogue holds at an order: filtered, sampled and sorted, in bounded memory.

The arrays pass through a private SQLite database, which drops repeats and sorts, and spills to a temporary
file when it grows. Order 1008 has more than half a million arrays.
"""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from hashlib import blake2b
from os import PathLike
from typing import Any

from ..arrays.labels import label_of_canonical
from ..arrays.shapes import Batch, Permutation, as_order
from ..arrays.symmetry import canonical_batch, image_batch
from ..errors import InputError
from ..plugins.registry import Installed
from ..plugins.running import CHUNK_DOTS, generated, require_costas
from ..plugins.types import Analysis, Generator
from .known import Catalogue, member_bytes, members_of
from .listing_fields import CONSTRUCTION, Condition, analysis_of, read_condition, sort_key
from .measurement import analyse_batch

_TABLES = """
CREATE TABLE classes (member, is_list, name, PRIMARY KEY (member, is_list, name)) WITHOUT ROWID;
CREATE TABLE passing (array PRIMARY KEY, lot, sort_key, about) WITHOUT ROWID;
"""

_CLASSES = """
SELECT member, json_group_array(name) FILTER (WHERE NOT is_list), json_group_array(name) FILTER (WHERE is_list)
FROM classes GROUP BY member
"""


@dataclass(frozen=True)
class Listed:
    """An array of the catalogue, and what is known of it."""

    permutation: Permutation
    label: str
    constructions: list[str]
    """The names of the constructions that give its class."""
    sources: list[str]
    """The stored lists and the imports that hold its class."""
    fields: dict[str, Any]
    """Its value of each field that the list was filtered or sorted by."""


def list_arrays(
    order: int,
    *,
    images: bool = False,
    where: Mapping[str, object] | Iterable[str] = (),
    sort: str | None = None,
    falling: bool = False,
    limit: int | None = None,
    random: int | None = None,
    seed: int = 0,
    folder: str | PathLike[str] = ".",
) -> Iterator[Listed]:
    """List what the catalogue holds at an order, sporadic and imported classes included.

    The filters apply first, then the sample is drawn, then it is sorted, and last it is cut to the limit.

    Args:
        order: The order.
        images: Give every array once, in place of the canonical member of each class. Each is measured itself.
        where: Filters that must all hold, such as `["hops.min=2..", "symmetry.diagonal=yes"]`, or the same as a
            dict. A field is `construction`, or an analysis's name and one of its fields.
        sort: The field to sort by. Ties, and everything if there is no field, are sorted as permutations.
        falling: Put the greatest first. Missing values are last either way.
        limit: Give only the first so many.
        random: Draw so many at random, or all if there are fewer.
        seed: Fixes the sample.
        folder: The folder whose `catalogue.yml` and `imports/` count.

    Returns:
        An iterator of verified arrays. Each item has the `permutation`, its class's `label`, `constructions` and
        `sources`, and the `fields` that were filtered or sorted by.

    Raises:
        InputError: An argument cannot be used, or an import is damaged.
        PluginError: A generator, or an analysis that is needed, is faulty.

    Examples:
        >>> [each.permutation for each in list_arrays(4)]
        [(1, 2, 4, 3), (1, 3, 4, 2)]
        >>> next(list_arrays(7, images=True, sort="hops.min", falling=True)).fields
        {'hops.min': 2}
    """
    order, catalogue = as_order(order), Catalogue(folder)
    for name, count in ("limit", limit), ("size of the sample", random):
        if count is not None and not 0 < count < 1 << 63:
            raise InputError(f"the {name} must be at least 1, and not huge: {count} will not do")
    if seed < 0:
        raise InputError(f"the seed may not be negative, as {seed} is")
    catalogue.registry.all(Generator)
    if isinstance(where, Mapping):
        where = [f"{field}={value}" for field, value in where.items()]
    conditions = [read_condition(each, catalogue.registry) for each in ([where] if isinstance(where, str) else where)]
    fields = [*(each.field for each in conditions), *([] if sort is None else [sort])]
    analyses = {each.name: each for field in fields if (each := analysis_of(field, catalogue.registry))}
    view = _View(images, conditions, fields, list(analyses.values()), sort, seed)

    direction = "DESC" if falling else "ASC"
    sample = "passing" if random is None else f"(SELECT * FROM passing ORDER BY lot LIMIT {int(random)})"
    sequence = f"array {direction}" if sort is None else f"sort_key {direction} NULLS LAST, array"
    query = f"SELECT array, about FROM {sample} ORDER BY {sequence} LIMIT {int(limit or -1)}"
    return _listed(catalogue, order, view, query)


@dataclass(frozen=True)
class _View:
    """Which arrays of each class are wanted, and what must be known of them."""

    images: bool
    conditions: list[Condition]
    fields: list[str]
    analyses: list[Installed[Analysis]]
    sort: str | None
    seed: int

    def rows(self, members: Batch, origins: list[list[list[str]]]) -> Iterator[tuple[object, ...]]:
        """Yield a row of the table `passing` for each array of some classes that passes the filters."""
        labels = [label_of_canonical(member) for member in members.tolist()]
        for symmetry in range(8 if self.images else 1):
            batch = image_batch(members, symmetry)
            results = analyse_batch(batch, self.analyses)
            for array, label, origin, result in zip(member_bytes(batch), labels, origins, results, strict=True):
                values = {field: _value(field, origin[0], result) for field in self.fields}
                if all(each.holds_for(values[each.field]) for each in self.conditions):
                    # A lot that depends only on the seed and the array gives the same sample everywhere.
                    lot = blake2b(f"{self.seed}:".encode() + array, digest_size=8).digest()
                    key = None if self.sort is None else sort_key(values[self.sort])
                    yield array, lot, key, json.dumps([label, *origin, values])


def _value(field: str, constructions: list[str], results: Mapping[str, Mapping[str, Any]]) -> Any:
    name, _, part = field.partition(".")
    return constructions if field == CONSTRUCTION else results[name].get(part)


def _listed(catalogue: Catalogue, order: int, view: _View, query: str) -> Iterator[Listed]:
    with closing(sqlite3.connect("", check_same_thread=False)) as database:
        database.executescript(_TABLES)
        _collect_classes(database, catalogue, order)
        classes = database.execute(_CLASSES)
        while some := classes.fetchmany(max(1, CHUNK_DOTS // order)):
            members = members_of((member for member, *_ in some), order)
            origins = [[sorted(json.loads(names)) for names in origin] for _, *origin in some]
            database.executemany("INSERT OR IGNORE INTO passing VALUES (?, ?, ?, ?)", view.rows(members, origins))
        for array, about in database.execute(query):
            yield Listed(tuple(members_of([array], order)[0].tolist()), *json.loads(about))


def _collect_classes(database: sqlite3.Connection, catalogue: Catalogue, order: int) -> None:
    """Note which sources give each class, and verify it once for each of them."""

    def new_rows(batch: Batch, is_list: bool, name: str) -> list[int]:
        insert, members = "INSERT OR IGNORE INTO classes VALUES (?, ?, ?)", member_bytes(canonical_batch(batch)[0])
        return [row for row, member in enumerate(members) if database.execute(insert, (member, is_list, name)).rowcount]

    for installed in catalogue.constructions:
        for batch, _ in generated(installed, order, verify=False):
            require_costas(installed, batch[new_rows(batch, False, installed.name)])
    for source, batch in catalogue.listed(order):
        new_rows(batch, True, source)
