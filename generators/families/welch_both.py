"""The family W^el: the exponential and the logarithmic Welch arrays together."""

from collections.abc import Iterator

from costas import Bound, Candidate, Family, Field
from costas.algebra import bounds

from .welch import unshifted


def members(p: int) -> Iterator[Candidate]:
    """Yield both forms of each unshifted Welch array over GF(p)."""
    if p > 5:  # At p = 5 the two forms share an array.
        yield from unshifted(p, "exponential")
        yield from unshifted(p, "logarithmic")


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
    members=members,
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
