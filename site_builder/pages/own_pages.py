"""The steps that put an author's pages in the site, and check their links against the finished site."""

import re
from collections.abc import Iterator
from functools import partial
from html import escape
from urllib.parse import unquote, urlsplit

from costas.errors import InputError

from ..authored.converting import first_text
from ..authored.files import Converted, address_of, content_of, read_page
from ..dataset.job import Job
from .drawing import publish
from .framing import Frame
from .searching import SearchEntries
from .staging import Stage


def draw_own_pages(job: Job, frame: Frame) -> SearchEntries:
    """Put the author's pages in the site, with the files that they link to."""
    pages = dict(_pages(job))
    for address, page in pages.items():
        for path, file in page.files.items():
            job.results.write(f"{address}/{path}", content_of(file))
    return publish(job, frame, {at: (page.text, partial(_drawn, at, page)) for at, page in pages.items()})


def check_own_links(job: Job) -> None:
    """Raise InputError if a page of the author's links to a part of the site that is not there."""
    faults = [
        page.broken(link, lack)
        for _, page in _pages(job)
        for link, address in page.addresses.items()
        if (lack := _lack(job, address))
    ]
    if faults:
        raise InputError("\n".join(faults))


def _pages(job: Job) -> Iterator[tuple[str, Converted]]:
    names = job.config.site.pages
    return ((address_of(name), read_page(job.catalogue.folder, name, names)) for name in names)


def _drawn(address: str, page: Converted) -> dict[str, str]:
    stage = Stage()
    stage.page(address, "own", page.title, about=first_text(page.text, "p"), html=page.text)
    return stage.pages


def _lack(job: Job, address: str) -> str:
    """Return what the site lacks for an address to lead somewhere, or an empty text."""
    parts = urlsplit(f"/{address}")
    path, anchor = unquote(parts.path)[1:], unquote(parts.fragment)
    page = f"{path.rstrip('/')}/index.html".lstrip("/")
    if page not in job.results.readable:
        return "" if path in job.results.readable else f"this build has no {path}"
    is_anchor = anchor not in ("", "top") and "=" not in anchor  # A fragment may also carry an array.
    if is_anchor and not re.search(rf' (id|name)="{re.escape(escape(anchor))}"', job.results.read(page).decode()):
        return f"the page {path or '/'} has no heading #{anchor}"
    return ""
