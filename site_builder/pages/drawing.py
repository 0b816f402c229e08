"""The steps that draw pages from the dataset, and pass them to MkDocs.

MkDocs is given only the pages whose text has changed. What it makes of a page must therefore not depend on the
other pages: only the manual, which it builds as a whole, has a navigation.
"""

from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

from ..dataset.job import Document, Job
from ..engine.cache import digest
from ..engine.results import Result
from .citation import array_citation_fields, citation_fields, citation_key
from .framing import Frame
from .mkdocs_run import run_mkdocs
from .reader import Dataset
from .searching import SearchEntries, search_entries
from .sections import orders
from .staging import Stage

Draw = Callable[[], dict[str, str]]
"""Returns the Markdown of some pages, by their addresses."""


def draw_orders(job: Job, frame: Frame, group: list[int]) -> SearchEntries:
    """Put the pages of some orders in the site."""
    dataset, parts = Dataset(job), {}

    def drawn(n: int, around: Document) -> dict[str, str]:
        return orders.order_pages(job.orders[n], around)

    for n in group:
        around = orders.surroundings(dataset, n)
        parts[f"orders/{n}"] = [job.hash_of(f"orders/{n}.json"), around], partial(drawn, n, around)
    return publish(job, frame, parts)


def draw_sections(job: Job, frame: Frame, name: str, writers: list[Callable[[Dataset, Stage], None]]) -> SearchEntries:
    """Put the pages of some sections in the site, given the function `write` of each."""

    def drawn() -> dict[str, str]:
        dataset = Dataset(job)
        cited = frame.title, dataset.index["version"], frame.authors
        citing = {
            "key": citation_key(frame.title, frame.authors),
            "site": citation_fields(*cited),
            "array": array_citation_fields(*cited),
        }
        stage = Stage(dataset=dataset, site=dataset.index, frame=frame, citing=citing)
        for write in writers:
            write(dataset, stage)
        return stage.pages

    return publish(job, frame, {name: ([job.readable, frame], drawn)})


def publish(job: Job, frame: Frame, parts: Mapping[str, tuple[object, Draw]]) -> SearchEntries:
    """Draw each part whose key has changed. The cache keeps only the hashes of the Markdown."""
    found, texts, keys = {}, {}, {}
    for name, (key, draw) in parts.items():
        pages = cache(draw)
        for address, hashed in job.cached("pages", name, key, partial(_hashes, pages)).value.items():
            location, page_key = f"{address}/" if address else "", [hashed, frame]
            if result := job.results.find(location, page_key):
                found[location] = result
            else:
                texts[location], keys[location] = pages()[address].encode(), page_key
    if texts:
        with job.results.timed("MkDocs", *(location or "/" for location in texts)):
            found |= _convert(job, frame, texts, keys)
    return {quote(location): result.value for location, result in found.items()}


def _hashes(pages: Draw) -> dict[str, str]:
    return {address: digest(text.encode()) for address, text in pages().items()}


def _convert(job: Job, frame: Frame, texts: dict[str, bytes], keys: Mapping[str, object]) -> dict[str, Result]:
    """Run MkDocs once over some pages. Each page's result is its entries of the search index."""
    with TemporaryDirectory(dir=job.scratch) as folder:
        source, out = Path(folder, "source"), Path(folder, "out")
        for location in keys:
            (source / location).mkdir(parents=True, exist_ok=True)
            (source / location / "index.md").write_bytes(texts[location])
        run_mkdocs(source, out, frame, nav=[], exclude_docs="/assets/\n!/templates/")

        def take(location: str) -> list[Document]:
            html = (out / location / "index.html").read_bytes()
            job.results.write(f"{location}index.html", html)
            return search_entries(quote(location), html.decode())

        return {location: job.results.compute(location, key, partial(take, location)) for location, key in keys.items()}
