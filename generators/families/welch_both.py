"""The family W^el: the exponential and the logarithmic Welch arrays together."""

from costas import Bound, Family, Field
from costas.algebra import bounds

from .members import exponential, logarithmic, union

family = Family(
    name="welch-both",
    title="Both Welch forms (Wᵉˡ)",
    summary="The exponential and logarithmic Welch families together: 2φ(p − 1) Costas arrays.",
    description=(
        "In the bound, α is the largest primitive root, and B is the bound for the exponential family. "
        "For the whole family it exceeds the order, and so says nothing."
    ),
    formula=r"f(i) = a^{i-1} \bmod p \quad \text{or} \quad f(i) = 1 + \log_{a} i",
    references=["liu-wang-2025"],
    members=union(exponential, logarithmic, least=7),  # At p = 5 the two forms share an array.
    bounds=[
        Bound(
            title="Liu and Wang, Theorem 1",
            regions=["origin", "horizontal", "vertical", "oblique"],
            value=lambda p: bounds.both_welch_forms(p, Field(p).primitive_elements[-1]),
            formula=r"\max\{4p \log_{p} \alpha + 1, B\}",
            reference="liu-wang-2025",
        )
    ],
)
