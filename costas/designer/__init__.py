"""The designer: K known arrays of one order that interfere as little as possible.

`solving` runs one search. `pool` or `shortlist` gathers the arrays, `starts` gives a first set, and `portfolio` shares
the effort among the methods: `swaps` measures pairs as it goes, while `tabu` and `complete` work on the `peak_table`.
`results` says what has been proved. The `records` under data/designs/ are for the site, whose build tests their
`bounds`; `design` always searches, and never reads them.
"""

from collections.abc import Callable, Iterable, Mapping
from math import inf

from ..arrays.shapes import PermutationLike, as_order
from ..catalogue.known import Catalogue
from ..errors import InputError
from .budget import Watcher
from .problem import Problem
from .results import Design
from .shortlist import Shortlist, given_arrays
from .solving import solve


def design(
    order: int | None = None,
    users: int | None = None,
    *,
    where: Mapping[str, object] | Iterable[str] = (),
    pool: Iterable[PermutationLike] | None = None,
    synchronised: bool = False,
    max_shift: tuple[int, int] | None = None,
    min_hop: int = 0,
    time_limit: float = 10,
    seed: int = 0,
    effort: int | None = None,
    note: Callable[[str], None] | None = None,
    progress: Callable[[str], None] | None = None,
) -> Design | None:
    """Choose arrays for several users, with the least worst cross-correlation that can be found.

    Args:
        order: The number of time slots and of frequencies. A pool of one order needs none.
        users: How many arrays to choose, from 2 to 500.
        where: Filters that every array must pass, as in `list_arrays` with `images`.
        pool: The 1-based permutations to choose among, in place of the catalogue's.
        synchronised: Count only the unshifted overlap.
        max_shift: Count only the shifts (u, v) with |u| ≤ U and |v| ≤ V, given as `(U, V)`.
        min_hop: The least jump in frequency that an array may make.
        time_limit: When to stop searching, in seconds. With `math.inf`, it stops only at a set that is proved optimal.
        seed: Fixes the course of the search.
        effort: Stop after this many millions of dot comparisons, in place of the time limit. The result is then
            the same on every machine.
        note: Called with each message, such as how many arrays there are when they are too few.
        progress: Called often, with a few words on what is being done.

    Returns:
        The set, with its `arrays`, their worst cross-correlation `max`, a `lower_bound`, and whether it is
        `optimal`. None if there are too few arrays; at a partial order, more are known than the catalogue holds.

    Raises:
        InputError: An argument is unusable, or the answer would take over a minute more than the time limit.
        PluginError: A generator or a family is faulty.

    Examples:
        >>> best = design(6, 2)
        >>> best.max, best.optimal
        (2, True)
        >>> best = design(7, 3, where=["hops.min=2.."])
        >>> best.max, best.scope
        (2, 'pool')
    """
    if not time_limit > 0:
        raise InputError(f"the time limit must be positive, not {time_limit}")
    if seed < 0:
        raise InputError(f"the seed must not be negative, as {seed} is")
    if effort is not None and not effort > 0:
        raise InputError(f"the effort must be positive, not {effort}")
    if users is None or (order is None and pool is None):
        raise InputError("give the number of users, and the order or a pool")
    watcher = Watcher(note or (lambda _: None), progress or (lambda _: None))
    given = None if pool is None else given_arrays(pool, None if order is None else as_order(order), watcher.note)
    problem = Problem.of(as_order(order) if given is None else given.shape[1], users, synchronised, max_shift, min_hop)
    shortlist = Shortlist(given, where) if where or given is not None else None
    seconds, work = (time_limit, inf) if effort is None else (inf, effort * 1_000_000)
    return solve(problem, Catalogue(), seconds=seconds, effort=work, seed=seed, shortlist=shortlist, watcher=watcher)
