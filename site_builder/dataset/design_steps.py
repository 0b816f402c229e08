"""The steps that recheck or search for the designed sets, and write their file."""

from typing import Any

from costas.plugins.family import Family
from costas.plugins.registry import Installed
from costas.plugins.types import Generator

from ..engine.results import Result
from .classes import OrderClasses
from .designs import designs_document, order_designs
from .encoding import json_file
from .job import Job


def design_sets(job: Job, orders: list[int], block: list[OrderClasses]) -> dict[int, Result]:
    """Return the designed sets of some orders of a block. They are found again only if an order's arrays changed."""
    return {found.order: _sets_of(job, found) for found in block if found.order in orders}


def _sets_of(job: Job, found: OrderClasses) -> Result:
    order, registry, settings = found.order, job.catalogue.registry, job.config.designs
    whole = order <= job.config.orders.listed_to and found.all_tried

    def designed() -> object:
        classes = [entry["permutation"] for entry in found.merged.value["classes"]] if whole else None
        return order_designs(settings, job.catalogue, order, classes)

    # Where the classes are not all listed, their hash cannot stand for the generators' code.
    generators = [] if whole else [registry.get(Generator, name) for name in found.generators]
    plugins: list[Installed[Any]] = [*job.plugins(Family), *generators]
    key = [found.arrays, whole, settings.model_dump(), registry.disabled_generators()]
    return job.shelf("designs", __name__, order, plugins=plugins).fetch(order, key, designed)


def write_designs(job: Job, blocks: list[dict[int, Result]]) -> None:
    """Write designs.json."""
    designed = [pair for block in blocks for pair in block.items()]

    def write() -> None:
        document = designs_document(job.config, {order: result.value for order, result in designed})
        job.write("designs.json", json_file("designs", document))

    key = [job.config.model_dump(), [(order, result.digest) for order, result in designed]]
    job.shelf("dataset", __name__).fetch("designs.json", key, write)
