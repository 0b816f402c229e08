"""Arrays that are already structured: JSON with objects in it, `.npy` files and Python values."""

import io
import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from .context import MAX_NESTING, Context, Row
from .numbers import tokens

NPY_MAGIC = b"\x93NUMPY"
_KEYS = (
    "permutation",
    "classes",
    "arrays",
    "array",
    "perm",
    "pattern",
    "sequence",
    "matrix",
    "dots",
    "points",
    "data",
)
_COORDINATES = (("x", "y"), ("column", "row"), ("col", "row"), ("time", "frequency"))


def json_tables(text: str, context: Context) -> list[list[Row]] | None:
    """Return the tables of a JSON or JSON Lines text that has objects in it, and None for any other text."""
    if not re.match(r'[\s\[]{0,999}\{\s*"', text):
        return None
    decoder, documents, position = json.JSONDecoder(), [], 0
    try:
        while more := re.compile(r"\S").search(text, position):
            document, position = decoder.raw_decode(text, more.start())
            documents.append(document)
    except RecursionError:
        context.fail(None, f"this is nested more than {MAX_NESTING} deep, which is the limit")
    except json.JSONDecodeError as error:
        context.fail(error.lineno, f"this is not valid JSON: {error.msg}")
    except ValueError:
        context.fail(None, "a number is far too long")
    return _located(list(value_tables(documents, context)), text)


def npy_value(data: bytes, context: Context) -> Any:
    stream = io.BytesIO(data)
    try:
        version = np.lib.format.read_magic(stream)
        read_header = np.lib.format.read_array_header_1_0 if version == (1, 0) else np.lib.format.read_array_header_2_0
        shape, fortran, dtype = read_header(stream)
        if dtype.kind not in "biuf":
            raise ValueError(f"it holds {dtype} values, not numbers")
        return np.frombuffer(data, dtype, offset=stream.tell()).reshape(shape, order="F" if fortran else "C")
    except Exception as error:  # NumPy's header parser raises many kinds.
        context.fail(None, f"this .npy file cannot be read: {error}")


def value_tables(value: Any, context: Context, depth: int = 0, certain: bool = True) -> Iterator[list[Row]]:
    """Yield the tables in nested lists and dicts. Under an unknown key, only what resembles arrays counts."""
    if depth > MAX_NESTING:
        context.fail(None, f"this is nested more than {MAX_NESTING} deep, which is the limit")
    value = value.tolist() if isinstance(value, np.ndarray) else value
    if isinstance(value, Mapping):
        if key := next((key for key in _KEYS if key in value), None):
            context.empty_on_purpose |= value[key] == []
            entry = tokens(value[key].strip("[]()")) if isinstance(value[key], str) else value[key]
            if not isinstance(entry, list | tuple | Mapping | np.ndarray):
                context.fail(None, f"'{key}' holds {str(entry)[:30]}, not a list")
            yield from value_tables(entry, context, depth + 1)
        elif value and all(str(key).isdigit() and _is_scalar(entry) for key, entry in value.items()):
            yield [_row([int(key), entry], 1, context) for key, entry in value.items()]
        else:
            for entry in value.values():
                yield from value_tables(entry, context, depth + 1, certain=False)
    elif isinstance(value, list) and set(map(type, value)) == {int}:  # The usual case, done quickly.
        if certain or len(value) > 2:
            yield [Row(1, value)]
    elif isinstance(value, list | tuple | range | set) and value:
        items = [_point(item.tolist() if isinstance(item, np.ndarray) else item) for item in value]
        if _is_flat(items):
            if certain or sum(isinstance(item, int | float) for item in items) > max(2, len(items) // 2):
                yield [_row(items, 1, context)]
        elif all(isinstance(item, list | tuple) and _is_flat(item) for item in items):
            yield [_row(item, index, context) for index, item in enumerate(items, 1)]
        else:
            for item in items:
                yield from value_tables(item, context, depth + 1, certain)


def _is_scalar(item: Any) -> bool:
    return not isinstance(item, list | tuple | range | set | Mapping | np.ndarray)


def _is_flat(items: Any) -> bool:
    return set(map(type, items)) == {int} or all(map(_is_scalar, items))


def _point(item: Any) -> Any:
    if isinstance(item, Mapping):
        return next(([item[x], item[y]] for x, y in _COORDINATES if item.keys() == {x, y}), item)
    return item


def _row(items: Any, index: int, context: Context) -> Row:
    context.limit_order(index, len(items))
    if set(map(type, items)) == {int}:
        return Row(index, list(items))
    values = []
    for item in items:
        number = item.item() if isinstance(item, np.generic) else item
        if isinstance(number, str) and number.isascii() and number.isdigit() and len(number) < 19:
            number = int(number)
        if not isinstance(number, int) and not (isinstance(number, float) and number.is_integer()):
            context.fail(None, f"{str(item)[:30]!r} is not a whole number, in the list {str(list(items))[:60]}")
        values.append(int(number))
    if not values:
        context.fail(None, "one of the lists is empty")
    return Row(index, values)


def _located(tables: list[list[Row]], text: str) -> list[list[Row]]:
    """Give each row its line in the text. The decoder keeps none, so look for the row's numbers in turn."""
    lists = re.finditer(r"\[[-\s0-9.,]*\]", text)
    line, position = 1, 0
    for table in tables:
        for index, row in enumerate(table):
            for match in lists:
                line, position = line + text.count("\n", position, match.start()), match.start()
                if tokens(match[0][1:-1].replace("\n", " ")) == row.values:
                    break
            table[index] = Row(line, row.values)
    return tables
