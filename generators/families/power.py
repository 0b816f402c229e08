"""The family P: the power permutations."""

from costas import Bound, Family
from costas.algebra import bounds

from . import formulas
from .members import powers, union


def at_safe_primes(regions: list[str]) -> Bound:
    """Return the bound for the power permutations and one Welch form that Liu and Wang's later version gives."""
    return Bound(
        title="Liu and Wang's later version, at safe primes",
        regions=regions,
        value=lambda p: bounds.sidon_size(p - 1) if bounds.is_safe(p) else None,
        formula=r"(p-1)^{1/2} + (p-1)^{1/4} + \frac{1}{2}",
        reference="liu-wang-later",
    )


family = Family(
    name="power",
    title="Power permutations (P)",
    summary="The φ(p − 1) − 1 power permutations other than the identity. They are not Costas arrays.",
    description=f"{formulas.LEAST_PRIME} No bound is published for oblique shifts.",
    formula=r"f(x) = x^{d} \bmod p",
    references=["liu-wang-2025", "ardalani-2023"],
    members=union(powers, least=5),
    bounds=[
        Bound(
            title="Ardalani, at the origin",
            regions=["origin"],
            value=lambda p: bounds.subgroup(p) if p > 7 else None,  # Below that there is no pair.
            formula=formulas.SUBGROUP,
            reference="ardalani-2023",
            exact=True,
        ),
        Bound(
            title="Ardalani, horizontal",
            regions=["horizontal"],
            value=bounds.power_horizontal,
            formula=r"\left\lceil \frac{p-2}{p-1} (1 + \sqrt{p}) \right\rceil",
            reference="ardalani-2023",
        ),
        Bound(
            title="Liu and Wang, Theorem 2",
            regions=["vertical"],
            value=bounds.power_vertical,
            formula=r"\frac{1}{2} + \sqrt{p-1}",
            reference="liu-wang-2025",
        ),
    ],
)
