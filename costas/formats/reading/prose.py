"""Finding the arrays in one line that has words in it too."""

import re
from itertools import groupby

from .context import Context, Row, is_permutation
from .numbers import tokens

_GLUED = re.compile(r"[=:](?<![0-9]:)(?=[0-9]+[, \t;]+[0-9])|[<>](?<!->)")
_FULL_STOP = re.compile(r"[.!](?<=[0-9].)(?=\s+[A-Z]|\s*$)")
_NUMBERING = re.compile(r"^\s*[0-9]+(?:[.):](?=\s)|\s+[-:]\s)")
_DAMAGED = re.compile(
    r"[+-]?[0-9]+(?:\.[0-9]+|[^\W\d_]\w?|\?|\*)?|(?-i:[lIO][0-9]+)|\?+|\.\.\.|nan|na|null|none|#[A-Z]+\W*",
    re.IGNORECASE,
)
_MEASUREMENT = re.compile(r"[0-9.]+(?:[mnuµ]?s|st|nd|rd|th)")


def rows_in(text: str, line: int, context: Context) -> list[Row]:
    """Return the runs of numbers that are arrays, or that look like damaged ones."""
    numbered = _NUMBERING.match(text)
    if numbered and not re.match(r"\s*[0-9]+\.(?:\s|$)", text[numbered.end() :]):
        text = text[numbered.end() :]
    found = tokens(_FULL_STOP.sub(" . ", _GLUED.sub(r" \g<0> ", text)))
    numbers = [token for token in found if isinstance(token, int)]
    words = [token for token in found if isinstance(token, str) and token != "."]
    if not words:
        return [Row(line, numbers, bare=not numbered)] if numbers else []

    groups = [list(group) for _, group in groupby(found, key=lambda token: isinstance(token, int))]
    rows = []
    for index, group in enumerate(groups):
        run = [token for token in group if isinstance(token, int)]
        if not run:
            continue
        before, after = (
            groups[index - 1] if index else [],
            groups[index + 1] if index + 1 < len(groups) else [],
        )
        beyond = [token for later in groups[index + 2 : index + 3] for token in later if isinstance(token, int)]
        if len(after) == 1 and beyond and _one_row(run, beyond, str(after[0])):
            context.fail(line, f"'{str(after[0])[:30]}' is not a whole number")
        introduced = bool(before) and str(before[-1])[-1] in ":=" and not after
        if _looks_like_array(run, introduced, len(words)):
            for word in map(str, before[-1:] + after[:1]):
                if _DAMAGED.fullmatch(word) and not _MEASUREMENT.fullmatch(word):
                    context.fail(line, f"'{word[:30]}' is not a whole number")
            rows.append(Row(line, run))
    if len(numbers) >= max(2, len(words)) and not rows and max(numbers) <= len(found):
        for word in words:
            if _DAMAGED.fullmatch(word):
                context.fail(line, f"'{word[:30]}' is not a whole number")
    return rows


def resembles_permutation(values: list[int]) -> bool:
    """Tell whether most of the values are different, and small enough for a permutation of that length."""
    return 5 * len({value for value in values if 0 <= value <= len(values) + 1}) >= 3 * len(values)


def _looks_like_array(run: list[int], introduced: bool, words: int) -> bool:
    if len(run) < 3:
        return len(run) == 2 and introduced and is_permutation(run)
    return resembles_permutation(run) or (len(run) >= 4 and (introduced or len(run) > 2 * words))


def _one_row(left: list[int], right: list[int], word: str) -> bool:
    """Tell whether two runs are one row, with a word in place of a number."""
    both = left + right
    if word[-1] in ":=" or len(both) < 3:
        return False
    return len(set(both)) == len(both) and max(both) <= len(both) + 1
