"""All that a build reads, as a few coarse hashes. Taking them loads no plugin and no large library."""

import re
import sys
import time
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

import costas
from costas.runtime.resources import resource_folder

from .engine.cache import Cache, digest
from .engine.sources import Sources

MATHEMATICS, PAGES, MANUAL = "mathematics", "pages", "manual"

_KEYS_OF_FILES = re.compile(rb'(pages|logo|stylesheet)(?!: (""|\[\]))')


class Request(NamedTuple):
    """The options of `costas build` that decide what the site holds."""

    config: Path | None
    """None stands for the default config."""
    out: Path
    max_order: int | None = None
    url: str | None = None

    @property
    def folder(self) -> Path:
        """The catalogue's folder, which holds its imports and its cache."""
        return self.config.parent if self.config else Path()

    @property
    def cache(self) -> Cache:
        """The catalogue's cache."""
        return Cache(self.folder.absolute() / ".costas-cache" / "results")


class Inputs:
    """The state of the code, the installed packages and the catalogue's own files, when a build starts."""

    def __init__(self, request: Request) -> None:
        self.started = time.time_ns()
        libraries, third_parties = _installed_packages()
        paths = own_sources()
        mathematics = Sources(paths[MATHEMATICS], [sys.version, libraries])
        pages = Sources(paths[PAGES], base=mathematics)
        manual = Sources(paths[MANUAL], base=pages)
        self.code = {MATHEMATICS: mathematics, PAGES: pages, MANUAL: manual}
        """What each kind of step depends on."""
        self.catalogue = Sources(_settings_and_imports(request), third_parties)
        """The config, the imports, and which plugins are installed."""
        self._authored = Sources(_authored_files(request.config), base=self.catalogue)
        self.has_third_parties = bool(third_parties)
        self.digest = digest([manual.digest, self._authored.digest, request.max_order, request.url])

    def edited(self) -> bool:
        """Tell whether a file has changed since it was hashed."""
        return self.code[MANUAL].edited() or self._authored.edited()


def config_or_default(config: Path | None) -> Path | None:
    """Return the given config, or else the catalogue.yml of the current folder if there is one."""
    return config or (Path("catalogue.yml") if Path("catalogue.yml").exists() else None)


def catalogue_files(request: Request) -> list[Path]:
    """Return the config, the default config, the folder of imports, and the files that the author adds to the site."""
    return [*_settings_and_imports(request), *_authored_files(request.config)]


def _settings_and_imports(request: Request) -> list[Path]:
    config = request.config or Path("catalogue.yml")
    return [config.absolute(), resource_folder("defaults") / "catalogue.yml", request.folder.absolute() / "imports"]


def _authored_files(config: Path | None) -> list[Path]:
    """Parsing a config loads NumPy, so that is done only if it has one of the keys, and not as an empty default."""
    with suppress(OSError):  # The build will report it.
        if config and _KEYS_OF_FILES.search(config.read_bytes().replace(b"\0", b"")):
            from .authored.listing import authored_files

            return authored_files(config.absolute())
    return []


def own_sources() -> dict[str, list[Path]]:
    """Return the files and folders that make the dataset, those that the pages add, and those that the manual adds."""
    core, builder, templates = Path(costas.__file__).parent, Path(__file__).parent, resource_folder("templates")
    pages = [builder / "pages", templates, resource_folder("defaults") / "mkdocs.yml"]
    manual = [resource_folder("docs")]
    beside = [builder.with_name("generators"), builder.with_name("analyses"), resource_folder("data")]
    # In a wheel, all the other folders are inside the core's.
    apart = {*pages, *manual, builder, resource_folder("defaults"), core / "__pycache__", builder / "__pycache__"}
    return {MATHEMATICS: sorted({*core.iterdir(), *builder.iterdir(), *beside} - apart), PAGES: pages, MANUAL: manual}


def _installed_packages() -> tuple[list[str], list[str]]:
    """Return a hash of each installed package's metadata: of the libraries, and of the third parties with plugins."""
    libraries, third_parties = set[str](), set[str]()
    for package in metadata.distributions():
        entry_points = package.read_text("entry_points.txt") or ""
        is_third_party = "[costas." in entry_points and package.name != "costas-atlas"
        about = digest([package.read_text("METADATA") or package.read_text("PKG-INFO"), entry_points])
        (third_parties if is_third_party else libraries).add(about)
    return sorted(libraries), sorted(third_parties)
