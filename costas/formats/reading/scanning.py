"""Finding the tables in code, prose or plain rows: first each run of numbers, then the runs that belong together."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from .context import Context, Kind, Row, Table, is_counting, is_permutation
from .names import NUMERIC_KEY, REACH, is_argument, name_before
from .numbers import LETTER, NO_VALUE, NUMBER, SEPARATORS, STRAY, TOO_LONG, row_of_text, rows_of_text

_BETWEEN = f"[{re.escape(SEPARATORS)}]"
# A slip such as 5O or l2 is an entry, so that it spoils its row. A measurement such as 5ms or 2nd is not.
_SLIP = rf"{NO_VALUE}|[0-9]+(?![mnuμ]?s|st|nd|rd|th)[^\W\d_]\w?|[lIO][0-9]+|[0-9]{{31,}}|\?+|\.\.\.|{STRAY}\w+"
_ENTRY = rf"(?:{NUMBER.replace('?P<digits>', '?:')}|{_SLIP})(?!\w|[.:-][0-9])"
_CONTINUED = r"(?<=[&\\])(?<!\\\\)\n[ \t&]*+"
_RUN = rf"(?<![\w.#^])(?<![0-9][:-]){_ENTRY}(?:{_BETWEEN}++(?:{_CONTINUED})?{_ENTRY})*+"
_NEXT = re.compile(rf"[(\[{{](?P<inside>[^()\[\]{{}}]*+)[)\]}}]|(?=[-+0-9lIiOnN#?.{STRAY}]){_RUN}")
# A next row that is only digits, on its own line or in its own brackets, joins a run as wide, and is judged with it.
_DIGITS = r"[ \t]*+((?:[0-9]{1,6}+(?:[,;][ \t]*+|[ \t]++|(?![0-9])))++)"
_NEXT_LINE = re.compile(rf"\n{_DIGITS}(?=\n)")
_NEXT_BRACKET = re.compile(rf"[\s,;]*+[(\[{{]{_DIGITS}[)\]}}]")
_WORD_AND_RUN = re.compile(rf"{_BETWEEN}++([^\s{re.escape(SEPARATORS)}:=()\[\]{{}}]++){_BETWEEN}++({_RUN})")
_MOST_STRAY_WORDS = 5
_BRACKET = re.compile(r"[()\[\]{}]")
# What ends one wrapped row, such as `, dtype=int) - 1`, then the sign between the rows, then what begins the next.
_BETWEEN_WRAPPED = re.compile(
    r"(?:[\s)\]}]|, *\w+[.=][\w.'\"]++(?=[,)])|\.\w+\([\w.]*\)|[-+] *1)*+(?:,|;(?!\s*\n))"
    rf"(?:[\s(]*{NUMERIC_KEY})?(?P<wrapper>[^=,;]*?\w[^=,;]*?)(?P<nested>[\s\[{{]*)"
)
_OPENS_ON_NUMBERS = re.compile(r".[\s(\[{/|]*(?=[0-9]+[\s,;]*(?:[0-9]+[\s,;]+[0-9]|[0-9]*\s*\Z))")
_WORD = re.compile(rf"{LETTER}\w*")
_FIGURES = r"[-0-9. \t,;&|()\[\]{}]"
_ONE_WORD = re.compile(rf"^({_FIGURES}*+)(?<![0-9])([^\W\d]\w*+)({_FIGURES}*+)$", re.MULTILINE)
_ONLY_FIGURES = re.compile(f"{_FIGURES}*+")
_HEX_DUMP = re.compile(r"(?i)\b(?:[0-9a-f]{2} ){2}(?:[0-9][a-f]|[a-f][0-9])(?: [0-9a-f]{2})+\b")
_FIGURE = re.compile(r"[0-9][0-9.]*")


class _Run(NamedTuple):
    """The numbers in one pair of brackets, or those that follow one another on a line, with the text around them."""

    rows: list[Row]
    start: int
    end: int
    opener: str
    before: str
    after: str
    is_table: bool
    """Whether one pair of brackets holds several rows, as in MATLAB."""


def scan(text: str, context: Context) -> list[Table]:
    """Return every table in a text whose comments and markup are gone."""
    text, tables = _ONE_WORD.sub(_mark_if_stray, text) if _WORD.search(text) else text, list[Table]()
    previous, unclosed = None, _unclosed_brackets(text)
    for run in _runs(text):
        gap = _gap_between(previous, run, text) if previous else ""
        if run.start in unclosed:
            run.rows[0] = run.rows[0]._replace(flaw=f"the '{text[unclosed[run.start]]}' is never closed")
        if previous and not tables[-1].aside and _continues(previous, gap, run):
            tables[-1].rows += run.rows
        else:
            is_sibling = tables and not _WORD.search(gap) and any(sign in gap for sign in ",[{")
            names = tables[-1].names if is_sibling else name_before(text, run.start)
            tables.append(Table(list(run.rows), context, names, aside=_aside(run, text[run.start : run.end], names)))
        previous = run
    for start in list(unclosed.values())[-1:]:
        if not _WORD.search(text, start):
            flaw = f"the '{text[start]}' is never closed; is the input cut short?"
            row = Row(text.count("\n", 0, start) + 1, [-1], flaw)
            tables.append(Table([row], context, name_before(text, start), Kind.LIST))
    return tables


def _gap_between(previous: _Run, run: _Run, text: str) -> str:
    """Return the text between two runs, less any constructor that wraps them both, as in `vec![...], vec![...]`."""
    gap = text[previous.end : run.start]
    if previous.opener and len(gap) < REACH and (between := _BETWEEN_WRAPPED.fullmatch(gap)):
        before = "".join(text[max(0, previous.start - REACH) : previous.start].split())
        if "".join(between["wrapper"].split()) in before:
            return "," + between["nested"]
    return gap


def _mark_if_stray(line: re.Match[str]) -> str:
    """Mark the one word on a line as an entry, if that makes the line as long as the rows of numbers beside it."""
    text, (left, word, right) = line.string, line.groups()
    above = text[text.rfind("\n", 0, max(0, line.start() - 1)) + 1 : max(0, line.start() - 1)]
    below = text[line.end() + 1 : max(text.find("\n", line.end() + 1), 0) or None]
    widths = [len(_FIGURE.findall(each)) for each in (above, below) if _ONLY_FIGURES.fullmatch(each)]
    width = len(_FIGURE.findall(f"{left} {right}")) + 1 if widths else 0
    # A heading such as "tones" or "order 5" has rows on one side only.
    needed = 1 if width > 2 or _FIGURE.search(left) else 2
    return f"{left}{STRAY}{word}{right}" if widths.count(width) >= needed and right[:1] not in ("(", "[") else line[0]


def _runs(text: str) -> Iterator[_Run]:
    position, counted, line = 0, 0, 1
    remembered_int = cache(int)  # A long list has few different numbers.
    while match := _NEXT.search(text, position):
        start, position = match.span()
        line, counted = line + text.count("\n", counted, start), start
        before = text[max(0, start - REACH) : start].rpartition("\n")[2]
        opener = "" if match["inside"] is None else match[0][0]
        if not opener:
            rows, position = _across_words(text, match, line, before)
        elif not (rows := _in_brackets(match["inside"], line)):
            position = start + 1
            continue
        after = text[position : position + REACH].partition("\n")[0]
        run = _Run(rows, start, position, opener, before, after, bool(opener) and len(rows) > 1)
        if len(rows) == 1 and len(rows[0].values) < 3 and not _stands_alone(run):
            continue
        if not opener and _WORD.fullmatch(label := (before + " " + after).strip(SEPARATORS)):
            rows[:] = [row._replace(name=label) for row in rows]
        following = _NEXT_BRACKET if opener else _NEXT_LINE
        while not run.is_table and len(rows[-1].values) > 2 and (more := following.match(text, position)):
            values = list(map(remembered_int, more[1].replace(",", " ").replace(";", " ").split()))
            if len(values) != len(rows[-1].values):
                break
            line, counted = line + text.count("\n", counted, more.start(1)), more.start(1)
            rows.append(Row(line, values, "", not opener))
            position = more.end()
        yield run._replace(end=position) if position > run.end else run


def _in_brackets(inside: str, line: int) -> list[Row]:
    """Return the rows between two brackets, or none if what stands there is mostly not numbers."""
    rows = rows_of_text(inside, line, False)
    if any(row.flaw for row in rows):
        values = [value for row in rows for value in row.values]
        is_expression = re.match(r"(?:[a-z-]{3,}|(?:\w+ )?[-+*%<>]+) [^,]*$", inside)  # (list 1 2), or (1 << 2)
        is_wordy = 3 * values.count(-1) > len(values) and not (
            len(values) == 2 and max(values) >= 0 and STRAY in inside
        )
        if is_expression or (is_wordy and rows[0].flaw != TOO_LONG):
            return []
    return [] if ":" in inside or "=" in inside else [row for row in rows if row.values]


def _across_words(text: str, match: re.Match[str], line: int, before: str) -> tuple[list[Row], int]:
    """Return a run's rows and its end. It goes on past a word that stands where one of its numbers is missing."""
    written, end = match[0], match.end()
    for _ in range(_MOST_STRAY_WORDS):
        if not (more := _WORD_AND_RUN.match(text, end)):
            break
        left, word, right = row_of_text(written, line).values, more[1], row_of_text(more[2], line).values
        numbers = [value for value in left + right if value >= 0]
        fit_together = 2 < len(numbers) == len(set(numbers)) and max(numbers) <= len(left + right) + 1
        # In "1 3 2 after 4 tries" and "array 4 is 1 3 2", the single number belongs to the sentence.
        goes_on = len(right) == 1 and is_permutation(left) and text[more.end() : more.end() + 3].strip(" .\n")
        leads_in = len(left) == 1 and is_permutation(right) and before.strip()
        if not fit_together or ((goes_on or leads_in) and word.isalpha() and word not in ("x", "and")):
            break
        written, end = f"{written} {'' if word == 'and' else word} {more[2]}", more.end()
    return rows_of_text(written, line, True), end


def _stands_alone(run: _Run) -> bool:
    """Tell whether one or two numbers may be data, and not a subscript, a size, a footnote or part of a sentence."""
    before, after = run.before.rstrip()[-1:], run.after.lstrip()[:1]
    if len(run.rows[0].values) == 2:
        return not (before.isdigit() or (run.opener and after.isdigit()))
    if not run.opener:
        return not (run.before + run.after.removeprefix(".")).strip(SEPARATORS + "-*")
    return (before in "([{,=:" or run.before.endswith("] ")) and after in ",;)]}[" and not run.after.startswith("[")


def _continues(previous: _Run, gap: str, run: _Run) -> bool:
    """Tell whether a run is the next row of the table that the previous one is in."""
    if previous.is_table or run.is_table:
        return False
    if gap == "\n" or not (_WORD.search(gap) or _BRACKET.search(gap)):
        return True
    above, below, line_ends = previous.rows[-1], run.rows[0], gap.count("\n")
    same_word = _WORD.findall(previous.before)[-1:] == _WORD.findall(run.before)[-1:]
    if len(above.values) == len(below.values) == 2:
        words = len(_WORD.findall(gap))  # As in q(1,3) q(2,1), or in one \fill (1,3) circle; to a line.
        return same_word and ((line_ends == 1 and words > 0) or (line_ends == 0 and words == 1))
    are_rows = all(each.rows[0].name or not (each.before + each.after).strip(SEPARATORS) for each in (previous, run))
    alike = are_rows and abs(len(above.values) - len(below.values)) <= 1
    return line_ends == 1 and not (previous.opener or run.opener) and (alike or (same_word and "=" not in gap))


def _aside(run: _Run, written: str, names: tuple[str, ...]) -> str:
    """Say why a run is no array even if it is a permutation. Short ones turn up by chance."""
    values = run.rows[0].values
    if 2 < len(values) < 5 and is_argument(run.before + run.opener):
        return "among the arguments of a call"
    if len(values) == 2 and "vectors" in run.before:  # `costas check` lists them, and they are not dots.
        return "made of vectors"
    if _HEX_DUMP.search(run.before + written + run.after):
        return "in a dump of bytes"
    if "..." in written and len(_WORD.findall(run.before + run.after)) > 3 and not names:
        return "in a sentence"
    is_stated = (names and run.opener) or run.opener == "(" or run.before.endswith(("/", "(")) or len(run.rows) > 1
    is_phrase = "," in written and len(_WORD.findall(run.before + run.after)) > 1
    return "that only counts" if is_counting(values) and is_phrase and not is_stated else ""


def _unclosed_brackets(text: str) -> dict[int, int]:
    """Find the brackets that open on numbers and are never closed. Map the place of the first number to theirs."""
    opened: list[int] = []
    for opener, closer in ("()", "[]", "{}"):
        depth = len(opened)
        for bracket in re.finditer(rf"\{opener}|\{closer}", text) if text.count(opener) > text.count(closer) else ():
            if bracket[0] == opener:
                opened.append(bracket.start())
            elif len(opened) > depth:
                opened.pop()
    return {
        match.end(): start for start in sorted(opened) if (match := _OPENS_ON_NUMBERS.match(text, start, start + REACH))
    }
