"""Cutting the pairs of a family into tasks for the executor."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays.shapes import Integers
from ..runtime.executor import stop_if_abandoned
from .kernels import ORIGIN, Rows, sweep_pairs
from .members import Members

TASK_SIZE = 5 * 10**9
"""Pairs of dots in one task: about a second's work."""

SLICE_SIZE = 5 * 10**8


class Task(NamedTuple):
    prime: int
    start: int
    """The index of `members[0]` in the family."""
    members: Rows
    leaders: list[int]


class Records(NamedTuple):
    between: Integers
    """For each region: the greatest value between two members, those members, and the shift."""
    off_origin: int
    """The greatest value off the origin, with each member's own sidelobes counted too."""


def tasks_of(prime: int, members: Members) -> Iterator[Task]:
    size, n = members.batch.shape
    compact = members.batch.astype(np.int16)
    share: list[int] = []
    work = 0
    for leader in members.leaders:
        share.append(leader)
        work += (size - leader) * n * n
        if work >= TASK_SIZE or leader == members.leaders[-1]:
            yield Task(prime, share[0], compact[share[0] :], [each - share[0] for each in share])
            share, work = [], 0


def run_task(task: Task) -> Records:
    members = task.members.copy()  # What Dask delivers is read-only, and would compile the kernels again.
    size, n = members.shape
    between = np.zeros((4, 5), np.int64)
    step = max(1, SLICE_SIZE // n**2)
    for leader in task.leaders:
        for begin in range(leader + 1, size, step):
            sweep_pairs(members, leader, begin, min(begin + step, size), between)
            stop_if_abandoned()
    own = between.copy()
    own[ORIGIN, 0] = n  # A member's main lobe is no sidelobe: let it set no record.
    for leader in task.leaders:
        sweep_pairs(members, leader, leader, leader + 1, own)
    between[:, 1:3] += task.start
    return Records(between, int(own[ORIGIN + 1 :, 0].max()))
