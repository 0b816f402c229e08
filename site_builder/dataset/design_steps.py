"""The steps that recheck or search for the designed sets, and write their file."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from costas.designer.pool import MOST_DOTS
from costas.errors import PluginError
from costas.plugins.family import MAX_FIELD, Family, field_sizes
from costas.plugins.registry import Installed
from costas.plugins.running import checked_chunks
from costas.plugins.types import Candidate, Generator

from ..engine.cache import digest
from ..engine.results import Result
from .classes import OrderClasses
from .designs import designs_document, order_designs
from .job import Job


def design_sets(job: Job, orders: list[int], block: list[OrderClasses]) -> dict[int, Result]:
    """Return the designed sets of some orders of a block. They are found again only if an order's arrays changed."""
    return {found.order: _sets_of(job, found) for found in block if found.order in orders}


def write_designs(job: Job, blocks: list[dict[int, Result]]) -> None:
    """Write designs.json."""
    designed = {order: result for block in blocks for order, result in block.items()}
    key = [(order, result.digest) for order, result in designed.items()]
    job.write_json(
        "designs", key, lambda: designs_document(job.config, {n: each.value for n, each in designed.items()})
    )


def _sets_of(job: Job, found: OrderClasses) -> Result:
    order, registry, settings = found.order, job.catalogue.registry, job.config.designs
    whole = order <= job.config.orders.listed_to and found.all_tried

    def designed() -> object:
        classes = [entry["permutation"] for entry in found.merged.value["classes"]] if whole else None
        return order_designs(settings, job.catalogue, order, classes)

    families = [_offer(job, each, order) for each in job.plugins(Family)] if order in settings.orders else []
    key = [found.arrays, whole, settings.model_dump(), registry.disabled_generators(), families]
    # Where the classes are not all listed, their hash does not cover all that a generator may give the designer.
    all_listed = order <= min(job.config.orders.listed_to, job.config.orders.tested_to)
    generators = [] if all_listed else [registry.get(Generator, name) for name in found.generators]
    if third_parties := [each for each in generators if not each.built_in]:
        return job.answer("designs", third_parties, key, designed, order)
    return job.cached("designs", order, key, designed)


def _offer(job: Job, family: Installed[Family], order: int) -> str:
    """Return a hash of a family's first members over the fields near an order, which a search may start from."""
    if family.built_in:
        return family.name
    most = 2 * max(job.config.designs.users, default=0) + MOST_DOTS // 128 // order

    def first_members(q: int) -> Iterator[Candidate]:
        return islice(family.plugin.members(q), most)

    def hashes(q: int) -> list[str]:
        try:
            return [digest(batch.tobytes()) for batch, _ in checked_chunks(family, partial(first_members, q), "")]
        except PluginError as error:  # If a search does need these members, it reports the fault.
            return [str(error)]

    sizes = field_sizes(family.plugin, range(order, min(order + 6, MAX_FIELD + 1)))
    return job.answer("families", [family], most, lambda: list(map(hashes, sizes)), order).digest
