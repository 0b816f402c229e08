"""The variables in a file that Octave saved as text."""

import re
from collections.abc import Iterator
from math import prod
from typing import Any

import numpy as np

SAVED_BY_OCTAVE = re.compile(r"\s*(?:#.*\n)*?# name: \S+\n# type: ")
_VARIABLE = re.compile(r"(?m)^# name: (.+)\n# type: (.+)\n((?:# (?!name)\w+: .*\n)*)((?:(?!# name: ).*\n?)*+)")


def octave_variables(text: str) -> Iterator[tuple[str, Any]]:
    """Yield the name and the value of each string and real matrix. A struct's field has a name such as `radio.sync`."""
    variables = _VARIABLE.findall(text)
    holders: list[str] = []  # For each part that is still to come, the name of the variable that holds it.
    for label, kind, header, body in variables:
        holder, sizes = holders.pop() if holders else "", dict(re.findall(r"# (\w+): (\w+)", header))
        name = holder if holder and label in ("<cell-element>", "index_value") else f"{holder}.{label}".lstrip(".")
        if kind.endswith("string"):
            yield name, body
        elif kind.endswith("matrix") and not re.search("complex|diagonal|null", kind):
            yield name, _matrix(np.array(body.partition("#")[0].replace("NA", "NaN").split(), float), sizes)
        elif kind.endswith(("cell", "struct", "lazy_index")):  # The last is what `sort` gives, and has one part.
            counts = re.findall(r"# (?:rows|columns|length): (\d+)", header + body) or body.split()
            holders += [name] * min(prod(map(int, counts)), len(variables))


def _matrix(numbers: Any, header: dict[str, str]) -> Any:
    if "ndims" in header:  # The sizes come first, and then the entries, column by column.
        sizes, entries = np.split(numbers, [int(header["ndims"])])
        return entries.reshape(sizes.astype(int), order="F")
    if "orient" in header:  # A permutation matrix gives the row of each column's 1, or the column of each row's.
        return np.column_stack([np.arange(int(header["size"])), numbers][:: 1 if header["orient"] == "c" else -1])
    shape = int(header["rows"]), int(header["columns"])
    if "nnz" in header:  # A sparse matrix gives the row, the column and the value of each entry.
        from scipy.sparse import coo_array

        from .scipy_files import listed

        rows, columns, entries = numbers.reshape(int(header["nnz"]), 3).T
        return listed(coo_array((entries, (rows.astype(int) - 1, columns.astype(int) - 1)), shape))
    return numbers.reshape(shape)
