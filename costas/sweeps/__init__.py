"""Sweeping a family: its exact greatest cross-correlation, field by field."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from typing import NamedTuple

from ..catalogue.settings import registry_of
from ..plugins.family import Family, field_sizes
from ..plugins.registry import Installed
from ..runtime.executor import execute
from .members import Members, members_of
from .rows import FamilyRow, make_row
from .tasks import Maxima, Task, merged, run_task, tasks_of


class _Field(NamedTuple):
    """A field that is being swept."""

    members: Members
    task_count: int
    finished: list[Maxima]


def sweep(
    name: str,
    primes: Iterable[int],
    *,
    threads: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int], None] | None = None,
) -> list[FamilyRow]:
    """Measure a family's greatest cross-correlation over some finite fields.

    Args:
        name: The name of a family, as `costas plugins` lists it.
        primes: The sizes of the fields. Numbers at which the family does not exist are skipped.
        threads: How many threads to use. The default is one for each core.
        scheduler: The address of a Dask scheduler, whose workers then do the measuring.
        progress: A function that is called with each field's size when that field is finished.

    Returns:
        A row for each field, by rising size, as `costas family --json` prints them.

    Raises:
        InputError: There is no such family, a field is too large, or the scheduler cannot be reached.
        CostasError: The family's plugin is faulty, or the cluster cannot finish the work.

    Examples:
        >>> [(row["prime"], row["max"]) for row in sweep("welch-both", range(7, 14))]
        [(7, 3), (11, 5), (13, 6)]
    """
    rows = []
    for row in sweep_family(registry_of().get(Family, name), primes, threads, scheduler):
        rows.append(row)
        if progress:
            progress(row["prime"])
    return sorted(rows, key=lambda row: row["prime"])


def sweep_family(
    installed: Installed[Family], primes: Iterable[int], threads: int | None, scheduler: str | None = None
) -> Generator[FamilyRow, None, None]:
    """Yield each field's row as soon as it is finished. The arguments are those of `sweep`."""
    sizes = field_sizes(installed.plugin, primes)
    running: dict[int, _Field] = {}

    def tasks() -> Iterator[Task]:
        for q in sizes:
            if members := members_of(installed, q):
                own = list(tasks_of(q, members))
                running[q] = _Field(members, len(own), [])
                yield from own

    with closing(execute(run_task, tasks(), threads=threads, scheduler=scheduler)) as results:
        for task, maxima in results:
            q = task.whole.prime
            members, task_count, finished = running[q]
            finished.append(maxima)
            if len(finished) == task_count:
                del running[q]
                yield make_row(installed, q, members, merged(finished))


def measure(members: Members, threads: int | None = 1) -> Maxima:
    """Return the maxima of some members. This is the costly part of a row, and `make_row` does the rest."""
    with closing(execute(run_task, tasks_of(0, members), threads=threads)) as results:
        return merged([maxima for _, maxima in results])
