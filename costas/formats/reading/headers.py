"""Numbers that describe a table's arrays and are no part of them: counts, column and row numbers, differences."""

import re
from collections.abc import Iterator
from itertools import pairwise, takewhile

from .context import Context, Row, Table, is_array, is_counting, is_matrix_row, is_permutation
from .numbers import ELLIPSIS


def without_headers(rows: list[Row], context: Context) -> list[Row]:
    """Return the rows that hold the arrays themselves, after checking any count that a header promises."""
    rows, is_counted = _without_counts(rows, context)
    if not context.hops:  # Any numbers may be hops, even those that count.
        rows = _without_column_numbers(rows, context)
    is_settled = context.first_column or is_counted or context.hops
    if context.first_column == "skip" or (not is_settled and _is_numbered(rows, context)):
        for row in rows:
            if len(row.values) < 2:
                context.fail(row.line, "nothing is left of this row without its first column")
        return [row._replace(values=row.values[1:]) for row in rows]
    return rows


def _without_counts(rows: list[Row], context: Context) -> tuple[list[Row], bool]:
    """Drop lines that give the order or the count of what follows. Also tell whether one gave both."""
    kept, is_counted = [], False
    for index, row in enumerate(rows):
        if len(row.values) > 2 or not row.bare or (index and len(rows[index - 1].values) <= 2):
            kept.append(row)
            continue
        end = index + 1
        while end < len(rows) and (len(rows[end].values) > 2 or (not index and row.values in ([1, 1], [2, 2]))):
            end += 1
        below, order, count = rows[index + 1 : end], row.values[0], row.values[-1]
        if not _gives_order_or_count(row.values, below, is_alone=len(rows) == 1):
            kept.append(row)
            continue
        context.note("read a header that gives the order or the count", row.line)
        if len(row.values) == 2:
            is_counted = True
            for line, values, *_ in below:
                if len(values) != order:
                    context.fail(line, f"the header promises order {order}, and this row has {len(values)} entries")
            if len(below) != count:
                context.fail(row.line, f"the header promises {count} arrays, and the file holds {len(below)}")
    return kept, is_counted


def _gives_order_or_count(header: list[int], below: list[Row], is_alone: bool) -> bool:
    """Tell whether one number is the order or the count of the rows below it, or two numbers are both."""
    order, count, widths = header[0], header[-1], {len(row.values) for row in below}
    if len(header) == 1:
        return order > 2 and (widths == {order} or count == len(below))
    if order > 2:
        return order in widths or (count == 0 and is_alone)
    return count == len(below) and widths == {order} and all(is_permutation(row.values) for row in below)


def _without_column_numbers(rows: list[Row], context: Context) -> list[Row]:
    """Drop a first row 0, 1, 2, ... above rows that are not 0-based, or one that counts above a matrix."""
    if len(rows) > 1 and rows[0].bare and is_counting(header := rows[0].values):
        below = [row.values[-len(header) :] for row in rows[1:] if len(row.values) - len(header) in (0, 1)]
        from_pandas = header[0] == 0 and not any(0 in values for values in below)
        is_indexed = all(len(row.values) > len(header) and row.values[0] == k for k, row in enumerate(rows[1:]))
        if len(below) == len(rows) - 1 and (
            from_pandas or all(map(is_matrix_row, below)) or (is_indexed and not is_permutation(rows[1].values))
        ):
            context.note("read a header of column numbers", rows[0].line)
            return rows[1:]
    return rows


def _is_numbered(rows: list[Row], context: Context) -> bool:
    """Tell whether the first column holds each row's order or number."""
    if len(rows) < 2 or not all(row.bare and len(row.values) > 3 for row in rows):
        return False
    are_orders = all(row.values[0] == len(row.values) - 1 for row in rows)
    if not are_orders and any(row.values[0] != k for k, row in enumerate(rows, rows[0].values[0])):
        return False
    whole, rest = (sum(is_permutation(row.values[k:]) or is_matrix_row(row.values[k:]) for row in rows) for k in (0, 1))
    if whole == rest == len(rows):
        context.fail(
            rows[0].line,
            "every row begins with its order, and is a permutation with or without it; "
            "say which with --first-column skip or --first-column keep",
        )
    if rest <= whole or is_permutation([value for row in rows for value in row.values]):  # One array may be wrapped.
        return False
    context.note(f"skipped the first column, which holds each row's {'order' if are_orders else 'number'}")
    return True


def without_remarks(tables: list[Table]) -> Iterator[Table]:
    """Leave out the difference triangle below each array, and an ellipsis or a total below a table of whole rows."""
    rows, dropped = [row for table in tables for row in table.rows], set[int]()
    for position, (above, below) in enumerate(pairwise(rows), 1):
        if _may_be_differences(below.values, len(above.values)) and id(above) not in dropped:
            dropped.update(map(id, _triangle(above.values, rows[position : position + len(above.values) - 1])))
    for table in tables:
        kept = [row for row in table.rows if id(row) not in dropped] if dropped else table.rows
        if len(kept) < len(table.rows):
            table.context.note("passed over a difference triangle")
        while len(kept) > 1 and _is_footer(kept[-1], kept) and any(len(set(row.values)) > 2 for row in kept[:-1]):
            table.context.note("passed over an ellipsis or a total below the last row", kept.pop().line)
        if kept or not table.rows:
            table.rows = kept
            yield table


def _is_footer(last: Row, rows: list[Row]) -> bool:
    """Tell a row such as `...` or `... 20 more`, or one with a label such as `Total` that sums the others."""
    if re.match("(?i)(?:grand )?(?:totals?|sums?)\\b", last.name):
        return last.values == list(map(sum, zip(*(row.values for row in rows[:-1]), strict=False)))
    return last.flaw == ELLIPSIS and last.values[0] == -1 and len(set(last.values)) < 3


def _may_be_differences(values: list[int], order: int) -> bool:
    return order > 2 and (order > len(values) != len(set(values)) or min(values) < 0)


def _triangle(array: list[int], rows: list[Row]) -> list[Row]:
    """Return the first rows, as far as they hold an array's differences. A first row with a blank needs a second."""
    blanks = list(takewhile((0, 1).__contains__, (_blanks(row, array, step) for step, row in enumerate(rows, 1))))
    return [] if blanks == [1] else rows[: len(blanks)]


def _blanks(row: Row, array: list[int], step: int) -> int | None:
    """Return 0 if a row, which may be numbered or padded, is the differences at a step; 1 if it has blanks; or None."""
    signed = [later - earlier for earlier, later in zip(array, array[step:], strict=False)]
    written = [value for value in row.values if value and not (row.flaw and value == -1)]
    for full in (signed, [-d for d in signed], [abs(d) for d in signed], [d % len(array) for d in signed]):
        if not row.flaw and full in (written, written[1:]):
            return 0
        for values in (written, written[1:]) if not is_array(row) else ():
            remaining = iter(full)
            if len(full) <= 2 * len(values) + bool(row.flaw) and all(value in remaining for value in values):
                return 1
    return None
