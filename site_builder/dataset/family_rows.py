"""The step that sweeps a family over some fields. Each field's row is cached by itself."""

import time
from functools import partial

from costas.plugins.family import Family
from costas.plugins.registry import Installed
from costas.sweeps import sweep_family

from ..engine.results import Result
from .job import Job

_BAND_WIDTH = 32
_SECONDS_WORTH_SAVING = 0.5

_LARGE_FIELD = 320
"""From about this size, a single field is seconds of work."""


def band_of(size: int) -> int:
    """Return the start of a field's band. A band is one step's work, and a large field is a band by itself."""
    return size if size >= _LARGE_FIELD else size - size % _BAND_WIDTH


def sweep_fields(job: Job, name: str, band: list[int]) -> list[Result]:
    """Return a family's row for each field of a band, or null where the family does not exist."""
    family = job.catalogue.registry.get(Family, name)
    shelf, rows = job.shelf("families", __name__, band_of(band[0]), plugins=[family], item=name), []
    for size in band:
        started = time.monotonic()
        rows.append(shelf.fetch(size, None, partial(_row, family, size)))
        if time.monotonic() - started > _SECONDS_WORTH_SAVING:
            job.results.save()  # A build that is stopped then resumes from the fields that it finished.
    return rows


def _row(family: Installed[Family], size: int) -> object:
    rows = list(sweep_family(family, [size], 1))
    return rows[0] if rows else None
