"""The step that compares a third party's orbits with its arrays. The proof of an orbit shows only that it is Costas."""

from functools import partial

from costas.conformance import check_least_orbits

from .job import Job


def check_orbits(job: Job) -> None:
    """Compare them at the least orders where they apply, and again at the least of those that are not listed."""
    listed_to, tested_to = job.config.orders.listed_to, job.config.orders.tested_to
    for each in job.catalogue.constructions:
        if each.plugin.orbits and not each.built_in:
            tried = range(1, job.config.last_order + 1)[: tested_to if each.plugin.kind == "tested" else None]
            for orders in (tried[:listed_to], tried[listed_to:]):
                job.answer("orbits", [each], None, partial(check_least_orbits, each, orders), orders)
