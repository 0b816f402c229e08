"""Sidon sets in products of cyclic groups: sets in which all sums of two elements differ."""

from collections.abc import Iterable, Sequence
from itertools import combinations_with_replacement, product
from numbers import Integral
from typing import Any

import numpy as np

from ..errors import InputError
from .fields import Field

Element = Any
"""An integer, or a tuple with one integer for each factor of the group."""

Moduli = int | Sequence[int] | None
"""The order of each cyclic factor, with 0 for the integers. None means the integers throughout."""


def sidon_witness(elements: Iterable[Element], moduli: Moduli = None) -> tuple[Element, ...] | None:
    """Tell whether a set is a Sidon set, and show why if it is not.

    Args:
        elements: The set S. Each element is an integer, or a tuple with one integer for each factor of the group.
        moduli: The order of each cyclic factor, with 0 for the integers. None means the integers throughout.

    Returns:
        None for a Sidon set. Otherwise elements (a, b, c, d) with a + b = c + d and {a, b} ≠ {c, d}.

    Raises:
        InputError: An element is not made of whole numbers or does not match the moduli, or a modulus is negative.

    Examples:
        >>> sidon_witness([0, 1, 3, 6, 10]), sidon_witness([0, 1, 3], 7)
        ((0, 6, 3, 3), None)
    """
    group = _Subset(elements, moduli)
    first_with: dict[Element, tuple[Element, Element]] = {}
    for a, b in combinations_with_replacement(group.members, 2):
        pair = group.shown(a), group.shown(b)
        if (earlier := first_with.setdefault(group.combine(a, b, 1), pair)) != pair:
            return (*earlier, *pair)
    return None


def sum_set(elements: Iterable[Element], moduli: Moduli = None) -> list[Element]:
    """Return the sum set S + S.

    Args:
        elements: The set S. Each element is an integer, or a tuple with one integer for each factor of the group.
        moduli: The order of each cyclic factor, with 0 for the integers. None means the integers throughout.

    Returns:
        Each value of a + b for a and b in S, once and sorted.

    Raises:
        InputError: An element is not made of whole numbers or does not match the moduli, or a modulus is negative.

    Examples:
        >>> sum_set([0, 1, 3])
        [0, 1, 2, 3, 4, 6]
    """
    return _Subset(elements, moduli).all_combinations(1)


def difference_set(elements: Iterable[Element], moduli: Moduli = None) -> list[Element]:
    """Return the difference set S − S.

    Args:
        elements: The set S. Each element is an integer, or a tuple with one integer for each factor of the group.
        moduli: The order of each cyclic factor, with 0 for the integers. None means the integers throughout.

    Returns:
        Each value of a − b for a and b in S, once and sorted.

    Raises:
        InputError: An element is not made of whole numbers or does not match the moduli, or a modulus is negative.

    Examples:
        >>> difference_set([0, 1, 3], 7)
        [0, 1, 2, 3, 4, 5, 6]
    """
    return _Subset(elements, moduli).all_combinations(-1)


def golomb_sidon_set(field: Field, alpha: int, beta: int, a: int = 1) -> list[tuple[int, int]]:
    """Return the Sidon set G(q, α, β, a). For a = 1 it is the dots of Golomb's array.

    Args:
        field: The field GF(q).
        alpha: A primitive element α.
        beta: A primitive element β.
        a: Any element but zero.

    Returns:
        The q − 2 pairs (i, j) modulo q − 1 with α^i + β^j = a, sorted.

    Raises:
        InputError: α or β is not primitive, or a is zero or outside the field.

    Examples:
        >>> golomb_sidon_set(Field(7), 3, 5)
        [(1, 1), (2, 3), (3, 4), (4, 2), (5, 5)]
    """
    if not {alpha, beta} <= set(field.primitive_elements) or not 0 < a < field.q:
        raise InputError(f"alpha and beta must be among {field.primitive_elements}, and a from 1 to {field.q - 1}")
    exponents = np.arange(field.q - 1)
    logarithm = dict(zip(field.power(beta, exponents).tolist(), exponents.tolist(), strict=True))
    rests = field.subtract(a, field.power(alpha, exponents)).tolist()
    return [(i, logarithm[rest]) for i, rest in enumerate(rests) if rest]


class _Subset:
    """Some elements of a group, each held as a tuple and reduced by the moduli."""

    def __init__(self, elements: Iterable[Element], moduli: Moduli) -> None:
        given = list(elements)
        self.scalar = all(isinstance(element, Integral) for element in given)
        points = [_coordinates(element) for element in given]
        self.moduli = (0,) * len(points[0] if points else ()) if moduli is None else _coordinates(moduli)
        if any(len(point) != len(self.moduli) for point in points) or min(self.moduli, default=0) < 0:
            raise InputError("each element needs one coordinate for each modulus, and no modulus may be negative")
        self.members = sorted({self.combine(point, point, 0) for point in points})

    def combine(self, a: tuple[int, ...], b: tuple[int, ...], sign: int) -> tuple[int, ...]:
        return tuple((x + sign * y) % m if m else x + sign * y for x, y, m in zip(a, b, self.moduli, strict=True))

    def shown(self, point: tuple[int, ...]) -> Element:
        return point[0] if self.scalar else point

    def all_combinations(self, sign: int) -> list[Element]:
        return sorted({self.shown(self.combine(a, b, sign)) for a, b in product(self.members, repeat=2)})


def _coordinates(element: Any) -> tuple[int, ...]:
    values = list(element) if isinstance(element, Iterable) else [element]
    if not all(isinstance(value, Integral) for value in values):
        raise InputError(f"{element!r} is neither a whole number nor a tuple of them")
    return tuple(map(int, values))
