"""The steps that sweep a family, and write its file."""

from dataclasses import replace
from functools import cache, partial

from costas.plugins.family import Bound, Family
from costas.plugins.formulas import mathml
from costas.plugins.registry import Installed
from costas.plugins.running import checked_chunks
from costas.plugins.types import Candidate
from costas.sweeps import sweep_family
from costas.sweeps.rows import _bounds

from ..engine.cache import digest
from .job import Document, Job

_BAND_WIDTH = 32

_LARGE_FIELD = 320
"""From about this size, a single field is seconds of work."""


def band_of(size: int) -> int:
    """Return the start of a field's band. A band is one step's work, so a stopped build resumes from whole bands."""
    return size if size >= _LARGE_FIELD else size - size % _BAND_WIDTH


def sweep_fields(job: Job, name: str, band: list[int]) -> list[Document]:
    """Return a family's row for each field of a band at which it exists."""
    family = job.catalogue.registry.get(Family, name)
    return [row for size in band if (row := _row(job, family, size))]


def write_family(job: Job, name: str, bands: list[list[Document]]) -> None:
    """Write `families/<name>.json` from the rows of its bands."""
    family = job.catalogue.registry.get(Family, name)
    bounds = job.answer("families", [family], None, lambda: [_bound(family, each) for each in family.plugin.bounds])
    document = {"family": name, "bounds": bounds.value, "rows": [row for band in bands for row in band]}
    job.write_json("family", document, lambda: document, f"families/{name}.json")


def _row(job: Job, family: Installed[Family], size: int) -> Document | None:
    """The costly sweep depends on the members alone, so a third party's is done again only if they have changed."""
    chunks = cache(lambda: list(checked_chunks(family, partial(family.plugin.members, size), f"at {size}")))

    def hashes() -> object:
        return [(digest(chunk.batch.tobytes()), digest(chunk.parameters)) for chunk in chunks()]

    def swept() -> object:
        members = [Candidate(*pair) for chunk in chunks() for pair in zip(*chunk, strict=True)]
        fixed = replace(family, plugin=replace(family.plugin, members=lambda _: members, bounds=()))
        return next(iter(list(sweep_family(fixed, [size], 1))), None)

    members = None if family.built_in else job.answer("families", [family], None, hashes, (size, "members")).digest
    row: Document | None = job.cached("families", family.name, members, swept, size).value
    if row:
        bounds = partial(_bounds, family, size, row["regions"])
        row["bounds"] = job.answer("families", [family], row["regions"], bounds, (size, "bounds")).value
    return row


def _bound(family: Installed[Family], bound: Bound) -> Document:
    return {
        "title": str(bound.title),
        "regions": list(bound.regions),
        "exact": bool(bound.exact),
        "formula": bound.formula,
        "mathml": mathml(family, bound.formula),
        "reference": str(bound.reference),
    }
