"""G5*: the conditions of G4* also give 1/a + b² = 1, so the dot at (q − 2, 2) can go as well."""

from .golomb_g4_star import G4_STAR, star_pairs

generator = G4_STAR.without("top-right", recipes=star_pairs).generator(
    name="golomb-g5-star",
    title="Golomb G5*",
    summary="A Golomb array less its dots at (1, 1), (2, q − 2) and (q − 2, 2).",
    formula=r"a^{i+2} + b^{f(i)+2} = 1, \quad a + b = a^{2} + b^{-1} = 1",
    conditions="The order is q − 5 for a prime power q with primitive a and b such that a + b = a² + 1/b = 1.",
    references=["golomb-taylor-1984", "golomb-1992"],
)
