"""A whole build: config, plugins, dataset, pages, site."""

from pathlib import Path

from costas.catalogue.known import Catalogue
from costas.errors import InputError, PluginError
from costas.plugins.registry import GROUPS, Registry
from costas.runtime.progress import say

from .cache import Cache
from .config import Config
from .dataset import write_dataset
from .dataset.job import Job
from .fingerprints import Fingerprints
from .output import replacing
from .pages import write_pages
from .site import build_site


def build(config: Config, folder: Path, out: Path, threads: int | None = None) -> None:
    """Build the catalogue of `folder`, which holds its imports and its cache, into `out`."""
    out = out.resolve()
    if folder.resolve().is_relative_to(out):
        raise InputError(f"{out} holds the catalogue itself; choose a folder of its own for --out")
    registry = Registry(config.plugins.disable)
    cache = Cache(folder / ".costas-cache" / "results")
    try:
        if faults := [fault for kind in GROUPS for fault in registry.load(kind).faults]:
            raise PluginError("\n".join(map(str, faults)))
        with replacing(out, say) as scratch:
            write_dataset(Job(config, Catalogue(folder, registry), cache, Fingerprints(), threads), scratch / "data")
            write_pages(scratch / "data", scratch / "pages")
            build_site(scratch / "pages", scratch / "site", config.site)
            (scratch / "data").rename(scratch / "site" / "data")
    except PluginError as error:
        advice = "Nothing was replaced. To build without a plugin, list it under plugins.disable in catalogue.yml."
        raise PluginError(f"{error}\n{advice}") from error
    cache.forget_unused()
