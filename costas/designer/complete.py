"""A complete search for a clique of a given size, which can prove that there is none.

It is a branch and bound that can pause. The vertices of one colour are never neighbours, so a clique that still
needs k vertices must use one that is left over after k − 1 colours. Only those are branched on. The first
vertex is always a representative, and once it is ruled out, so are all its images.
"""

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from ..arrays.shapes import Batch, Integers
from ..runtime.jit import kernel
from .budget import TURN, Budget
from .peak_table import PeakTable, Words


class CompleteSearch:
    """Decides whether some `size` arrays of the table have all their peaks within a limit."""

    def __init__(self, table: PeakTable, limit: int, size: int, budget: Budget) -> None:
        self.limit, self.size = limit, size
        self._table, self._graph = table, table.graph(limit, (0,), budget)
        self._candidates = np.zeros((size, len(self._graph.vertices)), np.uint64)
        self._branches = np.zeros_like(self._candidates)
        self._candidates[0] = self._graph.vertices
        self._branches[0, : table.period // 64] = self._graph.vertices[: table.period // 64]
        self._chosen, self._depth = np.zeros(size, np.int64), 0

    @property
    def refuted(self) -> bool:
        """Whether the search has ended without a set."""
        return self._depth < 0

    def advance(self, budget: Budget) -> Batch | None:
        """Search for one turn, and return the set if it is found."""
        budget.spend(0)
        state = self._candidates, self._branches, self._chosen
        self._depth, work = _branch(self._graph.neighbours, self._table.period // 64, *state, self._depth)
        budget.spent += work
        return self._table.arrays(self._graph, self._chosen) if self._depth == self.size else None


@kernel
def _branch(
    neighbours: Words, block_words: int, candidates: Words, branches: Words, chosen: Integers, depth: int
) -> tuple[int, int]:
    """Go on for one turn. Return the new depth and the effort: the depth is -1 at the end, and the size at a clique.

    With d vertices chosen, `candidates[d]` are the vertices that could join them, and `branches[d]` are those
    of the candidates that are still to be tried.
    """
    size, words = candidates.shape
    colourable, one, work = np.zeros(words, np.uint64), np.uint64(1), 0
    while depth >= 0 and work < TURN:
        work += 20 + 2 * words
        word = 0
        while word < words and branches[depth, word] == 0:
            word += 1
        if word == words:
            depth -= 1
            continue
        bit = trailing_zeros(branches[depth, word])
        vertex = 64 * word + np.int64(bit)
        chosen[depth] = vertex
        if depth + 1 == size:
            return size, work

        for each in range(words):
            candidates[depth + 1, each] = candidates[depth, each] & neighbours[vertex, each]
            branches[depth + 1, each] = candidates[depth + 1, each]
        branches[depth, word] ^= one << bit
        for each in range(word, words, block_words if depth == 0 else words):
            candidates[depth, each] &= ~(one << bit)
        depth += 1

        for _ in range(size - depth - 1):
            before = work
            for each in range(words):
                colourable[each] = branches[depth, each]
            for word in range(words):
                while colourable[word]:
                    bit = trailing_zeros(colourable[word])
                    branches[depth, word] ^= one << bit
                    colourable[word] ^= one << bit
                    coloured = np.uint64(64 * word) + bit
                    for each in range(np.uint64(word), np.uint64(words)):
                        colourable[each] &= ~neighbours[coloured, each]
                    work += 30 + (words - word) // 2
            if work == before:
                break
            work += 2 * words
    return depth, work
