"""The family PW: the power permutations and the exponential Welch arrays together."""

from costas import Bound, Family
from costas.algebra import bounds

from . import formulas, power
from .members import exponential, powers, union

family = Family(
    name="power-welch",
    title="Power and exponential Welch (PW)",
    summary="The power permutations with the exponential Welch family: 2φ(p − 1) − 1 permutations.",
    description=f"{formulas.LEAST_PRIME} No bound is published for shifts with v ≠ 0.",
    formula=r"f(x) = x^{d} \bmod p \quad \text{or} \quad f(x) = a^{x-1} \bmod p",
    references=["liu-wang-2025", "ardalani-2023"],
    members=union(powers, exponential, least=5),
    bounds=[
        Bound(
            title="Liu and Wang v1, Theorem 3",
            regions=["origin", "horizontal"],
            value=bounds.subgroup,
            formula=formulas.SUBGROUP,
            reference="liu-wang-2025",
            exact=True,
        ),
        power.at_safe_primes(["origin", "horizontal"]),
    ],
)
