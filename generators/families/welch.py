"""The family W: the exponential Welch arrays with c = 0."""

from collections.abc import Iterator

from costas import Bound, Candidate, Family
from costas.algebra import bounds

from ..welch import generator
from . import formulas


def unshifted(p: int, form: str) -> Iterator[Candidate]:
    """Yield the Welch array of each primitive root, in one form."""
    if p >= 5 and generator.select:
        yield from generator.select(None, {"p": p, "c": 0, "form": form})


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
    members=lambda p: unshifted(p, "exponential"),
    bounds=welch_bounds("horizontal", "vertical"),
)
