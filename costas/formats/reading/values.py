"""The tables in data that is already structured: JSON, saved variables and Python values."""

import json
import re
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays.shapes import MAX_ORDER
from .context import Context, Kind, Row, Table, numbered
from .datasets import is_order_file
from .grids import take_grids
from .numbers import DIGIT_RUN, TOO_LONG, row_of_text, row_of_words
from .scanning import scan
from .sheets import ACROSS, DOWN
from .source_code import plainly, without_prompts

_OWN_FIELDS = ("permutation", "classes", "arrays")
"""The fields in which this project writes arrays. The other fields of such an object only describe them."""
_USUAL_FIELDS = ("array", "perm", "pattern", "sequence", "matrix", "dots", "points", "data")
_CONTAINERS = (list, tuple, range, set, Mapping, np.ndarray)


def json_values(text: str, context: Context) -> list[Any] | None:
    """Return the values of a JSON or JSON Lines text that has objects in it, and None for any other text."""
    if not re.match(r'[\s\[]{0,999}\{\s*"', text):
        return None
    decoder, not_space, values, position = json.JSONDecoder(), re.compile(r"\S"), [], 0
    try:
        while more := not_space.search(text, position):
            value, position = decoder.raw_decode(text, more.start())
            values.append(value)
    except json.JSONDecodeError as error:
        is_cut_short = text.count("{") + text.count("[") != text.count("}") + text.count("]")
        if not (is_cut_short or any(f'"{field}"' in text for field in _OWN_FIELDS)):
            return None  # It may be a dict in a program, or JSON with comments.
        context.fail(error.lineno, f"this is not valid JSON: {error.msg}")
    except ValueError:
        context.fail(None, "a number is far too long")
    return values


def with_lines(tables: list[Table], text: str) -> list[Table]:
    """Give each row its line in a JSON text. The decoder keeps no lines, so look for the row's numbers or string."""
    lines, strings = defaultdict[tuple[int, ...], deque[int]](deque), dict[str, int]()
    for line, match in numbered(r"\[[^\[\]{}]*\]", text):
        lines[tuple(row_of_text("".join(match[0][1:-1].split()), line).values)].append(line)
    for line, match in numbered(r'"(?:[^"\\]++|\\.)*+"', text) if any(table.string for table in tables) else ():
        strings.setdefault(json.loads(match[0]), line)
    for table in tables:
        places = (None if table.string else lines.get(tuple(row.values)) for row in table.rows)
        found = (at.popleft() if at else strings[table.string] if table.string else 0 for at in places)
        table.rows = [Row(line, *row[1:]) for row, line in zip(table.rows, found, strict=True)]
    return tables


def value_tables(
    value: Any, context: Context, names: tuple[str, ...] = (), kind: Kind = Kind.LIST, depth: int = 0
) -> Iterator[Table]:
    """Yield the tables in nested lists and mappings. Those under an unknown key are parts of a document."""
    context.limit_nesting(depth)
    if isinstance(value, np.ndarray) and value.dtype.kind != "O" and max(value.shape[-1:], default=0) > MAX_ORDER:
        yield Table([Row(1, [-1], TOO_LONG)], context, names, kind)
        return
    value = (
        list(value) if context.hops and isinstance(value, str) and re.fullmatch(DIGIT_RUN, value) else _listed(value)
    )
    if isinstance(value, Mapping):
        yield from _fields(value, context, names, kind, depth)
    elif _is_wordless_string(value) and names and kind is Kind.LIST:
        yield Table([row_of_text(value.strip("[](){}"), 1)], context, names, kind)
    elif isinstance(value, str) and names and sum(map(str.isdigit, value)) > 2:
        tables = scan(plainly(without_prompts(value)), context)
        yield from (replace(table, names=names, kind=Kind.PROSE, string=value) for table in tables)
    elif isinstance(value, list) and _is_flat(value):
        if all(isinstance(item, str) for item in value) and (grids := take_grids("\n".join(value), context)[1]):
            yield from (replace(grid, names=names, kind=kind) for grid in grids)
        elif names and any(isinstance(item, str) and re.search(r"\S[\s,]\S", item) for item in value):
            yield from (table for item in value for table in value_tables(item, context, names, kind))
        elif (kind is Kind.LIST and (value or names)) or any(map(_is_number, value)):
            yield Table([_row(value, 1)] if value else [], context, names, kind)
    elif isinstance(value, list):
        items = [_point(_listed(item)) for item in value]
        if all(isinstance(item, list) and _is_flat(item) for item in items):
            yield Table([_row(item, number) for number, item in enumerate(items, 1)], context, names, kind)
        else:
            for item in items:
                yield from value_tables(item, context, names, kind, depth + 1)


def variable_tables(variables: Iterable[tuple[str, Any]], context: Context) -> list[Table]:
    """Return the tables in a file of named variables. SciPy gives a MAT-file's header as names that begin with __."""
    parts = ((name, value, context.part(name, "row")) for name, value in variables if not name.startswith("__"))
    return [table for name, value, part in parts for table in value_tables(value, part, (*name.split("."),), Kind.DATA)]


def _fields(
    mapping: Mapping[Any, Any], context: Context, names: tuple[str, ...], kind: Kind, depth: int
) -> Iterator[Table]:
    filled = [key for key, value in mapping.items() if isinstance(value, _CONTAINERS)]
    if mapping and not filled and all(str(key).isdigit() for key in mapping):
        yield Table([_row([key, value], 1) for key, value in mapping.items()], context, names, kind)
        return
    own = [
        key for key in _OWN_FIELDS if key in filled or (key == "permutation" and _is_wordless_string(mapping.get(key)))
    ]
    is_plain = len(filled) == 1 and filled[0] in _USUAL_FIELDS and not isinstance(mapping[filled[0]], Mapping)
    main = own[0] if own else filled[0] if is_plain else None
    title = (mapping["name"],) if isinstance(mapping.get("name"), str) and (own or is_plain) else ()
    if is_order := main == "classes" and is_order_file(mapping):
        yield _written_classes(mapping, context, names)
    elif main:
        yield from value_tables(mapping[main], context, (main, *names, *title), Kind.LIST, depth + 1)
    if main and context.wanted in (None, *names) and not context.hops:
        if len(filled) > 1 and not is_order:
            context.note(f"read the field '{main}', and passed over the others")
        return
    for key, value in mapping.items():
        if key != main:
            yield from value_tables(value, context, (*names, str(key)), Kind.DATA, depth + 1)


def _written_classes(file: Mapping[str, Any], context: Context, names: tuple[str, ...]) -> Table:
    arrays = (entry.get("permutation") if isinstance(entry, Mapping) else entry for entry in file["classes"])
    rows = [_row(array if isinstance(array, list) else [array], number) for number, array in enumerate(arrays, 1)]
    return Table(rows, context, ("permutation", "classes", *names), Kind.LIST, order_file=file)


def _listed(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    return list(value) if isinstance(value, tuple | range | set) else value


def _is_number(item: Any) -> bool:
    return isinstance(item, int | float) or str(item).isdigit()


def _is_wordless_string(value: Any) -> bool:
    return isinstance(value, str) and not re.search(r"[^\W\d]{2}", value)


def _is_flat(items: list[Any]) -> bool:
    return not any(issubclass(kind, _CONTAINERS) for kind in set(map(type, items)))


def _point(item: Any) -> Any:
    """Return an object such as {"x": 1, "y": 3} as a pair, and anything else as it is."""
    if isinstance(item, Mapping) and len(item) == 2:
        pair = [item[key] for axis in (ACROSS, DOWN) for key in item if axis.fullmatch(str(key).lower())]
        return pair if len(pair) == 2 and _is_flat(pair) else item
    return item


def _row(items: list[Any], number: int) -> Row:
    if set(map(type, items)) == {int}:
        return Row(number, items)
    words = [str(int(item) if isinstance(item, bool | np.bool_) else item) for item in items]
    return row_of_words(words, number) if words else Row(number, [-1], "one of the lists is empty")
