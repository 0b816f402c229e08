"""The step that analyses the classes of a block of orders, and writes each order's files."""

from functools import cached_property, partial
from typing import NamedTuple

from costas.catalogue.published import published_classes
from costas.plugins.running import as_rows
from costas.plugins.types import Analysis, Generator

from ..engine.results import Result
from . import near_misses, statistics
from .classes import OrderClasses
from .encoding import json_file, with_field
from .exports import TablePart, as_text, table_part
from .job import Document, Job
from .measures import Measures
from .models.orders import OrderSummary
from .summaries import summary_fields


class WrittenOrder(NamedTuple):
    """What later steps need of an order, so that they do not have to parse its file."""

    order: int
    outline: Result
    """Its summary, the names of its sources, and its first class."""
    summaries: dict[str, Result]
    """By analysis, what `summarised` returned."""
    essentials: Result | None = None
    """If it is listed in full: what the built-in claims read of it."""
    table: Result | None = None
    """If it is listed in full and has classes: its rows of classes.csv."""


def write_orders(job: Job, block: list[OrderClasses]) -> list[WrittenOrder]:
    """Write `orders/<n>.json` for each order of a block, and `text/<n>.txt` for those that are listed."""
    return [_write_order(job, found) for found in block]


def _write_order(job: Job, found: OrderClasses) -> WrittenOrder:
    n, unconsulted = found.order, job.catalogue.registry.disabled_generators()
    order = _Order(job, found, unconsulted)
    if found.members:
        order.measures.take(job.plugins(Analysis))
    else:
        order.nearest = job.cached("near misses", n, None, partial(near_misses.nearest_field, n))
    values, summaries = order.measures.values, order.measures.summaries
    analyses = [(name, values[name].digest, summaries[name].digest) for name in values]
    results = [each and each.digest for each in (found.merged, found.orbits, order.nearest)]
    key = [results, order.full, unconsulted, analyses]
    outline = job.cached("orders", n, key, order.write)
    if not order.full:
        return WrittenOrder(n, outline, summaries)
    others = sorted(each.name for each in job.plugins(Generator) if not each.built_in and each.name in found.generators)
    essentials = job.cached("orders", n, [found.merged.digest, others], partial(order.essentials, others), "essentials")
    if not found.members:
        return WrittenOrder(n, outline, summaries, essentials)
    job.cached("orders", n, found.members, order.write_text, "text")
    return WrittenOrder(n, outline, summaries, essentials, job.cached("orders", n, key, order.table, "table"))


class _Order:
    """One order's document. Each part of it is made only when a result that needs it is not in the cache."""

    def __init__(self, job: Job, found: OrderClasses, unconsulted: list[str]) -> None:
        self._job, self._found, self._unconsulted = job, found, unconsulted
        self.full = found.order <= job.config.orders.listed_to
        self.measures = Measures(job, found, lambda: self._merged)
        self.nearest: Result | None = None

    def write(self) -> Document:
        document = self._document
        text, orbits = json_file("order", document), self._found.orbits
        self._job.write(f"orders/{self._found.order}.json", with_field(text, "orbits", orbits.text) if orbits else text)
        return {
            "summary": {name: document[name] for name in OrderSummary.model_fields if name in document},
            "sources": [source["name"] for source in document["sources"]],
            "first": document["classes"][0]["permutation"] if document["classes"] else None,
        }

    def essentials(self, left_out: list[str]) -> Document:
        """Return the order's counts and arrays, with the names of their constructions, less those left out."""
        merged, n = self._merged, self._found.order

        def essential(entry: Document) -> Document:
            names = (recipe["generator"] for recipe in entry["constructions"])
            recipes = [{"generator": name} for name in names if name not in left_out]
            return {"permutation": entry["permutation"], "constructions": recipes}

        return {name: merged[name] for name in ("array_count", "symmetric_count", "untried", "sources")} | {
            "order": n,
            "completeness": merged["completeness"],
            "constructions": {name: count for name, count in merged["constructions"].items() if name not in left_out},
            "classes": list(map(essential, merged["classes"])),
        }

    def write_text(self) -> None:
        self._job.write(f"text/{self._found.order}.txt", as_text(self._merged["classes"]).encode())

    def table(self) -> TablePart:
        return table_part(self._document["classes"])

    @cached_property
    def _merged(self) -> Document:
        return dict(self._found.merged.value)

    @cached_property
    def _document(self) -> Document:
        n, merged, classes = self._found.order, self._merged, self._merged["classes"]
        for entry in classes:
            entry["analyses"] = {}
        for name, columns in self.measures.values.items():
            for entry, fields in zip(classes, as_rows(columns.value), strict=True):
                entry["analyses"][name] = fields
        nearest = self.nearest and self.nearest.value
        return {
            "order": n,
            "completeness": merged["completeness"],
            "listing": "full" if self.full else "examples",
            "class_count": merged["class_count"],
            "array_count": merged["array_count"],
            "published_class_count": published_classes(n),
            "symmetric_count": merged["symmetric_count"],
            "sporadic_count": merged["sporadic_count"],
            "constructions": merged["constructions"],
            "untried": merged["untried"],
            "unconsulted": self._unconsulted,
            "sources": merged["sources"],
            "outliers": statistics.outliers(classes) if self.full else None,
            **summary_fields({name: part.value for name, part in self.measures.summaries.items()}),
            "classes": classes,
            **({"missing": merged["missing"]} if "missing" in merged else {}),
            **({"nearest": nearest} if nearest else {}),
        }
