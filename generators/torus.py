"""Where a periodic array with one added dot can be cut open into a Costas array.

This file only saves time. A tested construction has hundreds of millions of candidates at a large order, and
nearly all are ruled out here without being built. Each candidate that is left still gets the Costas check.

A Welch or Golomb array repeats on a torus, where no vector between its dots occurs twice. A tested
construction adds one dot, at (0, 0), and cuts the torus open. The vector from the added dot to another dot
nearly always occurs a second time, between two of the periodic dots: call that pair of arrows a *repeat*.
A cut across one axis *keeps* a repeat if it parts both arrows or neither. Where the horizontal and the
vertical cut keep the same repeat, the two arrows are still equal, and the array is not a Costas array.

The arrays of all the primitive elements of a field are one torus, with each axis multiplied by a unit, its
*stretch*. A cut is named by its stretch and by its *place*: the column or row, from 0, in which it leaves the
added dot.

So each axis is studied alone, and two cuts go together only if they keep no repeat in common. Three tests
look for such pairs, the cheapest first:

1. The two cuts cannot keep more repeats between them than there are. In odd characteristic a cut keeps about
   half of them if it passes beside the added dot, and up to three quarters elsewhere, so few cuts are left.
2. They must share none of a sample of 64 repeats, which takes one AND of two words. Neighbouring places often
   have the same word, and are tested together as one *run*.
3. They must share no repeat at all.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from costas import Field, kernel

from .fields import Integers

Words = NDArray[np.uint64]

SAMPLE = 64
"""How many repeats a word holds. Bit k of a cut's word is set if the cut keeps repeat k."""

MOST_RUNS = 3 * SAMPLE + 1
"""Along an axis, a repeat changes between kept and not kept at three places."""


class Cut(NamedTuple):
    """One way to cut an axis of the torus."""

    stretch: int
    place: int


class Axis:
    """One axis of the torus, with the cuts across it that a construction allows.

    Args:
        period: The length of the axis.
        lengths: How far the two arrows of each repeat run along this axis, from 1 to period − 1.
        starts: Where the second arrow of each repeat starts. The first starts at 0.
        stretches: The stretches to try.
        place: The only place to try, for all stretches or for each. By default, every place is tried.
    """

    def __init__(
        self, period: int, lengths: Integers, starts: Integers, stretches: ArrayLike, place: ArrayLike | None = None
    ) -> None:
        sequence = shuffled(len(lengths))
        self.period, self.lengths, self.starts = period, lengths[sequence], starts[sequence]
        self.stretches = np.array(stretches, dtype=np.int64)
        self.first_places = np.full(len(self.stretches), 0 if place is None else place, np.int64)
        places = period if place is None else 1
        # These have a row for each stretch and a column for each run. A run that is not used keeps too many.
        shape = len(self.stretches), min(places, MOST_RUNS)
        self.words, self.ends = np.zeros(shape, np.uint64), np.zeros(shape, np.int64)
        self.fewest_kept = np.full(shape, len(lengths) + 1, np.int64)
        _find_runs(
            (period, self.lengths, self.starts),
            (self.stretches, self.first_places, places),
            (np.zeros(period + 1, np.int64), np.zeros(period + 1, np.uint64)),
            (self.words, self.ends, self.fewest_kept),
        )

    def cuts(self, runs: Integers) -> list[Cut]:
        """Return the cuts in some runs, which are given by their flat index in `words`."""
        cuts = []
        for row, run in zip(*np.unravel_index(runs, self.words.shape), strict=True):
            begin = self.ends[row, run - 1] if run else self.first_places[row]
            cuts += [Cut(int(self.stretches[row]), place) for place in range(begin, self.ends[row, run])]
        return cuts

    def keeps(self, cuts: list[Cut]) -> NDArray[np.bool_]:
        """Return whether each cut (a row) keeps each repeat (a column)."""
        stretch, place = np.array(cuts).T[:, :, None]
        length, start = self.lengths * stretch % self.period, self.starts * stretch
        parts_first = place + length >= self.period
        parts_second = (place + start) % self.period + length >= self.period
        return np.asarray(parts_first == parts_second)


@lru_cache(maxsize=8)
def shuffled(count: int) -> Integers:
    """Return 0 to count − 1 in a fixed random order. The first repeats are a poor sample: some cuts keep none."""
    return np.random.default_rng(0).permutation(count)


def root_of(gf: Field, stretch: int) -> int:
    """Return the primitive element whose logarithms are those of the field's tables times a stretch."""
    return int(gf.exp[pow(stretch, -1, gf.q - 1)])


def open_cuts(horizontal: Axis, vertical: Axis) -> Iterator[tuple[Cut, Cut]]:
    """Yield each pair of a horizontal and a vertical cut that keep no repeat in common."""
    repeats = len(horizontal.lengths)
    across_runs = np.flatnonzero(horizontal.fewest_kept <= repeats - vertical.fewest_kept.min())
    down_runs = np.flatnonzero(vertical.fewest_kept <= repeats - horizontal.fewest_kept.min())
    across_words, down_words = horizontal.words.take(across_runs), vertical.words.take(down_runs)
    for k in np.flatnonzero(disjoint_counts(across_words[None], down_words[None])):
        across = horizontal.cuts(across_runs[k : k + 1])
        down = vertical.cuts(down_runs[(down_words & across_words[k]) == 0])
        share_a_repeat = horizontal.keeps(across) @ vertical.keeps(down).T
        yield from ((across[i], down[j]) for i, j in np.argwhere(~share_a_repeat))


def disjoint_counts(words: Words, others: Words) -> Integers:
    """Return, for each word, how many of the `others` in the same row share no bit with it."""
    counts = np.zeros(words.shape, np.int64)
    _count_disjoint(words, others, counts)
    return counts


@kernel
def _find_runs(
    repeats: tuple[int, Integers, Integers],
    allowed: tuple[Integers, Integers, int],
    scratch: tuple[Integers, Words],
    runs: tuple[Words, Integers, Integers],
) -> None:
    """Fill in each run's word, the place after its last, and the fewest repeats that any of its cuts keeps.

    As the place grows, the first arrow is parted from period − length on. The second is parted from
    period − length − start until period − start, cyclically. So a repeat is kept on two intervals of places.
    Only their ends are marked, in `steps` for the count and in `flips` for the word, and a running total follows.
    """
    period, lengths, starts = repeats
    stretches, first_places, places = allowed
    steps, flips = scratch
    words, ends, fewest_kept = runs
    for row in range(len(stretches)):
        stretch, modulus = np.uint32(stretches[row]), np.uint32(period)  # Narrow unsigned division is quickest.
        for repeat in range(len(lengths)):
            length = np.uint32(np.uint32(lengths[repeat]) * stretch) % modulus
            start = np.uint32(np.uint32(starts[repeat]) * stretch) % modulus
            begin, end = np.uint32(period - max(length, start)), np.uint32(period - min(length, start))
            turn = period - np.int64(length) - np.int64(start)
            outer_begin = np.uint32(0 if turn > 0 else turn + period)
            outer_end = np.uint32(turn if turn > 0 else period)
            steps[begin] += 1
            steps[end] -= 1
            steps[outer_begin] += 1
            steps[outer_end] -= 1
            if repeat < SAMPLE:
                bit = np.uint64(1 << repeat)
                flips[begin] ^= bit
                flips[end] ^= bit
                flips[outer_begin] ^= bit
                flips[outer_end] ^= bit
        first, kept, word, run = first_places[row], 0, np.uint64(0), 0
        for place in range(period):
            kept += steps[place]
            word ^= flips[place]
            if first <= place < first + places:
                run += (place > first) & (flips[place] != 0)
                words[row, run], ends[row, run] = word, place + 1
                fewest_kept[row, run] = min(fewest_kept[row, run], kept)
            steps[place], flips[place] = 0, 0


@kernel
def _count_disjoint(words: Words, others: Words, counts: Integers) -> None:
    """Fill in the result of `disjoint_counts`."""
    for row in range(len(words)):
        for k in range(words.shape[1]):
            word, count = words[row, k], 0
            for other in range(others.shape[1]):
                count += (word & others[row, other]) == 0
            counts[row, k] = count
