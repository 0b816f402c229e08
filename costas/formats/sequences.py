"""Which tables of an input are meant as sequences of any whole numbers, for `--hops`."""

from ..errors import abridged
from .reading.choosing import with_name
from .reading.context import Context, Found, Kind, Table
from .reading.headers import without_remarks
from .reading.layouts import arrays_in
from .reading.numbers import DIGITS

_OUR_FIELDS = {"hops", "costas:hops"}


def choose_sequences(tables: list[Table], context: Context) -> list[Found]:
    """Return the sequences of a list as they are written, or those of the one table of a document that is meant."""
    tables = list(without_remarks(tables))
    if context.wanted is not None:
        tables = with_name(tables, context.wanted, context)
    else:
        ours = [table for table in tables if _OUR_FIELDS.intersection(table.names[-1:])]
        tables = ours or [table for table in tables if table.kind is Kind.LIST] or [_only_table(tables, context)]
    return [found for table in tables for found in arrays_in(table)]


def _only_table(tables: list[Table], context: Context) -> Table:
    """Return the one table of a document. Without a name or brackets, nothing would say where its sequence ends."""
    tables = [table for table in tables if not table.aside] or [table for table in tables if table.aside == DIGITS]
    if len(tables) != 1 or (tables[0].rows[0].bare and not tables[0].names):
        names = list(dict.fromkeys(table.names[-1] for table in tables if table.names))
        hint = f"choose one with --name: {abridged(names)}" if names else "give its numbers alone, like 3 1 4 1 5"
        context.fail(None, f"cannot tell which numbers are the sequence of hops; {hint}")
    return tables[0]
