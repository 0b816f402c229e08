"""The family of all Golomb arrays over one field."""

from costas import Bound, Family
from costas.algebra import bounds

from .members import golomb, union

family = Family(
    name="golomb",
    title="Golomb",
    summary="Every Golomb array over GF(q): φ(q − 1)² / m Costas arrays, where q = pᵐ.",
    description="The bound is a proposal of Rickard's, as Drakakis, Gow, Healy and Rickard report it.",
    formula=r"a^{i} + b^{f(i)} = 1",
    references=["golomb-1984", "drakakis-2011"],
    members=union(golomb, least=5),
    prime_powers=True,
    bounds=[
        Bound(
            title="Rickard's proposal",
            regions=["origin", "horizontal", "vertical", "oblique"],
            value=bounds.rickard,
            formula=r"\frac{q-3}{2}",
            reference="drakakis-2008",
        )
    ],
)
