"""G0: a Golomb array plus two opposite corner dots. Without either one it is a G1 array."""

from collections.abc import Iterator

from costas import Field

from .construction import Parameters
from .golomb import G2
from .golomb_g1 import promising_corners

_DIAGONALS = {"main": ["top-left", "bottom-right"], "anti": ["top-right", "bottom-left"]}


def _recipes(gf: Field) -> Iterator[Parameters]:
    for recipe in promising_corners(gf):
        for diagonal, corners in _DIAGONALS.items():
            if recipe["corner"] == corners[0]:
                yield {"a": recipe["a"], "b": recipe["b"], "diagonal": diagonal}


generator = G2.with_corners("diagonal", _DIAGONALS, recipes=_recipes).generator(
    name="golomb-g0",
    title="Golomb G0",
    summary="A Golomb array plus dots in two opposite corners, also known as Taylor's T0.",
    formula=r"\{(i, j) \mid a^{i} + b^{j} = 1\} \cup \{(0, y), (q-1, q-1-y)\}, \quad y \in \{0, q-1\}",
    conditions="The order is a prime power q, and the result passes the Costas check.",
    references=["golomb-taylor-1984"],
)
