"""Cutting the pairs of a family into tasks for the executor.

The members fall into groups: those of each torus, and the rest. The pairs within a torus are measured on it, which is
by far the faster way. All other pairs are measured one by one, along the axes and by votes.
"""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..arrays.shapes import Integers
from ..runtime.tasks import Part
from .axes import axis_peaks, greatest_sidelobe
from .members import Members
from .multipliers import ScaledMembers, tori_of
from .oblique import early_peak, oblique_peak
from .pairs import Pairs, Peak, Rows
from .torus import partners, repeats_no_vector, torus_peaks

TASK_SIZE = 2 * 10**10
"""The pairs of dots in one task, which are about a second's work."""

FEWEST_IN_TASK = 32
"""A task takes at least so many second members, which share the cost of starting it."""

TORUS_COST = 15
"""On a torus, every pair of dots is counted. That takes as long as voting does for so many."""


class Group(NamedTuple):
    """Some members of a family, as rising indices."""

    members: Integers
    leaders: Integers
    torus: ScaledMembers | None


class Packed(NamedTuple):
    """What all the tasks of one field share. A cluster is sent it only once."""

    prime: int
    members: Rows
    groups: list[Group]
    to_beat: Peak
    """An oblique peak that some pair is known to reach."""


class Piece(NamedTuple):
    """A span of one group's members, each paired with every leader of a group that comes before that member.

    Within a torus, the span is of its `partners` instead.
    """

    leading: int
    following: int
    span: range


Task = Part[Packed, Piece]


class Maxima(NamedTuple):
    """What is found over some pairs, or over all of them. The peaks name members by their indices in the family."""

    between: list[Peak]
    """The peak between two different members, for each of the regions."""
    sidelobe: int
    """The greatest autocorrelation off the origin."""

    @classmethod
    def from_json(cls, value: list[Any]) -> "Maxima":
        """Return the maxima that `json` wrote as nested lists."""
        between, sidelobe = value
        return cls([Peak(*peak) for peak in between], sidelobe)


def tasks_of(prime: int, members: Members) -> Iterator[Task]:
    """Yield the tasks that together cover a family over one field."""
    rows = members.batch.astype(np.int16) - 1
    groups = list(_groups(rows, members.leaders))
    on_one_torus = len(groups) == 1 and groups[0].torus
    packed = Packed(prime, rows, groups, Peak() if on_one_torus else early_peak(rows))
    for (i, leading), (j, following) in product(enumerate(groups), repeat=2):
        if not len(leading.leaders):
            continue
        if i == j and leading.torus:
            pair_counts = np.full(len(partners(leading.torus)), TORUS_COST)
        else:
            pair_counts = np.searchsorted(leading.leaders, following.members)
        if i == j or pair_counts.any():
            yield from (Part(packed, Piece(i, j, span)) for span in _spans(pair_counts * rows.shape[1] ** 2))


def run_task(task: Task) -> Maxima:
    """Measure a task's pairs. The tasks within a group also measure the sidelobes of its leaders."""
    # Indexing makes copies. What Dask delivers is read-only, and Numba would compile the kernels again for that.
    (_, members, groups, to_beat), (leading, following, span) = task.whole, task.piece
    _, leaders, torus = groups[leading]
    if leading == following and torus:
        alone = leaders[:0] if span.start else leaders[:1] if repeats_no_vector(members, torus) else leaders
        return Maxima(torus_peaks(members, torus, partners(torus)[span]), greatest_sidelobe(members[alone]))

    seconds = groups[following].members[span]
    firsts = leaders[leaders < seconds[-1]]
    pairs = Pairs(members[firsts], members[seconds], np.searchsorted(seconds, firsts, side="right"))
    between = [
        peak._replace(first=int(firsts[peak.first]), second=int(seconds[peak.second])) if peak.value else peak
        for peak in (*axis_peaks(pairs), oblique_peak(pairs, to_beat.value))
    ]
    between[-1] = max(between[-1], to_beat)
    return Maxima(between, greatest_sidelobe(members[np.intersect1d(leaders, seconds, assume_unique=True)]))


def merged(parts: list[Maxima]) -> Maxima:
    """Return the maxima over the pairs of several tasks, whatever the sequence of the tasks."""
    regions = zip(*(part.between for part in parts), strict=True)
    between = [min(peaks, key=lambda peak: (-peak.value, peak)) for peaks in regions]
    return Maxima(between, max(part.sidelobe for part in parts))


def _groups(members: Rows, leaders: list[int]) -> Iterator[Group]:
    leads, left = np.zeros(len(members), bool), np.ones(len(members), bool)
    leads[leaders] = True
    for torus in tori_of(members):
        own = np.unique(torus.images)
        left[own] = False
        yield Group(own, own[leads[own]], torus)
    if left.any():
        yield Group(np.flatnonzero(left), np.flatnonzero(left & leads), None)


def _spans(costs: Integers) -> Iterable[range]:
    """Cut a list of costs into spans of about a task's size."""
    begin, work = 0, 0
    for end, cost in enumerate(costs.tolist(), 1):
        work += cost
        if end == len(costs) or (work >= TASK_SIZE and end - begin >= FEWEST_IN_TASK):
            yield range(begin, end)
            begin, work = end, 0
