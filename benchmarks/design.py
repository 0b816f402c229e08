"""The designer: how long it takes to reach some hard targets, and what share of its time limit that is."""

import time

from costas.catalogue.known import Catalogue
from costas.designer.problem import Problem
from costas.designer.solving import solve

TIME_LIMIT = 10

TARGETS = [(10, 27, 3), (12, 22, 3), (20, 54, 4), (28, 16, 4), (40, 16, 5), (46, 16, 4), (1008, 8, 7), (1008, 100, 168)]
"""Each is an order, a number of users, and the peak to reach."""

DISJOINT = {2: 2, 3: 2, 4: 4, 5: 4, 6: 6, 7: 6, 8: 8, 9: 8, 10: 10, 11: 10, 12: 12}
"""The most disjoint arrays of each order, from Dinitz, Östergård and Stinson."""


def run() -> None:
    """Print, for each target, the peak that was reached and the time that it took."""
    cases = [(Problem.of(order, users, False, None, 0), peak) for order, users, peak in TARGETS]
    cases += [(Problem.of(order, users, True, None, 0), 0) for order, users in DISJOINT.items()]
    for synchronised in False, True:  # Load or compile the kernels.
        solve(Problem.of(7, 7, synchronised, None, 0), Catalogue(), effort=1e8)
    for problem, target in cases:
        start = time.perf_counter()
        best = solve(problem, Catalogue(), seconds=TIME_LIMIT, good_enough=target)
        seconds = time.perf_counter() - start
        assert best, "the catalogue has too few arrays"
        verdict = f"{seconds / TIME_LIMIT:.0%} of the time limit" if best.max <= target else f"MISSED {target}"
        kind = "users" if problem.delay else "synchronised users"
        print(f"order {problem.order}, {problem.users} {kind}: peak {best.max} in {seconds:.2f} s, {verdict}")
