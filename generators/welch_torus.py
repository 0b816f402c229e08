"""The Welch torus with one added dot, from which W0, Welch–Rickard and the shifted Welch arrays are cut.

Its dots are (k, g^k), for the field's least primitive root g, on p − 1 columns and p rows. Row 0 is blank, and
takes the added dot (0, 0). The dots (k, m·a^k) are this torus stretched by 1 / log a across and by m down.
`torus.py` explains repeats, stretches and cuts.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from costas import Field

from .fields import Integers
from .torus import Axis, Cut, open_cuts


def multipliers(gf: Field) -> Integers:
    """Return the vertical stretches m that are tried. The others, −m, give the same arrays upside down."""
    return np.arange(1, gf.q // 2 + 1)


def welch_cuts(gf: Field, *, column: int | None = None, rows: ArrayLike | None = None) -> Iterator[tuple[Cut, Cut]]:
    """Yield the horizontal and vertical cuts that no repeat rules out, for every primitive root.

    The vector from the added dot to the dot in row t occurs again from the dot in row u = t / (t − 1) to the dot
    in row u·t. The periodic dot of column 0, which is in row 1, is left out, as not every construction keeps it.

    Args:
        gf: A prime field.
        column: The only column, from 0, in which the added dot may end up.
        rows: The only row in which it may end up, for each of the `multipliers`.
    """
    t = gf.exp[1:]
    u = gf.multiply(t, gf.power(gf.subtract(t, 1), -1))
    avoids_column_0 = gf.multiply(u, t) != 1
    t, u = t[avoids_column_0], u[avoids_column_0]
    horizontal = Axis(gf.q - 1, gf.log[t], gf.log[u], gf.log[gf.primitive_elements], column)
    return open_cuts(horizontal, Axis(gf.q, t, u, multipliers(gf), rows))
