"""The family PW^l: the power permutations and the logarithmic Welch arrays together."""

from costas import Bound, Family
from costas.algebra import bounds

from . import formulas, power
from .members import logarithmic, powers, union

family = Family(
    name="power-welch-log",
    title="Power and logarithmic Welch (PWˡ)",
    summary="The power permutations with the logarithmic Welch family: 2φ(p − 1) − 1 permutations.",
    description=f"{formulas.LEAST_PRIME} No bound is published for shifts with u ≠ 0.",
    formula=r"f(x) = x^{d} \bmod p \quad \text{or} \quad f(x) = 1 + \log_{a} x",
    references=["liu-wang-2025", "ardalani-2023"],
    members=union(powers, logarithmic, least=5),
    bounds=[
        Bound(
            title="Liu and Wang v1, Theorem 4",
            regions=["origin", "vertical"],
            value=bounds.subgroup,
            formula=formulas.SUBGROUP,
            reference="liu-wang-2025",
            exact=True,
        ),
        power.at_safe_primes(["origin", "vertical"]),
    ],
)
