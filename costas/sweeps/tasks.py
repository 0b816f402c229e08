"""Cutting the pairs of a family into tasks for the executor."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays.shapes import Integers
from ..runtime.tasks import Part
from .axes import axis_records, greatest_sidelobe
from .members import Members
from .multipliers import Torus, torus_of
from .oblique import FEWEST_IN_BLOCK, oblique_record
from .pairs import Pairs, Record, Rows
from .torus import torus_record

TASK_SIZE = 10**10
"""The pairs of dots in one task, which are about half a second's work."""

AXES_COST = 20
"""On a torus, a pair costs little but its axes. Each of its dots then takes as long as so many pairs of dots."""


class Packed(NamedTuple):
    """What all the tasks of one field share. A cluster is sent it only once."""

    prime: int
    members: Rows
    leaders: Integers
    torus: Torus | None


Task = Part[Packed, range]
"""Each member in a range, paired with every leader that comes before it."""


class Records(NamedTuple):
    """What a task finds."""

    between: list[Record]
    """The record between two different members, for each of the regions."""
    sidelobe: int
    """The greatest autocorrelation off the origin."""


def tasks_of(prime: int, members: Members) -> Iterator[Task]:
    """Yield the tasks that together cover a family over one field."""
    size, order = members.batch.shape
    rows = (members.batch - 1).astype(np.int16)
    packed = Packed(prime, rows, np.array(members.leaders, np.int64), torus_of(rows))
    pair_cost = AXES_COST * order if packed.torus else order**2
    begin, work = 0, 0
    for end, partners in enumerate(np.searchsorted(packed.leaders, np.arange(size)).tolist(), 1):
        work += partners * pair_cost
        if end == size or (work >= TASK_SIZE and end - begin >= FEWEST_IN_BLOCK):
            yield Part(packed, range(begin, end))
            begin, work = end, 0


def run_task(task: Task) -> Records:
    """Measure a task's pairs. The records name members by their indices in the whole family."""
    (_, members, leaders, torus), span = task.whole, task.piece
    firsts = leaders[leaders < span[-1]]
    # Indexing makes copies. What Dask delivers is read-only, and Numba would compile the kernels again for that.
    pairs = Pairs(members[firsts], members[span], np.maximum(firsts + 1 - span.start, 0))

    def in_family(record: Record) -> Record:
        return record._replace(first=int(firsts[record.first]), second=span[record.second]) if record.value else record

    oblique = torus_record(members, span, torus) if torus else in_family(oblique_record(pairs))
    between = [*map(in_family, axis_records(pairs)), oblique]
    return Records(between, greatest_sidelobe(members[leaders[(span.start <= leaders) & (leaders < span.stop)]]))
