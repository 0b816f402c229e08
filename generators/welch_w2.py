"""W2: the unshifted Welch array begins with a corner dot, which can go."""

from costas import Field

from .construction import Construction, Parameters, Permutation
from .fields import roots
from .welch import exponential, solve_exponential


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    recipe = solve_exponential(gf, f)  # With a dot at (1, 1), c can only be 0.
    return recipe and {"a": recipe["a"]}


_UNSHIFTED = Construction(excess=1, prime=True, parameters={"a": roots}, build=exponential, solve=_solve)
W2 = _UNSHIFTED.without("top-left", recipes=None)

generator = W2.generator(
    name="welch-w2",
    title="Welch W2",
    summary="The Welch array with c = 0, less its dot at (1, 1).",
    formula=r"f(i) = (a^{i} \bmod p) - 1",
    conditions="The order is p − 2 for a prime p.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)
