"""G1: a Golomb array plus a corner dot. These are the Golomb–Rickard arrays with the added dot in a corner."""

from collections.abc import Iterator

from costas import Field

from .construction import ANY_CORNER, Parameters
from .golomb import G2
from .golomb_rickard import promising


def promising_corners(gf: Field) -> Iterator[Parameters]:
    for cut in promising(gf):
        edge = {1: "top", gf.q - 1: "bottom"}.get(cut["row"])
        side = {1: "left", gf.q - 1: "right"}.get(cut["column"])
        if edge and side:
            yield {"a": cut["a"], "b": cut["b"], "corner": f"{edge}-{side}"}


G1 = G2.with_corners("corner", ANY_CORNER, recipes=promising_corners)

generator = G1.generator(
    name="golomb-g1",
    title="Golomb G1",
    summary="A Golomb array plus a dot in one corner, also known as Taylor's T1.",
    formula=r"\{(i, j) \mid a^{i} + b^{j} = 1\} \cup \{(x, y)\}, \quad x, y \in \{0, q-1\}",
    conditions="The order is q − 1 for a prime power q, and the result passes the Costas check.",
    references=["golomb-taylor-1984"],
)
