"""The step that writes the search index and the sitemap."""

import gzip
import json
from html import escape

from ..dataset.job import Job
from .searching import SearchEntries

SITEMAPS = ("sitemap.xml", "sitemap.xml.gz")


def write_indexes(job: Job, parts: list[SearchEntries]) -> None:
    """Write the search index and the sitemap, given the entries of every page."""
    entries = {location: found for part in parts for location, found in part.items()}
    locations = sorted(entries, key=lambda location: location.split("/"))
    index = {"docs": [entry for location in locations for entry in entries[location]]}
    job.results.write("search/search_index.json", json.dumps(index, sort_keys=True, separators=(",", ":")).encode())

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
