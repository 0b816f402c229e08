"""What a table of numbers means: arrays by rows or by columns, matrices, coordinates, or a SAT solver's model."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise
from math import isqrt

from ...arrays.shapes import MAX_ORDER, Permutation, permutation_fault
from .context import Context, Found, Row, Table, is_matrix_row, is_permutation
from .headers import without_headers
from .numbers import TOO_LONG

_BY_COLUMNS = "read a matrix by columns, with row 1 at the top"


def arrays_in(table: Table) -> list[Found]:
    """Return the arrays that a whole table stands for, or raise InputError with the first row that does not fit."""
    context = table.context
    for row in table.rows:
        if row.flaw:
            context.fail(row.line, row.flaw)
    for note in table.notes:
        context.note(note)
    read = _from_matrices if table.is_matrix else _from_any
    found = list(_from_hops(table) if context.hops else read(table.rows, context))
    return [Found(*each[:3], each.name or table.names[-1], each.is_drawn) for each in found] if table.names else found


def _from_any(rows: list[Row], context: Context) -> Iterator[Found]:
    if models := _from_models(rows, context):
        yield from models
        return
    rows = without_headers(rows, context)
    joined = [value for row in (rows if len(rows) <= MAX_ORDER else ()) for value in row.values]
    if 1 < len(rows) < len(joined) and is_permutation(joined) and all(row.bare for row in rows):
        context.note("read the lines as one array, wrapped")
        rows = [Row(rows[0].line, joined)]
    if all(is_permutation(row.values) for row in rows):
        yield from (_found(row, context) for row in rows)
        return
    for read, alike in groupby(rows, key=_reader_for):
        yield from read(list(alike), context)


def _from_hops(table: Table) -> Iterator[Found]:
    """Any numbers may be hops, so only the table's shape tells a picture, a column or pairs from rows."""
    context, rows = table.context, without_headers(table.rows, table.context)
    widths = {len(row.values) for row in rows}
    columns = [list(column) for column in zip(*(row.values for row in rows), strict=True)] if len(widths) == 1 else []
    has_one_dot_to_a_hop = columns and all(map(is_matrix_row, columns))
    if table.is_matrix or (has_one_dot_to_a_hop and min(len(rows), len(columns)) > 2):
        if not has_one_dot_to_a_hop:
            context.fail(rows[0].line, "a picture of hops must have rows of one length, and one dot in each column")
        context.note(_BY_COLUMNS)
        heights = [int(row.name) if row.name.isdecimal() else y for y, row in enumerate(rows, 1)]
        rows = [Row(rows[0].line, [heights[column.index(1)] for column in columns])]
    elif widths == {1}:
        rows = [Row(rows[0].line, columns[0])]
    return _from_pairs(rows, context) if widths == {2} and len(rows) > 2 else (_found(row, context) for row in rows)


def _reader_for(row: Row) -> Callable[[list[Row], Context], Iterator[Found]]:
    if len(row.values) <= 2:
        return _from_column if len(row.values) == 1 else _from_pairs
    return _from_matrices if set(row.values) <= {0, 1} else _from_rows


def _one_based(line: int, values: Sequence[int], context: Context, what: str = "this is") -> Permutation:
    if len(values) > MAX_ORDER:
        context.fail(line, TOO_LONG)
    if not context.hops and not is_permutation(values):
        context.fail(line, f"{what} {permutation_fault(values, 0 if 0 in values else 1)}")
    if 0 not in values or context.hops:
        return tuple(values)
    context.note("read as 0-based")
    return tuple([value + 1 for value in values])


def _found(row: Row, context: Context) -> Found:
    return Found(_one_based(row.line, row.values, context), context, row.line, row.name)


def _from_rows(rows: list[Row], context: Context) -> Iterator[Found]:
    if len(rows) > 2 and len({len(row.values) for row in rows}) == 1:
        columns = [list(column) for column in zip(*(row.values for row in rows), strict=True)]
        if all(map(is_permutation, columns)) and not any(is_permutation(row.values) for row in rows):
            context.note("read each column as an array")
            rows = [Row(rows[0].line, column) for column in columns]
    for row in rows:
        first, *rest = row.values
        if row.bare and first == len(rest) and is_permutation(rest) and not is_permutation(row.values):
            _one_based(row.line, row.values, context, "unless it begins with its order (--first-column skip), this is")
        yield _found(row, context)


def _from_column(rows: list[Row], context: Context) -> Iterator[Found]:
    for block in blocks_in(rows):
        if len(block) > 1:
            context.note("read a column of numbers as one array")
        yield _found(Row(block[0].line, [row.values[0] for row in block]), context)


def _from_pairs(rows: list[Row], context: Context) -> Iterator[Found]:
    if len(rows) == 1 or (all(is_permutation(row.values) for row in rows) and not context.hops):
        yield from (_found(row, context) for row in rows)
        return
    context.note("read pairs as the dots' coordinates, (column, row)")
    for block in blocks_in(rows):
        line = block[0].line
        if not is_permutation(columns := [row.values[0] for row in block]):
            context.fail(line, f"the pairs' columns are {permutation_fault(columns, int(0 not in columns))}")
        heights = _one_based(line, [row.values[1] for row in block], context, "the pairs' rows are")
        yield Found(tuple(height for _, height in sorted(zip(columns, heights, strict=True))), context, line)


def blocks_in(rows: list[Row]) -> list[list[Row]]:
    """Keep the rows together if their first column is one permutation; else cut where a new list begins."""
    if is_permutation([row.values[0] for row in rows]):
        return [rows]
    blocks, columns = [[rows[0]]], {rows[0].values[0]}
    for previous, row in pairwise(rows):
        block = blocks[-1]
        ends_a_list = row.line > previous.line and len(block) > 1 and block[-2].line == previous.line
        starts_again = len(row.values) == 2 < len(block) and row.values[0] in columns and is_permutation([*columns])
        if row.line > previous.line + 1 or ends_a_list or (starts_again and len(columns) == len(block)):
            blocks.append([])
            columns.clear()
        blocks[-1].append(row)
        columns.add(row.values[0])
    return blocks


def _from_matrices(rows: list[Row], context: Context) -> Iterator[Found]:
    """Read square 0/1 matrices that stand one below another, or side by side with a dot from each in every row."""
    start = 0
    while start < len(rows):
        width, count = len(rows[start].values), max(1, rows[start].values.count(1))
        n = width // count
        if n < 3 or any(row.values.count(1) == 1 for row in rows[start : start + n]):
            n, count = width, 1
        band = rows[start : start + n]
        for row in band:
            if len(row.values) != width:
                context.fail(row.line, f"this row of the matrix has {len(row.values)} cells, and the first has {width}")
        for k in range(count):
            left = k * (n + (width - n * count) // max(1, count - 1))  # An empty column may part each from the next.
            yield _from_square([Row(row.line, row.values[left : left + n]) for row in band], context)
        context.note(_BY_COLUMNS)
        start += n


def _from_square(rows: list[Row], context: Context) -> Found:
    heights = [0] * len(rows[0].values)
    for height, row in enumerate(rows, 1):
        if row.values.count(1) != 1:
            context.fail(row.line, f"not a permutation: this row holds {row.values.count(1)} dots")
        if heights[column := row.values.index(1)]:
            context.fail(row.line, f"not a permutation: column {column + 1} holds two dots")
        heights[column] = height
    if len(rows) < len(heights):
        context.fail(rows[-1].line, f"the matrix has {len(heights)} columns, but ends after {len(rows)} rows")
    return Found(tuple(heights), context, rows[0].line, is_drawn=True)


def models_in(rows: list[Row]) -> list[Row]:
    """Return the SAT models in the rows: lists that hold each of 1, 2, 3, ... once, most of them negated."""
    if not any(min(row.values) < 0 for row in rows[:1000]):
        return []
    models, seen = list[Row](), set[int]()
    for row in rows:
        for literal in filter(None, row.values):
            if not models or abs(literal) in seen:
                models.append(Row(row.line, []))
                seen.clear()
            models[-1].values.append(literal)
            seen.add(abs(literal))
    ordered = [Row(model.line, sorted(model.values, key=abs)) for model in models]
    is_model = (abs(values[-1]) == len(values) and sum(v < 0 for v in values[:9]) > 4 for _, values, *_ in ordered)
    return ordered if all(is_model) else []


def _from_models(rows: list[Row], context: Context) -> list[Found]:
    """Read models in which variable n(x − 1) + y says that column x has its dot in row y. Others may follow."""
    found = []
    for line, literals, *_ in models_in(rows):
        true = [literal - 1 for literal in literals if literal > 0]
        for n in range(isqrt(len(literals)), 2, -1):
            dots = [divmod(variable, n) for variable in true[: n + 1] if variable < n * n]
            if [x for x, _ in dots] == list(range(n)) == sorted(y for _, y in dots):
                others = f", and passed over {len(literals) - n * n} other variables" * (len(literals) > n * n)
                context.note(f"read a SAT model of a {n} × {n} grid, column by column{others}", line)
                found.append(Found(tuple(y + 1 for _, y in dots), context, line))
                break
        else:
            context.fail(line, "this SAT model is not a permutation: no n × n grid has one dot in each row and column")
    return found
