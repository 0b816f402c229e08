"""Writing a table of results. Its text may be a stranger's, so each format keeps text as text."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any

ROWS_BEFORE_ALIGNING = 200
"""A long table is printed as it comes, so its columns get their widths from this many rows, and then only grow."""

Row = Sequence[Any]

_NEEDS_APOSTROPHE = re.compile(r"['\t\r\n]|\s*[=+\-@＝＋－＠]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
_LATEX = str.maketrans(
    {sign: f"\\{sign}" for sign in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "|": r"\textbar{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", '"': r'\texttt{"}', "`": r"\textasciigrave{}"}
)


def csv_cell(value: Any) -> str:
    """Write one value. Text that a spreadsheet would run as a formula gets an apostrophe in front.

    So does text that already starts with one, so that dropping a leading apostrophe always restores the text.
    The explorer's export follows the same rule.
    """
    if value is None:
        return ""
    if isinstance(value, int | float):
        return str(value)
    text = value if isinstance(value, str) else json.dumps(value)
    if _NEEDS_APOSTROPHE.match(text):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def _csv(heading: Row, rows: Iterable[Row]) -> Iterator[str]:
    return (",".join(map(csv_cell, row)) + "\n" for row in chain([heading], rows))


def _line_of(value: Any) -> str:
    """Write a value on one line. What is not printable, and so might steer a terminal, is spelled out."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None:
        return "none"
    text = value if isinstance(value, str) else json.dumps(value, separators=(",", ":"), ensure_ascii=False)
    return text if text.isprintable() else "".join(sign if sign.isprintable() else repr(sign)[1:-1] for sign in text)


def _text(heading: Row, rows: Iterable[Row]) -> Iterator[str]:
    lines, widths = (list(map(_line_of, row)) for row in chain([heading], rows)), [0] * len(heading)
    while some := list(islice(lines, ROWS_BEFORE_ALIGNING)):
        widths = [max(width, *map(len, column)) for width, *column in zip(widths, *some, strict=True)]
        yield from ("  ".join(map(str.ljust, line, widths)).rstrip() + "\n" for line in some)


def _latex(heading: Row, rows: Iterable[Row]) -> Iterator[str]:
    def cell(value: Any) -> str:
        if type(value) in (int, float):
            return str(value).replace("-", "$-$")
        return re.sub(r"([-',])(?=\1)", r"\1{}", _line_of(value).translate(_LATEX))  # Doubled, these are ligatures.

    def line(row: Row) -> str:
        return " & ".join(map(cell, row)) + " \\\\\n"

    rows = iter(rows)
    first = list(islice(rows, 1))
    sides = "".join("r" if type(value) in (int, float) else "l" for value in (first[0] if first else heading))
    yield f"\\begin{{tabular}}{{{sides}}}\n\\hline\n{line(heading)}\\hline\n"
    yield from map(line, chain(first, rows))
    yield "\\hline\n\\end{tabular}\n"


TABLE_WRITERS: dict[str, Callable[[Row, Iterable[Row]], Iterator[str]]] = {"text": _text, "csv": _csv, "latex": _latex}
"""Each takes the names of the columns and the rows of JSON values, and yields the table bit by bit."""
