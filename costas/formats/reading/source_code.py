"""Taking the syntax of programs and of their output out of the way. Every line keeps its number."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

from .context import Context, Row, Table, numbered
from .names import name_before
from .numbers import ERROR_CELL

MOST_LEXED = 300_000
"""Lexers are slow. A text of more characters than this is data, and the common marks of a comment serve for it."""

NO_LANGUAGE = ("", "txt", "text", "csv", "tsv", "dat", "log", "out", "json")
# A mark counts after a space or a delimiter, so "Solution #3:", "50%" and "Found!" start no comment.
_COMMENT_OR_DOCSTRING = re.compile(
    r'(?P<string>"""(?s:.*?)""")|(?<![\w/])/\*(?s:.*?)(?:\*/|\Z)'
    rf"|(?<![^\s;,\])}}])(?!{ERROR_CELL})(?://|%|!(?!=)|#(?!define\b|[0-9]+\b(?![ ,]+[0-9]+\n)[:.) ])).*"
)
_SENTENCE_WITH_NUMBERS = re.compile(r"(?s)(?=.*?(?:\s[^\W\d]{2}|[^\W\d]{2}[:,.]?\s))\D*+[0-9]++\D++[0-9]")
_SPACED_CALL = re.compile(r"\b(\w+)[ \t]+(?=\([^(),]*,)")
_PROMPT = r"^[ \t]*(?:[\w():]*>{1,3}|In \[[0-9]+\]:|sage:|ghci\|)(?= |$)"
_ANY_PROMPT = re.compile(rf"(?m){_PROMPT}|^[ \t]*(?:\.{{3,4}}:?|\+)(?= )")
_STATEMENT = re.compile(rf"(?m){_PROMPT}.*(?:\n[ \t]*(?:\.{{3,4}}:?|\+) .*)*")
# A solver's x[2] = 3, x2=3 or x[2,3] = 1, or an item of a mapping, such as 2: 3.
_ASSIGNMENT = re.compile(
    r"""
    (?: \b (?P<name>[A-Za-z][A-Za-z_]*+) [\[(]?  |  (?<=[{,(\[]) \s*+ ["\[]?  |  ^ [ \t]*+ (?![0-9]+:[0-9]) )
    (?P<column>[0-9]{1,6}+)  (?: (?:,[ ]?|_|\]\[) (?P<row>[0-9]{1,6}+) )?  [\])"]?
    (?: [ \t]*+ (?:=>?|:=?|->) [ \t]*  |  (?<=\]) [ \t]+  |  [ ]\(\)[ ]Int\s+ )   # A sign, or a solver's own way.
    (?P<value>-?[0-9]{1,6}+) (?:\.0*)?+
    (?! [\w.:/-]  |  [ \t]*->  |  [ \t,;&|]+ [0-9.]++ (?![\])"]?[ \t]*(?:[=:]|->)) )  # It does not begin a longer list.
    """,
    re.MULTILINE | re.VERBOSE,
)


def _truth_values(line: re.Match[str]) -> str:
    return re.sub(r"(?i)\b(?:true|false)\b", lambda word: str(int(word[0].lower() == "true")), line[0])


def _chain(chain: re.Match[str]) -> str:
    is_date = re.fullmatch(r"[0-9]{4}\D[0-9]{2}\D[0-9]{2}|[0-9]{1,2}\D[0-9]{1,2}\D[0-9]{4}", chain[0])
    return "date" if is_date else chain[0].replace("-", " ").replace(":", " ")


# Each rewrite has the signs of which a text must hold one for it to apply, a pattern, and its replacement.
_REWRITES: tuple[tuple[str, str, str | Callable[[re.Match[str]], str]], ...] = (
    ("(", r"\b(?:np|numpy)\.(?:u?int|float)[0-9]*\(([0-9.]+)\)", r"\1"),  # np.int64(3)
    ("'", r"\b[0-9]+'([dhb])(?=[0-9a-fA-F])", lambda size: {"d": "", "h": "0x", "b": "0b"}[size[1]]),  # Verilog's 3'd5
    (">", r"(?<=[0-9]) *-> *(?=[0-9])", " "),
    ("uU", r"^[^0-9\n]*$", _truth_values),  # Beside numbers, truth values are remarks and not the cells of a matrix.
    ("-:/", r"(?<![\w.:/-])[0-9]++(?:(?:[-/][0-9]++){2,}+|(?::[0-9]++){3,}+)", _chain),  # 1-3-2, or a date
    (".", r"(?<=[0-9])\.(?=[,;|]|[ \t&]+[0-9]+\.(?![0-9]))", ""),  # NumPy's 1. 3. 2.
    (".", r"(?<![\w.])\.\.\.[a-zA-Z \t]*(?=\n\s*[0-9])", ""),  # MATLAB's mark of a continued line
    (".", r"(?<=[^\W\d]) +\.\.\.(?= +[0-9])", ""),  # Searching ... 1 3 2
    (".):]-", r"^[ \t]*+(?:[0-9]+(?:[.):]| +[-:])|\[[0-9]+,?\])(?=[ \t]+\S)|\[,[0-9]+\]", ""),  # Numbered lines
    (";", r"^(?![ \t]*(?:return|yield))([ \t]*\w+) +(?=\(.*\);)", r"\1"),  # A call, with a space before its bracket
    ("C", r"^ *Columns? [0-9]+(?: (?:through|and) [0-9]+)?:?$", ""),  # MATLAB wraps a long row under these.
    (  # A list of YAML or Markdown with one entry to a line. A second dash begins a list within a list.
        "-*",
        r"^[ \t]*+(?:- +)?[-*] +-?[\w.?]+ *(?:\n[ \t]*[-*] +-?[\w.?]+ *$)+",
        lambda bullets: "[" + re.sub(r"[-*] +", "", bullets[0]) + "]",
    ),
)


class Parts(NamedTuple):
    """Three copies of a text, in each of which the other two parts are blank."""

    code: str
    comments: str = ""
    prose: str = ""


def without_prompts(text: str) -> str:
    """Blank the prompts of a session, and those with which a statement goes on, such as Python's `...` or R's `+`."""
    return _STATEMENT.sub(lambda lines: _ANY_PROMPT.sub(lambda prompt: " " * len(prompt[0]), lines[0]), text)


def lexed(text: str, language: str) -> Parts | None:
    """Return the parts of a program, or None if Pygments knows no language of that name or suffix."""
    if language in NO_LANGUAGE or len(text) > MOST_LEXED:
        return None
    from pygments.lexers import get_lexer_by_name, get_lexer_for_filename
    from pygments.token import Comment, Generic, Name, String
    from pygments.util import ClassNotFound

    def role(kind: Any, part: str) -> str:
        # Pygments calls Rust's /// a string, and the mark of a continued line in old Fortran strong.
        is_remark = (kind is String.Doc and part.startswith("/")) or (kind is Generic.Strong and len(part) == 1)
        is_comment = is_remark or (kind in Comment and kind not in Comment.Preproc)
        return "comments" if is_comment else "prose" if kind is String.Doc else "string" if kind in String else "code"

    if language == "m":  # Several languages share this suffix.
        language = "mathematica" if "(*" in text else "objective-c" if "#import" in text else "octave"
    language = {"erl": "erlang"}.get(language, language)  # As a name, this one means a shell session.
    tokens: list[tuple[Any, str]] = []
    for find in (partial(get_lexer_by_name, language), partial(get_lexer_for_filename, f"x.{language}", text)):
        with suppress(ClassNotFound):
            tokens = tokens or [(kind, part) for _, kind, part in find().get_tokens_unprocessed(text + "\n")]
    if "".join(part for _, part in tokens) != text + "\n":
        return None
    parts = _parted((role(kind, part), part) for kind, part in tokens)
    names = {part.strip() for kind, part in tokens if kind in Name}  # After one of these, a bracket opens a call.
    return parts._replace(code=_SPACED_CALL.sub(lambda call: call[1] if call[1] in names else call[0], parts.code))


def by_common_marks(text: str) -> Parts:
    """Return the parts of a text in an unknown language."""
    parts, position = [], 0
    for match in _COMMENT_OR_DOCSTRING.finditer(text) if any(mark in text for mark in ('"""', *"/%!#")) else ():
        before = text[position : match.start()]
        # The % of f(k % 7) is an operator, for its line closes a bracket after it that was opened before it.
        if not 0 < _open_brackets(before.rpartition("\n")[2]) == -_open_brackets(match[0]):
            parts += [("code", before), (match.lastgroup or "comments", match[0])]
            position = match.end()
    return _parted([*parts, ("code", text[position:])])


def _open_brackets(text: str) -> int:
    return sum(map(text.count, "([{")) - sum(map(text.count, ")]}"))


def _parted(parts: Iterable[tuple[str, str]]) -> Parts:
    """Sort pieces of text by their roles. A string is prose if it has words among its numbers, and else it is code."""
    copies: dict[str, list[str]] = {role: [] for role in Parts._fields}
    for role, pieces in groupby(parts, key=lambda piece: piece[0]):
        part = "".join(piece for _, piece in pieces)
        if role == "string":
            role = "prose" if _SENTENCE_WITH_NUMBERS.match(part) else "code"
        for name, copy in copies.items():
            copy.append(part if name == role else " " + "\n" * part.count("\n"))
    return Parts(*map("".join, copies.values()))


def plainly(text: str) -> str:
    """Rewrite the other ways of writing numbers and lists in the one way that the scanner knows."""
    for signs, pattern, replacement in _REWRITES:
        if any(sign in text for sign in signs):
            text = re.sub(pattern, replacement, text, flags=re.MULTILINE)
    return text


def take_assignments(text: str, context: Context) -> tuple[str, list[Table]]:
    """Return the text without the variables that are given one entry at a time, and the dots of each as pairs."""
    groups: dict[tuple[str, int], list[tuple[re.Match[str], int]]] = {}
    mapping = 0
    has_signs = any(sign in text for sign in ("=", ":", ">", "Int")) or re.search(r"\] +[0-9]", text)
    for line, match in numbered(_ASSIGNMENT, text, "column") if has_signs else ():
        if text[match.start() - 1 : match.start()] in "([{":
            mapping = match.start()
        if not match["row"] or (match["name"] and match["value"] in ("0", "1")):
            key = (match["name"].rstrip("_"), 0) if match["name"] else ("", mapping)
            groups.setdefault(key, []).append((match, line))
    tables, taken = [], set[int]()
    for (name, start), matches in groups.items():
        dots = [(match, line) for match, line in matches if not (match["row"] and match["value"] == "0")]
        if len(dots) > 2:
            # The dots of one answer need not stand on consecutive lines, so each takes the line of the first.
            rows = [Row(dots[0][1], [int(match["column"]), int(match["row"] or match["value"])]) for match, _ in dots]
            aside = "that only counts" if all(row.values[0] == row.values[1] for row in rows) else ""  # An enum.
            names = (name,) if name else name_before(text, max(0, start - 1))
            tables.append(Table(rows, context, names, aside=aside))
            taken.update(match.start() for match, _ in matches)
    leftover = " " if len(tables) == 1 else "x"  # One variable alone may be a list. Words make a text a document.
    if taken:
        text = _ASSIGNMENT.sub(lambda m: leftover + "\n" * m[0].count("\n") if m.start() in taken else m[0], text)
    return text, tables
