"""The step that analyses the classes of a block of orders, and writes each order's files."""

from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from costas.arrays.shapes import Batch
from costas.catalogue.published import published_classes
from costas.errors import CostasError
from costas.plugins.running import as_rows

from ..engine.results import Result
from . import near_misses, statistics
from .classes import OrderClasses
from .encoding import json_file
from .exports import TablePart, as_text, table_part
from .fields import hashes_of_classes, hashes_of_fields
from .job import Document, Job, block_of
from .measurements import Measurements
from .models.orders import OrderSummary


class WrittenOrder(NamedTuple):
    """What later steps need of an order, so that they do not have to parse its file."""

    order: int
    outline: Result
    """Its summary, the names of its sources, and its first class."""
    fields: Result | None
    """If it is listed in full: a hash of each of its fields, for the claims."""
    table: Result | None
    """If it is listed in full and has classes: its rows of classes.csv."""


def write_orders(job: Job, block: list[OrderClasses]) -> list[WrittenOrder]:
    """Write `orders/<n>.json` for each order of a block, and `text/<n>.txt` for those that are listed."""
    first = block_of(block[0].order)
    measurements, shelf = Measurements(job, first), job.shelf("orders", __name__, first)
    misses = job.shelf("near misses", near_misses.__name__, first)
    unconsulted = job.catalogue.registry.disabled_generators()
    written = []
    for found in block:
        n, order = found.order, _Order(job, found, unconsulted)
        if found.members:
            order.analyses = measurements.of(n, found.members, order.batch)
        else:
            order.nearest = misses.fetch(n, None, partial(near_misses.nearest_field, n))
        analyses = [(name, each.digest) for name, each in order.analyses.items()]
        key = [found.merged.digest, order.full, unconsulted, analyses, order.nearest and order.nearest.digest]
        outline = shelf.fetch(n, key, order.write)
        fields = table = None
        if order.full:
            of_classes = shelf.fetch((n, "fields of classes"), found.merged.digest, order.class_hashes)
            fields = shelf.fetch((n, "fields"), key, partial(order.hashes, of_classes))
        if order.full and found.members:
            shelf.fetch((n, "text"), found.members, order.write_text)
            table = shelf.fetch((n, "table"), key, order.table)
        written.append(WrittenOrder(n, outline, fields, table))
    return written


def gather_outlines(job: Job, blocks: list[list[WrittenOrder]]) -> list[Result]:
    """Return the outline of every order."""
    return [order.outline for block in blocks for order in block]


class _Order:
    """One order's document. Each part of it is made only when a result that needs it is not in the cache."""

    def __init__(self, job: Job, found: OrderClasses, unconsulted: list[str]) -> None:
        self._job, self._found, self._unconsulted = job, found, unconsulted
        self.full = found.order <= job.config.orders.listed_to
        self.analyses: dict[str, Result] = {}
        self.nearest: Result | None = None

    def batch(self) -> Batch:
        return self._batch

    def write(self) -> Document:
        document = self._document
        self._job.write(f"orders/{self._found.order}.json", json_file("order", document))
        return {
            "summary": {name: document[name] for name in OrderSummary.model_fields if name in document},
            "sources": [source["name"] for source in document["sources"]],
            "first": document["classes"][0]["permutation"] if document["classes"] else None,
        }

    def class_hashes(self) -> dict[str, str]:
        return hashes_of_classes(self._merged["classes"])

    def hashes(self, of_classes: Result) -> Document:
        of_analyses = {name: each.digest for name, each in self.analyses.items()}
        return hashes_of_fields(self._document, of_classes.value, of_analyses)

    def write_text(self) -> None:
        self._job.write(f"text/{self._found.order}.txt", as_text(self._merged["classes"]).encode())

    def table(self) -> TablePart:
        return table_part(self._document["classes"])

    @cached_property
    def _merged(self) -> Document:
        return dict(self._found.merged.value)

    @cached_property
    def _batch(self) -> Batch:
        return np.array([entry["permutation"] for entry in self._merged["classes"]], dtype=np.int64)

    @cached_property
    def _document(self) -> Document:
        n, merged, classes = self._found.order, self._merged, self._merged["classes"]
        for entry in classes:
            entry["analyses"] = {}
        for name, columns in self.analyses.items():
            for entry, fields in zip(classes, as_rows(columns.value), strict=True):
                entry["analyses"][name] = fields
        nearest = self.nearest and self.nearest.value
        return {
            "order": n,
            "completeness": _completeness(n, merged["class_count"], merged["searched"]),
            "listing": "full" if self.full else "examples",
            "class_count": merged["class_count"],
            "array_count": merged["array_count"],
            "published_class_count": published_classes(n),
            "symmetric_count": merged["symmetric_count"],
            "sporadic_count": merged["sporadic_count"],
            "constructions": merged["constructions"],
            "untried": merged["untried"],
            "unconsulted": self._unconsulted,
            "deficiency": statistics.spread(classes) if self.full else None,
            "sources": merged["sources"],
            "outliers": statistics.outliers(classes) if self.full else None,
            "distributions": statistics.distributions(classes) if self.full else {},
            "classes": classes,
            **({"nearest": nearest} if nearest else {}),
        }


def _completeness(order: int, class_count: int, searched: bool) -> str:
    published = published_classes(order)
    if published is None:
        return "complete" if searched else "open"
    if class_count > published:
        raise CostasError(f"order {order} has {class_count} verified classes, more than the published {published}")
    return "complete" if class_count == published else "partial"
