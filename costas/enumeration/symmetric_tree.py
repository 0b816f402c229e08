"""The search tree of the arrays that equal their transpose."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays.shapes import Batch
from .symmetric_kernel import COLUMN, EMPTY, UNTRIED, State, place, run
from .tree import Choices, centre_first, open_rows

STEPS_PER_SLICE = 100_000


@dataclass(frozen=True)
class SymmetricTree:
    """A path gives the row of each mirror pair; the kernel chooses the columns.

    The first pair is in the centre column. Once a cell has been tried there, its image under the half
    turn is closed, which halves the tree.
    """

    order: int
    name = "symmetric"

    @property
    def shard_depth(self) -> int:
        """The depth at which the tree is cut into shards. Checkpoints rest on it."""
        return 1 if self.order < 20 else 2 if self.order < 30 else 3

    def branches(self, path: Choices) -> list[int]:
        """Return the open rows of the column that the kernel fills next."""
        rows = centre_first(self.order, open_rows(int(self._state(path).trail[len(path), UNTRIED])))
        own_image = not path and self.order % 2  # The half turn maps an odd order's centre column to itself.
        return [row for row in rows if not own_image or 2 * row < self.order]

    def explore(self, path: Choices) -> Iterator[Batch]:
        """Set the kernel's state up at a node, and return the slices of the search below it."""
        return self._slices(self._state(path), len(path))

    @staticmethod
    def _slices(state: State, top: int) -> Iterator[Batch]:
        depth = top
        while depth >= top:
            whole = not state.trail[depth, EMPTY]
            yield (state.rows + 1)[None][: int(whole)]
            depth = run(state, top, depth, STEPS_PER_SLICE)

    def _state(self, path: Choices) -> State:
        n = self.order
        everything, centre = (1 << n) - 1, (n - 1) // 2
        rows, gaps, sums = np.zeros(n, np.int64), np.zeros(64, np.int64), np.zeros(64, np.int64)
        masks, trail = np.full((n + 1, n), everything, np.int64), np.zeros((n + 1, 3), np.int64)
        trail[0, [EMPTY, COLUMN, UNTRIED]] = everything, centre, everything
        if path:
            first = self.branches(())
            for tried in first[: first.index(path[0])]:
                x, y = n - 1 - centre, n - 1 - tried
                masks[0, x] &= ~(1 << y)
                masks[0, y] &= ~(1 << x)
        for depth, row in enumerate(path):
            place(rows, masks, gaps, sums, trail, depth, row)
        return State(rows, masks, gaps, sums, trail)
