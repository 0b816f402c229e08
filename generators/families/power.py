"""The family P: the power permutations."""

from collections.abc import Iterable
from math import sqrt

from costas import Bound, Candidate, Family

from ..power import POWER
from . import bounds


def members(p: int) -> Iterable[Candidate]:
    return POWER.arrays(p - 1)


family = Family(
    name="power",
    title="Power permutations (P)",
    summary="The φ(p − 1) − 1 power permutations other than the identity. They are not Costas arrays.",
    description=f"{bounds.LEAST_PRIME} No bound is published for oblique shifts.",
    formula=r"f(x) = x^{d} \bmod p",
    references=["liu-wang-2025", "ardalani-2023"],
    members=members,
    bounds=[
        Bound(
            title="Ardalani, at the origin",
            regions=["origin"],
            value=lambda p: bounds.subgroup(p) if p > 7 else None,  # Below that there is no pair.
            formula=bounds.SUBGROUP_FORMULA,
            reference="ardalani-2023",
            exact=True,
        ),
        Bound(
            title="Ardalani, horizontal",
            regions=["horizontal"],
            value=bounds.character_sum,
            formula=r"\left\lceil \frac{p-2}{p-1} (1 + \sqrt{p}) \right\rceil",
            reference="ardalani-2023",
        ),
        Bound(
            title="Liu and Wang, Theorem 2",
            regions=["vertical"],
            value=lambda p: 0.5 + sqrt(p - 1),
            formula=r"\frac{1}{2} + \sqrt{p-1}",
            reference="liu-wang-2025",
        ),
    ],
)
