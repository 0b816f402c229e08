"""Tables with a header, as spreadsheets and pandas save them. The header says which columns hold the arrays."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace

from .context import Context, Kind, Row, Table, is_counting, is_permutation, resembles_permutation
from .numbers import ERROR_CELL, NO_VALUE, row_of_text, row_of_words, whole_number

ACROSS = re.compile(r"(?:col|column|x|t|i|time\w*|slot|step|symbol|position|hop)(?:[ _]\w+| ?[(\[].*[)\]])?")
DOWN = re.compile(r"(?:row|y|f|freq\w*|tone|channel|value)(?:[ _]\w+| ?[(\[].*[)\]])?")
"""The names that people give to the two axes."""

_WHOLE_ARRAY = re.compile(r"(?:costas[ _]?)?(?:permutation|perm|array|pattern|sequence|hops|tones)s?")
_ASIDE = re.compile(r"|#|unnamed: \d+|index|idx|id|no\.?|nr\.?|name|label|user|order|n|size|length|notes?|comments?")
_SEARCHED_LINES = 30
_SAMPLE = 200
"""How many rows are looked at to learn what a column holds."""
_UNBRACKETED = str.maketrans("()[]{}", "      ")

Cells = list[str]
Entries = list[tuple[int, Cells]]


def sheet_tables(text: str, context: Context) -> list[Table]:
    """Return the data of a sheet with a header or with a column of names, or nothing if the text is not one."""
    opening = text.split("\n", _SEARCHED_LINES)[:_SEARCHED_LINES]
    names = opening[0].lower().split()
    has_axes = len(names) == 2 and all(any(map(axis.fullmatch, names)) for axis in (ACROSS, DOWN))
    for delimiter in ",;\t|" + " " * has_axes:
        if sum(delimiter in line for line in opening) < 2:
            continue
        try:
            sample = [cells for _, cells in _parsed(opening, delimiter)]
            if (start := _header_position(sample)) is not None:
                (_, header), *entries = list(_parsed(text.split("\n"), delimiter))[start:]
                return _under_header(header, entries, context)
            if _begin_with_names(sample):
                rows = [_row(line, cells[1:], cells[0]) for line, cells in _parsed(text.split("\n"), delimiter)]
                return [Table(rows, context, kind=Kind.LIST, notes=("skipped the first column, which holds names",))]
        except csv.Error:
            break
    return []


def _parsed(lines: list[str], delimiter: str) -> Iterator[tuple[int, Cells]]:
    csv.field_size_limit(max(csv.field_size_limit(), 2**31 - 1))
    if delimiter in "| ":
        lines = [line[1:-1] if line[:1] == line[-1:] == "|" else line for line in map(str.strip, lines)]
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True)
    for cells in reader:
        if any(cell.strip(" -:+\n") for cell in cells) and not cells[0].startswith(("# ", "sep=")):
            # A quoted cell may span lines, and a spreadsheet marks text with an apostrophe.
            yield reader.line_num, [cell.replace("\n", " ").strip().lstrip("'") for cell in cells]


def _plain(cell: str) -> str:
    """Drop the decimals of a whole number that was written with a decimal comma."""
    return cell.removesuffix(",00").removesuffix(",0")


def _is_number(cell: str) -> bool:
    """An error cell counts as a number, so that it damages its row and is taken for no name or header."""
    return whole_number(_plain(cell)) is not None or bool(re.fullmatch(ERROR_CELL, cell))


def _list_in(cell: str, line: int = 0) -> Row:
    row = row_of_text(cell.translate(_UNBRACKETED).replace("-", " " if cell.count("-") > 1 else "-"), line)
    return row if row.values else Row(line, [-1], "this row holds no array")


def _is_list(cell: str) -> bool:
    row = _list_in(cell)
    return len(row.values) > 2 and not row.flaw and "/" not in cell and not re.match("[0-9]{4}-", cell)


def _header_position(entries: list[Cells]) -> int | None:
    """Find the header: one that numbers its columns, or else the last line before the first that holds numbers."""
    position = next((k for k, cells in enumerate(entries) if any(_is_number(c) or _is_list(c) for c in cells)), None)
    if position is None:
        return None
    header, first = entries[position - 1] if position else [], entries[position]
    is_named = len(header) == len(first) and all(header)
    if not is_named and position + 1 < len(entries) and _numbers_columns(first, entries[position + 1]):
        return position
    names = [name for name in header if name]
    is_code = any(re.search(r"[={]|:$|^[^)]*\([^)]*$|\[(?![\w/ ]+\])", name) for name in names)
    is_wide = len(names) > 1 or (len(header) == 2 and not header[0])
    fits = len(first) > 1 and sum(map(bool, first)) <= len(header) + (len(header) > 2)
    return position - 1 if is_wide and fits and not is_code else None


def _numbers_columns(cells: Cells, below: Cells) -> bool:
    """Tell a header such as `name,1,2,3` or pandas' `0,1,2` from the first row of a list."""
    numbers = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 7]
    if not numbers or numbers[0] > 2 or numbers != list(range(numbers[0], numbers[0] + len(numbers))):
        return False
    if cells[0].isdecimal():
        return numbers[0] == 0 and 2 < len(numbers) == len(cells) == len(below)
    is_known = _ASIDE.fullmatch(cells[0].lower()) or ACROSS.fullmatch(cells[0].lower()) or len(numbers) > 5
    if any(sign in cells[0] for sign in "=[{"):
        return False
    return bool(is_known if cells[0] else below[0]) and len(numbers) == sum(map(_is_number, cells))


def _begin_with_names(entries: list[Cells]) -> bool:
    """Tell rows such as `user 1,3,1,2` from prose such as `found 3,1,2`: the first cell is no part of the array."""
    if len(entries) < 2 or not all(re.fullmatch(r"[^\W\d][^=:]* [0-9]{1,9}", cells[0]) for cells in entries):
        return False
    rests = [_row(0, cells[1:]).values for cells in entries]
    wholes = [[int(cells[0].split()[-1]), *rest] for cells, rest in zip(entries, rests, strict=True)]
    return sum(map(is_permutation, rests)) > sum(map(is_permutation, wholes))


def _under_header(header: Cells, entries: Entries, context: Context) -> list[Table]:
    """Return a sheet's tables. A row with more cells than the header ends them, as a flaw."""
    if not all(map(_is_number, header)):  # Files joined end to end repeat their header.
        entries = [(line, cells) for line, cells in entries if cells != header]
    if entries and all(len(cells) == len(header) + 1 and cells[-1] for _, cells in entries):
        header = ["", *header]  # R leaves out the name of its index column.
    width, data, flaws = len(header), Entries(), list[Row]()
    notes: tuple[str, ...] = ("read a table with a header",)
    for line, cells in entries:
        if len(cells) != width and not re.search(f"[0-9]|{ERROR_CELL}", "".join(cells)):
            notes = (notes[0], "skipped text that holds no array")
        elif any(cells[width:]):
            flaws.append(Row(line, [-1], f"this row has {len(cells)} cells, and the header has {width}"))
            break
        else:
            cells += [""] * (width - len(cells))
            data.append((line, cells))
    tables = _by_header(header, data, context)
    return [replace(table, rows=table.rows + flaws, kind=Kind.LIST, notes=notes + table.notes) for table in tables]


def _by_header(header: Cells, entries: Entries, context: Context) -> list[Table]:
    """Return the arrays that are in one column's cells, across several columns, or down them."""
    names, everywhere = [name.lower() for name in header], range(len(header))

    def mostly(test: Callable[[str], bool], column: int) -> bool:
        sample = [cells[column] for _, cells in entries[:_SAMPLE] if cells[column]]
        return 2 * sum(map(test, sample)) >= len(sample) > 0

    tones = [i for i in everywhere if DOWN.fullmatch(names[i])]
    if context.hops and tones and not _numbered_columns(names):  # Row numbers are preferred to frequencies.
        for times in (_row(0, [c[i] for _, c in entries]).values for i in everywhere if ACROSS.fullmatch(names[i])):
            if is_permutation(times) and len(times) == len(entries):
                entries = [entry for _, entry in sorted(zip(times, entries, strict=True))]
                break
        tones = [i for i in tones if context.wanted or not names[i].startswith("f")] or tones
        return [Table([_row(line, [cells[i]]) for line, cells in entries], context, (header[i],)) for i in tones]
    named = [i for i in everywhere if _WHOLE_ARRAY.fullmatch(names[i])]
    lists = [i for i in named if "label" in names or any(_is_list(cells[i]) for _, cells in entries[:_SAMPLE])]
    lists = lists or [i for i in everywhere if mostly(_is_list, i)]
    numeric = [i for i in everywhere if mostly(_is_number, i)]
    label = min((i for i in set(everywhere).difference(numeric, lists) if mostly(bool, i)), default=None)
    labelled = [(line, cells, "" if label is None else cells[label]) for line, cells in entries]
    if lists:
        best = next(
            (i for i in lists if mostly(lambda cell: resembles_permutation(_list_in(cell).values), i)), lists[0]
        )
        return [Table([Row(*_list_in(cells[best], line)[:4], name) for line, cells, name in labelled], context)]
    columns = _numbered_columns(names) or [i for i in numeric if not _ASIDE.fullmatch(names[i])]
    rows = [_row(line, [cells[i] for i in columns], name) for line, cells, name in labelled]
    sample = [row.values for row in rows[:_SAMPLE]]
    runs_down = columns and _runs_down(sample, [names[i] for i in columns], context.hops)
    tables = _down_columns({i: header[i] for i in columns}, entries, context) if runs_down else []
    return tables or [Table(rows, context)]


def _runs_down(rows: list[list[int]], names: Cells, hops: bool) -> bool:
    """Tell whether the arrays are in the columns, because the rows are too short to be arrays, or are nothing like."""
    if len(rows) < min(3, max(2, len(names))) or any(len(row) < len(names) for row in rows):
        return False
    if hops:  # Any numbers may be hops, so only a first column that counts the time shows it.
        return len(names) < 3 or bool(ACROSS.fullmatch(names[0]) and is_counting([row[0] for row in rows]))
    fits = is_permutation if ACROSS.fullmatch(names[0]) else resembles_permutation
    is_matrix = all(row.count(0) >= len(row) - 2 for row in rows)
    return len(names) < 3 or not (is_matrix or 2 * sum(map(fits, rows)) >= len(rows))


def _down_columns(columns: dict[int, str], entries: Entries, context: Context) -> list[Table]:
    """Read two columns as the dots' coordinates if they are named so or the first is sorted; else each as an array."""
    values = {i: row_of_words([_plain(cells[i]) for _, cells in entries], 0).values for i in columns}
    kept = [i for i in columns if len(columns) < 3 or context.hops or resembles_permutation(values[i])]
    across, down = ([i for i in kept if axis.fullmatch(columns[i].lower())] for axis in (ACROSS, DOWN))
    notes = tuple(f"passed over the column {columns[i]}" for i in sorted(columns.keys() - kept))
    if len(kept) == 2 and len(across) < 2 and len(down) < 2:
        x, y = reversed(kept) if kept[0] in down or kept[1] in across else kept
        if across or down or values[x] == sorted(values[x]) or not (context.hops or is_permutation(values[x])):
            pairs = [row_of_words([_plain(cells[x]), _plain(cells[y])], line) for line, cells in entries]
            return [Table(pairs, context, notes=notes)]
    arrays = [i for i in kept if not (i in across and is_counting(values[i]))] or kept
    return [Table([_row(line, [c[i]]) for line, c in entries], context, (columns[i],), notes=notes) for i in arrays]


def _numbered_columns(names: Cells) -> list[int]:
    """Return the largest run of columns such as t1, t2, t3, by their numbers."""
    matches = {i: match for i, name in enumerate(names) if (match := re.fullmatch(r"(\D*)([0-9]{1,6})\W?", name))}
    for prefix, count in Counter(match[1] for match in matches.values()).most_common(1):
        if count > 2:
            return sorted((i for i in matches if matches[i][1] == prefix), key=lambda i: int(matches[i][2]))
    return []


def _row(line: int, cells: Cells, name: str = "") -> Row:
    # A shorter array among longer ones ends in blanks.
    while len(cells) > 1 and re.fullmatch(f"(?!{ERROR_CELL})(?:{NO_VALUE})?", cells[-1]):
        cells = cells[:-1]
    return row_of_words(list(map(_plain, cells or [""])), line)._replace(name=name)
