"""Sequences of any whole numbers, for `--hops`. The reader finds the tables, and no layout is guessed at here."""

from collections.abc import Iterator

from ..arrays.shapes import MAX_ORDER
from ..errors import abridged
from .reading.choosing import with_name
from .reading.context import Context, Found, Kind, Row, Table
from .reading.numbers import TOO_LONG

_OUR_FIELDS = {"hops", "costas:hops"}


def choose_sequences(tables: list[Table], context: Context) -> list[Found]:
    """Return the sequences of a list as they are written, or those of the one table of a document that is meant."""
    if context.wanted is not None:
        tables = with_name(tables, context.wanted, context)
    else:
        ours = [table for table in tables if _OUR_FIELDS.intersection(table.names[-1:])]
        tables = ours or [table for table in tables if table.kind is Kind.LIST] or [_only_table(tables, context)]
    return [found for table in tables for found in _sequences_in(table)]


def _only_table(tables: list[Table], context: Context) -> Table:
    """Return the one table of a document. Without a name or brackets, nothing would say where its sequence ends."""
    tables = [table for table in tables if not table.aside]
    if len(tables) != 1 or (tables[0].rows[0].bare and not tables[0].names):
        names = list(dict.fromkeys(table.names[-1] for table in tables if table.names))
        hint = f"choose one with --name: {abridged(names)}" if names else "give its numbers alone, like 3 1 4 1 5"
        context.fail(None, f"cannot tell which numbers are the sequence of hops; {hint}")
    return tables[0]


def _sequences_in(table: Table) -> Iterator[Found]:
    """Yield each row of a table, or its one column."""
    context, rows = table.context, table.rows
    for row in rows:
        if row.flaw:
            context.fail(row.line, row.flaw)
    if context.first_column == "skip":
        rows = [row._replace(values=row.values[1:]) for row in rows]
    widths = {len(row.values) for row in rows}
    if table.is_matrix or 0 in widths or (widths == {2} and len(rows) > 2):
        context.fail(rows[0].line, "hops must be written as a row or as one column, not as pairs or a picture")
    if widths == {1}:
        rows = [Row(rows[0].line, [row.values[0] for row in rows])]
    for note in table.notes:
        context.note(note)
    for row in rows:
        if len(row.values) > MAX_ORDER:
            context.fail(row.line, TOO_LONG)
        yield Found(tuple(row.values), context, row.line, row.name or "".join(table.names[-1:]))
