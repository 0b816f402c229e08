"""The reader's rule: a list is read whole, and a document is searched for its permutations."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

from ...errors import InputError, abridged, suggestion
from .context import Context, Found, Table, is_matrix_row, is_permutation, resembles_permutation
from .headers import without_triangles
from .layouts import arrays_in, blocks_in, models_in

LEAST_ORDER = 3
"""Documents are full of pairs and single numbers, so they yield no smaller array unless it is asked for by name."""
_LEAST_SURE_ORDER = 5
"""A shorter row of a large table may be a permutation by chance."""
DAMAGED = "warning: passed over what may be a damaged array:"


def choose(tables: list[Table], context: Context) -> list[Found]:
    """Return the arrays in the tables of one input, and note what was taken and what was passed over.

    Raises:
        InputError: A list has a damaged row, an array stands beside a damaged one, or there is no array.
    """
    tables = list(without_triangles(tables))
    if context.wanted is not None:
        tables = _named(tables, context.wanted, context)
    search = _Search(context)
    for table in tables:
        if table.strict:
            search.found += arrays_in(table)
        else:
            search.look_at(table)
    if search.found and not all(table.strict for table in tables):
        context.note(_summary(search.found))
    search.report()
    if not search.found and not any(table.strict for table in tables):
        faults = [(sum(len(row.values) for row in table.rows), str(fault)) for table, fault in search.passed if fault]
        hints = [*context.messages()[:3], *(f"the most numbers are at {fault}" for _, fault in sorted(faults)[-1:])]
        details = (
            "".join(f"; {hint}" for hint in hints).replace(f"{context.name}: ", "").replace(f"{context.name}, ", "")
        )
        context.fail(None, f"no array found{details}. Write one like 1 3 4 2 5")
    return search.found


def _named(tables: list[Table], wanted: str, context: Context) -> list[Table]:
    """Return the tables, or the rows of tables, that have a name. Its case counts only if it tells two apart."""
    for spelling in (str, str.casefold):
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
    raise InputError(f"{context.name}: no numbers here have the name '{wanted}'{hint}")


def resembles_arrays(table: Table) -> bool:
    """Tell whether a table is arrays in some layout, or near to that, so that it is damaged if it cannot be read."""
    rows = [row.values for row in table.rows]
    joined = [value for row in rows for value in row]
    if len(rows) > 1 and len(rows[0]) > 2:
        is_square = table.is_matrix or len(rows) + 1 >= len(rows[0])
        dots = len(rows[0]) // len(rows)  # Grids that stand side by side have several in a row.
        if is_square and 2 * sum(is_matrix_row(row) or row.count(1) == dots > 1 for row in rows) > len(rows):
            return len(joined) < 2 * joined.count(0)
    if rows and all(len(row) == 2 for row in rows):
        sides = ([[row.values[k] for row in block] for k in (0, 1)] for block in [table.rows, *blocks_in(table.rows)])
        return any(all(map(resembles_permutation, each)) for each in sides)
    columns = list(map(list, zip(*rows, strict=False))) if len(rows) > 2 else []
    if len(columns) > 2 and 2 * sum(map(is_permutation, columns)) > len(columns):
        return True
    return bool(models_in(table.rows)) or _resembles(joined) or 2 * sum(map(_resembles, rows)) > len(rows)


def _resembles(values: list[int]) -> bool:
    """A sorted list such as 1, 2, 3, 5 is no damaged array, however near it comes to counting."""
    return resembles_permutation(values) and (-1 in values or values != sorted(values) or is_permutation(values))


@dataclass
class _Search:
    """The outcome for each table of a document so far: it was taken, it cannot be read, or it is not meant."""

    context: Context
    found: list[Found] = field(default_factory=list)
    passed: list[tuple[Table, InputError | None]] = field(default_factory=list)

    def look_at(self, table: Table) -> None:
        noted = len(self.context.notes)
        try:
            found = arrays_in(table)
        except InputError as fault:
            del self.context.notes[noted:]
            self._look_closer(table, fault.with_traceback(None))
            return
        large = [each for each in found if len(each.permutation) >= LEAST_ORDER or self._is_asked_for(each)]
        if table.aside or not large:
            del self.context.notes[noted:]
        if table.aside and large:
            table.context.note(f"passed over a permutation {table.aside}", large[0].line)
        else:
            self.found += large
            self.passed += [(table, None)] * (len(large) < len(found))

    def _is_asked_for(self, found: Found) -> bool:
        """Tell whether the user named an array, or it has the name that `--format` gives at its order."""
        return bool(self.context.wanted) or found.name.partition("_")[0] == f"costas{len(found.permutation)}"

    def _look_closer(self, table: Table, fault: InputError) -> None:
        """Deal with a table that cannot be read whole: it may be several, or have a damaged row among arrays."""
        rows = table.rows
        orders = [len(row.values) for row in rows if len(row.values) >= LEAST_ORDER and is_permutation(row.values)]
        cuts = [k for k in range(1, len(rows)) if rows[k].bare and rows[k].line > rows[k - 1].line + 1]
        if cuts:
            for start, end in pairwise([0, *cuts, len(rows)]):
                self.look_at(replace(table, rows=rows[start:end]))
        elif table.aside or (2 * len(orders) < len(rows) and max(orders, default=0) < _LEAST_SURE_ORDER):
            self.passed.append((table, None if table.aside else fault))
        elif 2 * len(orders) > len(rows):
            raise fault
        elif not rows[0].bare and resembles_permutation([value for row in rows for value in row.values]):
            raise fault  # It is one damaged array, wrapped over several lines.
        else:
            for row in rows:
                if resembles_permutation(row.values, share=0.4):
                    arrays_in(replace(table, rows=[row]))  # This raises for a damaged row.
                self.look_at(replace(table, rows=[row]))

    def report(self) -> None:
        """Note what was passed over. A damaged array is an error if there is no sound one, or one of its kind."""
        kinds = {each.name or len(each.permutation) for each in self.found}
        for table, fault in self.passed:
            name, row = "".join(table.names[-1:]), table.rows[0]
            is_kin = (name or (row.bare and len(row.values))) in kinds and resembles_permutation(row.values)
            if fault and (is_kin or (not self.found and (self.context.wanted or resembles_arrays(table)))):
                raise fault
            # Any three small numbers are near to a permutation.
            if fault and max(len(row.values), len(table.rows)) > 3 and resembles_arrays(table):
                where = str(fault).removeprefix(self.context.name).lstrip(",: ")
                self.context.note(f"{DAMAGED} {name}{', ' * bool(name)}{where}")
        count = sum(len(row.values) for table, _ in self.passed for row in table.rows)
        for table, _ in self.passed:
            line = table.rows[0].line if table.context is self.context else None
            self.context.note(f"passed over {count} other number{'s' * (count != 1)}", line)


def _summary(found: list[Found]) -> str:
    """Say what was taken from a document."""
    taken = [
        f"{each.name}{', ' * bool(each.name)}order {len(each.permutation)}"
        + f" ({each.context.unit} {each.line})" * bool(each.line)
        for each in found[:7]
    ]
    return (
        f"searched it as a document, and took {len(found)} array{'s' * (len(found) != 1)}: {abridged(taken, 6, '; ')}"
    )
