"""Removing and adding a corner dot, with its row and column."""

from ..errors import InputError, suggestion
from .shapes import Permutation, PermutationLike, as_permutation

CORNERS = ("top-left", "top-right", "bottom-left", "bottom-right")


def remove_corner(permutation: PermutationLike, corner: str) -> Permutation | None:
    """Return the array without its dot in `corner`, or None if it has none there or nothing else.

    What is left of a Costas array is a Costas array.

    >>> remove_corner([1, 3, 4, 2, 5], "top-left")
    (2, 3, 1, 4)
    """
    top, left = _sides(corner)
    rows = as_permutation(permutation)
    dot, rest = (rows[0], rows[1:]) if left else (rows[-1], rows[:-1])
    if not rest or dot != (1 if top else len(rows)):
        return None
    return tuple([row - 1 for row in rest]) if top else rest


def add_corner(permutation: PermutationLike, corner: str) -> Permutation:
    """Return the array with a new dot in `corner`. The result need not be a Costas array.

    >>> add_corner([2, 3, 1, 4], "top-left")
    (1, 3, 4, 2, 5)
    """
    top, left = _sides(corner)
    rows = as_permutation(permutation)
    dot, rest = (1, [row + 1 for row in rows]) if top else (len(rows) + 1, list(rows))
    return (dot, *rest) if left else (*rest, dot)


def _sides(corner: str) -> tuple[bool, bool]:
    if corner not in CORNERS:
        raise InputError(f"unknown corner '{corner}'. {suggestion(corner, CORNERS)}")
    return corner.startswith("top"), corner.endswith("left")
