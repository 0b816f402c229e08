"""What the shard planner, the estimator and the driver need from a search tree."""

from collections.abc import Iterable, Iterator
from typing import Protocol, TypeAlias

from ..arrays.shapes import Batch

Choices: TypeAlias = tuple[int, ...]
"""The rows, from 0, chosen on the way from the root to a node."""


class Tree(Protocol):
    """A tree whose leaves include at least one member of every class sought."""

    @property
    def order(self) -> int: ...

    @property
    def name(self) -> str: ...

    @property
    def shard_depth(self) -> int:
        """The depth at which the tree is cut into shards."""

    def branches(self, path: Choices) -> list[int]:
        """Return the rows to try next."""

    def explore(self, path: Choices) -> Iterator[Batch]:
        """Return an iterator over the arrays below a node.

        It yields a batch every few milliseconds, even an empty one, so that the caller can stop. The node is set
        up before this returns, so that the search itself can be timed.
        """


def open_rows(mask: int) -> list[int]:
    """Return the rows whose bits are set in a mask."""
    return [row for row in range(mask.bit_length()) if (mask >> row) & 1]


def centre_first(order: int, rows: Iterable[int]) -> list[int]:
    """Sort rows by their distance from the centre, the upper one first."""
    return sorted(rows, key=lambda row: (abs(2 * row - order + 1), row))
