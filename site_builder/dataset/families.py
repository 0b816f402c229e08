"""The files of the families, swept in the background."""

import threading
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing
from typing import Self

from costas.plugins.family import Family, field_sizes
from costas.plugins.formulas import mathml
from costas.plugins.registry import Installed
from costas.runtime.progress import meter
from costas.sweeps import sweep_family

from .job import Document, Job


class Sweeps:
    """Starts on entry. Each field's row is cached as soon as it is known, so a stopped build loses little."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._families = [(each, job.fingerprints.of([each])) for each in job.plugins(Family)]
        self._abandoned, self._thread = threading.Event(), ThreadPoolExecutor(1)
        self._state = ""

    def __enter__(self) -> Self:
        self._futures = [self._thread.submit(self._document, *family) for family in self._families]
        return self

    def __exit__(self, *_: object) -> None:
        self._abandoned.set()
        self._thread.shutdown(cancel_futures=True)

    def documents(self) -> dict[str, Document]:
        """Wait for the sweeps, and return each family's file."""
        with meter("families") as update:
            for done, future in enumerate(self._futures):
                while wait([future], timeout=0.2).not_done:
                    update(done, len(self._futures), self._state)
                future.result()
            update(len(self._futures), len(self._futures), "")
        return {future.result()["family"]: future.result() for future in self._futures}

    def _document(self, installed: Installed[Family], code: list[str]) -> Document:
        cache, settings = self._job.cache, self._job.config.families
        last = min(settings.primes_to, settings.limits.get(installed.name, settings.primes_to))
        rows = {q: cache.get(["family", code, q]) for q in field_sizes(installed.plugin, range(last + 1))}
        missing = [q for q, row in rows.items() if row is None]
        with closing(sweep_family(installed, missing, self._job.threads)) as sweep:
            for row in sweep:
                rows[row["prime"]] = cache.put(["family", code, row["prime"]], row)
                self._state = f"{installed.name} at {row['prime']}"
                if self._abandoned.is_set():
                    break
        bounds = [
            {"title": str(bound.title), "regions": list(bound.regions), "exact": bool(bound.exact)}
            | {
                "formula": bound.formula,
                "mathml": mathml(installed, bound.formula),
                "reference": str(bound.reference),
            }
            for bound in installed.plugin.bounds
        ]
        return {"family": installed.name, "bounds": bounds, "rows": [row for row in rows.values() if row]}
