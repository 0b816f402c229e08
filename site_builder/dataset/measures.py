"""Running the analyses at one order, and choosing how each is summarised.

Every analysis measures the classes that the order's file writes out. If those are not all its classes, then up to
`measured_to` the rest are measured too. Past that, a built-in analysis may have a stored tally of them all.
"""

from collections.abc import Callable, Iterable
from functools import cached_property, partial

import numpy as np

from costas.arrays.shapes import Batch
from costas.catalogue.dataset import PublishedOrder
from costas.plugins.registry import Installed
from costas.plugins.running import measured_columns
from costas.plugins.types import Analysis

from ..engine.results import Result
from .classes import OrderClasses
from .job import Document, Job
from .models.common import SCHEMA_VERSION
from .stored_tallies import agrees, read_tallies
from .summaries import summarised
from .tallies import EveryClass, Population, Tally, as_columns


class Measures:
    """The analyses' results at an order that has classes. `merged` returns the value of `found.merged`."""

    def __init__(self, job: Job, found: OrderClasses, merged: Callable[[], Document]) -> None:
        self._job, self._found, self._merged = job, found, merged
        self.values: dict[str, Result] = {}
        """By analysis and field, a value for each class that is written out."""
        self.summaries: dict[str, Result] = {}
        """By analysis, what `summarised` returned."""

    def take(self, analyses: Iterable[Installed[Analysis]]) -> None:
        """Fill `values` and `summaries`."""
        job, found, n = self._job, self._found, self._found.order
        measure_all = job.config.orders.listed_to < n <= job.config.measured_to
        for each in analyses:
            values = job.answer("analyses", [each], found.members, partial(self._values, each), n)
            key = [found.merged.digest, found.orbits and found.orbits.digest, values.digest, each.built_in]
            self.values[each.name] = values
            self.summaries[each.name] = (
                job.answer("analyses", [each], key, partial(self._summary, each, True), (n, "every class"))
                if measure_all
                else job.cached("orders", n, key, partial(self._summary, each, False), ("summary", each.name))
            )

    def _values(self, analysis: Installed[Analysis]) -> Document:
        return measured_columns(analysis, self._batch)

    def _summary(self, analysis: Installed[Analysis], measure_all: bool) -> Document:
        order, columns = self._merged(), as_columns(self.values[analysis.name].value)
        if len(order["classes"]) == order["class_count"]:
            return summarised(self._written_out.tally(columns), "measured", order)
        if measure_all and "missing" not in order:
            # The build's other workers have the other cores.
            return summarised(self._every_class.tally(analysis, columns, threads=1), "measured", order)
        if analysis.built_in and (stored := self._stored.get(analysis.name)) and agrees(stored, columns):
            return summarised(stored, "stored", order)
        return summarised(self._written_out.tally(columns), "examples", order)

    @cached_property
    def _batch(self) -> Batch:
        return np.array([entry["permutation"] for entry in self._merged()["classes"]], dtype=np.int64)

    @cached_property
    def _written_out(self) -> Population:
        return Population.of_entries(self._merged()["classes"])

    @cached_property
    def _with_orbits(self) -> Document:
        orbits = self._found.orbits
        return self._merged() | {"order": self._found.order, "orbits": orbits.value if orbits else []}

    @cached_property
    def _every_class(self) -> EveryClass:
        entries = [entry | {"analyses": {}} for entry in self._with_orbits["classes"]]
        document = self._with_orbits | {"schema_version": SCHEMA_VERSION, "classes": entries}
        return EveryClass(PublishedOrder(document, f"order {self._found.order}"))

    @cached_property
    def _stored(self) -> dict[str, Tally]:
        return read_tallies(self._with_orbits)
