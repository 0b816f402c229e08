"""The file of designed sets."""

from contextlib import closing
from itertools import product

from costas.designer import solve
from costas.designer.problem import Problem
from costas.plugins.family import Family
from costas.plugins.types import Generator
from costas.runtime.executor import execute
from costas.runtime.progress import meter

from .job import Document, Job


def designs_document(job: Job) -> Document:
    settings, code = job.config.designs, job.fingerprints.of([*job.plugins(Generator), *job.plugins(Family)])
    cases = sorted(set(product((n for n in settings.orders if n <= job.config.last_order), settings.users)))

    def designed(case: tuple[int, int]) -> list[Document]:
        """Return the best set found, or nothing if too few arrays are known."""
        order, users = case

        def compute() -> list[Document]:
            best = solve(Problem.of(order, users, False, None, 0), job.catalogue, effort=settings.effort * 1e6)
            return [{"order": order, "users": users, **vars(best)}] if best else []

        return list(job.cache.fetch(["design", case, settings.effort, code, job.imported(order)], compute))

    found: dict[tuple[int, int], list[Document]] = {}
    with meter("designs") as update, closing(execute(designed, cases, threads=job.threads)) as results:
        for case, sets in results:
            found[case] = sets
            update(len(found), len(cases), "")
    return {"designs": [each for case in cases for each in found[case]]}
