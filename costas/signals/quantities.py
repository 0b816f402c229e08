"""Checking the numbers that describe a signal or a grid, and printing them in messages."""

import math
from contextlib import suppress
from numbers import Integral, Real
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError

Reals: TypeAlias = NDArray[np.float64]


def finite(value: object, name: str) -> float:
    """Return a number that is neither infinite nor NaN."""
    with suppress(OverflowError):  # A whole number may be too large for a float.
        if isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value):
            return float(value)
    raise InputError(f"{name} must be a finite number, not {value!r}")


def positive(value: object, name: str) -> float:
    """Return a finite number above 0."""
    if (number := finite(value, name)) <= 0:
        raise InputError(f"{name} must be more than 0, not {plain(number)}")
    return number


def at_least(value: object, least: float, name: str) -> float:
    """Return a finite number that is not below `least`."""
    if (number := finite(value, name)) < least:
        raise InputError(f"{name} must be at least {plain(least)}, not {plain(number)}")
    return number


def counting_number(value: object, name: str, most: int) -> int:
    """Return a whole number from 1 to `most`."""
    if isinstance(value, bool) or not isinstance(value, Integral) or not 1 <= int(value) <= most:
        raise InputError(f"{name} must be a whole number from 1 to {most}, not {value!r}")
    return int(value)


ROUNDING = 1e-13
"""The relative error that is put down to floating point. 7 × 0.16 × 12000 comes out a little above 13440."""


def round_up(value: float) -> int:
    """Return the least whole number that is not below a positive value, but for rounding error."""
    return math.ceil(value * (1 - ROUNDING))


def plain(value: float) -> str:
    """Write a number as a user would type it, to within `ROUNDING`."""
    return f"{value:.14g}"
