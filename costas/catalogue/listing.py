"""Listing what the catalogue holds at an order: filtered, sampled and sorted.

Order 1008 has more than half a million arrays, so they are handled by number. An array is made when it has to be
measured, drawn or printed, and the work stops as soon as enough of them have passed.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from hashlib import blake2b
from itertools import islice
from os import PathLike
from typing import Any

import numpy as np

from ..arrays.heads import as_bytes
from ..arrays.labels import labels_of_canonical
from ..arrays.shapes import Batch, Integers, Permutation, as_order, as_tuples, in_pieces
from ..arrays.symmetry import SYMMETRIES, canonical_batch
from ..errors import InputError
from ..plugins.types import Generator
from .known import Catalogue
from .listing_fields import CONSTRUCTION, analysis_of, read_condition, sort_key
from .measurement import analyse_batch
from .order import Order
from .sorted_classes import SortedClasses

FIRST_PIECE = 8
"""Arrays are measured in pieces that double from this size, so that a short list measures few."""

Row = tuple[int, dict[str, Any]]
"""The number of an array, and its value of each field that is filtered or sorted by."""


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
    listing = Listing(Catalogue(folder), order, images=images, where=where, sort=sort, falling=falling)
    return listing.described(listing.rows(limit, random, seed))


class Listing:
    """The arrays of an order that pass some filters. The arguments are those of `list_arrays`."""

    def __init__(
        self,
        catalogue: Catalogue,
        order: int,
        *,
        images: bool,
        where: Mapping[str, object] | Iterable[str],
        sort: str | None,
        falling: bool,
    ) -> None:
        self._catalogue, self._order, registry = catalogue, as_order(order), catalogue.registry
        self._images, self._sort, self._falling = images, sort, falling
        registry.all(Generator)
        if isinstance(where, Mapping):
            where = [f"{field}={value}" for field, value in where.items()]
        self._conditions = [read_condition(each, registry) for each in ([where] if isinstance(where, str) else where)]
        self._fields = [*(each.field for each in self._conditions), *([] if sort is None else [sort])]
        analyses = {each.name: each for field in self._fields if (each := analysis_of(field, registry))}
        self._analyses = list(analyses.values())

    @cached_property
    def _held(self) -> Order:
        return self._catalogue.order(self._order)

    @property
    def classes(self) -> SortedClasses:
        """All the classes of the order."""
        return self._held.classes

    def rows(self, limit: int | None, random: int | None, seed: int) -> Iterator[Row]:
        """Check the arguments at once, and return an iterator of the rows that are to be listed."""
        for name, count in ("limit", limit), ("size of the sample", random):
            if count is not None and not 0 < count < 1 << 63:
                raise InputError(f"the {name} must be at least 1, and not huge: {count} will not do")
        if seed < 0:
            raise InputError(f"the seed may not be negative, as {seed} is")
        return islice(self._in_sequence(random, seed), limit)

    def batches(self, rows: Iterator[Row]) -> Iterator[Batch]:
        """Yield the arrays of some rows."""
        return (batch for _, batch in self._made(rows))

    def described(self, rows: Iterator[Row]) -> Iterator[Listed]:
        """Yield the arrays of some rows, with what is known of each."""
        for some, batch in self._made(rows):
            labels = labels_of_canonical(canonical_batch(batch)[0] if self._images else batch)
            for (number, values), array, label in zip(some, as_tuples(batch), labels, strict=True):
                yield Listed(array, label, *self._origins(number), values)

    def _in_sequence(self, random: int | None, seed: int) -> Iterator[Row]:
        numbers = self.classes.sorted_images() if self._images else np.arange(len(self.classes))
        if self._falling and self._sort is None:
            numbers = numbers[::-1]
        if random is None or random >= len(numbers):
            rows: Iterable[Row] = self._passing(numbers)
        else:
            drawn = dict(islice(self._passing(self._by_lot(numbers, seed)), random))
            rows = ((number, drawn[number]) for number in numbers[np.isin(numbers, list(drawn))].tolist())
        yield from rows if self._sort is None else _sorted(rows, self._sort, self._falling)

    def _by_lot(self, numbers: Integers, seed: int) -> Integers:
        """Shuffle some arrays. A lot that depends only on the seed and the array gives the same sample everywhere."""
        start, lots = f"{seed}:".encode(), bytearray()
        for piece in in_pieces(numbers, self.classes.at_once):
            for array in as_bytes(self._arrays(piece)).tolist():
                lots += blake2b(start + array, digest_size=8).digest()
        return numbers[np.argsort(np.frombuffer(lots, ">u8"), kind="stable")]

    def _passing(self, numbers: Integers) -> Iterator[Row]:
        size = FIRST_PIECE
        while len(numbers):
            piece, numbers, size = numbers[:size], numbers[size:], min(2 * size, self.classes.at_once)
            results = analyse_batch(self._arrays(piece), self._analyses) if self._analyses else [{}] * len(piece)
            for number, result in zip(piece.tolist(), results, strict=True):
                values = {field: self._value(field, number, result) for field in self._fields}
                if all(each.holds_for(values[each.field]) for each in self._conditions):
                    yield number, values

    def _value(self, field: str, number: int, results: Mapping[str, Mapping[str, Any]]) -> Any:
        name, _, part = field.partition(".")
        return self._origins(number)[0] if field == CONSTRUCTION else results[name].get(part)

    def _made(self, rows: Iterator[Row]) -> Iterator[tuple[list[Row], Batch]]:
        size = 1
        while some := list(islice(rows, size)):
            yield some, self._arrays(np.array([number for number, _ in some]))
            size = min(2 * size, self.classes.at_once)

    def _arrays(self, numbers: Integers) -> Batch:
        return self.classes.images(numbers) if self._images else self.classes.members(numbers)

    def _origins(self, number: int) -> tuple[list[str], list[str]]:
        constructions, lists = self._held.origins(np.array([number // len(SYMMETRIES) if self._images else number]))[0]
        return sorted(constructions), sorted(lists)


def _sorted(rows: Iterable[Row], field: str, falling: bool) -> list[Row]:
    """Sort by a field, with numbers before texts. Ties keep their sequence, and missing values come last."""
    keyed = [(sort_key(values[field]), (number, values)) for number, values in rows]
    present = [(isinstance(key, str), key, row) for key, row in keyed if key is not None]
    present.sort(key=lambda each: each[:2], reverse=falling)
    return [row for _, _, row in present] + [row for key, row in keyed if key is None]
