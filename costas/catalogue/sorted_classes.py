"""The classes that some sources give at one order, in sorted sequence. An array is made only when it is asked for."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..arrays.heads import Heads, heads_of, ranked
from ..arrays.shapes import Batch, Integers, in_pieces
from ..arrays.symmetry import SYMMETRIES, canonical_batch, orbit_sizes
from ..plugins.proving import ProvedOrbit, require_census
from ..plugins.running import CHUNK_DOTS
from .sources import Source

HEADS_AT_ONCE = 1 << 13


class SortedClasses:
    """Each class has a *position* in the sequence of canonical members.

    The arrays of all the sources, one source after another, are the *items*. A class has an item from each source that
    gives it, and the first of these stands for it.

    Raises:
        PluginError: An orbit has two members of one class, or a generator's orbits disagree with its census.
    """

    def __init__(self, order: int, sources: Sequence[Source]) -> None:
        self.order, self.sources = order, [source for source in sources if len(source)]
        self._offsets: Integers = np.cumsum([0, *map(len, self.sources)])
        self._heads, self._symmetries, self._sizes = self._survey()
        self._items, starts_class = ranked(self._heads, self._canonical, order, CHUNK_DOTS)
        self._starts = np.append(np.flatnonzero(starts_class), len(self._items))
        self._first_items = self._items[self._starts[:-1]]
        self._check_orbits()

    def __len__(self) -> int:
        return len(self._first_items)

    @property
    def at_once(self) -> int:
        """How many arrays to make at a time."""
        return max(1, CHUNK_DOTS // self.order)

    def members(self, positions: Integers, length: int | None = None) -> Batch:
        """Return the canonical members of some classes, or their first entries."""
        return self._canonical(self._first_items[positions], length or self.order)

    def batches(self) -> Iterator[Batch]:
        """Yield all the canonical members."""
        return map(self.members, in_pieces(np.arange(len(self)), self.at_once))

    def holders(self, position: int) -> list[tuple[int, int]]:
        """Return the index of each source that gives a class, with the number of its array there."""
        items = self._items[self._starts[position] : self._starts[position + 1]]
        indices = self._source_of(items)
        return list(zip(indices.tolist(), (items - self._offsets[indices]).tolist(), strict=True))

    def symmetry_of(self, index: int, number: int) -> str:
        """Return the first symmetry that turns an array of a source into its canonical member."""
        return SYMMETRIES[int(self._symmetries[self._offsets[index] + number])]

    def canonical_images(self, positions: Integers | slice) -> tuple[Integers, Integers, Integers]:
        """Return where some canonical members are: the index of a source, a number there, and a symmetry's index."""
        items = self._first_items[positions]
        indices = self._source_of(items)
        return indices, items - self._offsets[indices], self._symmetries[items].astype(np.int64)

    def positions_in(self, index: int) -> Integers:
        """Return the position of the class of each array of a source."""
        return self._positions[self._offsets[index] : self._offsets[index + 1]]

    def shared(self) -> Integers:
        """Return the positions of the classes that have several items."""
        return np.flatnonzero(np.diff(self._starts) > 1)

    def find(self, batch: Batch) -> Integers:
        """Return the position of each array's class, or −1 if it is not here."""
        members, found = canonical_batch(batch)[0], np.full(len(batch), -1)
        tried, ends = (np.searchsorted(self._class_heads, heads_of(members), side) for side in ("left", "right"))
        while len(rows := np.flatnonzero((found < 0) & (tried < ends))):
            equal = rows[(self.members(tried[rows]) == members[rows]).all(axis=1)]
            found[equal] = tried[equal]
            tried[rows] += 1
        return found

    @cached_property
    def sizes(self) -> Integers:
        """How many arrays each class holds."""
        return np.array(self._sizes[self._first_items], np.int64)

    def sorted_images(self) -> Integers:
        """Return every array once, in sorted sequence, as 8 times its class's position plus the index of a symmetry."""
        heads = np.empty((len(self), len(SYMMETRIES)), np.uint64)
        for index, source in enumerate(self.sources):
            for numbers in in_pieces(np.arange(len(source)), HEADS_AT_ONCE):
                positions = self.positions_in(index)[numbers]
                is_first = self._first_items[positions] == self._offsets[index] + numbers
                heads[positions[is_first]] = source.heads(numbers[is_first]).T
        sequence, differs = ranked(heads.ravel(), self.images, self.order, CHUNK_DOTS)
        return sequence[differs]

    def images(self, codes: Integers, length: int | None = None) -> Batch:
        """Return the arrays that some numbers of `sorted_images` stand for, or their first entries."""
        positions, symmetries = np.divmod(codes, len(SYMMETRIES))
        return self._images(self._first_items[positions], symmetries, length or self.order)

    @cached_property
    def _class_heads(self) -> Heads:
        return np.asarray(self._heads[self._first_items])

    @cached_property
    def _positions(self) -> Integers:
        positions = np.empty_like(self._items)
        positions[self._items] = np.arange(len(self)).repeat(np.diff(self._starts))
        return positions

    def _survey(self) -> tuple[Heads, NDArray[np.uint8], NDArray[np.uint8]]:
        """Return for each item the head of its canonical member, the symmetry that gives that, and its class's size."""
        total, indices = self._offsets[-1], np.arange(len(SYMMETRIES), dtype=np.uint8)[:, None]
        least, symmetries, ties = np.empty(total, np.uint64), np.empty(total, np.uint8), np.empty(total, np.uint8)
        for offset, source in zip(self._offsets, self.sources, strict=False):
            for numbers in in_pieces(np.arange(len(source)), HEADS_AT_ONCE):
                heads, items = source.heads(numbers), slice(offset + numbers[0], offset + numbers[-1] + 1)
                least[items] = heads.min(axis=0)
                is_least = (heads == least[items]).view(np.uint8)
                symmetries[items], ties[items] = (is_least * indices).max(axis=0), is_least.sum(axis=0, dtype=np.uint8)
        sizes = np.full(total, len(SYMMETRIES), np.uint8)
        for tied in in_pieces(np.flatnonzero(ties > 1), self.at_once):  # Only the whole arrays can settle these.
            arrays = self._images(tied, np.zeros_like(tied), self.order)
            symmetries[tied], sizes[tied] = canonical_batch(arrays)[1], orbit_sizes(arrays)
        return least, symmetries, sizes

    def _source_of(self, items: Integers) -> Integers:
        return np.asarray(np.searchsorted(self._offsets, items, "right") - 1)

    def _images(self, items: Integers, symmetries: Integers, length: int) -> Batch:
        indices = self._source_of(items)
        batch = np.empty((len(items), length), np.int64)
        for index in np.flatnonzero(np.bincount(indices)).tolist():
            own = indices == index
            images = self.sources[index].images(items[own] - self._offsets[index], symmetries[own], length)
            if len(images) == len(items):
                return images
            batch[own] = images
        return batch

    def _canonical(self, items: Integers, length: int) -> Batch:
        return self._images(items, self._symmetries[items].astype(np.int64), length)

    def _check_orbits(self) -> None:
        orbits = {index: source for index, source in enumerate(self.sources) if isinstance(source, ProvedOrbit)}
        given = {orbit.name: np.zeros(len(self), np.bool_) for orbit in orbits.values()}
        for index, orbit in orbits.items():
            counts = np.bincount(self.positions_in(index), minlength=len(self))
            if counts.max() > 1:
                one, other = np.flatnonzero(self.positions_in(index) == counts.argmax())[:2]
                raise orbit.installed.fault(
                    f"gave an orbit at order {self.order} with two members of one class: those with (k, x, l, y) = "
                    f"{tuple(orbit.windows[one].tolist())} and {tuple(orbit.windows[other].tolist())}"
                )
            given[orbit.name] |= counts > 0
        for name, installed in {orbit.name: orbit.installed for orbit in orbits.values()}.items():
            require_census(installed, self.order, int(given[name].sum()), int(self.sizes[given[name]].sum()))
