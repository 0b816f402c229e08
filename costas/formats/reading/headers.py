"""Numbers that describe a table's arrays and are no part of them: counts, column numbers, row numbers."""

from .context import Context, Row, is_permutation


def without_headers(rows: list[Row], context: Context) -> list[Row]:
    rows = _without_counts(rows, context)
    return _without_first_column(_without_column_numbers(rows, context), context)


def _without_counts(rows: list[Row], context: Context) -> list[Row]:
    """Check and drop lines that give the order and the count of what follows, or either one."""
    kept = []
    for index, row in enumerate(rows):
        if not row.bare or len(row.values) > 2 or (index and len(rows[index - 1].values) <= 2):
            kept.append(row)
            continue
        end = index + 1
        while end < len(rows) and (len(rows[end].values) > 2 or (not index and row.values in ([1, 1], [2, 2]))):
            end += 1
        widths = {len(later.values) for later in rows[index + 1 : end]}
        order, count = row.values[0], row.values[-1]
        if len(row.values) == 1:
            is_header = order > 2 and bool(widths) and (widths == {order} or order == end - index - 1)
        elif order > 2:
            is_header = order in widths or (not count and not widths and len(rows) == 1)
        else:
            is_header = order == count == end - index - 1 and all(
                len(later.values) == order and is_permutation(later.values) for later in rows[index + 1 : end]
            )
        if not is_header:
            kept.append(row)
            continue
        if len(row.values) == 2:
            _check_count(row, rows[index + 1 : end], context)
        context.note("read a header that gives the order or the count", row.line)
    return kept


def _check_count(header: Row, rows: list[Row], context: Context) -> None:
    order, count = header.values
    for row in rows:
        if len(row.values) != order:
            context.fail(row.line, f"the header promises order {order}, and this row has {len(row.values)} entries")
    if len(rows) != count:
        context.fail(header.line, f"the header promises {count} arrays, and the file holds {len(rows)}")
    context.empty_on_purpose = True
    context.first_column = context.first_column or "keep"


def _without_column_numbers(rows: list[Row], context: Context) -> list[Row]:
    """Drop the header 0, 1, 2, ... that pandas writes, where the rows under it are not 0-based."""
    if len(rows) > 1 and rows[0].bare and rows[0].values == list(range(len(rows[0].values))):
        width = len(rows[0].values)
        if width > 2 and all(0 not in row.values[-width:] and len(row.values) - width in (0, 1) for row in rows[1:]):
            context.note("read a header of column numbers", rows[0].line)
            return rows[1:]
    return rows


def _without_first_column(rows: list[Row], context: Context) -> list[Row]:
    """Drop a first column that holds each row's order or number."""
    if context.first_column == "keep" or not rows:
        return rows
    if context.first_column != "skip":
        if len(rows) < 2 or not all(row.bare and len(row.values) > 3 for row in rows):
            return rows
        firsts = [row.values[0] for row in rows]
        orders = all(row.values[0] == len(row.values) - 1 for row in rows)
        if not orders and firsts != list(range(firsts[0], firsts[0] + len(rows))):
            return rows
        whole = sum(is_permutation(row.values) for row in rows)
        rest = sum(is_permutation(row.values[1:]) for row in rows)
        if whole == rest == len(rows):
            context.fail(
                rows[0].line,
                "every row begins with its order, and is a permutation with or without it; "
                "say which with --first-column skip or --first-column keep",
            )
        if rest <= whole:
            return rows
        context.note(f"skipped the first column, which holds each row's {'order' if orders else 'number'}")
    for row in rows:
        if len(row.values) < 2:
            context.fail(row.line, "nothing is left of this row without its first column")
    return [Row(row.line, row.values[1:]) for row in rows]
