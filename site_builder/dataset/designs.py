"""The file of designed sets."""

from itertools import product

from costas.commands.progress import tracked
from costas.designer import solve
from costas.designer.problem import Problem
from costas.plugins.family import Family
from costas.plugins.types import Generator

from .job import Document, Job


def designs_document(job: Job) -> Document:
    settings, code = job.config.designs, job.fingerprints.of([*job.plugins(Generator), *job.plugins(Family)])
    orders = sorted(n for n in set(settings.orders) if n <= job.config.last_order)
    designs = []
    for order, users in tracked("designs", list(product(orders, sorted(set(settings.users))))):
        key = ["design", order, users, settings.effort, code, job.imported(order)]
        found = job.cache.get(key)
        if found is None:
            best = solve(Problem.of(order, users, False, None, 0), job.catalogue, effort=settings.effort * 1e6)
            found = job.cache.put(key, [{"order": order, "users": users, **vars(best)}] if best else [])
        designs += found
    return {"designs": designs}
