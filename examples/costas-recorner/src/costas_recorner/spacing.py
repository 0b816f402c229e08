"""How close two dots come, which matters where a filter leaks into neighbouring cells."""

from typing import Any

import numpy as np

from costas import Analysis


def measure(batch: np.ndarray) -> dict[str, Any]:
    n = batch.shape[1]
    closest = np.full(len(batch), 2 * n - 2)
    for gap in range(1, n):
        if gap >= closest.max():
            break
        closest = np.minimum(closest, gap + np.abs(batch[:, gap:] - batch[:, :-gap]).min(axis=1))
    return {"closest": closest}


analysis = Analysis(
    name="spacing",
    title="Spacing",
    summary="The least distance between two dots, in steps along rows and columns.",
    formula=r"\min_{i < j} \left( j - i + |f(j) - f(i)| \right)",
    fields={"closest": "the distance between the closest two dots"},
    measure=measure,
)
