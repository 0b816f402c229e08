"""The search tree of all arrays of an order. Its top levels, where the symmetry is broken, are in Python."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays.shapes import Batch, Integers
from . import vector_kernel
from .geometry import bans, columns
from .layout import BOTTOM, LAST_ROW, SHARED, SLOTS, WORDS, Layout
from .tree import Choices, centre_first, open_rows

STEPS_PER_SLICE = 4000


class _Node(NamedTuple):
    masks: list[int]
    """The open rows of the column at each depth."""
    symmetries: list[int]
    """The symmetries of the square that fix every dot so far."""


@dataclass(frozen=True)
class FullTree:
    """A path gives the rows of the first dots, in the columns' sequence of filling.

    Rows are tried from the centre outwards. Once a cell has been tried, its images under the symmetries
    that fix the earlier dots are closed: whatever holds one is an image of something already met.
    """

    order: int
    name = "all"

    @property
    def shard_depth(self) -> int:
        """The depth at which the tree is cut into shards. Checkpoints rest on it."""
        return min(self.order - 1, 1 if self.order < 14 else 2 if self.order < 19 else 3 if self.order < 24 else 4)

    def branches(self, path: Choices) -> list[int]:
        """Return the open rows of the next column, with only one of each set that the symmetries left make alike."""
        node = _node(self, path)
        rows, closed = [], set[tuple[int, int]]()
        column = columns(self.order)[len(path)]
        for row in centre_first(self.order, open_rows(node.masks[len(path)])):
            if (column, row) not in closed:
                rows.append(row)
                closed.update(self.image(column, row, symmetry) for symmetry in node.symmetries)
        return rows

    def explore(self, path: Choices) -> Iterator[Batch]:
        """Set the kernel's memory up at a node, and return the slices of the search below it."""
        order, depth, layout = self.order, len(path), Layout(self.order)
        memory, heights = _aligned_zeros((order + 1, WORDS, SLOTS)), np.zeros(order + 1, np.int64)
        for earlier, row in enumerate(path):
            word, shift = layout.row_place(earlier)
            memory[depth, word, BOTTOM] |= row << shift
        memory[depth, layout.row_words(depth) :, BOTTOM][: order - depth] = _node(self, path).masks[depth:]
        heights[depth] = 1
        starts = depth, order
        if depth > layout.trunk:  # The path holds the only trunk.
            words = layout.row_words(layout.trunk)
            memory[layout.trunk, :words, 0] = memory[depth, :words, BOTTOM]
            starts = layout.trunk, depth
        cursors = np.repeat(np.array(starts, np.int64), 2).reshape(2, 2)
        places, shifts = np.array([layout.row_place(columns(order).index(x)) for x in range(order)]).T
        return self._slices(memory, heights, cursors, places, shifts)

    def _slices(
        self, memory: vector_kernel.Memory, heights: Integers, cursors: Integers, places: Integers, shifts: Integers
    ) -> Iterator[Batch]:
        """Run the kernel a slice at a time. `places` and `shifts` say where a node keeps each column's row."""
        order, run, over = self.order, vector_kernel.compiled(self.order), False
        shared, column = np.empty(SHARED, np.int64), np.array(columns(order))
        while not over:
            over = run(memory, heights, cursors, shared, column, STEPS_PER_SLICE)
            packed = memory[order, places, BOTTOM : BOTTOM + heights[order]].T
            heights[order] = 0
            yield np.ascontiguousarray(((packed >> shifts) & LAST_ROW) + 1, dtype=np.int64)

    def image(self, x: int, y: int, symmetry: int) -> tuple[int, int]:
        """Return where a symmetry takes a cell. Its bits 4, 1 and 2 transpose, flip the columns and flip the rows."""
        x, y = (y, x) if symmetry & 4 else (x, y)
        return self.order - 1 - x if symmetry & 1 else x, self.order - 1 - y if symmetry & 2 else y


@lru_cache(maxsize=4096)
def _node(tree: FullTree, path: Choices) -> _Node:
    """Return the node at the end of a path. It is made from its parent, and must not be changed."""
    if not path:
        return _Node([(1 << tree.order) - 1] * tree.order, list(range(8)))
    depth, row, column_at = len(path) - 1, path[-1], columns(tree.order)
    masks, symmetries = _node(tree, path[:-1])
    masks = [mask & ~(1 << row) for mask in masks]
    if len(symmetries) > 1:
        cell, siblings = (column_at[depth], row), tree.branches(path[:-1])
        for tried in siblings[: siblings.index(row)]:
            for x, y in (tree.image(cell[0], tried, symmetry) for symmetry in symmetries):
                masks[column_at.index(x)] &= ~(1 << y)
        symmetries = [symmetry for symmetry in symmetries if tree.image(*cell, symmetry) == cell]
    for target, plus, also, minus in bans(tree.order, depth):
        if (banned := path[plus] + path[also] - path[minus]) >= 0:
            masks[target] &= ~(1 << banned)
    return _Node(masks, symmetries)


def _aligned_zeros(shape: tuple[int, int, int]) -> vector_kernel.Memory:
    """Return zeros that start on a cache line."""
    size = int(np.prod(shape))
    spare = np.zeros(size + 16, np.uint32)
    start = -spare.ctypes.data % 64 // 4
    return spare[start : start + size].reshape(shape)
