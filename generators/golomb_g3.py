"""G3: when a + b = 1, the Golomb array has a dot at (1, 1), which can go."""

from costas import Field

from .construction import Parameters
from .golomb import G2


def complementary_pairs(gf: Field) -> list[Parameters]:
    """Return the primitive a and b with a + b = 1."""
    primitive = set(gf.primitive_elements)
    pairs = zip(gf.primitive_elements, gf.subtract(1, gf.primitive_elements).tolist(), strict=True)
    return [{"a": a, "b": b} for a, b in pairs if b in primitive]


G3 = G2.without("top-left", recipes=complementary_pairs)

generator = G3.generator(
    name="golomb-g3",
    title="Golomb G3",
    summary="A Golomb array with a + b = 1, less its dot at (1, 1).",
    formula=r"a^{i+1} + b^{f(i)+1} = 1, \quad a + b = 1",
    conditions="The order is q − 3 for a prime power q.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)
