"""The plain ways to do what the tuned kernels do, compiled by the same compiler."""

import numpy as np
from numba import uint64 as at
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from costas import kernel


@kernel
def backtrack(n: int) -> int:
    """Count the arrays whose first dot is at least as near a corner as any other dot on the border.

    It fills columns from the left, with one word of used rises for each gap.
    """
    rows, rises, untried = np.zeros(n, np.int64), np.zeros(n, np.int64), np.zeros(n, np.int64)
    count = 0
    for first in range((n + 1) // 2):
        allowed = np.full(n, (1 << n - 1) - 2)
        allowed[first : n - first] = (1 << n) - 1
        allowed[n - 1] &= (1 << n - first) - (1 << first)
        rows[0], column, free = first, 1, (1 << n) - 1 - (1 << first)
        choices = free & allowed[1]
        while choices or column > 1:
            if choices:
                row = trailing_zeros(choices)
                rows[at(column)], untried[at(column)] = row, choices & choices - 1
                free, banned = free ^ 1 << row, 0
                for gap in range(1, column + 1):
                    rises[at(gap)] ^= 1 << n + row - rows[at(column - gap)]
                    banned |= rises[at(gap)] >> n - rows[at(column + 1 - gap)]
                column += 1
                count += column == n
                choices = free & ~banned & allowed[at(min(column, n - 1))]
            else:
                column -= 1
                row, choices = rows[at(column)], untried[at(column)]
                free ^= 1 << row
                for gap in range(1, column + 1):
                    rises[at(gap)] ^= 1 << n + row - rows[at(column - gap)]
    return count


def constraint_solver(n: int) -> int:
    """Count the same arrays with OR-Tools' classic solver."""
    from ortools.constraint_solver import pywrapcp

    solver = pywrapcp.Solver("costas")
    rows = [solver.IntVar(0, n - 1) for _ in range(n)]
    solver.Add(solver.AllDifferent(rows, False))
    for gap in range(1, (n + 1) // 2):
        solver.Add(solver.AllDifferent([(rows[x + gap] - rows[x]).Var() for x in range(n - gap)], False))
    solver.Add(rows[0] <= rows[-1])
    solver.Add(rows[0] + rows[-1] <= n - 1)
    for x, row in enumerate(rows):
        on_border = solver.IsMemberVar(row, [0, n - 1])
        solver.Add(on_border * rows[0] <= min(x, n - 1 - x))
    solver.Solve(
        solver.Phase(rows, solver.CHOOSE_MIN_SIZE_LOWEST_MIN, solver.ASSIGN_MIN_VALUE), [solver.AllSolutionCollector()]
    )
    return int(solver.Solutions())


@kernel
def every_histogram(members: NDArray[np.int16]) -> int:
    """Return a family's greatest cross-correlation, from a histogram for each pair and horizontal shift."""
    size, n = members.shape
    counts, best = np.zeros(2 * n, np.int16), np.int16(0)
    for first in range(size):
        for second in range(first):
            for u in range(1 - n, n):
                counts[:] = 0
                for i in range(max(-u, 0), n - max(u, 0)):
                    counts[at(n + members[second, at(i + u)] - members[first, at(i)])] += 1
                for v in range(2 * n):
                    best = max(best, counts[v])
    return int(best)
