"""A quick test that rules out a high peak, which is all that most pairs of a large set need.

Cut an array's columns into blocks. If more dots coincide at one shift than there are blocks, then some of them share a
block, and the vector between two such dots lies in both arrays. A Costas array has each vector at most once, so we look
up the vectors within the blocks, and each one that is found votes for a delay. That takes far fewer steps than
comparing every two dots, if the blocks are narrow.
"""

import numpy as np
from numba import uint64 as at

from ..arrays.shapes import Batch, Integers
from ..runtime.jit import kernel
from .problem import Problem


def suspects(problem: Problem, arrays: Batch, one: int, peak: int) -> Integers:
    """Return the rows before `one` whose peak with it may be above a value. All do, if the test would not pay."""
    n = problem.order
    # Chance gives a delay up to n / peak votes, and a suspect has over peak / 2. A vote costs about four comparisons.
    if not problem.costas or peak**2 < 4 * n or 4 * n * n > peak * problem.pair_cost:
        return np.arange(one)
    width = -(-2 * n // peak)
    return np.flatnonzero(_most_votes(arrays, one, width) > peak - -(-n // width))


@kernel
def _most_votes(arrays: Batch, one: int, width: int) -> Integers:
    """Return, for each row before `one`, the most votes that a delay gets from blocks of this width."""
    n = arrays.shape[1]
    columns = np.full((width, 2 * n), 3 * n, np.int32)  # Where each vector starts. A missing one votes past 2n.
    for gap in range(1, width):
        for i in range(n - gap):
            columns[gap, arrays[one, i + gap] - arrays[one, i] + n] = i
    most, votes = np.zeros(one, np.int64), np.empty(4 * n + 1, np.int32)
    for other in range(one):
        f = arrays[other]
        for delay in range(2 * n):
            votes[delay] = 0
        for start in range(0, n, width):
            for j in range(start + 1, min(start + width, n)):
                for i in range(start, j):
                    votes[at(columns[at(j - i), at(f[at(j)] - f[at(i)] + n)] - i + n)] += 1
        highest = np.int32(0)
        for delay in range(2 * n):
            highest = max(highest, votes[delay])
        most[other] = highest
    return most
