"""The peak of every pair in a pool, and the graphs of the pairs that stay within a limit.

Turning both arrays of a pair by one symmetry keeps their peak, and so does exchanging them. So only
representatives are measured against images, and only half of those: a sixteenth of the square table.

A graph has one bit for each pair. The image of representative r under the k-th symmetry is the vertex
k · period + r, where the period is the number of representatives, rounded up to whole 64-bit words. The row of
an image is then the row of its representative with whole blocks of words exchanged. A symmetric array is two
vertices, but they are never neighbours, because an array has the greatest possible peak with itself.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import Batch, Integers
from ..arrays.symmetry import INVERSE, image_batch
from ..runtime.jit import kernel
from .budget import TURN, Budget
from .problem import Problem

Words = NDArray[np.uint64]
"""Sets of vertices, 64 to a word, with the lowest vertex in the lowest bit."""

LANES = 1024
"""How many arrays the kernel measures side by side, one byte for each."""

MOST_ORDER_IN_BYTES = 128
"""Up to this order, the differences of two rows stay different in one byte."""

MOST_VERTICES, MOST_PEAKS = 32_768, 1 << 28


@dataclass(frozen=True)
class Graph:
    """Each vertex is an orbit of arrays, and two are neighbours if all their pairs stay within the limit."""

    neighbours: Words
    vertices: Words
    """The orbits whose own pairs stay within the limit."""
    cosets: list[list[int]]
    """For each block of vertices, the symmetries that turn a representative into its orbit."""


class PeakTable:
    """Holds, at [r, k, s], the peak of representative r against the k-th image of representative s."""

    def __init__(self, problem: Problem, representatives: Batch, budget: Budget) -> None:
        self._problem, self._representatives = problem, representatives
        count, group = len(representatives), len(problem.symmetries)
        self.period = -(-count // 64) * 64
        self._peaks = np.full((self.period, group, self.period), problem.order, np.min_scalar_type(problem.order))
        for start in range(0, count, LANES // group):
            stop = min(count, start + LANES // group)
            images = np.concatenate([image_batch(representatives[start:stop], each) for each in problem.symmetries])
            block = _measure(problem, representatives[:stop], images, budget).reshape(stop, group, stop - start)
            self._peaks[:stop, :, start:stop] = block
            self._peaks[start:stop, :, :stop] = block[:, INVERSE[:group], :].transpose(2, 1, 0)
        self._bits: dict[int, Words] = {}

    @staticmethod
    def cost(problem: Problem, count: int) -> float:
        """Return about how much effort the table of `count` representatives takes: infinite if it would not fit."""
        group = len(problem.symmetries)
        if count * group > MOST_VERTICES or count**2 * group > MOST_PEAKS:
            return float("inf")
        stops = [min(count, start + LANES // group) for start in range(0, count, LANES // group)]
        return sum(
            stop * _row_cost(problem, group * (stop - start)) for start, stop in zip([0, *stops], stops, strict=False)
        )

    def graph(self, limit: int, subgroup: Sequence[int], budget: Budget) -> Graph:
        """Return the graph whose vertices are the orbits under a subgroup of the symmetries."""
        if limit not in self._bits:
            budget.spend(self._peaks.size // 2)
            self._bits[limit] = _packed(self._peaks <= limit)
        bits, after = self._bits[limit], symmetry_products()
        orbits = {tuple(sorted(after[each][first] for each in subgroup)) for first in self._problem.symmetries}
        cosets = [list(orbit) for orbit in sorted(orbits)]
        budget.spend(len(cosets) * bits.size * 8)

        neighbours = np.empty((len(cosets), self.period, len(cosets), self.period // 64), np.uint64)
        vertices = np.empty((len(cosets), self.period), np.bool_)
        own, unpadded = self._peaks.diagonal(axis1=0, axis2=2), np.arange(self.period) < len(self._representatives)
        for row, coset in enumerate(cosets):
            undo = after[INVERSE[coset[0]]]  # Turn each pair so that its first array is a representative.
            vertices[row] = unpadded & (own[[undo[each] for each in coset[1:]]] <= limit).all(axis=0)
            for column, other in enumerate(cosets):
                neighbours[row, :, column] = np.bitwise_and.reduce(bits[:, [undo[each] for each in other]], axis=1)
        return Graph(neighbours.reshape(vertices.size, -1), _packed(vertices.ravel()), cosets)

    def images(self) -> tuple[Integers, Batch]:
        """Return the vertices that stand for single arrays, and those arrays."""
        symmetries, rows = self._problem.symmetries, np.arange(len(self._representatives))
        vertices = np.concatenate([each * self.period + rows for each in symmetries])
        return vertices, np.concatenate([image_batch(self._representatives, each) for each in symmetries])

    def arrays(self, graph: Graph, clique: Integers) -> Batch:
        """Return the arrays that some vertices of a graph stand for."""
        places = [divmod(vertex, self.period) for vertex in clique.tolist()]
        images = [image_batch(self._representatives[[r]], each) for block, r in places for each in graph.cosets[block]]
        return np.concatenate([self._representatives[:0], *images])


def _packed(flags: NDArray[np.bool_]) -> Words:
    return np.packbits(flags, axis=-1, bitorder="little").view("<u8")


@cache
def symmetry_products() -> list[list[int]]:
    """Return, at [a][b], the symmetry that has the effect of b followed by a."""
    lopsided = np.array([[1, 3, 4, 2]])
    images = [image_batch(lopsided, each) for each in range(8)]
    index = {image.tobytes(): each for each, image in enumerate(images)}
    return [[index[image_batch(image, a).tobytes()] for image in images] for a in range(8)]


def _lane_cost(problem: Problem) -> float:
    """Return the effort of measuring one array against all the lanes."""
    if problem.order > MOST_ORDER_IN_BYTES:
        return float("inf")
    overlaps = problem.order - np.abs(np.arange(-problem.delay, problem.delay + 1))
    return 4 * LANES + int((overlaps * (overlaps + 8)).sum()) * LANES // 128


def _row_cost(problem: Problem, others: int) -> int:
    """Return the effort of measuring one array against some others, by the quicker of the two kernels."""
    return int(min(_lane_cost(problem), others * problem.pair_cost))


def _measure(problem: Problem, arrays: Batch, others: Batch, budget: Budget) -> NDArray[np.unsignedinteger]:
    """Return the peak of each array against each of at most LANES others."""
    peaks, cost = (
        np.empty((len(arrays), len(others)), np.min_scalar_type(problem.order)),
        _row_cost(problem, len(others)),
    )
    if cost == _lane_cost(problem):
        columns, rows = np.zeros((problem.order, LANES), np.uint8), max(1, TURN // cost)
        columns[:, : len(others)] = others.T
        for start in range(0, len(arrays), rows):
            some = arrays[start : start + rows].astype(np.uint8)
            budget.spend(len(some) * cost)
            peaks[start : start + rows] = lane_peaks(some, columns, problem.delay, problem.doppler)[:, : len(others)]
    else:
        both = np.concatenate([others, arrays])
        for row in range(len(arrays)):
            budget.spend(cost)
            peaks[row] = problem.peaks(both, len(others) + row, np.arange(len(others)), problem.order)
    return peaks


@kernel
def lane_peaks(arrays: NDArray[np.uint8], columns: NDArray[np.uint8], delay: int, doppler: int) -> NDArray[np.uint8]:
    """Return the peak of each array against each lane. `columns[x, lane]` is the row of a lane's dot in column x.

    At one delay, the peak is the number of times that the commonest rise occurs. Comparing every two rises is
    more work than a histogram, but it is the same work in every lane, so it runs on vector instructions.
    """
    count, n = arrays.shape
    peaks = np.zeros((count, LANES), np.uint8)
    rises, equal = np.empty((n, LANES), np.uint8), np.empty(LANES, np.uint8)
    width = np.uint8(2 * doppler)
    for row in range(count):
        for u in range(-delay, delay + 1):
            for i in range(n - abs(u)):
                # Adding `doppler` puts the rises that lie in the window at 0 to `width`.
                offset, column = np.uint8(doppler - arrays[row, i + max(-u, 0)]), np.uint64(i + max(u, 0))
                for lane in range(LANES):
                    rises[i, lane] = columns[column, lane] + offset
                    equal[lane] = 1
                for four in range(i // 4):  # Four comparisons share each load and store of `equal`.
                    for lane in range(LANES):
                        rise = rises[i, lane]
                        equal[lane] += (
                            np.uint8(rises[4 * four, lane] == rise)
                            + np.uint8(rises[4 * four + 1, lane] == rise)
                            + np.uint8(rises[4 * four + 2, lane] == rise)
                            + np.uint8(rises[4 * four + 3, lane] == rise)
                        )
                for k in range(i - i % 4, i):
                    for lane in range(LANES):
                        equal[lane] += rises[k, lane] == rises[i, lane]
                for lane in range(LANES):
                    times = equal[lane] if rises[i, lane] <= width else np.uint8(0)
                    peaks[row, lane] = max(peaks[row, lane], times)
    return peaks
