"""What several sections of the paper share: comparing the swept families with its bounds and tables."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from costas import Evidence

from ..cases import Case, Scope
from ..ledger import Paper, printed
from ..lists import is_stored

FAMILIES_PAPER = Paper("liu-wang-2025", "lw")
LATER_ABSTRACT = Paper("liu-wang-later", "lw")

SWEPT = Scope("every pair of different members at every shift", "p")
PAIRS = Scope("every such pair", "p")
T = "t is the least prime that divides (p − 1)/2"
W = "W, the unshifted exponential Welch arrays,"
P = "P, the power permutations,"

SweptField = Mapping[str, Any]


def rows(evidence: Evidence, family: str) -> Iterator[tuple[int, SweptField]]:
    """Yield each prime at which a family was swept, with its row. A disabled family has none."""
    return ((row["prime"], row) for row in evidence.families.get(family, ()))


def last_printed_prime() -> int:
    """Return the prime at which the paper's tables stop."""
    return int(max(printed("liu-wang")["maxima"]))


def could_be_exceeded(bound: float, p: int) -> bool:
    """Tell whether a bound says anything. Two different permutations of order p − 1 share at most p − 2 dots."""
    return bound < p - 2


def against(
    evidence: Evidence, family: str, regions: Sequence[str], bound: Callable[[int], float], *, exact: bool
) -> Iterator[Case]:
    """Compare a family's maximum with a bound, at each prime where the family has a pair.

    Args:
        evidence: The dataset.
        family: The name of the family.
        regions: The regions of shifts that the bound covers.
        bound: The bound at each prime.
        exact: Whether the maximum is said to equal the bound, and not just to stay within it.
    """
    for p, row in rows(evidence, family):
        if row["size"] > 1:
            region, limit = max(regions, key=row["regions"].get), bound(p)
            value, witness = row["regions"][region], row["witnesses"][region] or {"arrays": [], "shift": ()}
            yield Case(
                p,
                f"{'' if exact else 'at most '}{limit:.4g}",
                f"{value}, at the shift {tuple(witness['shift'])}",
                value == limit if exact else value <= limit,
                witness["arrays"],
                could_fail=exact or could_be_exceeded(limit, p),
                stored=is_stored(row),
                shift=tuple(witness["shift"]),
            )


def table(evidence: Evidence, families: Sequence[str], measure: str, least: int) -> Iterator[Case]:
    """Compare one field of the families' rows with the printed maxima, from the prime `least` up."""
    for family in families:
        for p, row in rows(evidence, family):
            if p >= least and (value := printed("liu-wang")["maxima"].get(p, {}).get(family)):
                arrays = row["witness"]["arrays"] if row["witness"] else []
                yield Case(p, value, row[measure], arrays=arrays, where=f"{family}, p = {p}", stored=is_stored(row))
