"""The classes as plain text, and as a CSV table with a Table Schema.

The table is made in parts, one for each order, so that a build can keep the parts that did not change.
"""

import re
from collections.abc import Iterable, Sequence
from typing import Any, TypedDict

from costas.formats.tables import csv_cell

Entry = dict[str, Any]
"""A class, as its order's file holds it."""

_LEADING_FIELDS = [
    {"name": "label", "type": "string", "description": "The class's permanent name. It is text, never a number."},
    {"name": "order", "type": "integer", "description": "The number of dots."},
    {"name": "permutation", "type": "string", "description": "The canonical member: rows from 1, with spaces between."},
    {"name": "constructions", "type": "string", "description": "The constructions that give the class."},
]
_TYPES = {bool: "boolean", int: "integer", float: "number", str: "string", type(None): "null"}
_COMPOUND = "compound"
"""The type of a list or an object. A field that holds nothing else gets no column."""

_CELL = re.compile(r'((?:"[^"]*")+|[^,\n]*)[,\n]')


class TablePart(TypedDict):
    """Some rows of the table. It is plain JSON, so that it can be cached."""

    types: dict[str, list[str]]
    """For each `analysis.field`, the types of the values that these rows have."""
    rows: str


def as_text(classes: Iterable[Entry]) -> str:
    """Return the canonical member of each class, one to a line."""
    return "".join(" ".join(map(str, entry["permutation"])) + "\n" for entry in classes)


def table_part(classes: Sequence[Entry]) -> TablePart:
    """Return the rows of some classes, for `joined_table`."""
    columns = [
        [entry["label"] for entry in classes],
        [str(len(entry["permutation"])) for entry in classes],
        as_text(classes).splitlines(),
        [" ".join(recipe["generator"] for recipe in entry["constructions"]) for entry in classes],
    ]
    types = {}
    for name, values in _analysis_fields(classes).items():
        types[name] = sorted({_TYPES.get(kind, _COMPOUND) for kind in set(map(type, values))})
        if _has_column(types[name]):
            plain = set(types[name]) <= {"boolean", "integer", "number"}
            columns.append(list(map(str if plain else csv_cell, values)))
    return {"types": types, "rows": "".join(",".join(row) + "\n" for row in zip(*columns, strict=True))}


def joined_table(parts: Sequence[TablePart]) -> tuple[bytes, dict[str, Any]]:
    """Put the table together: a row for each class, and a column for each analysis field that holds single values.

    Args:
        parts: What `table_part` returned for each order.

    Returns:
        The content of classes.csv, and its Table Schema.
    """
    types: dict[str, set[str]] = {}
    for part in parts:
        for name, found in part["types"].items():
            types.setdefault(name, set()).update(found)
    names = [name for name in types if _has_column(types[name])]
    fields = [*_LEADING_FIELDS, *({"name": name, "type": _declared_type(types[name])} for name in names)]
    heading = ",".join(csv_cell(field["name"]) for field in fields) + "\n"
    text = heading + "".join(_rows_with_columns(part, names) for part in parts)
    return text.encode(errors="backslashreplace"), {"fields": fields, "primaryKey": ["label"]}


def _analysis_fields(classes: Sequence[Entry]) -> dict[str, list[Any]]:
    """Return each field's values, with None for a class that lacks the field."""
    fields: dict[str, list[Any]] = {}
    for analysis in classes[0]["analyses"] if classes else ():
        results = [entry["analyses"][analysis] for entry in classes]
        for layout in dict.fromkeys(map(tuple, results)):
            fields |= {f"{analysis}.{field}": [result.get(field) for result in results] for field in layout}
    return fields


def _has_column(types: Iterable[str]) -> bool:
    return set(types) != {_COMPOUND}


def _declared_type(types: set[str]) -> str:
    present = types - {"null"}
    if present == {"integer", "number"}:
        return "number"
    return present.pop() if len(present) == 1 and _COMPOUND not in present else "string"


def _rows_with_columns(part: TablePart, names: list[str]) -> str:
    """Return a part's rows under the table's columns, which differ from its own if a field varies with the order."""
    own = [name for name, types in part["types"].items() if _has_column(types)]
    if own == names:
        return part["rows"]
    cells, leading, rows = _CELL.findall(part["rows"]), len(_LEADING_FIELDS), []
    width = leading + len(own)
    for start in range(0, len(cells), width):
        row = cells[start : start + width]
        by_name = dict(zip(own, row[leading:], strict=True))
        rows.append(",".join([*row[:leading], *(by_name.get(name, "") for name in names)]) + "\n")
    return "".join(rows)
