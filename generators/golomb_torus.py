"""The Golomb torus with one added dot, from which the G0, G1, Golomb–Rickard and shifted arrays are cut.

Its dots are (k, log(1 − g^k)), for the field's least primitive element g, on q − 1 columns and as many rows.
Column 0 and row 0 are blank, and take the added dot (0, 0). The Golomb array of a and b is this torus stretched
by 1 / log a across and by 1 / log b down. `torus.py` explains repeats, stretches and cuts.
"""

from collections.abc import Iterator

from costas import Field, units

from .torus import Axis, Cut, open_cuts


def stretches_up_to_flips(gf: Field) -> list[int]:
    """Return the stretches that are tried. Negating one flips the array, so the lesser of each such pair will do."""
    return [unit for unit in units(gf.q - 1) if 2 * unit < gf.q]


def golomb_cuts(gf: Field) -> Iterator[tuple[Cut, Cut]]:
    """Yield the horizontal and vertical cuts that no repeat rules out, up to flips.

    The vector from the added dot to the dot in column log t occurs again from the dot in column log u, where
    u = t / (2t − 1). That solves (1 − u·t) / (1 − u) = 1 − t.
    """
    if gf.q == 2:  # This field has no Golomb array.
        return iter(())
    period, t = gf.q - 1, gf.exp[1:]
    t = t[gf.add(t, t) != 1]
    u = gf.multiply(t, gf.power(gf.subtract(gf.add(t, t), 1), -1))
    stretches = stretches_up_to_flips(gf)
    horizontal = Axis(period, gf.log[t], gf.log[u], stretches)
    vertical = Axis(period, gf.log[gf.subtract(1, t)], gf.log[gf.subtract(1, u)], stretches)
    return open_cuts(horizontal, vertical)
