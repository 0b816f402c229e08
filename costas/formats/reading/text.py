"""Reading a text: try each kind of layout, from the most explicit to the least."""

import re

from ...arrays.shapes import MAX_ORDER
from . import brackets
from .context import Context, Found, Row, is_permutation
from .decoding import normalise
from .documents import json_tables
from .grids import take_grids
from .scanning import assignments, tables
from .sheets import sheet_rows
from .source_code import without_syntax
from .tables import interpret

_NONE_AT_THIS_ORDER = re.compile(r"\s*(?:No Costas arrays\.?|\[\s*\])\s*", re.IGNORECASE)


def read_text(text: str, context: Context) -> list[Found]:
    text = normalise(text)
    if _NONE_AT_THIS_ORDER.fullmatch(text):
        context.empty_on_purpose = True
        return []
    if re.fullmatch(r"\s*[0-9]{2,10}\s*", text) and is_permutation(digits := list(map(int, text.strip()))):
        context.note("read each digit as one entry")
        return [context.found(Row(1, digits))]
    if (structured := json_tables(text, context)) is not None:
        return [found for table in structured for found in interpret(table, context)]
    lines = text.split("\n")
    for number, line in enumerate(lines, 1):
        if len(line) > 2 * MAX_ORDER and re.fullmatch(r"[0-9 \t,]*", start := line[: 8 * MAX_ORDER]):
            context.limit_order(number, len(start.replace(",", " ").split()))  # Refuse at once, without reading on.
    drawn = take_grids(lines, context)
    if not drawn and (rows := sheet_rows(lines, context)) is not None:
        return interpret(rows, context)
    text = without_syntax("\n".join(lines))
    pairs = assignments(text)
    written = [pairs] if pairs else tables(brackets.parse(text, context), context)
    found = drawn + [each for table in written for each in interpret(table, context)]
    return sorted(found, key=lambda each: each.line)
