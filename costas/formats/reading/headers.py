"""Numbers that describe a table's arrays and are no part of them: counts, column and row numbers, differences."""

from collections.abc import Iterator

from .context import Context, Row, Table, is_counting, is_matrix_row, is_permutation


def without_headers(rows: list[Row], context: Context) -> list[Row]:
    """Return the rows that hold the arrays themselves, after checking any count that a header promises."""
    rows, is_counted = _without_counts(rows, context)
    rows = _without_column_numbers(rows, context)
    if context.first_column == "skip" or not (context.first_column or is_counted or not _is_numbered(rows, context)):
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
        widths = {len(each.values) for each in below}
        if len(row.values) == 1:
            is_header = order > 2 and bool(below) and (widths == {order} or order == len(below))
        elif order > 2:
            is_header = order in widths or (count == 0 and len(rows) == 1)
        else:
            is_header = count == len(below) and widths == {order} and all(is_permutation(r.values) for r in below)
        if not is_header:
            kept.append(row)
            continue
        context.note("read a header that gives the order or the count", row.line)
        if len(row.values) == 2:
            is_counted = True
            for each in (each for each in below if len(each.values) != order):
                context.fail(
                    each.line, f"the header promises order {order}, and this row has {len(each.values)} entries"
                )
            if len(below) != count:
                context.fail(row.line, f"the header promises {count} arrays, and the file holds {len(below)}")
    return kept, is_counted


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
    if rest > whole:
        context.note(f"skipped the first column, which holds each row's {'order' if are_orders else 'number'}")
    return rest > whole


def without_triangles(tables: list[Table]) -> Iterator[Table]:
    """Leave out the difference triangle below each array. Its rows may be numbered, and padded with zeros."""
    array: list[int] = []
    step = 1
    for table in tables:
        kept = []
        for row in table.rows:
            count = len(array) - step
            may_follow = step > 1 or min(row.values) < 0 or len(row.values) == count != len(set(row.values))
            if count > 0 and may_follow and not row.flaw:
                values = list(filter(None, row.values))
                if len(values) <= count + 1 and values[-count:] in _differences(array, step):
                    table.context.note("passed over a difference triangle")
                    step += 1
                    continue
            array, step = row.values if len(row.values) > 2 else [], 1
            kept.append(row)
        if kept or not table.rows:
            table.rows = kept
            yield table


def _differences(array: list[int], step: int) -> list[list[int]]:
    """Return one row of a difference triangle as people write it: either way round, unsigned, or modulo the order."""
    row = [later - earlier for earlier, later in zip(array, array[step:], strict=False)]
    return [row, [-each for each in row], [abs(each) for each in row], [each % len(array) for each in row]]
