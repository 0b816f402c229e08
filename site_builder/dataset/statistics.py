"""Summaries of the analyses over an order's classes."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from .job import Document

FEWEST_FOR_QUARTILES = 20


def deficiency_of(entry: Document) -> int | None:
    """Return a class's deficiency, or None if that analysis is disabled."""
    value: int | None = entry["analyses"].get("deficiency", {}).get("value")
    return value


def spread(classes: Sequence[Document]) -> Document | None:
    """Return the least, mean and greatest deficiency of some classes, or None if none has one."""
    values = [value for entry in classes if (value := deficiency_of(entry)) is not None]
    return {"min": min(values), "mean": round(sum(values) / len(values), 3), "max": max(values)} if values else None


def outliers(classes: Sequence[Document]) -> Document | None:
    """Find the unconstructed classes below Tukey's outer fence, Q1 − 3(Q3 − Q1), of their own deficiencies.

    Constructed classes are left out because theorems already explain their spikes.
    """
    values = {e["label"]: value for e in classes if not e["constructions"] and (value := deficiency_of(e)) is not None}
    if len(values) < FEWEST_FOR_QUARTILES:
        return None
    lower, upper = np.percentile(list(values.values()), [25, 75]).tolist()
    fence = lower - 3 * (upper - lower)
    return {"fence": fence, "labels": [label for label, value in values.items() if value < fence]}


def distributions(classes: Sequence[Document]) -> Document:
    """Return, for each whole-number field of each analysis, its values with their numbers of classes."""
    result: Document = {}
    for name, fields in classes[0]["analyses"].items() if classes else ():
        columns = {field: [entry["analyses"][name].get(field) for entry in classes] for field in fields}
        whole = {field: values for field, values in columns.items() if all(type(value) is int for value in values)}
        result[name] = {field: sorted(Counter(values).items()) for field, values in whole.items()}
    return result
