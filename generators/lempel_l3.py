"""L3: when a + a = 1, the Lempel array has a dot at (1, 1), which can go."""

from costas import Field

from .construction import Parameters
from .golomb_g3 import complementary_pairs
from .lempel import L2


def _half(gf: Field) -> list[Parameters]:
    return [{"a": pair["a"]} for pair in complementary_pairs(gf) if pair["a"] == pair["b"]]


generator = L2.without("top-left", recipes=_half).generator(
    name="lempel-l3",
    title="Lempel L3",
    summary="The Lempel array of a = 1/2, less its dot at (1, 1).",
    formula=r"a^{i+1} + a^{f(i)+1} = 1, \quad 2a = 1",
    conditions="The order is q − 3 for a prime q in which 1/2 is primitive.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)
