"""analyses/<name>.json: the summaries of one analysis, order by order."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from costas.arrays.shapes import Batch
from costas.arrays.symmetry import SYMMETRIES, images_of
from costas.plugins.registry import Installed
from costas.plugins.running import measured_columns
from costas.plugins.types import Analysis

from ..engine.results import Result
from .job import Document, Job

SMALL_ORDERS = 12
CLASSES_TO_TRY = 24
"""Whether a field differs between images is tried on about this many classes of each order up to SMALL_ORDERS."""

_NO_VALUE: Document = {"min": None, "max": None, "mean": None, "min_at": [], "max_at": []}


def small_cases(entries: Sequence[Document]) -> list[list[int]]:
    """Choose, from the classes of an order's file, those on whose images the analyses are tried."""
    if not entries or len(entries[0]["permutation"]) > SMALL_ORDERS:
        return []
    constructed = [entry for entry in entries if entry["constructions"]]
    chosen = [entry for some in (constructed, entries) for entry in some[:: 1 + 2 * len(some) // CLASSES_TO_TRY]]
    return [entry["permutation"] for entry in chosen]


def write_analysis(
    job: Job, installed: Installed[Analysis], parts: Mapping[int, Result], cases: list[list[list[int]]]
) -> None:
    """Write an analysis's file.

    Args:
        job: The step.
        installed: The analysis.
        parts: What `summarised` returned at each order that has a class.
        cases: What `small_cases` returned at some orders.
    """
    by_image = job.answer("descriptions", [installed], cases, partial(_by_image, installed, cases), "images").value

    def document() -> Document:
        fields = rows_of(parts)
        constant = [name for name, rows in fields.items() if all(row["min"] == row["max"] for row in rows)]
        return {"name": installed.name, "constant": constant, "by_image": by_image, "fields": fields}

    key = [by_image, [(n, part.digest) for n, part in parts.items()]]
    job.write_json("analysis", key, document, f"analyses/{installed.name}.json")


def rows_of(results: Mapping[int, Result]) -> dict[str, list[Document]]:
    """Return each field's row for each order, given what `summarised` returned there."""
    parts = {n: result.value for n, result in results.items()}
    names = dict.fromkeys(name for part in parts.values() for name in part["summary"]["fields"])
    return {name: [_row(n, part, name) for n, part in parts.items()] for name in names}


def _row(order: int, part: Document, name: str) -> Document:
    summary = part["summary"]
    field = summary["fields"].get(name, _NO_VALUE)
    return {
        "order": order,
        "measured": summary["measured"],
        **{key: field[key] for key in _NO_VALUE},
        "source": summary["source"],
        "constructions": part["constructions"].get(name, {}),
    }


def _by_image(installed: Installed[Analysis], cases: list[list[list[int]]]) -> list[str]:
    """Return the fields that differ between two images of one of the small cases."""
    found: dict[str, bool] = {}
    for members in cases:
        for name, values in measured_columns(installed, _all_images(np.array(members, np.int64))).items():
            differs = any(not _alike(value, values[row % len(members)]) for row, value in enumerate(values))
            found[name] = found.get(name, False) or differs
    return [name for name, differs in found.items() if differs]


def _all_images(batch: Batch) -> Batch:
    return np.concatenate([images_of(batch, np.full(len(batch), index)) for index in range(len(SYMMETRIES))])


def _alike(one: Any, other: Any) -> bool:
    """Fractions that differ only by rounding, as sums taken in another sequence do, count as equal."""
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, abs_tol=1e-12)
    return bool(one == other)
