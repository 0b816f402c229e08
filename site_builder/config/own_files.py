"""Checking the files that a config names, before anything is built."""

import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from ..authored.files import MARKDOWN, address_of, read_page, read_stylesheet
from .addresses import TAKEN
from .settings import Site

Fault = tuple[tuple[str | int, ...], str]
"""A place in the config, and what is wrong there."""


def faulty_names(site: Site, folder: Path) -> Iterator[Fault]:
    """Yield each file that is missing or of the wrong kind, and each page that cannot have its address."""
    pages = {("site", "pages", i): name for i, name in enumerate(site.pages)}
    for place, name in (pages | {("site", "logo"): site.logo, ("site", "stylesheet"): site.stylesheet}).items():
        if (name or place in pages) and not (folder / name).is_file():
            yield place, f"there is no file {folder / name}"
    if site.logo and not _is_image(site.logo):
        yield ("site", "logo"), f"expected an image, such as an .svg or a .png, not {site.logo}"
    if site.stylesheet and Path(site.stylesheet).suffix.lower() != ".css":
        yield ("site", "stylesheet"), f"expected a .css file, not {site.stylesheet}"

    holders = dict.fromkeys(TAKEN, "a part of every site")
    for place, name in pages.items():
        address = address_of(name)
        if Path(name).suffix.lower() not in MARKDOWN:
            yield place, f"expected a Markdown file that ends in .md, not {name}"
        elif not re.fullmatch(r"\w[\w .-]*", address):
            yield place, f"{name} cannot give an address; name it with letters, digits and hyphens"
        elif holder := holders.get(address.lower()):  # Some file systems do not tell capitals apart.
            yield place, f"{name} would be at {address}/, which is taken by {holder}; rename the file"
        holders.setdefault(address.lower(), name)


def faulty_content(site: Site, folder: Path) -> Iterator[str]:
    """Yield a message for each page with no heading, and for each link that no build could make good."""
    starts = {"", *TAKEN, *map(address_of, site.pages)}
    for name in site.pages:
        page = read_page(folder, name, site.pages)
        if not page.title:
            yield f"{page.source}: it has no heading to be its title; begin it with a line such as '# About'"
        for link, address in page.addresses.items():
            path = unquote(re.split(r"[?#]", address)[0])
            if path.lower().endswith(MARKDOWN):
                yield page.broken(link, "it leads to none of the files in site.pages")
            elif path.partition("/")[0] not in starts:
                yield page.broken(link, "there is no such file, and no such address in the site")
    if site.stylesheet:
        sheet = read_stylesheet(folder, site.stylesheet)
        yield from (sheet.broken(link, "there is no such file") for link in sheet.addresses)


def _is_image(name: str) -> bool:
    return Path(name).suffix.lower() in (".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".ico")
