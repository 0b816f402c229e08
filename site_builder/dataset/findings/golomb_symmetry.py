"""Arrays that have the symmetry of a Golomb–Rickard array without being one.

In a field, 1 − 1/x = −(1 − x)/x. So on its torus, and seen from the crossing of its blank row and column, a Golomb
array z has z(i) − z(−i) = k·i + log(−1) for some k, and so has its transpose. A Golomb–Rickard array has a dot at
that crossing, which we call a centre.
"""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from costas.arrays.shapes import Batch

from ..job import Document
from ..statistics import deficiency_of

LEAST_ORDER = 10
"""Below this, arrays have a centre by chance."""


def golomb_symmetry(summaries: Sequence[Document], orders: Mapping[int, Document]) -> Document | None:
    """Search the complete orders that have Golomb–Rickard arrays for other classes with a centre.

    Returns:
        The orders searched and the classes found, or None if the build has no such order.
    """
    searched = [
        each["order"]
        for each in summaries
        if each["order"] >= LEAST_ORDER
        and (each["completeness"], each["listing"]) == ("complete", "full")
        and "golomb-rickard" in each["constructions"]
    ]
    found = []
    for n in searched:
        classes = orders[n]["classes"]
        centred = have_centres(np.array([entry["permutation"] for entry in classes]))
        for entry in (classes[k] for k in np.flatnonzero(centred)):
            if all(recipe["generator"] != "golomb-rickard" for recipe in entry["constructions"]):
                found.append({"order": n, "label": entry["label"], "deficiency": deficiency_of(entry)})
    return {"orders": searched, "classes": found} if searched else None


def have_centres(batch: Batch) -> NDArray[np.bool_]:
    """Tell for each array whether some dot is a centre: both its column and its row must reflect."""
    columns, rows = _reflecting(batch), _reflecting(np.argsort(batch))
    return np.asarray((columns & np.take_along_axis(rows, batch - 1, axis=1)).any(axis=1))


def _reflecting(batch: Batch) -> NDArray[np.bool_]:
    """Tell for each column of each array whether z(i) − z(−i) = k·i + log(−1), with i counted from that column."""
    n = batch.shape[1]
    log_of_minus_one = 0 if n % 2 else n // 2
    rows = batch.astype(np.int16)
    gaps = [np.roll(rows, -i, axis=1) - np.roll(rows, i, axis=1) - log_of_minus_one for i in range(1, n)]
    return np.asarray(np.all([(gap - i * gaps[0]) % n == 0 for i, gap in enumerate(gaps, 1)], axis=0))
