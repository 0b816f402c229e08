"""The classes that some sources give at one order, in sorted sequence. An array is made only when it is asked for."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays.heads import Heads, heads_of, ranked
from ..arrays.shapes import Batch, Integers, Permutation, as_tuples, in_pieces
from ..arrays.symmetry import SYMMETRIES, canonical_batch, image_batch, orbit_sizes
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
        self._heads, self._may_be_symmetric = self._survey()
        self._items, starts_class = ranked(self._heads, self._canonical, self.at_once)
        self._starts = np.append(np.flatnonzero(starts_class), len(self._items))
        self._first_items = self._items[self._starts[:-1]]
        self._check_orbits()

    def __len__(self) -> int:
        return len(self._first_items)

    @property
    def at_once(self) -> int:
        """How many arrays to make at a time."""
        return max(1, CHUNK_DOTS // self.order)

    def members(self, positions: Integers) -> Batch:
        """Return the canonical members of some classes."""
        return self._canonical(self._first_items[positions])

    def batches(self) -> Iterator[Batch]:
        """Yield all the canonical members."""
        return map(self.members, in_pieces(np.arange(len(self)), self.at_once))

    def with_recipes(self) -> Iterator[tuple[Permutation, str, dict[str, Any], str]]:
        """Yield each canonical member, with its first item's source, its parameters, and the symmetry between them."""
        for items in in_pieces(self._first_items, self.at_once):
            members, symmetries = canonical_batch(self._arrays(items))
            firsts = zip(as_tuples(members), symmetries.tolist(), self._located(items), strict=True)
            for member, symmetry, (index, number) in firsts:
                source = self.sources[index]
                yield member, source.name, source.parameters(number), SYMMETRIES[symmetry]

    def holders(self, position: int) -> list[tuple[int, int]]:
        """Return the index of each source that gives a class, with the number of its array there."""
        return self._located(self._items[self._starts[position] : self._starts[position + 1]])

    def origins(self, position: int) -> tuple[list[str], list[str]]:
        """Return the names of the constructions that give a class, and those of the lists that hold it."""
        sources = [self.sources[index] for index, _ in self.holders(position)]
        constructions = dict.fromkeys(source.name for source in sources if not source.is_list)
        return list(constructions), list(dict.fromkeys(source.name for source in sources if source.is_list))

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
        sizes = np.full(len(self), len(SYMMETRIES))
        for positions in in_pieces(np.flatnonzero(self._may_be_symmetric[self._first_items]), self.at_once):
            sizes[positions] = orbit_sizes(self._arrays(self._first_items[positions]))
        return sizes

    def sorted_images(self) -> Integers:
        """Return every array once, in sorted sequence, as 8 times its class's position plus the index of a symmetry."""
        heads = np.empty((len(self), len(SYMMETRIES)), np.uint64)
        for index, source in enumerate(self.sources):
            for numbers in in_pieces(np.arange(len(source)), HEADS_AT_ONCE):
                positions = self.positions_in(index)[numbers]
                is_first = self._first_items[positions] == self._offsets[index] + numbers
                heads[positions[is_first]] = source.heads(numbers[is_first]).T
        sequence, differs = ranked(heads.ravel(), self.images, self.at_once)
        return sequence[differs]

    def images(self, codes: Integers) -> Batch:
        """Return the arrays that some numbers of `sorted_images` stand for."""
        positions, symmetries = np.divmod(codes, len(SYMMETRIES))
        batch = self._arrays(self._first_items[positions])
        for symmetry in np.unique(symmetries).tolist():
            batch[symmetries == symmetry] = image_batch(batch[symmetries == symmetry], symmetry)
        return batch

    @cached_property
    def _class_heads(self) -> Heads:
        return np.asarray(self._heads[self._first_items])

    @cached_property
    def _positions(self) -> Integers:
        positions = np.empty_like(self._items)
        positions[self._items] = np.arange(len(self)).repeat(np.diff(self._starts))
        return positions

    def _survey(self) -> tuple[Heads, NDArray[np.bool_]]:
        """Return the head of each item's canonical member, and whether two of its images have that head."""
        least, tied = np.empty(self._offsets[-1], np.uint64), np.empty(self._offsets[-1], np.bool_)
        for offset, source in zip(self._offsets, self.sources, strict=False):
            for numbers in in_pieces(np.arange(len(source)), HEADS_AT_ONCE):
                heads, items = source.heads(numbers), slice(offset + numbers[0], offset + numbers[-1] + 1)
                least[items] = heads.min(axis=0)
                tied[items] = (heads == least[items]).sum(axis=0, dtype=np.uint8) > 1
        return least, tied

    def _source_of(self, items: Integers) -> Integers:
        return np.asarray(np.searchsorted(self._offsets, items, "right") - 1)

    def _located(self, items: Integers) -> list[tuple[int, int]]:
        indices = self._source_of(items)
        return list(zip(indices.tolist(), (items - self._offsets[indices]).tolist(), strict=True))

    def _arrays(self, items: Integers) -> Batch:
        indices = self._source_of(items)
        present = np.unique(indices).tolist()
        if len(present) == 1:
            return self.sources[present[0]].arrays(items - self._offsets[present[0]])
        batch = np.empty((len(items), self.order), np.int64)
        for index in present:
            batch[indices == index] = self.sources[index].arrays(items[indices == index] - self._offsets[index])
        return batch

    def _canonical(self, items: Integers) -> Batch:
        return canonical_batch(self._arrays(items))[0]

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
