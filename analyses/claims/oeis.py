"""Six sequences of the On-Line Encyclopedia of Integer Sequences that count Costas arrays of special kinds."""

from collections.abc import Callable

import numpy as np

from costas import Evidence

from ..vectors import Integers
from . import lists, measures
from .cases import COMPLETE, Case, Cases, Check, Figure, Scope
from .ledger import Paper, Section, printed
from .measures import Flags

section = Section(Paper("oeis", "oeis"))
claims = section.claims

LAST_ORDER = 42
"""No search for a whole order, or for its symmetric arrays, has been published past this."""

Property = Callable[[Integers], Flags]


def _is_involution(batch: Integers) -> Flags:
    return np.asarray(measures.shared_dots(batch, "transpose") == batch.shape[1])


def _has_no_fixed_point(batch: Integers) -> Flags:
    return np.asarray((batch != np.arange(1, batch.shape[1] + 1)).all(axis=1))


def _has_distinct_rows_modulo_order(batch: Integers) -> Flags:
    n, holds = batch.shape[1], np.ones(len(batch), np.bool_)
    for gap in range(1, n):
        left = batch[holds]
        holds[holds] = np.diff(np.sort((left[:, gap:] - left[:, :-gap]) % n)).all(axis=1)
    return holds


def _is_one_cycle(batch: Integers) -> Flags:
    each, place, holds = np.arange(len(batch)), np.zeros(len(batch), np.int64), np.ones(len(batch), np.bool_)
    for _ in range(batch.shape[1] - 1):  # The walk from the first column must not come back early.
        place = batch[each, place] - 1
        holds &= place != 0
    return holds


def _is_connected(batch: Integers) -> Flags:
    return np.asarray((np.maximum.accumulate(batch, axis=1)[:, :-1] != np.arange(1, batch.shape[1])).all(axis=1))


def _is_g_symmetric(batch: Integers) -> Flags:
    n = batch.shape[1]
    return np.asarray((batch[:, : n // 2] + batch[:, (n + 1) // 2 :] == n + 1).all(axis=1))


def _count(batch: Integers, has: Property, by_class: bool) -> int:
    """Count the arrays of some classes that have a property, or the classes that have such an array."""
    if not len(batch):
        return 0
    eight = measures.images(batch)
    found = has(eight.reshape(-1, batch.shape[1])).reshape(8, -1).sum(axis=0)
    return int(np.count_nonzero(found) if by_class else (found // measures.image_repeats(eight)).sum())


def _sequence(
    number: str, has: Property, settled: Callable[[lists.Order], bool] = lists.is_complete, *, by_class: bool = False
) -> Check:
    """Return the check of a sequence. `settled` tells whether an order holds all that the sequence counts."""

    def check(evidence: Evidence) -> Cases:
        terms, further = printed("oeis")["terms"][number], {}
        for n in range(1, LAST_ORDER + 1):
            if n in evidence.orders and settled(evidence.orders[n]):
                count = _count(lists.members(evidence.orders[n]), has, by_class)
                if n <= len(terms):
                    yield Case(n, terms[n - 1], count)
                else:
                    further[str(n)] = count
        if further:
            yield Figure("further_terms", further)

    return check


section.claim(
    "A001442",
    "The number of classes of G-symmetric Costas arrays of each order.",
    COMPLETE,
    "The entry does not define G-symmetry. We count the classes with a member in which f(i) + f(i + ⌈n/2⌉) = n + 1 "
    "for every i ≤ n/2. That definition was chosen because it fits the terms. At even orders it is glide symmetry.",
    transcribed=True,
)(_sequence("A001442", _is_g_symmetric, by_class=True))

section.claim(
    "A213270",
    "The number of Costas arrays of each order that are involutions.",
    Scope("the orders at which every symmetric class is held"),
    transcribed=True,
)(_sequence("A213270", _is_involution, lists.has_every_symmetric_class))

for _number, _which, _has in (
    ("A213271", "that have no fixed point", _has_no_fixed_point),
    ("A213272", "in which no row of the difference triangle repeats a value modulo n", _has_distinct_rows_modulo_order),
    ("A213338", "that are a single cycle", _is_one_cycle),
    ("A213339", "that map no proper part 1, …, k to itself", _is_connected),
):
    section.claim(_number, f"The number of Costas arrays of each order n {_which}.", COMPLETE, transcribed=True)(
        _sequence(_number, _has)
    )
