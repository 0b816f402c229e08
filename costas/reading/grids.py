"""Arrays drawn with characters, such as `.X..` or `· ● · ·`."""

import re
from itertools import groupby

from .context import Context, Found, Row
from .tables import from_matrix

_DOTS, _BLANKS = "Xx*●•oO#@■█Q⬤1", ".·-_○□◦∘0"
_DRAWN = re.compile(rf"[{re.escape(_DOTS + _BLANKS)} \t|,;+]+")
_RULE = re.compile(r"[-_ |+]*")
_NUMERIC = re.compile(r"[-0-9.\s,;|]*[0-9][-0-9.\s,;|]*")


def take_grids(lines: list[str], context: Context) -> list[Found]:
    """Read the grids among the lines, and blank the lines that they stood on."""
    drawn = [Row(number, cells) for number, line in enumerate(lines, 1) if (cells := _cells(line))]
    if not drawn:
        return []
    numbers = {row.line for row in drawn}
    others = [line for number, line in enumerate(lines, 1) if number not in numbers and line.strip()]
    if any(line.strip().isdigit() for line in others):  # Then 101 is a number in a column.
        drawn = [row for row in drawn if not lines[row.line - 1].strip().isdigit()]
    blocks = [[row for _, row in block] for _, block in groupby(enumerate(drawn), lambda p: p[1].line - p[0])]
    if (
        len(blocks) > 2 and all(len(block) == 1 < len(block[0].values) for block in blocks) and not others
    ):  # Double spacing.
        blocks = [drawn]
    found: list[Found] = []
    for block in blocks:
        rows = [row for row in block if not _RULE.fullmatch(lines[row.line - 1])]
        columns = {row.values.index(1) for row in rows if 1 in row.values}
        if len(columns) > 1 or (len(rows) == 1 and rows[0].values == [1] and lines[rows[0].line - 1].strip() in "X●"):
            found += from_matrix(rows, context, "a dot")
            for row in block:
                lines[row.line - 1] = ""
    return found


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
