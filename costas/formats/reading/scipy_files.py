"""A script that prints as JSON what is in a MAT-file or a saved sparse matrix, given on its standard input.

It runs in a process of its own, because SciPy's compiled readers can crash on a damaged file.
"""

import io
import json
import sys
from typing import Any

from scipy.io import loadmat, mmread
from scipy.sparse import issparse, load_npz


def listed(value: Any) -> Any:
    """Return an array as lists, and None for what cannot hold an array, such as a complex signal."""
    if issparse(value) and value.shape[0] * value.shape[-1] <= 1_000_000:
        value = value.toarray()
    elif issparse(value):  # It is too large to fill in, so its entries stand for it, as (column, row) pairs.
        rows, columns = value.nonzero()
        pairs = [[int(column), int(row)] for column, row in zip(columns, rows, strict=True)]
        return pairs if (value.data == 1).all() and value.shape == (len(pairs), len(pairs)) else [[-1], *pairs]
    return value.tolist() if hasattr(value, "tolist") and value.dtype.kind in "biufOU" else None


if __name__ == "__main__":
    read = {"mat": lambda file: loadmat(file, simplify_cells=True), "npz": load_npz, "mtx": mmread}[sys.argv[1]]
    print(json.dumps(read(io.BytesIO(sys.stdin.buffer.read())), default=listed))
