"""Sequences of any whole numbers, for `--hops`. The reader finds the tables, and their shapes tell their layouts."""

from collections.abc import Iterator

from ..arrays.shapes import MAX_ORDER
from ..errors import abridged
from .reading.choosing import with_name
from .reading.context import Context, Found, Kind, Row, Table, is_matrix_row, is_permutation
from .reading.headers import without_counts, without_first_column, without_remarks
from .reading.layouts import blocks_in, sound_rows
from .reading.numbers import DIGITS, TOO_LONG

_OUR_FIELDS = {"hops", "costas:hops"}


def choose_sequences(tables: list[Table], context: Context) -> list[Found]:
    """Return the sequences of a list as they are written, or those of the one table of a document that is meant."""
    tables = list(without_remarks(tables))
    if context.wanted is not None:
        tables = with_name(tables, context.wanted, context)
    else:
        ours = [table for table in tables if _OUR_FIELDS.intersection(table.names[-1:])]
        tables = ours or [table for table in tables if table.kind is Kind.LIST] or [_only_table(tables, context)]
    return [found for table in tables for found in _sequences_in(table)]


def _only_table(tables: list[Table], context: Context) -> Table:
    """Return the one table of a document. Without a name or brackets, nothing would say where its sequence ends."""
    tables = [table for table in tables if not table.aside] or [table for table in tables if table.aside == DIGITS]
    if len(tables) != 1 or (tables[0].rows[0].bare and not tables[0].names):
        names = list(dict.fromkeys(table.names[-1] for table in tables if table.names))
        hint = f"choose one with --name: {abridged(names)}" if names else "give its numbers alone, like 3 1 4 1 5"
        context.fail(None, f"cannot tell which numbers are the sequence of hops; {hint}")
    return tables[0]


def _sequences_in(table: Table) -> Iterator[Found]:
    """Yield each row of a table, or else what its one column, its pairs or its picture stands for."""
    context, rows = table.context, without_counts(sound_rows(table), table.context)[0]
    if context.first_column == "skip":
        rows = without_first_column(rows, context)
    widths = {len(row.values) for row in rows}
    columns = [list(column) for column in zip(*(row.values for row in rows), strict=False)]
    if table.is_matrix or (
        len(rows) > 2 and len(widths) == 1 and len(columns) > 2 and all(map(is_matrix_row, columns))
    ):
        if len(widths) > 1 or not all(map(is_matrix_row, columns)):
            context.fail(rows[0].line, "a picture of hops must have rows of one length, and one dot in each column")
        context.note("read a matrix by columns, with row 1 at the top")
        heights = [int(row.name) if row.name.isdecimal() else y for y, row in enumerate(rows, 1)]
        rows = [Row(rows[0].line, [heights[column.index(1)] for column in columns])]
    elif widths == {1}:
        rows = [Row(rows[0].line, columns[0])]
    elif widths == {2} and len(rows) > 2:
        context.note("read pairs as the dots' coordinates, (column, row)")
        rows = [_by_time(block, context) for block in blocks_in(rows)]
    for row in rows:
        if len(row.values) > MAX_ORDER:
            context.fail(row.line, TOO_LONG)
        yield Found(tuple(row.values), context, row.line, row.name or "".join(table.names[-1:]))


def _by_time(pairs: list[Row], context: Context) -> Row:
    times, tones = zip(*sorted(pair.values for pair in pairs), strict=True)
    if not is_permutation(times):
        context.fail(pairs[0].line, "the first numbers of these pairs must count the hops, from 0 or from 1")
    return Row(pairs[0].line, list(tones))
