"""The step that builds the manual, and with it the theme's files and the page for addresses that do not exist."""

import json
import shutil
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

from costas.runtime.resources import resource_folder

from .dataset.job import Document, Job
from .mkdocs_run import run_mkdocs
from .site import INDEXES, SEARCH_INDEX


def build_manual(job: Job) -> Document:
    """Put the manual and the static files in the site, and return the manual's search index."""
    site = job.config.site
    return dict(job.shelf("MkDocs", __name__).fetch("manual/", [site.title, site.url], lambda: _build(job)).value)


def _build(job: Job) -> Document:
    job.results.write("assets/plotly.min.js", (files("plotly") / "package_data" / "plotly.min.js").read_bytes())
    with TemporaryDirectory(dir=job.scratch / "pages") as folder:
        source, out = Path(folder, "source"), Path(folder, "out")
        for file in job.results.outside.inputs.files(resource_folder("docs")):
            copy = source / "manual" / file.relative_to(resource_folder("docs"))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
        run_mkdocs(source, out, job.config.site)
        for file in out.rglob("*"):
            if file.is_file() and (path := file.relative_to(out).as_posix()) not in INDEXES:
                job.results.write(path, file.read_bytes())
        return dict(json.loads((out / SEARCH_INDEX).read_bytes()))
