"""Measuring many classes of one order with one analysis, in bounded pieces and on all cores."""

from collections.abc import Callable, Collection, Generator, Iterator
from contextlib import closing
from functools import partial

import numpy as np

from ..arrays.shapes import Integers, in_pieces
from ..arrays.symmetry import SYMMETRIES
from ..arrays.windows import image_windows
from ..plugins.columns import Columns, batch_columns, gathered, orbit_columns
from ..plugins.orbit_members import OrbitMembers
from ..plugins.proving import ProvedOrbit
from ..plugins.registry import Installed
from ..plugins.running import CHUNK_DOTS
from ..plugins.types import Analysis
from ..runtime.executor import execute, stop_if_abandoned, thread_count
from .sorted_classes import SortedClasses

ORBIT_DOTS = 1 << 23
"""`measure_orbit` is given members with at most this many dots between them. It need not expand them all at once."""

_Piece = tuple[Integers, Callable[[], Columns]]
"""Some rows of the result, and the call that measures them."""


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
    """Measure some classes: those of an orbit by the analysis's `measure_orbit` if it has one, the rest by `measure`.

    Args:
        classes: The classes of an order.
        installed: The analysis.
        positions: The classes to measure. They may repeat, and come in any sequence.
        fields: The fields that are wanted. By default, all are. One that the analysis does not give is None throughout.
        symmetries: Measure the arrays `classes.images(positions * 8 + symmetries)`, and not the canonical members.
        threads: How many threads to use. The default is one for each core. A third party's code gets only the caller's.
        progress: Called now and then with how many are done.

    Returns:
        For each field, a column with a value for each position. Its `tolist()` is just what `measure` gives.

    Raises:
        InputError: `threads` is out of range.
        PluginError: The analysis is faulty.
    """
    threads = thread_count(threads)
    pieces = _pieces(classes, installed, positions, symmetries, fields)
    with closing(_measured(pieces, threads if installed.built_in else 1, progress)) as results:
        columns = gathered(results, len(positions))
    return columns if fields is None else {name: columns.get(name, np.full(len(positions), None)) for name in fields}


def _pieces(
    classes: SortedClasses,
    installed: Installed[Analysis],
    positions: Integers,
    symmetries: Integers | None,
    fields: Collection[str] | None,
) -> Iterator[_Piece]:
    indices, numbers, canonical = classes.canonical_images(positions)
    symmetries = canonical if symmetries is None else symmetries
    left = np.ones(len(positions), np.bool_)
    for index, source in enumerate(classes.sources):
        if installed.plugin.measure_orbit and isinstance(source, ProvedOrbit):
            own = np.flatnonzero(indices == index)
            left[own] = False
            for rows, members in _members(source, numbers[own], symmetries[own]):
                if fields is None:  # An analysis need not describe its fields, so one array has to show them.
                    fields = list(batch_columns(installed, members[:1].arrays(), None))
                yield own[rows], partial(_of_members, installed, members, fields)
    for rows in in_pieces(np.flatnonzero(left), classes.at_once):
        batch = classes.images(positions[rows] * len(SYMMETRIES) + symmetries[rows])
        yield rows, partial(batch_columns, installed, batch, fields)


def _members(orbit: ProvedOrbit, numbers: Integers, symmetries: Integers) -> Iterator[tuple[Integers, OrbitMembers]]:
    """Yield images of some members in pieces, with their indices. Those with one ±k·l, which share most, stay close."""
    windows, period = orbit.windows[numbers], len(orbit.torus.table)
    product = windows[:, 0].astype(np.int64) * windows[:, 2] % period
    sequence = np.argsort(np.minimum(product, period - product), kind="stable")
    for some in in_pieces(sequence, ORBIT_DOTS // orbit.order):
        for rows, torus, images in image_windows(orbit.torus, windows[some], orbit.order, symmetries[some]):
            yield some[rows], OrbitMembers(orbit.order, torus, images)


def _of_members(installed: Installed[Analysis], members: OrbitMembers, fields: Collection[str]) -> Columns:
    """Return what `measure_orbit` gives, and take the wanted fields that it leaves out from `measure`."""
    columns = orbit_columns(installed, members, fields)
    if lacking := [name for name in fields if name not in columns]:
        pieces = []
        for rows in in_pieces(np.arange(len(members)), max(1, CHUNK_DOTS // members.order)):
            stop_if_abandoned()
            pieces.append((rows, batch_columns(installed, members[rows].arrays(), lacking)))
        columns |= gathered(pieces, len(members))
    return {name: columns[name] for name in fields if name in columns}


def _measured(
    pieces: Iterator[_Piece], threads: int, progress: Callable[[int], None] | None
) -> Generator[tuple[Integers, Columns], None, None]:
    """Yield the rows and the values of each piece, as they are finished."""
    in_turn = ((piece, piece[1]()) for piece in pieces)
    done = 0
    with closing(in_turn if threads == 1 else execute(lambda piece: piece[1](), pieces, threads=threads)) as results:
        for (rows, _), columns in results:
            yield rows, columns
            done += len(rows)
            if progress:
                progress(done)
