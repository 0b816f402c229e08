"""Knowing this project's own datasets: an order's file, and the archive of a whole catalogue."""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from .choosing import with_name
from .context import MAX_BYTES, Context, Kind, Row, Table

Expander = Callable[[Mapping[str, Any], str], list[list[int]]]
"""Given an order's file and its name, proves its orbits and returns all its classes."""

_INDEX = re.compile(rb'\s*\{\s*"schema_version"')


def is_order_file(mapping: Mapping[Any, Any]) -> bool:
    """Tell whether an object is the content of `orders/<n>.json`."""
    counts = (mapping.get(key) for key in ("schema_version", "order", "class_count"))
    return isinstance(mapping.get("classes"), list) and all(isinstance(count, int) for count in counts)


def order_files(files: Mapping[str, bytes], context: Context) -> list[str]:
    """Return the names of the orders' files if an archive is a dataset, and otherwise none."""
    index = next((name for name in files if f"/{name}".endswith("/index.json") and _INDEX.match(files[name])), None)
    if index is None:
        return []
    folder = index.removesuffix("index.json")
    if not any(name.startswith(f"{folder}orders/") for name in files):
        return []
    with context.part(index).blaming("index"):
        summaries = json.loads(files[index])["orders"]
        _require_room(summaries, context)
    names = [f"{folder}orders/{summary['order']}.json" for summary in summaries]
    if missing := [name for name in names if name not in files]:
        context.fail(None, f"this dataset is damaged: it lacks {missing[0]}")
    return names


def with_whole_orders(tables: list[Table], context: Context, every_class: Expander) -> list[Table]:
    """Return the tables with the orbits of each order's file expanded, and warn of whatever such a file lacks."""
    if context.wanted is not None and any(table.order_file for table in tables):
        tables = with_name(tables, context.wanted, context)  # What is not wanted need not be proved.
    _require_room([file for table in tables if (file := table.order_file) and file.get("orbits")], context)
    return [_whole(table, table.order_file, context, every_class) if table.order_file else table for table in tables]


def _whole(table: Table, file: Mapping[str, Any], context: Context, every_class: Expander) -> Table:
    rows = [Row(0, values) for values in every_class(file, table.context.name)] if file.get("orbits") else table.rows
    if len(rows) < file["class_count"]:
        table.context.note(f"warning: this file counts {file['class_count']:,} classes, but holds only {len(rows):,}")
    elif not rows and file.get("nearest") and table.context is context and not context.hops:
        context.note(
            f"warning: this file has no Costas array of order {file['order']}, and holds only a near miss; "
            "--name nearest reads that"
        )
    return replace(table, rows=rows, kind=Kind.LIST)


def _require_room(orders: Iterable[Mapping[str, Any]], context: Context) -> None:
    """Refuse some orders if all their classes, written out as text, would pass the limit on one input."""
    sizes = [(each["class_count"], each["order"]) for each in orders]
    if sum(count * order * (len(str(order)) + 1) for count, order in sizes) > MAX_BYTES:
        first, last = min(order for _, order in sizes), max(order for _, order in sizes)
        context.fail(
            None,
            f"its {sum(count for count, _ in sizes):,} classes would take more than {MAX_BYTES >> 20} MiB, which is "
            f"the limit on one input; `costas list {first}{f'..{last}' * (last > first)} --dataset WHERE` has no such "
            "limit, where WHERE is the dataset's archive, folder or address",
        )
