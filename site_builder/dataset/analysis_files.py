"""analyses/<name>.json: the summaries of one analysis, order by order."""

import math
from collections.abc import Mapping
from functools import cache, partial
from itertools import cycle, permutations
from typing import Any

import numpy as np

from costas.arrays.check import costas_mask
from costas.arrays.shapes import Batch
from costas.arrays.symmetry import SYMMETRIES, canonical_batch, images_of
from costas.plugins.registry import Installed
from costas.plugins.running import measured_columns
from costas.plugins.types import Analysis

from ..engine.results import Result
from .job import Document, Job
from .summaries import SMALL_ORDER

EVERY_ARRAY_TO = 7
"""Whether a field differs between images is tried on every Costas array up to this order, and on the small classes
that hold a record. A rare difference, such as that of the least hop, shows only at a record."""

_NO_VALUE: Document = {"min": None, "max": None, "mean": None, "min_at": [], "max_at": []}


def write_analysis(job: Job, installed: Installed[Analysis], parts: Mapping[int, Result]) -> None:
    """Write an analysis's file, given what `summarised` returned at each order that has a class."""
    holders = [each for n, part in parts.items() if n <= SMALL_ORDER and (each := part.value["holder_arrays"])]
    by_image = job.answer("descriptions", [installed], holders, partial(_by_image, installed, holders), "images").value

    def document() -> Document:
        fields = rows_of(parts)
        constant = [
            name
            for name, rows in fields.items()
            if all(row["min"] == row["max"] and "nulls" not in row for row in rows)
        ]
        return {"name": installed.name, "constant": constant, "by_image": by_image, "fields": fields}

    key = [by_image, [(n, part.digest) for n, part in parts.items()]]
    job.write_json("analysis", key, document, f"analyses/{installed.name}.json")


def rows_of(results: Mapping[int, Result]) -> dict[str, list[Document]]:
    """Return each field's row for each order, given what `summarised` returned there."""
    parts = {n: result.value for n, result in results.items()}
    names = dict.fromkeys(name for part in reversed(parts.values()) for name in part["summary"]["fields"])
    return {name: [_row(n, part, name) for n, part in parts.items()] for name in names}


def _row(order: int, part: Document, name: str) -> Document:
    summary = part["summary"]
    field = summary["fields"].get(name, _NO_VALUE)
    return {
        "order": order,
        "measured": summary["measured"],
        **{key: field[key] for key in (*_NO_VALUE, "nulls") if key in field},
        "source": summary["source"],
        "constructions": part["constructions"].get(name, {}),
    }


def _by_image(installed: Installed[Analysis], holders: list[list[list[int]]]) -> list[str]:
    """Return the fields that differ between two images of a small array. `holders` has some arrays for each order."""
    found: dict[str, bool] = {}
    for batch in [*map(_every_class, range(2, EVERY_ARRAY_TO + 1)), *(np.array(each, np.int64) for each in holders)]:
        images = np.concatenate([images_of(batch, np.full(len(batch), index)) for index in range(len(SYMMETRIES))])
        for name, values in measured_columns(installed, images).items():
            found[name] = found.get(name, False) or not all(map(_alike, values, cycle(values[: len(batch)])))
    return [name for name, differs in found.items() if differs]


@cache
def _every_class(order: int) -> Batch:
    """Return those of a small order, whichever of them the catalogue holds."""
    candidates = np.array(list(permutations(range(1, order + 1))), np.int64)
    return np.unique(canonical_batch(candidates[costas_mask(candidates)])[0], axis=0)


def _alike(one: Any, other: Any) -> bool:
    """Fractions that differ only by rounding, as sums taken in another sequence do, count as equal."""
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, abs_tol=1e-12)
    return bool(one == other)
