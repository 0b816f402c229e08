"""Tables with a header, as spreadsheets and pandas save them. The header says which columns hold the arrays."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator

from .context import Context, Row, Table, is_counting, is_permutation, resembles_permutation
from .numbers import NO_VALUE, row_of_text, row_of_words, whole_number

ACROSS = re.compile(r"(?:col|column|x|t|i|time\w*|slot|step|symbol|position|hop)(?:[ _]\w+| ?[(\[].*[)\]])?")
DOWN = re.compile(r"(?:row|y|f|freq\w*|tone|channel|value)(?:[ _]\w+| ?[(\[].*[)\]])?")
"""The names that people give to the two axes."""

_WHOLE_ARRAY = re.compile(r"(?:costas[ _]?)?(?:permutation|perm|array|pattern|sequence|hops|tones)s?")
_ASIDE = re.compile(r"|#|unnamed: \d+|index|idx|id|no\.?|nr\.?|name|label|user|order|n|size|length|notes?|comments?")
_SEARCHED_LINES = 30
_UNBRACKETED = str.maketrans("()[]{}", "      ")

Cells = list[str]
Records = list[tuple[int, Cells]]


def sheet_tables(text: str, context: Context) -> list[Table] | None:
    """Return the data of a sheet with a header or with a column of names, or None if the text is not one."""
    opening = text.split("\n", _SEARCHED_LINES)[:_SEARCHED_LINES]
    names = opening[0].lower().split()
    has_axes = len(names) == 2 and all(any(map(axis.fullmatch, names)) for axis in (ACROSS, DOWN))
    for delimiter in ",;\t|" + " " * has_axes:
        if sum(delimiter in line for line in opening) < 2:
            continue
        try:
            sample = [cells for _, cells in _records(opening, delimiter)]
            if (start := _header_position(sample)) is not None:
                (_, header), *records = list(_records(text.split("\n"), delimiter))[start:]
                return _under_header(header, records, context)
            if _begin_with_names(sample):
                rows = [_row(line, cells[1:], cells[0]) for line, cells in _records(text.split("\n"), delimiter)]
                return [Table(rows, context, strict=True, notes=("skipped the first column, which holds names",))]
        except csv.Error:
            return None
    return None


def _records(lines: list[str], delimiter: str) -> Iterator[tuple[int, Cells]]:
    csv.field_size_limit(max(csv.field_size_limit(), 2**31 - 1))
    if delimiter in "| ":
        lines = [line[1:-1] if line[:1] == line[-1:] == "|" else line for line in map(str.strip, lines)]
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    for cells in reader:
        if any(cell.strip(" -:+") for cell in cells) and not cells[0].startswith(("# ", "sep=")):
            yield reader.line_num, [cell.strip().lstrip("'") for cell in cells]


def _plain(cell: str) -> str:
    """Drop the decimals of a whole number that was written with a decimal comma."""
    return cell.removesuffix(",00").removesuffix(",0")


def _is_number(cell: str) -> bool:
    return whole_number(_plain(cell)) is not None


def _list_in(cell: str, line: int = 0) -> Row:
    return row_of_text(cell.translate(_UNBRACKETED).replace("-", " " if cell.count("-") > 1 else "-"), line)


def _is_list(cell: str) -> bool:
    row = _list_in(cell)
    return len(row.values) > 2 and not row.flaw and "/" not in cell and not re.match("[0-9]{4}-", cell)


def _header_position(records: list[Cells]) -> int | None:
    """Find the header: one that numbers its columns, or else the last record before the first that holds numbers."""
    position = next((k for k, cells in enumerate(records) if any(_is_number(c) or _is_list(c) for c in cells)), None)
    if position is None:
        return None
    if position + 1 < len(records) and _numbers_columns(*records[position : position + 2]):
        return position
    header, first = records[position - 1] if position else [], records[position]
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


def _begin_with_names(records: list[Cells]) -> bool:
    """Tell rows such as `user 1,3,1,2` from prose such as `found 3,1,2`: the first cell is no part of the array."""
    if len(records) < 2 or not all(re.fullmatch(r"[^\W\d][^=:]* [0-9]{1,9}", cells[0]) for cells in records):
        return False
    rests = [_row(0, cells[1:]).values for cells in records]
    wholes = [[int(cells[0].split()[-1]), *rest] for cells, rest in zip(records, rests, strict=True)]
    return sum(map(is_permutation, rests)) > sum(map(is_permutation, wholes))


def _under_header(header: Cells, records: Records, context: Context) -> list[Table] | None:
    """Return the arrays that are in one column's cells, across several columns, or down them."""
    if not all(map(_is_number, header)):  # Files joined end to end repeat their header.
        records = [(line, cells) for line, cells in records if cells != header]
    if records and all(len(cells) == len(header) + 1 and cells[-1] for _, cells in records):
        header = ["", *header]  # R leaves out the name of its index column.
    width, names = len(header), [name.lower() for name in header]
    if 2 * sum(len(cells) == 1 for _, cells in records) > len(records):  # Then this is prose that has commas in it.
        return None
    prose = {line for line, cells in records if len(cells) != width and not re.search("[0-9]", "".join(cells))}
    records = [(line, cells + [""] * (width - len(cells))) for line, cells in records if line not in prose]
    notes = ("read a table with a header", *["skipped text that holds no array"] * bool(prose))
    for line, cells in records:
        if any(cells[width:]):
            flaw = f"this row has {len(cells)} cells, and the header has {width}"
            return [Table([Row(line, [-1], flaw)], context, strict=True)]

    def mostly(test: Callable[[str], bool], column: int) -> bool:
        sample = [cells[column] for _, cells in records[:200] if cells[column]]
        return 2 * sum(map(test, sample)) >= len(sample) > 0

    lists = [i for i in range(width) if mostly(_is_list, i)]
    named = [i for i in range(width) if _WHOLE_ARRAY.fullmatch(names[i])]
    named = [i for i in named if "label" in names or any(_is_list(cells[i]) for _, cells in records[:200])]
    numeric = [i for i in range(width) if mostly(_is_number, i)]
    label = min((i for i in set(range(width)).difference(numeric, lists, named) if mostly(bool, i)), default=None)
    labels = [cells[label] if label is not None else "" for _, cells in records]
    if lists or named:
        best = max(named or lists, key=lambda i: sum(is_permutation(_list_in(c[i]).values) for _, c in records[:200]))
        rows = [_list_in(cells[best] or "?", line) for line, cells in records]
        rows = [row._replace(name=name) for row, name in zip(rows, labels, strict=True)]
        return [Table(rows, context, strict=True, notes=notes)]
    numbered = _numbered_columns(names)
    columns = numbered or [i for i in numeric if not _ASIDE.fullmatch(names[i])]
    rows = [_row(line, [cells[i] for i in columns], name) for (line, cells), name in zip(records, labels, strict=True)]
    sample = [row.values for row in rows[:200]]
    is_matrix = all(values.count(0) >= len(values) - 2 for values in sample)
    fits = is_permutation if columns and ACROSS.fullmatch(names[columns[0]]) else resembles_permutation
    is_across = len(rows) < 3 or is_matrix or 2 * sum(map(fits, sample)) >= len(sample)
    is_full = all(len(values) == len(columns) for values in sample)
    is_down = is_full and (len(rows) > 1 if len(columns) < 3 else not is_across)
    tables = _down_columns({i: header[i] for i in columns}, records, context, notes) if is_down else []
    return tables or [Table(rows, context, strict=True, notes=notes)]


def _down_columns(columns: dict[int, str], records: Records, context: Context, notes: tuple[str, ...]) -> list[Table]:
    """Read two columns as the dots' coordinates if they are named so or the first is sorted; else each as an array."""
    values = {i: row_of_words([_plain(cells[i]) for _, cells in records], 0).values for i in columns}
    kept = [i for i in columns if len(columns) < 3 or resembles_permutation(values[i])]
    across = [i for i in kept if ACROSS.fullmatch(columns[i].lower())]
    down = [i for i in kept if DOWN.fullmatch(columns[i].lower())]
    if len(kept) < len(columns):
        notes += ("passed over the columns " + ", ".join(columns[i] for i in columns if i not in kept),)
    if len(kept) == 2 and len(across) < 2 > len(down):
        first, second = reversed(kept) if kept[0] in down or kept[1] in across else kept
        if across or down or values[first] == sorted(values[first]) or not is_permutation(values[first]):
            rows = [row_of_words([_plain(cells[first]), _plain(cells[second])], line) for line, cells in records]
            return [Table(rows, context, strict=True, notes=notes)]
    arrays = [i for i in kept if not is_counting(values[i]) or i not in across] or kept
    notes += ("read each column as an array",) * (len(arrays) > 1)
    return [
        Table([_row(line, [cells[i]]) for line, cells in records], context, (columns[i],), True, notes=notes)
        for i in arrays
    ]


def _numbered_columns(names: Cells) -> list[int]:
    """Return the largest run of columns such as t1, t2, t3, by their numbers."""
    matches = {i: match for i, name in enumerate(names) if (match := re.fullmatch(r"(\D*)([0-9]{1,6})\W?", name))}
    for prefix, count in Counter(match[1] for match in matches.values()).most_common(1):
        if count > 2:
            return sorted((i for i in matches if matches[i][1] == prefix), key=lambda i: int(matches[i][2]))
    return []


def _row(line: int, cells: Cells, name: str = "") -> Row:
    while len(cells) > 1 and not cells[-1].isdigit() and re.fullmatch(f"(?!#)(?:{NO_VALUE})?", cells[-1]):
        cells = cells[:-1]  # A shorter array among longer ones.
    row = row_of_words(cells or [""], line)
    return (row_of_words(list(map(_plain, cells or [""])), line) if row.flaw else row)._replace(name=name)
