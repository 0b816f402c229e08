"""Passing drawn pages through MkDocs, and joining the search index and the sitemap of all its runs.

MkDocs is given only the pages whose text has changed. What it makes of a page must therefore not depend on the
other pages: only the manual, which it builds as a whole, has a navigation.
"""

import gzip
import json
from functools import partial
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import quote

from .dataset.job import Document, Job
from .engine.cache import digest
from .mkdocs_run import run_mkdocs

SearchEntries = dict[str, list[Document]]
"""The entries of the search index, by the location of their page, such as `orders/16/`."""

SEARCH_INDEX = "search/search_index.json"
INDEXES = (SEARCH_INDEX, "sitemap.xml", "sitemap.xml.gz")


def build_pages(job: Job, part: object, pages: dict[str, str]) -> SearchEntries:
    """Put pages in the site.

    Args:
        job: The build.
        part: What tells this group of pages from the others.
        pages: The Markdown of each page, by address.
    """
    shelf, site = job.shelf("MkDocs", __name__, part), job.config.site
    texts = {f"{address}/" if address else "": text.encode() for address, text in pages.items()}
    keys = {location: [digest(text), site.title, site.url] for location, text in texts.items()}
    found = {location: result for location, key in keys.items() if (result := shelf.find(location, key))}
    if changed := [location for location in texts if location not in found]:
        with TemporaryDirectory(dir=job.scratch / "pages") as folder:
            source, out = Path(folder, "source"), Path(folder, "out")
            with job.results.timed("MkDocs", *(location or "/" for location in changed)):
                for location in changed:
                    (source / location).mkdir(parents=True, exist_ok=True)
                    (source / location / "index.md").write_bytes(texts[location])
                run_mkdocs(source, out, site, nav=[], exclude_docs="/assets/\n/search/*.js")
                entries = search_entries(json.loads((out / SEARCH_INDEX).read_bytes()))

            def take(location: str) -> list[Document]:
                job.results.write(f"{location}index.html", (out / location / "index.html").read_bytes())
                return entries[quote(location)]

            found |= {each: shelf.compute(each, keys[each], partial(take, each)) for each in changed}
    return {quote(location): result.value for location, result in found.items()}


def search_entries(index: Document) -> SearchEntries:
    """Divide the entries of a search index among their pages."""
    entries: SearchEntries = {}
    for entry in index["docs"]:
        entries.setdefault(entry["location"].partition("#")[0], []).append(entry)
    return entries


def write_indexes(job: Job, manual: Document, parts: list[SearchEntries]) -> None:
    """Write the search index and the sitemap, given the manual's own search index and the other pages' entries."""
    entries = search_entries(manual) | {location: found for part in parts for location, found in part.items()}
    locations = sorted(entries, key=lambda location: location.split("/"))
    index: dict[str, Any] = manual | {"docs": [entry for location in locations for entry in entries[location]]}
    job.results.write(SEARCH_INDEX, json.dumps(index, sort_keys=True, separators=(",", ":")).encode())

    # MkDocs would date each page by the clock, and then no two builds would be the same.
    root = job.config.site.url.rstrip("/")
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
        *(f"<url><loc>{escape(f'{root}/{location}')}</loc></url>" for location in locations if root),
        "</urlset>\n",
    ]
    job.results.write("sitemap.xml", "\n".join(lines).encode())
    job.results.write("sitemap.xml.gz", gzip.compress("\n".join(lines).encode(), mtime=0))
