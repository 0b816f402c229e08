"""Joining the search index and the sitemap of all the runs of MkDocs."""

import gzip
import json
from html import escape
from typing import Any

from ..dataset.job import Document, Job

SearchEntries = dict[str, list[Document]]
"""The entries of the search index, by the location of their page, such as `orders/16/`."""

SEARCH_INDEX = "search/search_index.json"
INDEXES = (SEARCH_INDEX, "sitemap.xml", "sitemap.xml.gz")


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
