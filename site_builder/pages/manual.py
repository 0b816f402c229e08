"""The step that builds the manual, and with it the theme's files and the page for addresses that do not exist."""

import shutil
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

from costas.runtime.resources import resource_folder

from ..dataset.job import Job
from .assets import addresses_of
from .framing import Frame
from .indexes import SITEMAPS
from .mkdocs_run import run_mkdocs
from .searching import SearchEntries, search_entries

_LIBRARIES = {
    "assets/plotly.min.js": ("plotly", "package_data/plotly.min.js"),
    "search/lunr.js": ("mkdocs", "contrib/search/templates/search/lunr.js"),
}
"""Where each library of the site's scripts goes, and the package that brings it."""


def build_manual(job: Job, frame: Frame) -> SearchEntries:
    """Put the manual and the static files in the site."""
    return dict(job.cached("MkDocs", "manual/", frame, lambda: _build(job, frame)).value)


def _build(job: Job, frame: Frame) -> SearchEntries:
    for path, (package, within) in _LIBRARIES.items():
        job.results.write(path, files(package).joinpath(within).read_bytes())
    entries = {}
    with TemporaryDirectory(dir=job.scratch) as folder:
        source, out = Path(folder, "source"), Path(folder, "out")
        unwanted = shutil.ignore_patterns(".*", "*~", "__pycache__")
        shutil.copytree(resource_folder("docs"), source / "manual", ignore=unwanted, copy_function=shutil.copyfile)
        run_mkdocs(source, out, frame)
        for file in sorted(out.rglob("*")):
            if file.is_file() and (path := file.relative_to(out).as_posix()) not in SITEMAPS:
                for address in addresses_of(path):
                    job.results.write(address, file.read_bytes())
                if file.name == "index.html":
                    location = path.removesuffix(file.name)
                    entries[location] = search_entries(location, file.read_text(encoding="utf-8"))
    return entries
