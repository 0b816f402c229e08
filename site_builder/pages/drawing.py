"""The steps that draw pages from the dataset, and pass them to MkDocs.

MkDocs is given only the pages whose text has changed. What it makes of a page must therefore not depend on the
other pages: only the manual, which it builds as a whole, has a navigation.
"""

import json
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

from ..dataset.job import Document, Job
from ..engine.cache import digest
from ..engine.results import Result
from . import SECTIONS
from .indexes import SEARCH_INDEX, SearchEntries, search_entries
from .mkdocs_run import run_mkdocs
from .reader import Dataset
from .sections import orders
from .staging import Stage

Draw = Callable[[Dataset, Stage], None]


def draw_orders(job: Job, group: list[int]) -> SearchEntries:
    """Put the pages of some orders in the site."""
    return _publish(job, f"orders {group[0]}–{group[-1]}", [partial(orders.write_order, n=n) for n in group])


def draw_sections(job: Job) -> SearchEntries:
    """Put every page in the site that is neither an order's nor the manual's."""
    return _publish(job, "sections", [section.write for section in SECTIONS])


def _publish(job: Job, name: str, drawers: list[Draw]) -> SearchEntries:
    @cache
    def texts() -> dict[str, bytes]:
        """The Markdown of each page, by its location, such as `orders/16/`."""
        dataset = Dataset(job)
        stage = Stage(dataset)
        for draw in drawers:
            draw(dataset, stage)
        return {f"{address}/" if address else "": text.encode() for address, text in stage.pages.items()}

    hashes = job.cached("pages", name, job.readable, lambda: {at: digest(text) for at, text in texts().items()}).value
    keys = {location: [hashed, job.config.site.title, job.config.site.url] for location, hashed in hashes.items()}
    found = {location: result for location, key in keys.items() if (result := job.results.find(location, key))}
    if changed := {location: key for location, key in keys.items() if location not in found}:
        with job.results.timed("MkDocs", *(location or "/" for location in changed)):
            found |= _convert(job, texts(), changed)
    return {quote(location): result.value for location, result in found.items()}


def _convert(job: Job, texts: dict[str, bytes], keys: dict[str, list[str]]) -> dict[str, Result]:
    """Run MkDocs once over the pages that have a key. Each page's result is its entries of the search index."""
    with TemporaryDirectory(dir=job.scratch) as folder:
        source, out = Path(folder, "source"), Path(folder, "out")
        for location in keys:
            (source / location).mkdir(parents=True, exist_ok=True)
            (source / location / "index.md").write_bytes(texts[location])
        run_mkdocs(source, out, job.config.site, nav=[], exclude_docs="/assets/\n/search/*.js")
        entries = search_entries(json.loads((out / SEARCH_INDEX).read_bytes()))

        def take(location: str) -> list[Document]:
            job.results.write(f"{location}index.html", (out / location / "index.html").read_bytes())
            return entries[quote(location)]

        return {location: job.results.compute(location, key, partial(take, location)) for location, key in keys.items()}
