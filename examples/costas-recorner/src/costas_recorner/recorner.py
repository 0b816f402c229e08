"""Shift and recorner: move a constructed array round its torus, then add or remove a corner dot."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from costas import Candidate, Generator, add_corner, canonical, generate, is_costas, remove_corner

LAST_ORDER = 24
"""Each seed has n² shifts to test, and Beard found nothing new this way past order 22."""

CORNERS = ("top-left", "top-right", "bottom-left", "bottom-right")


def _changed(shifted: np.ndarray, step: int) -> Iterator[tuple[str, tuple[int, ...]]]:
    """Yield the ways in which a shifted array becomes a Costas array that is `step` larger."""
    if step == 0 and is_costas(shifted):
        yield "none", tuple(shifted.tolist())
    elif step == 1 and is_costas(shifted):
        yield from ((f"add-{corner}", add_corner(shifted, corner)) for corner in CORNERS)
    elif step == -1 and {shifted[0], shifted[-1]} & {1, len(shifted)}:
        yield from ((f"remove-{corner}", rest) for corner in CORNERS if (rest := remove_corner(shifted, corner)))


def arrays(order: int) -> Iterator[Candidate]:
    seen = set()
    for step, name in product((0, 1, -1), ("welch", "golomb")) if 2 <= order <= LAST_ORDER else ():
        n = order - step
        for number, seed in enumerate(generate(name, n, classes=True), 1):
            for right, down in product(range(n), repeat=2):
                shifted = (np.roll(seed.permutation, right) + down - 1) % n + 1
                for corner, array in _changed(shifted, step):
                    if is_costas(array) and (member := canonical(array)) not in seen:
                        seen.add(member)
                        yield Candidate(
                            array,
                            {"seed": f"{name}-{number}", "right": right, "down": down, "corner": corner},
                        )


generator = Generator(
    name="recorner",
    title="Shift and recorner",
    summary="A Welch or Golomb array, shifted cyclically both ways, with a corner dot added or removed.",
    description="This follows an idea of Beard's. The seed is a class of the named construction, counted from 1.",
    formula=r"g(i) \equiv f(i - s) + t \pmod{n}",
    conditions=f"The order is at most {LAST_ORDER}, and the result passes the Costas check.",
    references=["beard-database"],
    kind="tested",
    arrays=arrays,
)
