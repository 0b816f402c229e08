"""The steps that sweep a family, recount its stored rows, and write its file."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from costas.plugins.family import Bound, Family
from costas.plugins.formulas import mathml
from costas.plugins.registry import Installed
from costas.sweeps import measure
from costas.sweeps.members import members_of
from costas.sweeps.rows import make_row
from costas.sweeps.stored import stored_rows
from costas.sweeps.tasks import Maxima

from ..engine.results import Result
from .job import Document, Job

_BAND_WIDTH = 32

_LARGE_FIELD = 320
"""From about this size, a single field is seconds of work."""


def band_of(size: int) -> int:
    """Return the start of a field's band. A band is one step's work, so a stopped build resumes from whole bands."""
    return size if size >= _LARGE_FIELD else size - size % _BAND_WIDTH


def sweep_fields(job: Job, name: str, band: list[int]) -> list[Result]:
    """Return a family's rows over a band of fields. Each result is a list of rows."""
    family = job.catalogue.registry.get(Family, name)
    return [row for size in band if (row := _swept(job, family, size))]


def recount_stored(job: Job, name: str, after: int, last: int) -> list[Result]:
    """Return a built-in family's stored rows past the fields that are swept, as `sweep_fields` would."""
    family = job.catalogue.registry.get(Family, name)
    return [job.cached("stored rows", name, [after, last], partial(stored_rows, family, after, last))]


def write_family(job: Job, name: str, steps: list[list[Result]]) -> None:
    """Write `families/<name>.json`."""
    family, parts = job.catalogue.registry.get(Family, name), [part for step in steps for part in step]
    bounds = job.answer("families", [family], None, lambda: [_bound(family, each) for each in family.plugin.bounds])

    def document() -> Document:
        return {"family": name, "bounds": bounds.value, "rows": [row for part in parts for row in part.value]}

    job.write_json("family", [each.digest for each in (bounds, *parts)], document, f"families/{name}.json")


def _swept(job: Job, family: Installed[Family], size: int) -> Result | None:
    """The costly sweep depends on the members alone, so a third party's is done again only if they have changed."""
    members: Callable[[], Any] = cache(partial(members_of, family, size))
    hashed = job.answer("families", [family], None, lambda: members() and members().digest, (size, "members")).value
    if not hashed:
        return None
    maxima = job.cached("families", family.name, hashed, lambda: measure(members()), (size, "maxima"))

    def rows() -> object:
        return [make_row(family, size, members(), Maxima.from_json(maxima.value))]

    return job.answer("families", [family], maxima.digest, rows, size)


def _bound(family: Installed[Family], bound: Bound) -> Document:
    return {
        "title": str(bound.title),
        "regions": list(bound.regions),
        "exact": bool(bound.exact),
        "formula": bound.formula,
        "mathml": mathml(family, bound.formula),
        "reference": str(bound.reference),
    }
