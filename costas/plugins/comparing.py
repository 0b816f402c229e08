"""Comparing an analysis's `measure_orbit` with its `measure`, on small orbits of Welch's and Golomb's tables."""

import json
from collections.abc import Collection, Iterator

import numpy as np

from ..algebra.arithmetic import units
from ..algebra.fields import Field
from ..arrays.shapes import Integers
from ..arrays.windows import BLANK, Torus, torus_of
from .columns import Columns, batch_columns, orbit_columns
from .orbit_members import OrbitMembers
from .registry import Installed
from .types import Analysis

WELCH_PRIMES = (3, 11, 17)
GOLOMB_FIELDS = (8, 9, 13, 25)
SAMPLE = 16


def check_measure_orbit(installed: Installed[Analysis]) -> None:
    """Raise PluginError unless `measure_orbit` gives what `measure` does, asked for all the fields or for only one."""
    for members in _small_orbits() if installed.plugin.measure_orbit else ():
        expected = batch_columns(installed, members.arrays(), None)
        for fields in (list(expected), *([name] for name in expected)):
            _compare(installed, members, fields, expected)


def members_of(torus: Torus, order: int) -> OrbitMembers:
    """Return every window of a small torus that is a permutation of an order."""
    period, modulus = len(torus.table), len(torus.places)
    windows = np.reshape(np.meshgrid(units(period), range(period), units(modulus), range(modulus)), (4, -1))
    k, x, factor, y = windows
    values = torus.table[(k * np.arange(1, order + 1)[:, None] + x) % period]
    rows = (factor * values + y) % modulus
    fits = ((values != BLANK) & (rows > 0) & (rows <= order)).all(axis=0)
    return OrbitMembers(order, torus, np.ascontiguousarray(windows.T[fits], np.uint16))


def _small_orbits() -> Iterator[OrbitMembers]:
    """Yield samples of the members that fill a table, of those that lack a corner or two, and of their transposes."""
    tables: list[tuple[Integers, int]] = [(np.array(Field(p).exp), p) for p in WELCH_PRIMES]
    tables += [(gf.log[gf.subtract(1, gf.exp)], gf.q - 1) for gf in map(Field, GOLOMB_FIELDS)]
    random = np.random.default_rng(0)
    for table, modulus in tables:
        for order in range(max(1, modulus - 3), modulus):
            if members := members_of(torus_of(table, modulus), order):
                sample = members[random.permutation(len(members))[:SAMPLE]]
                yield from (sample, sample.transposed())


def _compare(installed: Installed[Analysis], members: OrbitMembers, fields: Collection[str], expected: Columns) -> None:
    for name, column in orbit_columns(installed, members, fields).items():
        for array, *values in zip(members.arrays().tolist(), column.tolist(), expected[name].tolist(), strict=True):
            found, right = (json.dumps(value, sort_keys=True) for value in values)
            if found != right:
                raise installed.fault(
                    f"gives {name} = {found} from measure_orbit, but {right} from measure, "
                    f"for the array {' '.join(map(str, array))}"
                )
