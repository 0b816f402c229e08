"""The reader's rules, as docs/arrays.md lists them: a list is read whole, and a document is searched."""

import re
from dataclasses import replace

from ...arrays.shapes import Permutation
from ...errors import InputError, abridged, suggestion
from . import damage
from .context import LEAST_ORDER, Context, Found, Kind, NoArrayError, Reading, Table
from .decoding import normalise
from .headers import without_remarks
from .layouts import arrays_in
from .numbers import DIGITS


def choose(tables: list[Table], context: Context) -> list[Found]:
    """Return the arrays in the tables of one input, and note what was taken and what was passed over.

    Raises:
        InputError: A list has a damaged row, an array stands beside a damaged one, or there is no array.
    """
    tables = list(without_remarks(tables))
    if context.wanted is not None:
        tables = with_name(tables, context.wanted, context)
    elif context.hops:
        tables = _meant_as_hops(tables, context)
    if context.hops:  # Any numbers may be hops, so none are there by chance, damaged or shown again.
        return [found for table in tables for found in arrays_in(table)]
    readings = [reading for table in tables for reading in _read(table)]
    damage.report(readings, context)
    found = _shown_once(readings)
    _report(found, readings, context)
    return found


def with_name(tables: list[Table], wanted: str, context: Context) -> list[Table]:
    """Return the tables, or the rows of tables, that have a name. Its case counts only if it tells two apart.

    The names in a text were normalised with the rest of it, so the wanted name is tried in that form too.
    """
    for spelling in (str, normalise, lambda name: normalise(name).casefold()):
        name, chosen = spelling(wanted), []
        for table in tables:
            if name in map(spelling, (*table.names, ".".join(table.names))):
                chosen.append(table)
            elif rows := [row for row in table.rows if spelling(row.name) == name]:
                chosen.append(replace(table, rows=rows))
        if code := [table for table in chosen if not table.aside] or chosen:
            return [replace(table, aside="") for table in code]
    names = dict.fromkeys(name for table in tables for name in (*table.names[-1:], *(row.name for row in table.rows)))
    choices = [name for name in names if name][:40]
    hint = f". {suggestion(wanted, choices)}" if choices else ", or any other"
    raise NoArrayError(f"{context.name}: no numbers here have the name '{wanted}'{hint}")


def _meant_as_hops(tables: list[Table], context: Context) -> list[Table]:
    """Return the fields in which we write hops, or a list, or else the only table of a document."""
    ours = [table for table in tables if table.names and table.names[-1] in ("hops", "costas:hops")]
    if meant := ours or [table for table in tables if table.kind is Kind.LIST]:
        return meant
    tables = [table for table in tables if not table.aside] or [table for table in tables if table.aside == DIGITS]
    # Without a name or brackets, nothing would say where the sequence ends.
    if len(tables) != 1 or (tables[0].rows[0].bare and not tables[0].names):
        names = list(dict.fromkeys(table.names[-1] for table in tables if table.names))
        hint = f"choose one with --name: {abridged(names)}" if names else "give its numbers alone, like 3 1 4 1 5"
        context.fail(None, f"cannot tell which numbers are the sequence of hops; {hint}")
    return tables


def _read(table: Table) -> list[Reading]:
    """Read a list whole. Of a document's table, take the arrays that are not there by chance."""
    if table.kind is Kind.LIST:
        return [Reading(table, arrays_in(table))]
    notes, noted = table.context.notes, len(table.context.notes)
    try:
        found = [each for each in arrays_in(table) if not _is_too_short_to_be_meant(each)]
    except InputError as fault:
        del notes[noted:]
        parts = damage.parts_to_read(table, fault)
        unread = Reading(table, [], "" if damage.is_harmless(table) else str(fault))
        return [reading for part in parts for reading in _read(part)] or [unread]
    if table.aside or not found:
        del notes[noted:]
    if table.aside and found:
        table.context.note(f"passed over a permutation {table.aside}", found[0].line)
        return []
    return [Reading(table, found)]


def _is_too_short_to_be_meant(found: Found) -> bool:
    return len(found.permutation) < LEAST_ORDER and not (found.context.wanted or _has_our_name(found))


def _has_our_name(found: Found) -> bool:
    """Tell whether an array has the name that `--format` gives it, so that what we write reads back the same."""
    return found.name.partition("_")[0] == f"costas{len(found.permutation)}"


def _shown_once(readings: list[Reading]) -> list[Found]:
    """Return the arrays that were read, but only the first showing of each in a document."""
    answers = {found.permutation for reading in readings for found in reading.found if not found.is_drawn}
    taken, shown = [], dict[Permutation, list[Table]]()
    for table, found in ((reading.table, found) for reading in readings for found in reading.found):
        earlier = shown.setdefault(found.permutation, [])
        is_repeat = _draws_an_answer(found, answers) or (earlier and not _is_another_entry(table, earlier))
        if is_repeat and table.kind is not Kind.LIST and not _has_our_name(found):
            found.context.note("counted once an array that is shown again", found.line)
        else:
            taken.append(found)
            earlier.append(table)
    return taken


def _draws_an_answer(found: Found, answers: set[Permutation]) -> bool:
    """Tell whether an array is a picture of one that is written out: by columns, by rows, or with row 1 lowest."""
    if not found.is_drawn:
        return False
    f = found.permutation
    by_rows = tuple(x for _, x in sorted((y, x) for x, y in enumerate(f, 1)))
    return not answers.isdisjoint([f, by_rows, tuple(len(f) + 1 - y for y in f)])


def _is_another_entry(table: Table, earlier: list[Table]) -> bool:
    """Tell whether data holds an array again in another row of one table, or under another name."""
    if table.kind is Kind.DATA and table is earlier[-1]:
        return True
    return _is_variable(table) and all(_is_variable(each) and each.names != table.names for each in earlier)


def _is_variable(table: Table) -> bool:
    """In a log, a name such as `best` or `final` is only a caption, but a numbered one such as `user2` is not."""
    is_numbered = table.kind is Kind.LOG and "".join(table.names)[-1:].isdigit()
    return is_numbered or (table.kind is Kind.DATA and bool(table.names))


def _report(found: list[Found], readings: list[Reading], context: Context) -> None:
    """Say what was taken from a document and what was passed over, or raise NoArrayError if nothing was taken."""
    if found and any(reading.table.kind is not Kind.LIST for reading in readings):
        taken = abridged([_described(each) for each in found[:7]], 6, "; ")
        context.note(f"searched it as a document, and took {len(found)} array{'s' * (len(found) != 1)}: {taken}")
    passed = [reading for reading in readings if not reading.found and reading.table.rows]
    sizes = [sum(len(row.values) for row in reading.table.rows) for reading in passed]
    what = f"passed over {sum(sizes)} {'other ' * bool(found)}number{'s' * (sum(sizes) != 1)}"
    for table, *_ in passed:
        context.note(what, table.rows[0].line if table.context is context else None)
    if not found and len(passed) == len(readings):
        size, fault = max(zip(sizes, (reading.fault for reading in passed), strict=True), default=(0, ""))
        hints = context.messages()[:3] + [f"the largest table fails ({fault})"] * bool(fault and size >= LEAST_ORDER)
        details = re.sub(rf"{re.escape(context.name)}[:,] ", "", "".join(f"; {hint}" for hint in hints))
        raise NoArrayError(f"{context.name}: no array found{details}. Write one like 1 3 4 2 5")


def _described(found: Found) -> str:
    place = f" ({found.context.unit} {found.line})" if found.line else ""
    return f"{found.name}{', ' * bool(found.name)}order {len(found.permutation)}{place}"
