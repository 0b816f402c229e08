"""Tables with a header, as spreadsheets and pandas save them. The header says which columns hold the arrays."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator

from .context import Context, Row, is_permutation
from .numbers import plain_numbers, tokens, whole_number

_WHOLE_ARRAY = re.compile(r"(?:costas[ _]?)?(?:permutation|perm|array|pattern|sequence|hops|tones)s?")
_ASIDE = re.compile(r"|#|unnamed: \d+|index|idx|id|no\.?|nr\.?|name|label|order|n|size|length|notes?|comments?")
_NUMBERED = re.compile(r"(\D*)([0-9]{1,6})")
_VERTICAL = re.compile(r"row|y|freq\w*|tone")
_EMPTY = ("", "nan", "na", "n/a", "null")
_SEARCHED_LINES = 30

Cells = list[str]


def sheet_rows(lines: list[str], context: Context) -> list[Row] | None:
    """Return the data of a table with a header, or None if the lines are not one."""
    for delimiter in ",;\t|":
        if sum(delimiter in line for line in lines[:_SEARCHED_LINES]) < 2:
            continue
        try:
            opening = list(_records(lines[:_SEARCHED_LINES], delimiter))
            start = _header_position([cells for _, cells in opening])
            if start is not None:
                records = list(_records(lines, delimiter))[start:]
                return _data(records[0], records[1:], context)
            if _begin_with_names([cells for _, cells in opening]):
                context.note("skipped the first column, which holds names")
                return [_row(line, _entries(cells[1:]), context) for line, cells in _records(lines, delimiter)]
        except csv.Error as error:
            context.fail(None, f"this cannot be read as a table: {error}")
    return None


def _records(lines: list[str], delimiter: str) -> Iterator[tuple[int, Cells]]:
    csv.field_size_limit(max(csv.field_size_limit(), 2**31 - 1))
    reader = csv.reader(
        (line.strip("| ") if delimiter == "|" else line for line in lines),
        delimiter=delimiter,
        skipinitialspace=True,
    )
    for cells in reader:
        if any(cell.strip(" -:") for cell in cells) and not re.match(r"# |sep=", cells[0]):
            yield reader.line_num, [cell.strip().lstrip("'") for cell in cells]


def _number(cell: str) -> int | None:
    return whole_number(re.sub(r",(?=0{1,2}$)", ".", cell))


def _is_number(cell: str) -> bool:
    return _number(cell) is not None


def _list_in(cell: str) -> list[int | str]:
    return tokens(re.sub(r"[()\[\]{}]", " ", cell))


def _header_position(records: list[Cells]) -> int | None:
    """The header is the last record before the first that holds numbers; any before it are titles."""
    for position, cells in enumerate(records):
        filled = [cell for cell in cells if cell]
        counting = len(filled) > 1 and filled[-len(filled) + 1 :] in (
            [str(k) for k in range(start, start + len(filled) - 1)] for start in (0, 1, 2)
        )
        named_first = position + 1 < len(records) and (
            (not cells[0] and records[position + 1][0]) or _ASIDE.fullmatch(cells[0].lower() or "?")
        )
        if (counting or filled == ["0"]) and named_first:
            return position
        from_pandas = len(cells) > 2 and cells == list(map(str, range(len(cells))))  # No Costas array is like that.
        if from_pandas and position + 1 < len(records) and len(records[position + 1]) == len(cells):
            return position
        if any(_is_number(cell) or _is_list(cell) for cell in cells):
            header = records[position - 1] if position else []
            names = [name for name in header if name]
            shaped = len(names) > 1 or (len(header) == 2 and not header[0])
            plain = not any(re.search(r"[=\[{]|: *$", name) for name in names)
            return (
                position - 1
                if shaped and plain and len(filled) <= len(header) + (len(header) > 2) and len(cells) > 1
                else None
            )
    return None


def _begin_with_names(records: list[Cells]) -> bool:
    """Tell rows such as `user 1,3,1,2` from prose such as `found 3,1,2`: the first cell is no part of the array."""
    if len(records) < 2 or not all(re.fullmatch(r"[^\W\d][^=:]* [0-9]+", cells[0]) for cells in records):
        return False
    rests = [[number for number in map(_number, cells[1:]) if number is not None] for cells in records]
    wholes = [[int(cells[0].split()[-1]), *rest] for cells, rest in zip(records, rests, strict=True)]
    return sum(map(is_permutation, rests)) > sum(map(is_permutation, wholes))


def _is_list(cell: str) -> bool:
    found = _list_in(cell)
    return len(found) > 2 and all(isinstance(token, int) for token in found) and not re.search("[/:]", cell)


def _data(header: tuple[int, Cells], records: list[tuple[int, Cells]], context: Context) -> list[Row]:
    names = [name.lower() for name in header[1]]
    if not all(map(_is_number, names)):  # Files joined end to end repeat their header.
        records = [(line, cells) for line, cells in records if cells != header[1]]
    context.note("read a table with a header", header[0])
    context.first_column = "keep"
    width = len(names)
    if records and all(len(cells) == width + 1 and cells[-1] for _, cells in records):
        names, width = ["", *names], width + 1  # R leaves out the name of its index column.
    prose = {line for line, cells in records if len(cells) != width and not re.search("[0-9]", "".join(cells))}
    records = [(line, cells) for line, cells in records if line not in prose]
    for line in prose:
        context.note("skipped text that holds no array", line)
    for line, cells in records:
        if any(cells[width:]):
            context.fail(line, f"this row has {len(cells)} cells, and the header has {width}")
        cells += [""] * (width - len(cells))

    def share(column: int, test: Callable[[str], bool]) -> float:
        sample = [cells[column] for _, cells in records[:200] if cells[column]]
        return sum(map(test, sample)) / len(sample) if sample else 0

    lists = [i for i in range(width) if _WHOLE_ARRAY.fullmatch(names[i]) and (share(i, _is_list) or "label" in names)]
    lists = lists or [i for i in range(width) if share(i, _is_list) >= 0.5]
    if lists:
        return [_row(line, _list_in(cells[lists[0]]), context) for line, cells in records]
    columns = _numbered_columns(names) or [
        i for i in range(width) if share(i, _is_number) >= 0.5 and not _ASIDE.fullmatch(names[i])
    ]
    if len(columns) == 2 and _VERTICAL.fullmatch(names[columns[0]]):
        columns.reverse()
    rows = [_row(line, _entries([cells[i] for i in columns]), context) for line, cells in records]
    if len(columns) == 2 and not _names_coordinates(names, columns, rows):
        context.note("read each column as an array")
        return [Row(rows[0].line, [row.values[k] for row in rows]) for k in (0, 1)]
    return rows


def _names_coordinates(names: Cells, columns: list[int], rows: list[Row]) -> bool:
    """Two columns are the dots' coordinates, unless they are two unordered permutations with other names."""
    firsts = [row.values[0] for row in rows]
    if len(rows) < 3 or any(len(row.values) != 2 for row in rows) or not is_permutation(firsts):
        return True
    return firsts == sorted(firsts) or bool(_VERTICAL.fullmatch(names[columns[1]])) or names[columns[0]] == "i"


def _numbered_columns(names: Cells) -> list[int]:
    """Return the largest run of columns such as t1, t2, t3, by their numbers."""
    matches = {index: match for index, name in enumerate(names) if (match := _NUMBERED.fullmatch(name))}
    if not matches:
        return []
    prefix, count = Counter(match[1] for match in matches.values()).most_common(1)[0]
    columns = [index for index, match in matches.items() if match[1] == prefix]
    return sorted(columns, key=lambda index: int(matches[index][2])) if count > 2 else []


def _entries(cells: Cells) -> list[int | str]:
    if "".join(cells).isdigit() and len(plain := plain_numbers(" ".join(cells)) or []) == len(cells):
        return list(plain)
    return [cell if (number := _number(cell)) is None else number for cell in cells]


def _row(line: int, entries: list[int | str], context: Context) -> Row:
    while entries and str(entries[-1]).lower() in _EMPTY:  # A shorter array among longer ones.
        entries.pop()
    if not entries:
        context.fail(line, "this row holds no array")
    for entry in entries if str in map(type, entries) else ():
        if isinstance(entry, str):
            context.fail(line, f"'{entry[:30]}' is not a whole number" if entry else "an entry is empty")
    return Row(line, list(map(int, entries)))
