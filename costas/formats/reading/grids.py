"""Arrays drawn with characters, such as `.X..` or `· ● · ·`."""

import re

from ...arrays.shapes import permutation_fault
from .context import Context, Row, Table, is_counting, is_permutation
from .names import name_before
from .numbers import row_of_text

_DOTS, _BLANKS = "Xx*●•oO#@■█Q⬤⬛✓×1", ".·-_○□◦∘⬜0"
_SIGNS = rf"[{re.escape(_DOTS + _BLANKS)} \t|,;+]+"
_DRAWN = re.compile(
    rf"[ |]*(?P<height>[0-9]{{1,5}})(?: *[:,;\t]| *(?=\|)| )(?=[\s|,;]*+\D+$)(?P<cells>{_SIGNS})|{_SIGNS}"
)
_NUMERIC = re.compile(r"(?=.*[0-9])[-+0-9.\s,;|]*")
_DRAWN_IN_DIGITS = re.compile(r"[\s|]*(?:[01]{3,}+[\s|]*+)+|(?! *1 *$)[.\s,;|]*+(?:1(?![0-9])[.\s,;|]*+)+")
_NUMBERED_TWICE = re.compile(r" *([0-9]++)[^0-9]++(?:\1[^0-9]++)+")
_RULE = re.compile(r"[-_ |+]*")


def take_grids(text: str, context: Context) -> tuple[str, list[Table]]:
    """Return the text with its grids blanked, and each grid as a table of 0s and 1s."""
    lines = text.split("\n")
    drawn = [row for number, line in enumerate(lines, 1) if (row := _drawn_row(line, number))]
    tables = []
    for block in _blocks(drawn):
        # A tone that no hop uses is a row of blanks, which may look like a rule.
        signs = {sign for row in block if context.hops and 1 in row.values for sign in lines[row.line - 1]}
        rows = [row for row in block if not _RULE.fullmatch(line := lines[row.line - 1]) or signs.issuperset(line)]
        if not all(row.name for row in rows):  # Then a 0 or a 1 at the start of a line is a cell.
            rows = [Row(row.line, [int(row.name), *row.values]) if row.name in ("0", "1") else row for row in rows]
        # In rules and rows of dots, the marks do not move from column to column.
        is_picture = len({row.values.index(1) for row in rows if 1 in row.values}) > 1
        if is_picture or (len(rows) == 1 and lines[rows[0].line - 1].strip() in ("X", "●")):
            above = lines[block[0].line - 2] if block[0].line > 1 else ""
            names = name_before(above, len(above))
            tables += [_table(panel, context, names) for panel in _panels(rows, lines)]
            for number in (block[0].line - 1, block[-1].line + 1):
                if 1 <= number <= len(lines) and _numbers_columns(lines[number - 1]):
                    lines[number - 1] = ""
            for row in block:
                lines[row.line - 1] = ""
    return "\n".join(lines), tables


def _blocks(rows: list[Row]) -> list[list[Row]]:
    """Group the rows that stand on consecutive lines, or on every other line."""
    lines, blocks = {row.line for row in rows}, list[list[Row]]()
    for row in rows:
        is_spaced = len(row.values) > 1 and row.line - 2 in lines and not lines & {row.line - 3, row.line + 1}
        if row.line - 1 not in lines and not is_spaced:
            blocks.append([])
        blocks[-1].append(row)
    return blocks


def _drawn_row(line: str, number: int) -> Row | None:
    """Return the cells that a line draws, with the row's own number as its name, or None if it draws none."""
    if line.lstrip().startswith(('"', "'")) and line.count(line.lstrip()[0]) == 2:  # A string in a program.
        line = line.strip(" \t\"',")
    if "  " in line and (twice := _NUMBERED_TWICE.fullmatch(line)) and not _NUMERIC.fullmatch(line):
        line = line[: twice.end(1)] + line[twice.end(1) :].replace(twice[1], "")  # Numbered grids, side by side.
    match = _DRAWN.fullmatch(line)
    if not match or (_NUMERIC.fullmatch(line) and not match["cells"] and not _DRAWN_IN_DIGITS.fullmatch(line)):
        return None
    line = match["cells"] or line
    cells = [sign for sign in line if sign not in " \t|,;"]
    for delimiter in ",;\t|":
        # Between delimiters a blank cell may be empty, as in a sheet or in a box for each cell.
        boxes = (line.strip().removeprefix("|").removesuffix("|") if "|" in line else line).split(delimiter)
        if len(boxes) > 1 + (delimiter == "|") and all(len(box.strip()) < 2 for box in boxes):
            cells = [box.strip() or "." for box in boxes] if cells or delimiter == "|" else []
            break
    return Row(number, [int(cell in _DOTS) for cell in cells], name=match["height"] or "") if cells else None


def _panels(rows: list[Row], lines: list[str]) -> list[list[Row]]:
    """Part grids that stand side by side with a wide gap between them. They may be of different orders."""
    spans = [panel.span() for panel in re.finditer(r"\S+(?: \S+)*", lines[rows[0].line - 1])]
    if len(spans) < 2 or rows[0].name or any(end - start < 3 for start, end in spans) or len(rows) > 1000:
        return [rows]
    cut = [[_drawn_row(lines[row.line - 1][start:end], row.line) for row in rows] for start, end in spans]
    panels = [[row for row in panel if row] for panel in cut]
    return panels if all(panel and len(panel) == len(panel[0].values) for panel in panels) else [rows]


def _table(rows: list[Row], context: Context, names: tuple[str, ...]) -> Table:
    """Return a grid's table. If its rows are numbered, upwards or downwards, each goes where its number says."""
    if not all(row.name for row in rows):
        return Table(rows, context, names, is_matrix=True)
    heights = [int(row.name) for row in rows]
    if not is_permutation(heights):
        fault = permutation_fault(heights, min(1, *heights))
        rows = [rows[0]._replace(flaw=f"the grid's row numbers are {fault}"), *rows[1:]]
    notes = ("put each row of a grid where its number says",)
    return Table(sorted(rows, key=lambda row: int(row.name)), context, names, notes=notes, is_matrix=True)


def _numbers_columns(line: str) -> bool:
    """Tell whether a line counts 1, 2, 3, ..., once or once for each grid."""
    values = row_of_text(line, 0).values
    period = len(set(values))
    return is_counting(values[:period]) and values == values[:period] * (len(values) // period)
