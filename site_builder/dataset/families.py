"""The step that writes a family's file."""

from costas.plugins.family import Bound, Family
from costas.plugins.formulas import mathml
from costas.plugins.registry import Installed

from ..engine.cache import digest
from ..engine.results import Result
from .encoding import json_file
from .job import Document, Job


def write_family(job: Job, name: str, bands: list[list[Result]]) -> tuple[str, str]:
    """Write `families/<name>.json` from the rows of its bands. Return the name, and a hash of the rows."""
    family, rows = job.catalogue.registry.get(Family, name), [row for band in bands for row in band]

    def write() -> None:
        bounds = [_bound(family, bound) for bound in family.plugin.bounds]
        document = {"family": name, "bounds": bounds, "rows": [value for row in rows if (value := row.value)]}
        job.write(f"families/{name}.json", json_file("family", document))

    key = digest([row.digest for row in rows])
    job.shelf("dataset", __name__, plugins=[family]).fetch(f"families/{name}.json", key, write)
    return name, key


def _bound(family: Installed[Family], bound: Bound) -> Document:
    return {
        "title": str(bound.title),
        "regions": list(bound.regions),
        "exact": bool(bound.exact),
        "formula": bound.formula,
        "mathml": mathml(family, bound.formula),
        "reference": str(bound.reference),
    }
