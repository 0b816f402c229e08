"""One question to the catalogue, over one order or many: filtered, then sampled, then sorted, then cut to a limit.

The orders are opened one at a time, and the work stops as soon as the answer is whole.
"""

import heapq
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import chain, count
from operator import itemgetter
from os import PathLike
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..arrays.labels import labels_of_canonical
from ..arrays.shapes import Batch, Permutation, as_order, as_tuples
from ..arrays.symmetry import canonical_batch
from ..errors import InputError, abridged
from ..formats.pictures import figure_html
from ..plugins.types import Generator
from ..runtime.executor import thread_count
from .coverage import Coverage, spans
from .dataset import Dataset
from .fields import CONSTRUCTION, PARAMETER, Fields
from .filters import shown, sort_key
from .known import Catalogue
from .order import Mask, Order
from .selection import Question, Rows, Selection
from .sources import Store

T = TypeVar("T")

Where = Mapping[str, object] | Iterable[str]

SLOWLY, QUICKLY = 2, 32
"""How fast the pieces grow. An orbit's members are measured faster together, but a short answer should measure few."""


@dataclass(frozen=True)
class Match:
    """An array of the catalogue, and what is known of it."""

    permutation: Permutation
    label: str
    constructions: list[str]
    """The names of the constructions that give its class."""
    sources: list[str]
    """The stored lists and the imports that hold its class."""
    fields: dict[str, Any]
    """Its value of each field that was shown, filtered by or sorted by."""

    @property
    def order(self) -> int:
        """The number of dots."""
        return len(self.permutation)

    def _repr_html_(self) -> str:
        values = (f"{field}: {shown(value)}" for field, value in self.fields.items())
        return figure_html(self.permutation, abridged([self.label, *values], 6, "; "))


class Count(NamedTuple):
    """How many classes of an order pass, or with `images` how many arrays."""

    order: int
    count: int  # type: ignore[assignment]


class Query:
    """The arguments are those of `list_arrays`, and are checked at once. `progress` is told what is being done."""

    def __init__(
        self,
        catalogue: Catalogue,
        order: int | range,
        *,
        images: bool = False,
        where: Where = (),
        sort: str | None = None,
        falling: bool = False,
        limit: int | None = None,
        random: int | None = None,
        seed: int = 0,
        show: str | Iterable[str] = (),
        dataset: str | PathLike[str] | None = None,
        threads: int | None = None,
        progress: Callable[[str], None] = lambda _: None,
    ) -> None:
        for name, most in ("limit", limit), ("size of the sample", random):
            if most is not None and not 0 < most < 1 << 63:
                raise InputError(f"the {name} must be at least 1, and not huge: {most} will not do")
        if seed < 0:
            raise InputError(f"the seed may not be negative, as {seed} is")
        self._orders = sorted(map(as_order, order if isinstance(order, range) else [order]))
        if not self._orders:
            raise InputError(f"{order} holds no order")
        self._catalogue, self._dataset = catalogue, None if dataset is None else Dataset(dataset)
        if self._dataset is None:
            catalogue.registry.all(Generator)
        elif absent := [n for n in self._orders if n not in self._dataset.orders]:
            raise InputError(f"the dataset has {spans(self._dataset.orders)}, and not {spans(absent)}")

        fields = Fields(catalogue.registry, self._dataset)
        where = [f"{field}={value}" for field, value in where.items()] if isinstance(where, Mapping) else where
        conditions = list(map(fields.condition, _several(where)))
        self._sort = None if sort is None else fields.named(sort)
        deciding = [*(each.field for each in conditions), *([self._sort] if self._sort else [])]
        self.fields = list(dict.fromkeys(chain(*map(fields.shown, _several(show)), deciding)))
        """The fields that each match has."""
        self.coverage = Coverage()
        """What the orders that have been opened hold, and lack."""
        self._question = Question(fields, conditions, images, deciding, thread_count(threads), progress)
        self._falling, self._limit, self._random, self._seed = falling, limit, random, seed

    def counts(self) -> Iterator[Count]:
        """Return how many pass at each order."""
        if self._sort or self._limit or self._random or len(self.fields) > len(set(self._question.deciding)):
            raise InputError("a count gives no arrays, so it cannot go with show, sort, limit or random")
        filtered = bool(self._question.conditions)
        return (
            Count(each.held.order, len(each.filtered(np.arange(len(each))) if filtered else each))
            for each in self._selections()
        )

    def matches(self) -> Iterator[Match]:
        """Yield the answer."""
        if len(self._orders) == 1 or not (self._sort or self._random):
            for selection, rows in self._streamed():
                yield from self._described(selection, rows)
        elif self._random:
            sample = self._best(self._drawn, self._random, falling=False)
            sample.sort(key=lambda each: (each.order, each.permutation), reverse=self._backwards)
            if sort := self._sort:
                sample.sort(key=lambda each: self._rank(each.fields[sort]), reverse=self._falling)
            yield from sample[: self._limit]
        else:
            yield from self._best(self._sorted, self._limit, falling=self._falling)

    def batches(self) -> Iterator[Batch]:
        """Yield only the arrays of the answer, which takes much less time."""
        if len(self._orders) == 1 or not (self._sort or self._random):
            return (batch for selection, rows in self._streamed() for _, batch in _made(selection, rows))
        return (np.array([each.permutation], np.int64) for each in self.matches())

    def selection(self, order: int) -> Selection:
        """Open an order."""
        if self._dataset:
            return Selection(self._dataset.order(order), self._question)
        # The dataset takes the recipes of a listed order from the arrays themselves, and not from the orbits.
        listed = any(field.startswith(PARAMETER) for field in self.fields) and order <= self._catalogue.listed_to
        return Selection(self._catalogue.order(order, use_orbits=not listed), self._question)

    def passes(self, batch: Batch) -> Mask:
        """Tell which of some permutations of one order pass the filters of a query about images, known or not."""
        order, needs_recipes = batch.shape[1], any(each.startswith((CONSTRUCTION, PARAMETER)) for each in self.fields)
        known = self.selection(order).held.classes.sources if needs_recipes else []
        selection = Selection(Order(order, [*known, Store.of_list("", batch)], provenances={}), self._question)
        numbers = selection.numbers_of(batch)
        return np.isin(numbers, selection.filtered(numbers).numbers)

    @property
    def _backwards(self) -> bool:
        """Whether the arrays come in falling sequence. With a field to sort by, ties still rise."""
        return self._falling and not self._sort

    def _selections(self) -> Iterator[Selection]:
        for done, order in enumerate(reversed(self._orders) if self._backwards else self._orders):
            if done:
                self._question.progress(f"order {order}, after {done:,} of {len(self._orders):,} orders")
            selection = self.selection(order)
            self.coverage.add(selection.held, selection.left_empty)
            yield selection

    def _streamed(self) -> Iterator[tuple[Selection, Rows]]:
        """Yield the answer in pieces, where no order's share depends on a later order."""
        left = self._limit
        for selection in self._selections():
            for rows in self._pieces(selection):
                yield selection, rows[:left]
                if left and (left := left - len(rows)) <= 0:
                    return

    def _pieces(self, selection: Selection) -> Iterable[Rows]:
        sample, step = None, -1 if self._backwards else 1
        if self._random:
            sample = self._drawn(selection)[1]
            sample = sample[np.argsort(sample.numbers)[::step]]
        if self._sort:
            return [self._sorted(selection, sample)[1]]
        if sample is not None:
            return [sample]
        return selection.passing(np.arange(len(selection))[::step], SLOWLY if self._limit else QUICKLY)

    def _drawn(self, selection: Selection) -> tuple[list[Any], Rows]:
        """Return an order's sample, with its lots: the arrays with the least lots among those that pass."""
        lots, pieces, size = selection.lots(self._seed), [], self._random or 0
        for rows in selection.passing(np.argsort(lots, kind="stable"), SLOWLY):
            pieces.append(rows)
            if sum(map(len, pieces)) >= size:
                break
        sample = Rows.joined(pieces)[:size]
        return lots[sample.numbers].tolist(), sample

    def _sorted(self, selection: Selection, sample: Rows | None = None) -> tuple[list[Any], Rows]:
        """Return the first of an order's arrays that pass, or of a sample of them, by the field, with their ranks."""
        field, rows = self._sort or "", selection.filtered(np.arange(len(selection))) if sample is None else sample
        rows = selection.with_fields(rows, [field])
        best = _first(zip(map(self._rank, rows.columns[field].tolist()), count()), self._limit, self._falling)
        return [rank for rank, _ in best], rows[np.array([row for _, row in best], np.int64)]

    def _rank(self, value: Any) -> tuple[Any, ...]:
        """Return what a value is sorted by. Numbers are less than texts, and missing values come last either way."""
        key = sort_key(value)
        return (-1 if self._falling else 2,) if key is None else (isinstance(key, str), key)

    def _best(
        self, offer: Callable[[Selection], tuple[list[Any], Rows]], most: int | None, *, falling: bool
    ) -> list[Match]:
        """Return the first arrays of all the orders, from the first ones that each offers, with their ranks."""
        kept: list[tuple[Any, Match]] = []
        for selection in self._selections():
            ranks, rows = offer(selection)
            if most and len(kept) == most:  # Only those that beat the last need be made, and have their other fields.
                rows = rows[: sum(rank > kept[-1][0] if falling else rank < kept[-1][0] for rank in ranks)]
            kept += zip(ranks, self._described(selection, rows), strict=False)
            kept = _first(kept, most, falling) if most else kept
        return [match for _, match in _first(kept, most, falling)]

    def _described(self, selection: Selection, rows: Rows) -> Iterator[Match]:
        for some, batch in _made(selection, selection.with_fields(rows, self.fields)):
            labels = labels_of_canonical(canonical_batch(batch)[0] if self._question.images else batch)
            columns = {field: some.columns[field].tolist() for field in self.fields}
            for row, (array, origins) in enumerate(zip(as_tuples(batch), selection.origins(some.numbers), strict=True)):
                yield Match(array, labels[row], *origins, {field: column[row] for field, column in columns.items()})


def _several(texts: str | Iterable[str]) -> Iterable[str]:
    return [texts] if isinstance(texts, str) else texts


def _made(selection: Selection, rows: Rows) -> Iterator[tuple[Rows, Batch]]:
    """Yield some rows with their arrays, as many at a time as memory should hold."""
    size = selection.held.classes.at_once
    for start in range(0, len(rows), size):
        yield (some := rows[start : start + size]), selection.arrays(some.numbers)


def _first(ranked: Iterable[tuple[Any, T]], most: int | None, falling: bool) -> list[tuple[Any, T]]:
    """Sort some things by their ranks, and keep the first. Ties keep their sequence."""
    if most is None:
        return sorted(ranked, key=itemgetter(0), reverse=falling)
    return (heapq.nlargest if falling else heapq.nsmallest)(most, ranked, key=itemgetter(0))
