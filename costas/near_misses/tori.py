"""The Welch and Golomb tori, and windows on them.

A Welch array repeats with a period of p − 1 columns and p rows, and a Golomb array with a period of q − 1
each way. On that torus no vector occurs twice. So dots that are picked from the periodic pattern repeat no
vector either, as long as they are different dots of the torus.

Each field has one base torus of each kind, made with its least primitive element g. Every other choice
of primitive elements only *stretches* the base: it multiplies its columns by one unit and its rows by another.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..algebra.arithmetic import prime_power, units
from ..algebra.fields import Field
from ..arrays.shapes import Integers
from .results import Kind, Origin


class Pattern(NamedTuple):
    """A base torus as the kernels take it. Columns and rows count from 0, and row 0 is blank."""

    rows: NDArray[np.int32]
    """The row of each column's dot. A blank column has 0."""
    columns: NDArray[np.int32]
    """The column of each row's dot, and 0 for the blank row."""


class Starts(NamedTuple):
    """Where each vector occurs on a base torus.

    The vector of `gap` columns right and `rise` rows down starts in the column
    `by_rise[rise] − by_gap[gap − shear · rise]`, with everything taken modulo its period. For a vector that
    does not occur, this gives some column all the same.
    """

    by_rise: NDArray[np.int32]
    by_gap: NDArray[np.int32]
    shear: int


class Window(NamedTuple):
    """A place on a stretched torus: the index of the stretch, and the column and row of the top left cell."""

    stretch: int
    column: int
    row: int


@dataclass(frozen=True)
class BaseTorus:
    """The base torus of one kind over GF(q), with its stretches."""

    kind: Kind
    q: int

    @property
    def width(self) -> int:
        return self.q - 1

    @property
    def height(self) -> int:
        return self.q if self.kind == "welch" else self.q - 1

    @property
    def distinct_columns(self) -> int:
        """How many columns a window need start in. Half a period along, a Welch torus is its own flip."""
        return max(1, self.width // 2) if self.kind == "welch" else self.width

    @cached_property
    def field(self) -> Field:
        return Field(self.q)

    @cached_property
    def pattern(self) -> Pattern:
        """Welch has a dot at (i, g^i), and Golomb has one at (i, j) where g^i + g^j = 1."""
        gf = self.field
        rows = gf.exp if self.kind == "welch" else np.maximum(gf.log[gf.subtract(1, gf.exp)], 0)
        columns = np.zeros(self.height, np.int32)
        columns[rows] = np.arange(self.width)
        return Pattern(rows.astype(np.int32), columns)

    @cached_property
    def starts(self) -> Starts:
        """The vector (u, v) starts in the column i where g^i = v / (g^u − 1) on a Welch torus.

        On a Golomb torus, g^i = (g^−v − 1) / (g^(u−v) − 1).
        """
        gf = self.field
        less_one = np.maximum(gf.log[gf.subtract(gf.exp, 1)], 0).astype(np.int32)
        if self.kind == "welch":
            return Starts(np.maximum(gf.log, 0).astype(np.int32), less_one, 0)
        return Starts(less_one[-np.arange(self.width)], less_one, 1)

    @cached_property
    def stretches(self) -> Integers:
        """One stretch of each set that gives the same windows up to symmetry, in a fixed scattered sequence.

        A stretch is (s, t, 1/s, 1/t): its cell (x, y) is the cell (s·x, t·y) of the base torus.
        """
        across = np.array([unit for unit in units(self.width) if unit == 1 or 2 * unit < self.width])
        if self.kind == "welch":  # To stretch its rows is only to shift its columns.
            pairs = np.column_stack([across, np.ones_like(across)])
        else:
            pairs = self._without_conjugates(across[np.column_stack(np.triu_indices(len(across)))])
        inverse = np.ones(self.q, np.int64)
        inverse[across] = [pow(int(unit), -1, self.width) for unit in across]
        scattered = np.argsort(np.arange(len(pairs)) * 2_654_435_761 % 2**32)
        return np.column_stack([pairs, inverse[pairs]])[scattered]

    def _without_conjugates(self, pairs: Integers) -> Integers:
        """Keep one Golomb stretch of each set (s, t), (ps, pt), (p²s, p²t), ..., which all give one torus."""
        keep, digits = np.ones(len(pairs), np.bool_), np.array([self.q, 1])
        for power in range(1, self.field.degree):
            image = pairs * self.field.p**power % self.width
            keep &= np.sort(np.minimum(image, self.width - image)) @ digits >= pairs @ digits
        return pairs[keep]

    def dots(self, window: Window) -> Integers:
        """Return the row of the dot in each column of one period from the window's corner, or -1 if it has none."""
        across, _, _, undo_down = self.stretches[window.stretch]
        base = self.pattern.rows[(window.column + np.arange(self.width)) * across % self.width].astype(np.int64)
        return np.where(base > 0, (base * undo_down - window.row) % self.height, -1)

    def origin(self, window: Window, rows: Integers) -> Origin:
        """Describe how a pattern, given by its rows from 0, was made from a window."""
        a, b = self.field.exp[self.stretches[window.stretch, :2] % self.width].tolist()
        on_torus = self.dots(window)[np.arange(len(rows)) % self.width] == rows % self.height
        filled = (np.flatnonzero(~on_torus) + 1).tolist()
        return Origin(self.kind, self.q, a, b if self.kind == "golomb" else None, window.column, window.row, filled)


def tori_between(least: int, most: int) -> list[BaseTorus]:
    """Return the tori of the fields whose sizes are from `least` to `most`, and at least 5."""
    tori = []
    for q in range(max(least, 5), most + 1):
        if factored := prime_power(q):
            tori.append(BaseTorus("golomb", q))
            if factored[1] == 1:
                tori.append(BaseTorus("welch", q))
    return tori
