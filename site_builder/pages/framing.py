"""The step that settles what stands around every page: the name, the logo, the menu and the credit."""

from pathlib import Path
from typing import NamedTuple

from ..authored.files import address_of, content_of, read_page, read_stylesheet
from ..config.addresses import MENU, PAGES, PLUGIN_FOLDERS
from ..config.settings import is_own_catalogue
from ..dataset.job import Job
from ..engine.cache import digest
from .assets import assets_hash


class Frame(NamedTuple):
    """All that the theme shows besides a page itself. Every page is made again when it changes."""

    title: str
    url: str
    description: str
    authors: list[str]
    is_own: bool
    """The catalogue is somebody's own, and not Costas Atlas itself."""
    menu: list[tuple[str, str]]
    """The address and the word of each entry."""
    empty: list[str]
    """The addresses of the sections that have nothing in them."""
    assets: str
    """The hash in the addresses of the theme's scripts and styles."""
    logo: str
    stylesheet: str
    """The paths of the author's logo and stylesheet in the site. Each may be empty."""


def make_frame(job: Job) -> Frame:
    """Put the author's logo and stylesheet in the site, and return the frame."""
    site, folder, empty = job.config.site, job.catalogue.folder, _empty_sections(job)
    logo = stylesheet = ""
    if site.logo:
        logo = _add(job, f"logo{Path(site.logo).suffix.lower()}", content_of(folder / site.logo), {})
    if site.stylesheet:
        sheet = read_stylesheet(folder, site.stylesheet)
        stylesheet = _add(job, "own.css", sheet.text.encode(), sheet.files)
    is_own, menu = is_own_catalogue(site.title, site.authors), _menu(job, empty)
    return Frame(
        site.title, site.url, site.description, site.authors, is_own, menu, empty, assets_hash(), logo, stylesheet
    )


def _add(job: Job, name: str, content: bytes, linked: dict[str, Path]) -> str:
    """Put a file and those that it links to in a folder named by their hash, and return the file's path."""
    files = {name: content} | {path: content_of(file) for path, file in linked.items()}
    folder = f"assets/own-{digest({path: digest(each) for path, each in files.items()})[:12]}"
    for path, each in files.items():
        job.results.write(f"{folder}/{path}", each)
    return f"{folder}/{name}"


def _menu(job: Job, empty: list[str]) -> list[tuple[str, str]]:
    """By default the author's pages come first. A plugin that is disabled has no page, and so no entry."""
    site, plugins = job.config.site, job.shared("plugins.json")
    own = {address_of(name): read_page(job.catalogue.folder, name, site.pages).title for name in site.pages}
    words = PAGES | own
    words |= {f"{kind}/{each['name']}": each["title"] for kind in PLUGIN_FOLDERS.values() for each in plugins[kind]}
    wanted = dict.fromkeys([*own, *MENU] if site.menu is None else site.menu)
    return [(address, words[address]) for address in wanted if address in words and address not in empty]


def _empty_sections(job: Job) -> list[str]:
    def holds(name: str) -> bool:
        return any(part for part in job.read(f"{name}.json").values() if isinstance(part, list | dict))

    plugins = job.shared("plugins.json")
    filled = {name: holds(name) for name in ("claims", "designs", "findings", "near-misses", "notable")}
    filled["families"] = any(job.read(f"families/{each['name']}.json")["rows"] for each in plugins["families"])
    return [address for address, is_filled in filled.items() if not is_filled]
