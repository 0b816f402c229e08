"""The family W: the exponential Welch arrays with c = 0."""

from costas import Bound, Family
from costas.algebra import bounds

from . import formulas
from .members import exponential, union


def welch_bounds(along: str, across: str) -> list[Bound]:
    """Return the bounds for shifts along the arrays' period, and for all others."""
    return [
        Bound(
            title="Drakakis et al.",
            regions=["origin", along],
            value=bounds.subgroup,
            formula=formulas.SUBGROUP,
            reference="drakakis-2011",
            exact=True,
        ),
        Bound(
            title="Gómez-Pérez and Winterhof",
            regions=[across, "oblique"],
            value=bounds.weil,
            formula=formulas.WEIL,
            reference="gomez-perez-winterhof-2020",
        ),
    ]


family = Family(
    name="welch",
    title="Exponential Welch (W)",
    summary="One unshifted exponential Welch array for each primitive root: φ(p − 1) Costas arrays.",
    description=formulas.LEAST_PRIME,
    formula=r"f(i) = a^{i-1} \bmod p",
    references=["liu-wang-2025", "drakakis-2011"],
    members=union(exponential, least=5),
    bounds=welch_bounds("horizontal", "vertical"),
)
