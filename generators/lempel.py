"""The Lempel construction L2: Golomb's with a = b, which makes the array symmetric."""

from costas import Field

from .construction import Construction, Parameters, Permutation
from .fields import roots
from .golomb import golomb, solve_golomb


def lempel(gf: Field, a: int) -> Permutation:
    """Return f(i) = log_a(1 − a^i).

    >>> lempel(Field(11), 2)
    (5, 3, 2, 7, 1, 8, 4, 6, 9)
    """
    return golomb(gf, a, a)


def solve_lempel(gf: Field, f: Permutation) -> Parameters | None:
    recipe = solve_golomb(gf, f)
    return {"a": recipe["a"]} if recipe and recipe["a"] == recipe["b"] else None


L2 = Construction(excess=2, prime=False, parameters={"a": roots}, build=lempel, solve=solve_lempel)

generator = L2.generator(
    name="lempel",
    title="Lempel (L2)",
    summary="The pairs of exponents at which two powers of one primitive element sum to 1.",
    formula=r"a^{i} + a^{f(i)} = 1",
    conditions="The order is q − 2 for a prime power q.",
    references=["golomb-1984", "dorado-munoz-2012"],
)
