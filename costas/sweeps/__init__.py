"""Sweeping a family: its exact greatest cross-correlation, field by field."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing

from ..catalogue.settings import registry_of
from ..plugins.family import Family, field_sizes
from ..plugins.registry import Installed
from ..runtime.executor import execute
from .members import Members, members_of
from .rows import FamilyRow, make_row
from .tasks import Records, Task, run_task, tasks_of


def sweep(
    name: str,
    primes: Iterable[int],
    *,
    threads: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int], None] | None = None,
) -> list[FamilyRow]:
    """Measure a family over each field size in `primes` at which it exists, as `costas family --json` does.

    `progress` is called with each size as it is finished.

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
    """Yield each field's row as it is finished."""
    sizes = field_sizes(installed.plugin, primes)
    running: dict[int, tuple[Members, dict[int, Records | None]]] = {}

    def tasks() -> Iterator[Task]:
        for q in sizes:
            if members := members_of(installed, q):
                own = list(tasks_of(q, members))
                running[q] = members, dict.fromkeys(task.start for task in own)
                yield from own

    with closing(execute(run_task, tasks(), threads=threads, scheduler=scheduler)) as results:
        for task, records in results:
            members, parts = running[task.prime]
            parts[task.start] = records
            if all(parts.values()):
                del running[task.prime]
                yield make_row(installed, task.prime, members, [part for part in parts.values() if part])
