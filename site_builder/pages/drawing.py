"""The steps that draw pages from the dataset, and pass them to MkDocs."""

from collections.abc import Callable
from functools import cache, partial

from ..dataset.job import Job
from ..site import SearchEntries, build_pages
from . import SECTIONS
from .reader import Dataset
from .sections import orders
from .staging import Stage

Draw = Callable[[Dataset, Stage], None]


def group_of(order: int) -> int:
    """Return the first of the orders whose pages are one step's work.

    Each step runs MkDocs once, and MkDocs takes as long to start as to make some dozens of pages.
    """
    size = 50 if order <= 100 else 150
    return order - (order - 101) % size


def draw_orders(job: Job, group: list[int]) -> SearchEntries:
    """Put the pages of some orders in the site."""
    return _publish(job, group[0], {f"orders/{n}": partial(orders.write_order, n=n) for n in group})


def draw_sections(job: Job) -> SearchEntries:
    """Put every page in the site that is neither an order's nor the manual's."""
    drawers = {section.__name__.rpartition(".")[2]: section.write for section in SECTIONS}
    return _publish(job, "sections", drawers)


def _publish(job: Job, part: object, drawers: dict[str, Draw]) -> SearchEntries:
    dataset, stage = _tools(job)
    shelf, pages = job.shelf("pages", __name__, part, facts=dataset.state), dict[str, str]()

    def drawn(draw: Draw) -> dict[str, str]:
        stage.pages = {}
        draw(dataset, stage)
        return stage.pages

    # `json.dumps` writes an empty dict without reading it, so whether there is any generator is part of the key.
    key = bool(dataset.generators)
    for name, draw in drawers.items():
        pages |= shelf.fetch(name, key, partial(drawn, draw)).value
    return build_pages(job, part, pages)


@cache
def _tools(job: Job) -> tuple[Dataset, Stage]:
    """Read the dataset's overviews and compile the templates only once in each process."""
    dataset = Dataset(job)
    return dataset, Stage(dataset)
