"""An analysis's checked values as one ndarray for each field, whether from `measure` or from `measure_orbit`."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import Batch, Integers
from .orbit_members import OrbitMembers
from .registry import Installed
from .running import measured_columns, plain
from .types import Analysis

Column = NDArray[Any]
"""It holds int64, float64 or bool if all its values are of that type, and otherwise plain JSON values as objects."""

Columns = dict[str, Column]

_TYPES: dict[type, type] = {bool: np.bool_, int: np.int64, float: np.float64}


def batch_columns(installed: Installed[Analysis], batch: Batch, fields: Collection[str] | None) -> Columns:
    """Return the wanted fields, or all, from `measure`. Raise PluginError if the analysis is faulty."""
    columns = measured_columns(installed, batch)
    return {name: _column(values) for name, values in columns.items() if fields is None or name in fields}


def orbit_columns(installed: Installed[Analysis], members: OrbitMembers, fields: Collection[str]) -> Columns:
    """Return those of the wanted fields that `measure_orbit` gives. Raise PluginError if the analysis is faulty."""
    function = installed.plugin.measure_orbit
    with installed.blamed(f"in measure_orbit at order {members.order}"):
        result = function(members, tuple(fields)) if function else {}
    if not isinstance(result, Mapping):
        raise installed.fault("returned the wrong shape from measure_orbit: expected a dict from field names to values")
    return {name: _checked(installed, name, result[name], len(members)) for name in fields if name in result}


def gathered(pieces: Iterable[tuple[Integers, Columns]], length: int) -> Columns:
    """Put together columns of a length from pieces, each with its rows. Where a piece lacks a field, that is None."""
    columns: Columns = {}
    for count, (rows, piece) in enumerate(pieces):
        for name in columns | piece:
            values = piece.get(name, np.array([None]))
            if name not in columns:
                columns[name] = np.full(length, None) if count else np.zeros(length, values.dtype)
            elif columns[name].dtype != values.dtype:
                columns[name] = columns[name].astype(object, copy=False)
            columns[name][rows] = values
    return columns


def _checked(installed: Installed[Analysis], name: str, values: object, count: int) -> Column:
    is_typed = type(values) is np.ndarray and values.shape == (count,) and values.dtype in _TYPES.values()
    if is_typed and np.isfinite(typed := np.array(values)).all():
        return typed
    listed = plain(installed, values, "values from measure_orbit")
    if not isinstance(listed, list) or len(listed) != count:
        found = f"{len(listed)} values" if isinstance(listed, list) else "a single value"
        raise installed.fault(
            f"returned the wrong shape from measure_orbit: field '{name}' has {found} for {count} members"
        )
    return _column(listed)


def _column(values: list[Any]) -> Column:
    kinds = set(map(type, values))
    if len(kinds) == 1 and (kind := kinds.pop()) in _TYPES and (kind is not int or max(map(abs, values)) < 1 << 63):
        return np.array(values, _TYPES[kind])
    return np.fromiter(values, object, len(values))
