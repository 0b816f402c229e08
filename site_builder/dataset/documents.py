"""The steps that write the files which are drawn from other files of the dataset."""

from collections.abc import Callable
from importlib.metadata import version

from costas.catalogue.published import published
from costas.plugins.registry import DISTRIBUTION

from ..engine.results import Result
from .encoding import json_file
from .findings import findings_document
from .highlights import figures_document, notable_document
from .job import Document, Job
from .models import MODELS
from .near_misses import near_misses_document


def write_overviews(job: Job, outlines: list[Result]) -> None:
    """Write the index, the bibliography, and the files that choose from the orders."""
    site = job.config.site
    about = {"title": site.title, "url": site.url, "version": version(DISTRIBUTION), "highlight": site.highlight}
    key = [about, [outline.digest for outline in outlines]]
    _write(job, "index", lambda: about | {"orders": [outline.value["summary"] for outline in outlines]}, key)
    _write(job, "references", lambda: {"references": published("references.yml")["references"]})
    _write(job, "notable", lambda: notable_document(job.orders))
    _write(job, "figures", lambda: figures_document(job.orders))
    empty = [n for n, outline in enumerate(outlines, 1) if not outline.value["first"]]
    if "near-misses" in MODELS:
        _write(job, "near-misses", lambda: near_misses_document({n: job.orders[n] for n in empty}), empty)


def write_findings(job: Job) -> None:
    """Write findings.json, which may read any other JSON file but the manifest."""
    _write(job, "findings", lambda: findings_document(job.read, job.orders))


def _write(job: Job, kind: str, document: Callable[[], Document], key: object = None) -> None:
    """Write `<kind>.json`, unless the key and every file that it was drawn from are as before."""
    path = f"{kind}.json"
    shelf = job.shelf("dataset", __name__, kind)
    shelf.fetch(path, [job.config.last_order, key], lambda: job.write(path, json_file(kind, document())))
