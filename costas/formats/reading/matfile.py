"""A script that prints the numeric variables of the MAT-file on its standard input as JSON.

It runs in a process of its own, because SciPy's compiled reader can crash on a damaged file.
"""

import io
import json
import sys
from typing import Any

_MOST_SPARSE_CELLS = 20_000_000


def _as_json(value: Any) -> Any:
    """Return an array as lists, and None for what cannot hold an array, such as a complex signal."""
    if hasattr(value, "toarray") and value.shape[0] * value.shape[1] <= _MOST_SPARSE_CELLS:
        value = value.toarray()
    return value.tolist() if hasattr(value, "tolist") and value.dtype.kind in "biufOU" else None


if __name__ == "__main__":
    from scipy.io import loadmat

    variables = loadmat(io.BytesIO(sys.stdin.buffer.read()), simplify_cells=True)
    print(json.dumps({name: value for name, value in variables.items() if name[:2] != "__"}, default=_as_json))
