"""What a table of numbers means: arrays by rows or by columns, 0/1 matrices, or the dots' coordinates."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise

from .context import Context, Found, Row, is_permutation
from .headers import without_headers
from .numbers import tokens

_NO_VALUE = re.compile(r"nan|n/?a|null|none|[+-]?inf\w*|#.*|[0-9].{0,5}|(?:about|ca\.?|~) ?[0-9]+", re.IGNORECASE)


def interpret(rows: list[Row], context: Context) -> list[Found]:
    rows = without_headers(rows, context)
    _refuse_damaged_cells(rows, context)
    if all(is_permutation(row.values) for row in rows):
        return [context.found(row) for row in rows]
    if joined := _joined(rows, context):
        return joined
    found: list[Found] = []
    for shape, alike in groupby(rows, key=_shape):
        found += _READERS[shape](list(alike), context)
    return found


def from_matrix(rows: list[Row], context: Context) -> Iterator[Found]:
    """Read square 0/1 matrices, one after another: each column's entry is the row of its dot."""
    start = 0
    while start < len(rows):
        n = len(rows[start].values)
        context.limit_order(rows[start].line, n)
        square = rows[start : start + n]
        permutation = [0] * n
        for height, (line, cells, _) in enumerate(square, 1):
            if len(cells) != n:
                context.fail(line, f"this row of the matrix has {len(cells)} cells, and the first has {n}")
            if cells.count(1) != 1:
                context.fail(line, f"not a permutation: this row holds {cells.count(1)} dots")
            if permutation[cells.index(1)]:
                context.fail(line, f"not a permutation: column {cells.index(1) + 1} holds two dots")
            permutation[cells.index(1)] = height
        if len(square) < n:
            context.fail(square[-1].line, f"the matrix has {n} columns, but ends after {len(square)} rows")
        context.note("read a matrix by columns, with row 1 at the top")
        yield Found(square[0].line, tuple(permutation))
        start += n


def _from_pairs(rows: list[Row], context: Context) -> Iterator[Found]:
    if all(is_permutation(row.values) for row in rows):
        yield from map(context.found, rows)
        return
    if len(rows) == 1:
        yield context.found(rows[0])
        return
    context.note("read pairs as the dots' coordinates, (column, row)")
    for block in _blocks(rows):
        line = block[0].line
        columns = context.one_based(line, [row.values[0] for row in block], "the pairs' columns are")
        heights = context.one_based(line, [row.values[1] for row in block], "the pairs' rows are")
        yield Found(line, tuple(height for _, height in sorted(zip(columns, heights, strict=True))))


def _from_column(rows: list[Row], context: Context) -> Iterator[Found]:
    for block in _blocks(rows):
        if len(block) > 1:
            context.note("read a column of numbers as one array")
        yield context.found(Row(block[0].line, [row.values[0] for row in block]))


def _refuse_damaged_cells(rows: list[Row], context: Context) -> None:
    """A word is a damaged entry if it stands in a column of numbers, or makes a row as long as the bare ones."""
    widths = {len(row.values) for row in rows if row.bare}
    for row in rows if context.skipped else ():
        if len(row.values) + 1 in widths and len(row.values) not in widths and row.line in context.skipped:
            words = [token for token in tokens(context.skipped[row.line]) if isinstance(token, str)]
            if len(words) == 1 and not words[0].endswith((":", "=")):
                context.fail(row.line, f"'{words[0][:30]}' is not a whole number")
    lines = {row.line for row in rows if len(row.values) == 1}
    for line, text in context.skipped.items() if len(lines) > 1 else ():
        neighbours = len(lines & {line - 1, line + 1})
        if (neighbours and _NO_VALUE.fullmatch(text)) or (neighbours == 2 and not text.endswith(":")):
            context.fail(line, f"'{text[:30]}' is not a whole number")


def _from_rows(rows: list[Row], context: Context) -> Iterator[Found]:
    if len({len(row.values) for row in rows}) == 1 and not any(is_permutation(row.values) for row in rows):
        columns = [list(column) for column in zip(*(row.values for row in rows), strict=True)]
        if len(rows) > 2 and all(map(is_permutation, columns)):
            context.note("read each column as an array")
            rows = [Row(rows[0].line, column) for column in columns]
    for row in rows:
        first, *rest = row.values
        if row.bare and first == len(rest) and is_permutation(rest) and not is_permutation(row.values):
            context.one_based(row.line, row.values, "unless it begins with its order (--first-column skip), this is")
        yield context.found(row)


_READERS = {"column": _from_column, "pairs": _from_pairs, "matrix": from_matrix, "rows": _from_rows}


def _shape(row: Row) -> str:
    if len(row.values) <= 2:
        return "column" if len(row.values) == 1 else "pairs"
    return "matrix" if set(row.values) <= {0, 1} else "rows"


def _blocks(rows: list[Row]) -> list[list[Row]]:
    """Keep the rows together if their first column is one permutation; else cut where a new list begins."""
    if is_permutation([row.values[0] for row in rows]):
        return [rows]
    blocks = [[rows[0]]]
    for previous, row in pairwise(rows):
        ends_a_list = row.line > previous.line and len(blocks[-1]) > 1 and blocks[-1][-2].line == previous.line
        starts_again = (
            len(row.values) == 2
            and row.values[0] == blocks[-1][0].values[0] == previous.values[0] - len(blocks[-1]) + 1
        )
        if row.line > previous.line + 1 or ends_a_list or (starts_again and len(blocks[-1]) > 2):
            blocks.append([])
        blocks[-1].append(row)
    return blocks


def _joined(rows: list[Row], context: Context) -> list[Found]:
    """Read one array that was wrapped over several lines."""
    values = [value for row in rows for value in row.values]
    if len(rows) < 2 or len(values) == len(rows) or not is_permutation(values) or not all(row.bare for row in rows):
        return []
    context.note("read the lines as one array, wrapped")
    return [context.found(Row(rows[0].line, values))]
