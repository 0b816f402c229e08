"""A complete search for arrays that share no dot, which is what a peak of 0 demands.

K disjoint arrays fill K cells of every line, that is, of every row and every column. If a line has s cells to
spare, then one of any s + 1 of its cells must be filled. So the search branches only on the arrays that pass
through the scarcest cells of one line, and gives up when a line has too few cells left. Near K = n this is far
quicker than a search that knows only which pairs fit.

Costas arrays crowd some cells and avoid others, and a nearly full square needs arrays that use the rare cells.
So the arrays are ranked by how rare their cells are, and the search begins with the two members of highest
rank, trying the most promising pairs first. By symmetry, the first of the two is always a representative.
"""

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import Batch, Integers
from ..runtime.jit import kernel
from .budget import TURN, Budget
from .peak_table import PeakTable, Words

Indices = NDArray[np.uint32]

FEW = 20
"""So few candidates are quicker to try one by one than to sort by their cells."""

PLENTY = 1 << 30
"""Stands for the tally of a cell that cannot be branched on, so that it is never the least."""


class DisjointSearch:
    """Decides whether some `size` arrays of the table have a peak of 0 with each other."""

    limit = 0

    def __init__(self, table: PeakTable, size: int, budget: Budget) -> None:
        self.size = size
        self._table, self._graph = table, table.graph(0, (0,), budget)
        vertices, arrays = table.images()
        n = arrays.shape[1]
        cells = n * np.arange(n) + arrays - 1
        # The cell that each vertex has on each line: first the columns, then the rows.
        self._cells = np.zeros((len(self._graph.neighbours), 2 * n), np.uint32)
        self._cells[vertices] = np.hstack([cells, np.take_along_axis(cells, arrays.argsort(axis=1), axis=1)])
        crowding = np.bincount(cells.ravel())[cells].sum(axis=1)
        self._candidates = np.zeros((size, len(vertices)), np.uint32)
        # The highest rank goes last. Images stay together, with their representative above them.
        self._candidates[0] = vertices[np.lexsort((vertices, vertices % table.period, crowding))[::-1]]
        self._lengths, self._untried, self._chosen = np.zeros((3, size), np.int64)
        self._lengths[0] = self._untried[0] = len(vertices)
        self._depth = 0

    @property
    def refuted(self) -> bool:
        """Whether the search has ended without a set."""
        return self._depth < 0

    def advance(self, budget: Budget) -> Batch | None:
        """Search for one turn, and return the set if it is found."""
        budget.spend(0)
        state = self._candidates, self._lengths, self._untried, self._chosen
        self._depth, work = _branch(self._graph.neighbours, self._cells, self._table.period, *state, self._depth)
        budget.spent += work
        return self._table.arrays(self._graph, self._chosen) if self._depth == self.size else None


@kernel
def _put_branches_last(cells: Indices, candidates: Indices, needed: int, tally: NDArray[np.int32]) -> int:
    """Move to the end some candidates, one of which any `needed` disjoint ones must include. Return how many."""
    n = cells.shape[1] // 2
    for cell in range(n * n):
        tally[cell] = 0
    for vertex in candidates:
        for column in range(n):
            tally[cells[vertex, column]] += 1
    for cell in range(n * n):
        tally[cell] = tally[cell] if tally[cell] else PLENTY

    best_line, best_spare, fewest = 0, 0, 1 << 62
    for line in range(2 * n):
        start, step = (line * n, 1) if line < n else (line - n, n)
        spare, least, second = -needed, PLENTY, PLENTY
        for place in range(n):
            count = tally[np.uint64(start + place * step)]
            spare += count < PLENTY
            least, second = min(least, count), min(second, max(least, count))
        if spare < 0:
            return 0
        if least + spare * second < fewest:  # This estimates the sum of the spare + 1 least tallies.
            best_line, best_spare, fewest = line, spare, least + spare * second

    start, step = (best_line * n, 1) if best_line < n else (best_line - n, n)
    first_branch = len(candidates)
    for _ in range(best_spare + 1):
        scarcest = start
        for cell in range(start, start + n * step, step):
            scarcest = cell if tally[cell] < tally[scarcest] else scarcest
        tally[scarcest] = PLENTY
        for place in range(first_branch - 1, -1, -1):
            if cells[candidates[place], best_line] == scarcest:
                first_branch -= 1
                candidates[place], candidates[first_branch] = candidates[first_branch], candidates[place]
    return len(candidates) - first_branch


@kernel
def _branch(
    neighbours: Words,
    cells: Indices,
    period: int,
    candidates: Indices,
    lengths: Integers,
    untried: Integers,
    chosen: Integers,
    depth: int,
) -> tuple[int, int]:
    """Go on for one turn. Return the new depth and the effort: the depth is -1 at the end, and the size at a set.

    With d arrays chosen, the first `lengths[d]` of `candidates[d]` could join them, and the last `untried[d]`
    of those are still to be tried.
    """
    size, n = len(chosen), cells.shape[1] // 2
    tally, work = np.zeros(n * n, np.int32), 0
    while depth >= 0 and work < TURN:
        if untried[depth] <= 0:
            depth -= 1
            continue
        untried[depth] -= 1
        lengths[depth] -= 1
        here, below, length = np.uint64(depth), np.uint64(depth + 1), lengths[depth]
        vertex = candidates[here, length]
        chosen[depth] = vertex
        needed = size - depth - 1
        if needed == 0:
            return size, work

        kept = 0
        for place in range(length):
            other = np.uint64(candidates[here, place])
            candidates[below, np.uint64(kept)] = other
            kept += ((neighbours[vertex, other >> np.uint64(6)] >> (other & np.uint64(63))) & np.uint64(1)) != 0
        work += 30 + 2 * length
        if depth == 0:  # The vertex is the second in rank, and the branches are the choices for the first.
            untried[1] = 0
            for other in candidates[0, length + 1 :]:
                if other < period and (neighbours[vertex, other >> 6] >> np.uint64(other & 63)) & np.uint64(1):
                    candidates[1, kept + untried[1]] = other
                    untried[1] += 1
            lengths[1] = kept + untried[1]
            depth = 1
        elif kept >= needed:
            depth += 1
            lengths[depth], untried[depth] = kept, kept - needed + 1
            if kept > FEW:
                untried[depth] = _put_branches_last(cells, candidates[depth, :kept], needed, tally)
                work += 2 * n * (kept + 3 * n)
    return depth, work
