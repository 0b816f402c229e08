"""Removing and adding a corner dot, with its row and column."""

from ..errors import InputError, suggestion
from .shapes import Permutation, PermutationLike, as_permutation

CORNERS = ("top-left", "top-right", "bottom-left", "bottom-right")


def remove_corner(permutation: PermutationLike, corner: str) -> Permutation | None:
    """Remove a corner dot, with its row and column. What is left of a Costas array is a Costas array.

    Args:
        permutation: The row of the dot in each column, counted from 1.
        corner: `top-left`, `top-right`, `bottom-left` or `bottom-right`.

    Returns:
        The smaller array, or None if that corner has no dot, or if the dot is the only one.

    Raises:
        InputError: The corner is unknown, or the values are not a permutation of 1 to n.

    Examples:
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
    """Add a row and a column that meet in a corner, with a dot there.

    Args:
        permutation: The row of the dot in each column, counted from 1.
        corner: `top-left`, `top-right`, `bottom-left` or `bottom-right`.

    Returns:
        The larger array, which need not be a Costas array.

    Raises:
        InputError: The corner is unknown, or the values are not a permutation of 1 to n.

    Examples:
        >>> add_corner([2, 3, 1, 4], "top-left")
        (1, 3, 4, 2, 5)
    """
    top, left = _sides(corner)
    rows = as_permutation(permutation)
    dot, rest = (1, [row + 1 for row in rows]) if top else (len(rows) + 1, list(rows))
    return (dot, *rest) if left else (*rest, dot)


def _sides(corner: str) -> tuple[bool, bool]:
    """Return whether a corner is at the top, and whether it is on the left."""
    if corner not in CORNERS:
        raise InputError(f"unknown corner '{corner}'. {suggestion(corner, CORNERS)}")
    return corner.startswith("top"), corner.endswith("left")
