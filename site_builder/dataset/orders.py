"""The file of one order."""

from collections import Counter

import numpy as np

from costas.arrays.labels import label_of_canonical
from costas.arrays.shapes import Permutation
from costas.arrays.symmetry import orbit_sizes
from costas.catalogue.known import Entry
from costas.catalogue.measurement import analyse_batch
from costas.catalogue.published import published_classes
from costas.errors import CostasError
from costas.plugins.types import Analysis, Generator, Provenance

from . import statistics
from .coverage import Coverage, cover
from .job import Document, Job


def order_document(job: Job, order: int, withheld: list[str]) -> Document:
    """Return an order's file from the cache, or compute it. `withheld`: the disabled constructions."""
    full, test = order <= job.config.orders.listed_to, order <= job.config.orders.tested_to
    code = job.fingerprints.of([*job.plugins(Generator), *job.plugins(Analysis)])
    key = ["order", order, full, test, withheld, code, job.imported(order)]
    document: Document = job.cache.fetch(key, lambda: _computed(job, order, full, test, withheld))
    return document


def _computed(job: Job, order: int, full: bool, test: bool, withheld: list[str]) -> Document:
    tried = [each for each in job.catalogue.constructions if test or each.plugin.kind != "tested"]
    untried = sorted({*withheld, *(each.name for each in job.catalogue.constructions if each not in tried)})
    coverage = Coverage(job.catalogue.entries(order, tried)) if full else cover(job.catalogue, order, tried)
    entries, counted = coverage.entries, coverage.counted

    uncounted = [member for member in entries if member not in coverage.overlap]
    sizes = orbit_sizes(np.array(uncounted, dtype=np.int64).reshape(-1, order))
    class_count = len(uncounted) + counted.classes
    by_construction = Counter(recipe.generator for entry in entries.values() for recipe in entry.recipes)
    if coverage.counted_name:
        by_construction[coverage.counted_name] = counted.classes
    provenances = _provenances(job, order)
    classes = _classes(job, order, entries if full else _examples(entries), all_tried=not untried)
    return {
        "order": order,
        "completeness": _completeness(order, class_count, any(each.exhaustive for each in provenances.values())),
        "listing": "full" if full else "examples",
        "class_count": class_count,
        "array_count": int(sizes.sum()) + counted.arrays,
        "published_class_count": published_classes(order),
        "symmetric_count": int((sizes < 8).sum()) + (8 * counted.classes - counted.arrays) // 4,
        "sporadic_count": 0 if untried else sum(not entry.recipes for entry in entries.values()),
        "constructions": dict(sorted(by_construction.items())),
        "untried": untried,
        "deficiency": statistics.spread(classes) if full else None,
        "sources": _sources(entries, provenances),
        "outliers": statistics.outliers(classes) if full else None,
        "distributions": statistics.distributions(classes) if full else {},
        "classes": classes,
    }


def _completeness(order: int, class_count: int, searched: bool) -> str:
    published = published_classes(order)
    if published is None:
        return "complete" if searched else "open"
    if class_count > published:
        raise CostasError(f"order {order} has {class_count} verified classes, more than the published {published}")
    return "complete" if class_count == published else "partial"


def _examples(entries: dict[Permutation, Entry]) -> dict[Permutation, Entry]:
    """Keep the first class of each construction, and every class that none gives."""
    shown: set[str] = set()
    examples = {}
    for member, entry in entries.items():
        names = {recipe.generator for recipe in entry.recipes}
        if not names or names - shown:
            examples[member] = entry
            shown |= names
    return examples


def _classes(job: Job, order: int, entries: dict[Permutation, Entry], all_tried: bool) -> list[Document]:
    results = analyse_batch(np.array(list(entries), dtype=np.int64).reshape(-1, order), job.plugins(Analysis))
    return [
        {
            "label": label_of_canonical(member),
            "permutation": member,
            "constructions": [vars(recipe) for recipe in sorted(entry.recipes, key=lambda r: r.generator)],
            "sources": entry.sources,
            "sporadic": all_tried and not entry.recipes,
            "analyses": analyses,
        }
        for (member, entry), analyses in zip(entries.items(), results, strict=True)
    ]


def _provenances(job: Job, order: int) -> dict[str, Provenance]:
    found = {}
    for installed in job.catalogue.lists:
        with installed.blamed(f"in its provenance of order {order}"):
            if provenance := installed.plugin.provenance and installed.plugin.provenance(order):
                found[installed.name] = Provenance(str(provenance.statement), bool(provenance.exhaustive))
    return found


def _sources(entries: dict[Permutation, Entry], provenances: dict[str, Provenance]) -> list[Document]:
    counts = Counter(source for entry in entries.values() for source in entry.sources)
    statements = {name: provenance.statement for name, provenance in provenances.items()}
    statements |= {name: f"Verified here, and credited to: {name}" for name in counts if name not in statements}
    return [{"name": name, "statement": text, "classes": counts[name]} for name, text in statements.items()]
