"""From the tree of brackets to tables: the rows of numbers that belong together."""

import re
from collections.abc import Iterator

from .brackets import Group
from .context import Context, Row, is_permutation
from .numbers import plain_numbers, tokens
from .prose import resembles_permutation, rows_in

_ASSIGNMENT = re.compile(
    r"(?:\b[A-Za-z]\w*?(?:_|\[|\()?|(?<=[{,])\s*\"?)([0-9]{1,6})[\])\"]?\s*(?:=|:|->)\s*([0-9]{1,6})(?:\.0*)?\b"
)
_GAP = re.compile(r"[0-9] *([,;]) *\1[ ,;\t]*[0-9]")

Table = list[Row]


def assignments(text: str) -> Table | None:
    """Return the pairs of a solver's `x[1] = 3` lines or of a dict, if those are all the array there is."""
    if text.count("=") + text.count(":") + text.count("->") < 3 or re.search(r"[0-9][ \t,;]+[0-9]+[ \t,;]+[0-9]", text):
        return None
    rows, line, position = [], 1, 0
    for match in _ASSIGNMENT.finditer(text):
        line, position = line + text.count("\n", position, match.start()), match.start()
        rows.append(Row(line, [int(match[1]), int(match[2])]))
    return rows if len(rows) >= 3 else None


def tables(group: Group, context: Context) -> Iterator[Table]:
    """Yield the tables inside a group: first any nested ones, then the rows that stand in it directly."""
    own: Table = []
    for line, parts in _lines(group):
        if not parts:
            continue
        rows: Table = []
        nested: list[Table] = []
        texts = [part for part in parts if isinstance(part, str)]
        inner = [part for part in parts if isinstance(part, Group)]
        outside = [row for text in texts for row in _rows_of_text(text, line, bool(inner), context)]
        for child in inner:
            content = _leaf(child, context)
            if content is None:
                nested += tables(child, context)
            elif len(content) > 1:
                nested.append(content)
            else:
                rows += [row for row in content if _is_data(row, child, len(inner), texts, bool(outside))]
        if len(rows) > 1 and any(len(row.values) > 2 for row in rows) and _has_words(texts):
            rows = [row for row in rows if len(row.values) > 2]
        if not inner and _has_words(texts):
            context.note("ignored the words beside an array" if outside else "skipped text that holds no array", line)
            context.skipped[line] = texts[0].strip()
        elif not (rows or nested or outside) and inner and not group.opener:
            context.note("skipped text that holds no array", line)
        yield from nested
        own += rows + outside
    if group.opener == "{" and len(own) == 2 and all(getattr(p, "opener", "(") == "(" for p in group.parts):
        own = _as_points(own)
    if own:
        yield own


def _as_points(rows: Table) -> Table:
    """{(1, 2), (2, 1)} is one array's dots, although its pairs are permutations too."""
    if all(len(row.values) == 2 and is_permutation(row.values) for row in rows) and rows[0].values != rows[1].values:
        return [Row(rows[0].line, [y for _, y in sorted(row.values for row in rows)])]
    return rows


def _lines(group: Group) -> Iterator[tuple[int, list[str | Group]]]:
    """Split a group's content at its own line ends. A group that spans lines stays on its first."""
    start = line = group.line
    parts: list[str | Group] = []
    for part in group.parts:
        if isinstance(part, Group):
            parts.append(part)
            line = part.last_line
            continue
        for index, piece in enumerate(part.split("\n")):
            if index:
                yield start, parts
                start = line = line + 1
                parts = []
            if piece.strip(" \t,;"):
                parts.append(piece)
    yield start, parts


def _has_words(texts: list[str]) -> bool:
    return any(re.search(r"[^\W\d_eE]", text) for text in texts)


def _rows_of_text(text: str, line: int, beside_groups: bool, context: Context) -> Table:
    _refuse_gap(text, line, context)
    plain = plain_numbers(text)
    rows = rows_in(text, line, context) if plain is None else [Row(line, plain, bare=True)]
    if plain and ";" in text and not is_permutation(plain):  # Semicolons may part rows, as in MATLAB.
        pieces = [values for piece in text.split(";") if (values := plain_numbers(piece))]
        rows = [Row(line, values) for values in pieces] if all(len(values) > 1 for values in pieces) else rows
    return [row for row in rows if len(row.values) > 2 or not beside_groups]


def _refuse_gap(text: str, line: int, context: Context) -> None:
    if ("," in text or ";" in text) and _GAP.search(text):
        context.fail(line, "an entry is empty")


def _leaf(group: Group, context: Context) -> Table | None:
    """Return the rows of a group that holds nothing but numbers, and None for any other."""
    if len(group.parts) != 1 or not isinstance(text := group.parts[0], str):
        return None
    found = tokens(text)
    numbers = [token for token in found if isinstance(token, int)]
    if len(numbers) < len(found):
        words = [token for token in found if isinstance(token, str)]
        damaged = len(numbers) > max(1, 2 * len(words) - 1) and resembles_permutation(numbers)
        if damaged and not group.attached and not any(word[-1] in ":=" for word in words):
            line = group.line + text.count("\n", 0, max(0, text.find(words[0])))
            context.fail(line, f"'{words[0][:30]}' is not a whole number")
        return None
    _refuse_gap(text, group.line, context)
    if not is_permutation(numbers) and re.search(r"[;\n|]", text):  # A matrix, unless it is one row, wrapped.
        rows = [
            Row(group.line + offset, values)
            for offset, line in enumerate(text.split("\n"))
            for piece in re.split("[;|]", line)
            if (values := [token for token in tokens(piece) if isinstance(token, int)])
        ]
        wide = [row.values for row in rows if len(row.values) > 1]
        pairs = all(len(row.values) == 2 for row in rows)
        if (
            pairs
            or any(is_permutation(values) or max(values) <= 1 for values in wide)
            or numbers in ([0] * len(rows), [1] * len(rows))
        ):
            return rows
    return [Row(group.line, numbers)] if numbers else []


def _is_data(row: Row, group: Group, siblings: int, texts: list[str], beside_array: bool) -> bool:
    """Tell an array, or a part of one, from a subscript, a size, a call or an aside."""
    count = len(row.values)
    if count == 2 and siblings >= 3:
        return True
    assigned = siblings == 1 and any(text.rstrip().endswith(("=", ":")) for text in texts)
    if count <= 2:
        return (
            not group.attached
            and not beside_array
            and (not _has_words(texts) or (assigned and is_permutation(row.values)))
        )
    if group.attached or beside_array:
        return is_permutation(row.values) or (count > 3 and (resembles_permutation(row.values) or not beside_array))
    return count > 3 or assigned or not _has_words(texts) or resembles_permutation(row.values)
