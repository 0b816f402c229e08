"""Whole numbers as programs print them, and rows of them."""

import re
from collections.abc import Sequence

from ...arrays.shapes import MAX_ORDER
from .context import Row, is_array, is_matrix_row, is_permutation, resembles_permutation

SEPARATORS = " \t,;|&/\"'`$\\→"
NUMBER = (
    r"(?P<digits>0[xX][0-9a-fA-F]{1,16}|0b[01]{1,64}|[-+]?[0-9]{1,30}(?:\.[0-9]{1,30})?(?:[edED][-+]?[0-9]{1,2})?)"
    r"(?:[uUlLfF]{1,3}|_\w+|[ui](?:8|16|32|64|size))?"
)
"""A number such as `3`, `3.0e+00` or `0x03`, and the suffix that may give its type, as in `3u` or `3_int8`."""
ERROR_CELL = r"(?:#[¡¿]?[^\W\d_a-z]{2,}(?:/0)?[!?]|#N/?[ADV]\b|Err:[0-9]{3})"
"""What a spreadsheet shows in place of a result, such as `#REF!`, in any language."""
NO_RESULT = "#UNCALCULATED!"
"""Stands for a formula whose value a workbook does not store."""
NO_VALUE = rf"(?:(?i:nan|n/?a|null|none|-?inf)\b|{ERROR_CELL})"
"""What programs print in place of a missing number."""
LETTER = r"[^\x00-@](?<=[^\W\d])"
"""Any letter. Beginning with a plain range lets a search skip quickly over megabytes of digits."""
STRAY = "\ue000"
"""Marks a word that stands where a number should. It is a private character, which no text uses."""
DIGIT_RUN = "[0-9]{7,}+"
"""So many digits together may be hops, with one to a digit."""
DIGITS = "read each digit as one entry"
ELLIPSIS = "'...' is not a whole number"
TOO_LONG = f"more than {MAX_ORDER} entries, which is the limit on the order"

_WHOLE = re.compile(rf"{NUMBER}\.?")
_TO_SPACES = str.maketrans(dict.fromkeys(SEPARATORS, " "))
_ENTRY = re.compile(rf"{ERROR_CELL}|[^\s{re.escape(SEPARATORS)}]+")
_EMPTY_ENTRY = re.compile(r"[0-9] *([,;]) *\1[ ,;\t]*[0-9]")


def whole_number(word: str) -> int | None:
    """Return the value of a word that is a whole number, and None for any other."""
    if not (match := _WHOLE.fullmatch(word)):
        return None
    digits = match["digits"].lower()
    value = float(int(digits, 0) if digits.startswith(("0x", "0b")) else digits.replace("d", "e"))
    return int(value) if value.is_integer() else None


def row_of_words(words: Sequence[str], line: int, bare: bool = False) -> Row:
    """Return the row whose entries are the words. The first that is no whole number is its flaw."""
    try:
        if "_" not in "".join(words):  # Python would read Fortran's 3_8 as 38.
            return Row(line, list(map(int, words)), "", bare)
    except ValueError:
        pass
    numbers = list(map(whole_number, words))
    flaw = ""
    if None in numbers:
        word = words[numbers.index(None)].lstrip(STRAY)
        flaw = f"'{word[:30]}' is not a whole number" if word else "an entry is empty"
        flaw += ", but a formula with no stored value; open the workbook and save it again" * (word == NO_RESULT)
    return Row(line, [-1 if number is None else number for number in numbers], flaw, bare)


def has_error_cell(row: Row) -> bool:
    return bool(re.match(f"'{ERROR_CELL}", row.flaw))


def row_of_text(text: str, line: int, bare: bool = False) -> Row:
    """Return the row of the entries in a text, whatever separates them."""
    words = _ENTRY.findall(text) if "#" in text else text.translate(_TO_SPACES).split(maxsplit=MAX_ORDER)
    if len(words) > MAX_ORDER:
        return Row(line, [-1] * len(words), TOO_LONG)
    row = row_of_words(words, line, bare)
    # An empty cell may part two matrices that stand side by side.
    if ("," in text or ";" in text) and _EMPTY_ENTRY.search(text) and not _is_bits(row.values, 7):
        return row._replace(values=[*row.values, -1], flaw="an entry is empty")
    return row


def rows_of_text(text: str, line: int, bare: bool) -> list[Row]:
    """Return a run of numbers as one row, unless cutting it at its stronger separators makes more sense of it."""
    whole = row_of_text(text, line, bare)
    if is_permutation(whole.values) or (not bare and is_matrix_row(whole.values)):  # Either may be wrapped.
        return [whole]
    # A semicolon ends a row, as in MATLAB, and so do a line end and MiniZinc's bar within brackets.
    rows = _cut(text if bare else text.replace("|", ";"), ";", line, bare)
    if (
        not re.search("[;|]", text)
        and resembles_permutation(whole.values)
        and len(rows) > 1
        and not all(map(is_array, rows))
    ):
        return [whole]  # It is one damaged array, wrapped over several lines.
    wide = [row.values for row in rows if len(row.values) > 1]
    is_column_of_ones = len(set(whole.values)) == 1 and _is_bits(whole.values, 1)
    are_rows = any(is_permutation(each) or _is_bits(each, 2) for each in wide) or (len(wide) == len(rows) > 2)
    if len(rows) > 1 and (are_rows or is_column_of_ones or all(len(row.values) == 2 for row in rows)):
        return rows
    # Other signs part whole arrays, as in "1 3 2, 2 1 3", or pairs, as in "1/1, 2/3, 3/2".
    for rows in (_cut(text, sign, line, bare) for sign in "\"'|\t," if sign in text):
        has_array = any(len(row.values) > 2 and is_permutation(row.values) for row in rows)
        if len(rows) > 1 and (has_array or all(len(row.values) == 2 for row in rows)):
            return rows
    return [whole]


def _cut(text: str, sign: str, line: int, bare: bool) -> list[Row]:
    lines = enumerate(text.split("\n"), line)
    return [
        row for number, each in lines for part in each.split(sign) if (row := row_of_text(part, number, bare)).values
    ]


def _is_bits(values: list[int], least: int) -> bool:
    return len(values) >= least and set(values) <= {0, 1}
