"""W0: a Welch array plus a corner dot. These are the Welch–Rickard arrays with the blank row outermost."""

from collections.abc import Iterator

from costas import Field

from .construction import ANY_CORNER, Parameters
from .welch import EXPONENTIAL
from .welch_rickard import promising


def _recipes(gf: Field) -> Iterator[Parameters]:
    for cut in promising(gf):
        if edge := {1: "top", gf.q: "bottom"}.get(cut["row"]):
            yield {"a": cut["a"], "c": cut["c"], "corner": f"{edge}-{cut['side']}"}


W0 = EXPONENTIAL.with_corners("corner", ANY_CORNER, recipes=_recipes)

generator = W0.generator(
    name="welch-w0",
    title="Welch W0",
    summary="An exponential Welch array with any shift, plus a dot in one corner.",
    formula=r"\{(i, a^{i-1+c} \bmod p)\} \cup \{(x, y)\}, \quad x, y \in \{0, p\}",
    conditions="The order is a prime p, and the result passes the Costas check.",
    references=["golomb-taylor-1984"],
)
