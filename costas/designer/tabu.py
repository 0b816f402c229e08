"""A tabu search for large cliques, once every pair of the pool is measured.

A set of arrays whose peaks stay within the limit is a clique in the table's graph. Sets that are closed under
a subgroup of the symmetries are cliques in a much smaller graph, where large ones are far easier to find.
"""

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from ..arrays.shapes import Batch, Integers
from ..runtime.jit import kernel
from .budget import Budget
from .peak_table import Graph, PeakTable, Words

STEPS = 4000
"""The search starts afresh after this many moves."""

TABU_STEPS = 7
"""A vertex that leaves the clique may not come back for about this many moves."""

CALL_COST = 100_000


class TabuSearch:
    """Looks for a set that is closed under one subgroup of the symmetries."""

    def __init__(self, table: PeakTable, subgroup: tuple[int, ...], chance: np.random.Generator) -> None:
        self._table, self._subgroup, self._chance = table, subgroup, chance
        self._graph: Graph | None = None
        self._limit = -1

    def advance(self, limit: int, size: int, budget: Budget) -> Batch:
        """Search for one turn, and return the largest set seen in it. Stop early at `size` arrays."""
        if self._graph is None or limit != self._limit:
            self._graph, self._limit = self._table.graph(limit, self._subgroup, budget), limit
        budget.spend(CALL_COST)
        wanted, draws = -(-size // len(self._subgroup)), self._chance.integers(1 << 62, size=STEPS)
        clique, work = tabu_clique(self._graph.neighbours, self._graph.vertices, wanted, draws)
        budget.spent += work
        return self._table.arrays(self._graph, clique)


@kernel
def tabu_clique(neighbours: Words, vertices: Words, wanted: int, draws: Integers) -> tuple[Integers, int]:
    """Make one move for each random draw. Return the largest clique seen, up to `wanted`, and the effort.

    A move adds a vertex if it can. Otherwise it swaps in a vertex that lacks just one member as a neighbour,
    and failing that it drops a member.
    """
    count, words = neighbours.shape
    members, largest = np.zeros(wanted, np.int64), np.zeros(wanted, np.int64)
    barred_until, options = np.zeros(count, np.int64), np.zeros(count, np.int64)
    lacking = np.zeros((2, words), np.uint64)  # The vertices that lack no member as a neighbour, and just one.
    size = best = work = 0
    for step in range(len(draws)):
        for word in range(words):
            lacking[0, word], lacking[1, word] = vertices[word], 0
        for place in range(size):
            member = np.uint64(members[place])
            for word in range(words):
                near = neighbours[member, word]
                lacking[1, word] = (lacking[1, word] & near) | (lacking[0, word] & ~near)
                lacking[0, word] &= near

        found = 0
        for lacks in range(2):
            for word in range(words if found == 0 else 0):
                rest = lacking[lacks, word]
                while rest:
                    vertex = 64 * word + np.int64(trailing_zeros(rest))
                    rest &= rest - np.uint64(1)
                    options[found] = vertex
                    found += barred_until[vertex] <= step
        work += 100 + (size + 4) * (words + 20) // 2 + 10 * found

        entering, leaving = -1, -1
        if found:
            entering = options[draws[step] % found]
            for place in range(size):
                if not (neighbours[members[place], entering // 64] >> np.uint64(entering % 64)) & np.uint64(1):
                    leaving = place
        elif size:
            leaving = draws[step] % size
        if leaving >= 0:
            barred_until[members[leaving]] = step + TABU_STEPS + (draws[step] >> 32) % (found + 1) % 64
            size -= 1
            members[leaving] = members[size]
        if entering >= 0:
            barred_until[entering] = len(draws)
            members[size] = entering
            size += 1
        if size > best:
            best = size
            for place in range(size):
                largest[place] = members[place]
            if best == wanted:
                break
    return largest[:best], work
