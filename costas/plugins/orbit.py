"""What a generator's `orbits` function yields."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..arrays.shapes import Integers


@dataclass(frozen=True, kw_only=True)
class Orbit:
    """Many classes that are read off one table, with exactly one member for each class.

    Every choice of one number from each of a block's four lists is a member. At order n, it is the array
    `f(i) = (l * table[(k*i + x) % len(table)] + y) % modulus`, for i from 1 to n.

    The catalogue proves all the members Costas at once. For that, k must be a unit modulo `len(table)` and l a unit
    modulo `modulus`, and no vector may occur twice between the table's dots, taken modulo those two numbers.

    Examples:
        >>> powers_of_3 = Orbit(
        ...     table=[1, 3, 2, 6, 4, 5],
        ...     modulus=7,
        ...     blocks=[{"k": [1], "x": [0, 1, 2], "l": [1], "y": [0]}],
        ...     parameters={"p": {"value": 7}, "shift": {"of": "x"}},
        ... )
    """

    table: Sequence[int | None]
    """Different numbers from 0 to `modulus` − 1, with None for a blank. It has at most 65,536 entries."""
    modulus: int
    """It is greater than the order, and at most 65,536."""
    blocks: Sequence[Mapping[str, Sequence[int]]]
    """Each has a list of whole numbers under each of `k`, `x`, `l` and `y`."""
    parameters: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """For each of the generator's parameters, the rule that gives its value for a member. `{"value": 7}` is a
    constant. `{"of": "k", "values": {1: 3, 5: 5}}` looks up one of the four numbers, once it is reduced.
    `{"of": "x", "over": "k", "plus": 1}` is x / k + 1 modulo `len(table)`, where `over` and `plus` may be left out."""
    first: Callable[[Integers, Integers, Integers, Integers], Sequence[Integers]] | None = None
    """`costas generate --classes` names each class by its member's parameters. If `arrays` yields another array of
    the class sooner, this can keep to that one: it takes k, x, l and y as ndarrays, and returns that array's."""
