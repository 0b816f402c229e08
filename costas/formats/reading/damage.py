"""The rules for numbers that are nearly a permutation, as docs/arrays.md lists them."""

from dataclasses import replace
from itertools import pairwise

from ...errors import InputError
from .context import Context, Kind, Reading, Row, Table, is_array, is_matrix_row, is_permutation, resembles_permutation
from .layouts import blocks_in, models_in
from .numbers import ELLIPSIS, has_error_cell

_LEAST_SURE_ORDER = 5
"""A shorter row of a large table may be a permutation by chance."""


def parts_to_read(table: Table, fault: InputError) -> list[Table]:
    """Return the parts in which to read a table that cannot be read whole, or none if it is to be passed over.

    Raises:
        InputError: The fault, if a damaged array shares the table with sound ones.
    """
    rows = table.rows
    if cuts := [k for k in range(1, len(rows)) if rows[k].bare and rows[k].line > rows[k - 1].line + 1]:
        return [replace(table, rows=rows[start:end]) for start, end in pairwise([0, *cuts, len(rows)])]
    sound = [len(row.values) for row in rows if is_array(row)]
    if table.aside or (2 * len(sound) < len(rows) and max(sound, default=0) < _LEAST_SURE_ORDER):
        return []
    if table.kind is Kind.PROSE:
        return [] if len(sound) == len(rows) else [replace(table, rows=[row]) for row in rows]
    if 2 * len(sound) > len(rows):
        raise fault
    return [replace(table, rows=[row], kind=Kind.LIST if is_damaged_row(row) else table.kind) for row in rows]


def is_damaged_row(row: Row) -> bool:
    """Tell whether a row that stands among arrays looks like one that went wrong."""
    return has_error_cell(row) or (resembles_permutation(row.values, share=0.4) and not is_array(row))


def report(readings: list[Reading], context: Context) -> None:
    """Raise InputError for a damaged array that is namesake to a sound one, or if none is sound. Warn of any other."""
    unread = [reading for reading in readings if reading.fault]
    sound = {found.name or len(found.permutation) for reading in readings if unread for found in reading.found}
    for table, _, fault in unread:
        if _is_namesake(table, sound) or (not sound and (context.wanted or resembles_arrays(table))):
            raise InputError(fault)
        if any(map(has_error_cell, table.rows)) or (_is_long_enough_to_tell(table) and resembles_arrays(table)):
            where = [*table.names[-1:], fault.removeprefix(context.name).lstrip(",: ")]
            context.note(f"warning: passed over what may be a damaged array: {', '.join(where)}")


def is_harmless(table: Table) -> bool:
    """Tell whether a table that cannot be read is no damage. In prose, or in a count, an ellipsis is only wording."""
    numbers = [value for row in table.rows for value in row.values if value >= 0]
    is_abridged = any(row.flaw == ELLIPSIS for row in table.rows)
    return bool(table.aside) or (is_abridged and (table.kind is Kind.PROSE or numbers == sorted(numbers)))


def _is_namesake(table: Table, sound: set[str | int]) -> bool:
    """Tell whether a damaged array outside prose has a sound one's name or, as a bare row, a sound one's order."""
    row = table.rows[0]
    name = table.names[-1] if table.names else row.bare and len(row.values)
    return table.kind is not Kind.PROSE and name in sound and resembles_permutation(row.values)


def _is_long_enough_to_tell(table: Table) -> bool:
    """Any three small numbers are near to a permutation."""
    return max(len(table.rows[0].values), len(table.rows)) > 3


def resembles_arrays(table: Table) -> bool:
    """Tell whether a table is arrays in some layout, or near to that, so that it is damaged if it cannot be read."""
    rows = [row.values for row in table.rows]
    joined = [value for row in rows for value in row]
    if _is_mostly_rows_of_a_matrix(table):
        return len(joined) < 2 * joined.count(0)
    if rows and all(len(row) == 2 for row in rows):
        blocks = [table.rows, *blocks_in(table.rows)]
        return any(all(resembles_permutation([row.values[k] for row in block]) for k in (0, 1)) for block in blocks)
    columns = list(zip(*rows, strict=False)) if len(rows) > 2 else []
    runs_down = len(columns) > 2 and 2 * sum(map(is_permutation, columns)) > len(columns)
    return runs_down or bool(models_in(table.rows)) or _resembles(joined) or 2 * sum(map(_resembles, rows)) > len(rows)


def _is_mostly_rows_of_a_matrix(table: Table) -> bool:
    rows = [row.values for row in table.rows]
    if len(rows) < 2 or len(rows[0]) < 3 or not (table.is_matrix or len(rows) + 1 >= len(rows[0])):
        return False
    dots = len(rows[0]) // len(rows)  # Grids that stand side by side have several in a row.
    return 2 * sum(is_matrix_row(row) or row.count(1) == dots > 1 for row in rows) > len(rows)


def _resembles(values: list[int]) -> bool:
    """A sorted list such as 1, 2, 3, 5 is no damaged array, however near it comes to counting."""
    return resembles_permutation(values) and (-1 in values or values != sorted(values) or is_permutation(values))
