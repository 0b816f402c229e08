"""Measuring many classes of one order with one analysis, in bounded pieces and on all cores."""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import closing
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import Batch, Integers, in_pieces
from ..arrays.symmetry import SYMMETRIES
from ..plugins.registry import Installed
from ..plugins.running import measured_columns
from ..plugins.types import Analysis
from ..runtime.executor import execute, thread_count
from .sorted_classes import SortedClasses

Column = NDArray[Any]
Columns = dict[str, Column]

_TYPES: dict[type, type] = {bool: np.bool_, int: np.int64, float: np.float64}


class _Piece(NamedTuple):
    """Some rows of the result, and the call that measures them."""

    rows: Integers
    measure: Callable[[], Columns]


def measure_classes(
    classes: SortedClasses,
    installed: Installed[Analysis],
    positions: Integers,
    fields: Collection[str] | None = None,
    *,
    symmetries: Integers | None = None,
    threads: int | None = None,
    progress: Callable[[int], None] | None = None,
) -> Columns:
    """Measure some classes.

    Args:
        classes: The classes of an order.
        installed: The analysis.
        positions: The classes to measure. They may repeat, and come in any sequence.
        fields: The fields that are wanted. By default, all are. One that the analysis does not give is None throughout.
        symmetries: Measure the arrays `classes.images(positions * 8 + symmetries)`, and not the canonical members.
        threads: How many threads to use. The default is one for each core. A third party's code gets only the caller's.
        progress: Called now and then with how many are done.

    Returns:
        For each field, a value for each position. A column holds int64, float64 or bool if all its values are of that
        type, and otherwise plain JSON values as objects. Its `tolist()` is just what the analysis's `measure` gives.

    Raises:
        InputError: `threads` is out of range.
        PluginError: The analysis is faulty.
    """
    if symmetries is None:
        symmetries = classes.canonical_images(positions)[2]
    pieces = _pieces(classes, installed, positions * len(SYMMETRIES) + symmetries, fields)
    threads = thread_count(threads)
    columns: Columns = {}
    done = 0
    with closing(_measured(pieces, threads if installed.built_in else 1)) as results:
        for piece, values in results:
            for name, column in values.items():
                columns[name] = _filled(columns.get(name), len(positions), piece.rows, column, is_first=not done)
            for name in columns.keys() - values.keys():
                columns[name] = _filled(columns[name], len(positions), piece.rows, np.array([None]), is_first=False)
            done += len(piece.rows)
            if progress:
                progress(done)
    return columns if fields is None else {name: columns.get(name, np.full(len(positions), None)) for name in fields}


def _pieces(
    classes: SortedClasses, installed: Installed[Analysis], codes: Integers, fields: Collection[str] | None
) -> Iterator[_Piece]:
    for rows in in_pieces(np.arange(len(codes)), classes.at_once):
        yield _Piece(rows, partial(_plain_columns, installed, classes.images(codes[rows]), fields))


def _plain_columns(installed: Installed[Analysis], batch: Batch, fields: Collection[str] | None) -> Columns:
    columns = measured_columns(installed, batch)
    return {name: _column(values) for name, values in columns.items() if fields is None or name in fields}


def _measured(pieces: Iterable[_Piece], threads: int) -> Any:
    if threads == 1:
        return ((piece, piece.measure()) for piece in pieces)
    return execute(lambda piece: piece.measure(), pieces, threads=threads)


def _column(values: list[Any]) -> Column:
    kinds = set(map(type, values))
    if len(kinds) == 1 and (kind := kinds.pop()) in _TYPES and (kind is not int or max(map(abs, values)) < 1 << 63):
        return np.array(values, _TYPES[kind])
    return np.fromiter(values, object, len(values))


def _filled(column: Column | None, length: int, rows: Integers, values: Column, *, is_first: bool) -> Column:
    """Put values into some rows of a column, which becomes one of objects if they are of another type."""
    if column is None:
        column = np.zeros(length, values.dtype) if is_first else np.full(length, None)
    elif column.dtype != values.dtype:
        column = column.astype(object, copy=False)
    column[rows] = values
    return column
