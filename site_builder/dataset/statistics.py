"""Figures that are worked out from an order's file: its outliers, and its values by construction."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from .job import Document

FEWEST_FOR_QUARTILES = 20


def deficiency_of(entry: Document) -> int | None:
    """Return a class's deficiency, or None if that analysis is disabled."""
    value: int | None = entry["analyses"].get("deficiency", {}).get("value")
    return value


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


def group_counts(order: Document, analysis: str, field: str) -> list[tuple[list[str], Counter[int]]]:
    """Return the constructions of each group of an order's classes, with a field's values and their numbers of classes.

    The list is empty if the field is not in the order's `distributions`.
    """
    if field not in order["distributions"].get(analysis, {}):
        return []
    whole, *others = (Counter(dict(each["distributions"][analysis][field])) for each in (order, *order["groups"][1:]))
    counts = [whole - sum(others, Counter()), *others]
    return [(group["constructions"], each) for group, each in zip(order["groups"], counts, strict=True)]
