"""The step that builds the manual, and with it the theme's files and the page for addresses that do not exist."""

import json
import shutil
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

from costas.runtime.resources import resource_folder

from ..dataset.job import Document, Job
from .assets import addresses_of
from .indexes import INDEXES, SEARCH_INDEX
from .mkdocs_run import run_mkdocs


def build_manual(job: Job) -> Document:
    """Put the manual and the static files in the site, and return the manual's search index."""
    site = job.config.site
    return dict(job.cached("MkDocs", "manual/", [site.title, site.url], lambda: _build(job)).value)


def _build(job: Job) -> Document:
    job.results.write("assets/plotly.min.js", (files("plotly") / "package_data" / "plotly.min.js").read_bytes())
    with TemporaryDirectory(dir=job.scratch) as folder:
        source, out = Path(folder, "source"), Path(folder, "out")
        unwanted = shutil.ignore_patterns(".*", "*~", "__pycache__")
        shutil.copytree(resource_folder("docs"), source / "manual", ignore=unwanted, copy_function=shutil.copyfile)
        run_mkdocs(source, out, job.config.site)
        for file in out.rglob("*"):
            if file.is_file() and (path := file.relative_to(out).as_posix()) not in INDEXES:
                for address in addresses_of(path):
                    job.results.write(address, file.read_bytes())
        return dict(json.loads((out / SEARCH_INDEX).read_bytes()))
