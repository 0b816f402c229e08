"""G4: in characteristic 2, a + b = 1 gives a² + b² = 1, so a dot at (2, 2) can go as well."""

from .golomb_g3 import G3, complementary_pairs

G4 = G3.without("top-left", recipes=lambda gf: complementary_pairs(gf) if gf.p == 2 else [])

generator = G4.generator(
    name="golomb-g4",
    title="Golomb G4",
    summary="A Golomb array of characteristic 2 with a + b = 1, less its dots at (1, 1) and (2, 2).",
    formula=r"a^{i+2} + b^{f(i)+2} = 1, \quad a + b = 1",
    conditions="The order is q − 4 for a power of two q.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)
