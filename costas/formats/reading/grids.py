"""Arrays drawn with characters, such as `.X..` or `· ● · ·`."""

import re
from itertools import groupby

from .context import Context, Found, Row
from .numbers import plain_numbers
from .tables import from_matrix

_DOTS, _BLANKS = "Xx*●•oO#@■█Q⬤1", ".·-_○□◦∘0"
_DRAWN = re.compile(rf"[{re.escape(_DOTS + _BLANKS)} \t|,;+]+")
_NUMBERED = re.compile(r" *([0-9]{1,5})(?: *[:|,;\t]| )([^0-9]+)")
_RULE = re.compile(r"[-_ |+]*")
_NUMERIC = re.compile(r"[-0-9.\s,;|]*[0-9][-0-9.\s,;|]*")


def take_grids(lines: list[str], context: Context) -> list[Found]:
    """Read the grids among the lines, and blank the lines that they stood on."""
    found = _take_numbered(lines, context)
    drawn = [Row(number, cells) for number, line in enumerate(lines, 1) if (cells := _cells(line))]
    if not drawn:
        return found
    numbers = {row.line for row in drawn}
    others = [line for number, line in enumerate(lines, 1) if number not in numbers and line.strip()]
    if any(line.strip().isdigit() for line in others):  # Then 101 is a number in a column.
        drawn = [row for row in drawn if not lines[row.line - 1].strip().isdigit()]
    blocks = _blocks(drawn)
    if (
        len(blocks) > 2 and all(len(block) == 1 < len(block[0].values) for block in blocks) and not others
    ):  # Double spacing.
        blocks = [drawn]
    for block in blocks:
        rows = [row for row in block if not _RULE.fullmatch(lines[row.line - 1])]
        if _is_picture(rows) or (len(rows) == 1 and rows[0].values == [1] and lines[rows[0].line - 1].strip() in "X●"):
            found += from_matrix(rows, context)
            _blank(block, lines, context)
    return found


def _take_numbered(lines: list[str], context: Context) -> list[Found]:
    """Read the grids whose rows begin with their numbers, which may run downwards or upwards."""
    heights, drawn = {}, []
    for number, line in enumerate(lines, 1):
        if (match := _NUMBERED.fullmatch(line)) and (cells := _cells(match[2])) and len(cells) > 2:
            heights[number] = int(match[1])
            drawn.append(Row(number, cells))
    found: list[Found] = []
    for block in _blocks(drawn):
        if _is_picture(block):
            context.one_based(block[0].line, [heights[row.line] for row in block], "the grid's row numbers are")
            context.note("put each row of a grid where its number says")
            found += from_matrix(sorted(block, key=lambda row: heights[row.line]), context)
            _blank(block, lines, context)
    return found


def _is_picture(rows: list[Row]) -> bool:
    """Tell a grid from rules and rows of dots, whose marks do not move from column to column."""
    return len({row.values.index(1) for row in rows if 1 in row.values}) > 1


def _blocks(rows: list[Row]) -> list[list[Row]]:
    """Group the rows that stand on consecutive lines."""
    return [[row for _, row in block] for _, block in groupby(enumerate(rows), lambda p: p[1].line - p[0])]


def _blank(block: list[Row], lines: list[str], context: Context) -> None:
    """Blank a grid's lines, and any line of column numbers just above or below it."""
    width = max(len(row.values) for row in block)
    for number in (block[0].line - 1, block[-1].line + 1):
        entries = plain_numbers(lines[number - 1].replace("|", " ")) if 1 <= number <= len(lines) else None
        if width > 2 and entries in (list(range(width)), list(range(1, width + 1))):  # No Costas array is like that.
            context.note("read a header of column numbers", number)
            lines[number - 1] = ""
    for row in block:
        lines[row.line - 1] = ""


def _cells(line: str) -> list[int] | None:
    if not _DRAWN.fullmatch(line):
        return None
    text = line.strip()
    if _NUMERIC.fullmatch(text) and not re.fullmatch(r"[01]{3,}|[. ]*1[. ]*\.[. ]*|[. ]*\.[. ]*1[. ]*", text):
        return None
    if delimiter := re.search("[,;\t]", line):  # A sheet, whose blank cells may be empty.
        cells = [cell.strip() for cell in line.split(delimiter[0])]
        return [int(bool(cell) and cell in _DOTS) for cell in cells] if any(cells) else None
    if text.count("|") > 3:  # A box for each cell.
        return [
            int(any(sign in _DOTS for sign in cell)) for cell in text.removeprefix("|").removesuffix("|").split("|")
        ]
    return [int(sign in _DOTS) for sign in text if sign not in " |"]
