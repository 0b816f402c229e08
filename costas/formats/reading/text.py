"""Deciding what a text is, and finding its tables."""

import re
from dataclasses import replace

from .choosing import LEAST_ORDER, resembles_arrays
from .context import MAX_NESTING, TOO_DEEP, Context, Row, Table, is_counting, is_permutation, resembles_permutation
from .decoding import normalise
from .grids import take_grids
from .markup import Block, notebook_texts, take_latex, take_markdown
from .numbers import LETTER, NO_VALUE
from .scanning import scan
from .sheets import sheet_tables
from .source_code import lexed, plainly, take_assignments, without_common_comments
from .values import json_values, value_tables, with_lines

_NONE_AT_THIS_ORDER = re.compile(r"\s*(?:No Costas arrays\.?|\[\s*\])\s*", re.IGNORECASE)
_MARKDOWN = re.compile(r"\n {0,3}(?:```|~~~\w|\| *:?---+:? *\|)")
# The first letter of a word, other than the e of 1e3 or the N of NaN.
_WORD = re.compile(rf"{LETTER}(?<=(?<![\w#/])(?!{NO_VALUE}).)")
# A list may begin with the name of a variable, or with one title that holds no list of numbers.
_HEADING = re.compile(r"\s*+(?:[^\n=,]*=|(?![^\n]*[0-9][ \t,;]+[0-9])[^\n=(\[{]*\n|[\w ]+:|\w+ *<-|)")


def text_tables(text: str, context: Context, language: str = "") -> list[Table]:
    """Return the tables in a text, in the sequence of their lines. They are strict if the text is a list.

    Args:
        text: The text.
        context: Where it came from.
        language: The suffix of its file, or the name of its language, if either is known.
    """
    text = normalise(text)
    if _NONE_AT_THIS_ORDER.fullmatch(text):
        return [Table([], context, strict=True)]
    if text.strip().isdecimal() and 1 < len(text.strip()) < 11 and is_permutation(digits := [*map(int, text.strip())]):
        return [Table([Row(1, digits)], context, strict=True, notes=("read each digit as one entry",))]
    if re.search(rf"[(\[{{]{{{MAX_NESTING + 1}}}", text[:10_000]):
        context.fail(None, TOO_DEEP)
    if (values := json_values(text, context)) is not None:
        if isinstance(values[0], dict) and {"cells", "nbformat"} <= values[0].keys():
            return _notebook_tables(values[0], context)
        return with_lines(list(value_tables(values, context)), text)

    blocks: list[Block] = []
    is_markdown = language in ("md", "markdown", "rmd", "qmd") or (
        language in ("", "txt") and _MARKDOWN.search(f"\n{text}")
    )
    if is_markdown:
        text, blocks = take_markdown(text)
    text = _without_labels(text)
    parted = (text, "") if is_markdown else lexed(text, language)
    text, comments = parted or (text, "")
    if re.search(r"\\[a-zA-Z]{3}|\\,", text):
        text, more = take_latex(text)
        blocks += more
    inner = [table for block in blocks for table in _block_tables(block, context)]
    if len(blocks) == 1 and not re.search(r"\w", text):
        return inner
    tables = _plain_tables(text, comments, context, has_comments=parted is None)
    return sorted(
        searched(inner + tables) if blocks else tables, key=lambda each: each.rows[0].line if each.rows else 0
    )


def searched(tables: list[Table]) -> list[Table]:
    """Return the tables as parts of a document, in which none has to be an array."""
    return [replace(table, strict=False) if table.strict else table for table in tables if table.rows]


def _plain_tables(text: str, comments: str, context: Context, has_comments: bool) -> list[Table]:
    """Return the tables of a text that has no markup: its grids, and then a sheet or its other numbers."""
    text, grids = take_grids(text, context)
    sheet = sheet_tables(text, context) if has_comments and not grids else []
    if any(_holds_array(table) or resembles_arrays(table) for table in sheet):
        return sheet
    if has_comments:
        text, comments = without_common_comments(text)
    text, assignments = take_assignments(text, context)
    text = plainly(text)
    tables = grids + assignments + scan(text, context)
    if sheet and not any(_holds_array(table) for table in tables):  # Otherwise it was prose with commas in it.
        return sheet
    if _is_list(text, tables):
        if tables and _WORD.search(text):
            tables[0].notes += ("ignored the words beside the numbers",)
        return [replace(table, strict=True) for table in tables]
    remarks = [each for each in scan(plainly(comments), context) if is_permutation(each.rows[0].values)]
    return tables + [Table(each.rows, context, each.names, aside="in a comment") for each in remarks]


def _holds_array(table: Table) -> bool:
    return any(len(row.values) >= LEAST_ORDER and is_permutation(row.values) for row in table.rows)


def _is_list(text: str, tables: list[Table]) -> bool:
    """Tell whether a text has no words but its heading, or is mostly arrays, sound or not, on lines of their own."""
    if not _WORD.search(text, len(_HEADING.findall(text[:1000])[0])):
        return True
    rows = [row for table in tables for row in table.rows]
    others = [row.values for row in rows if not is_permutation(row.values)]
    if not all(row.bare for row in rows) or not all(len(each) > 3 and resembles_permutation(each) for each in others):
        return False
    labels = 0 if others else sum(bool(row.name) for row in rows)
    return len(rows) >= max(1, 2 * (sum(bool(_WORD.search(line)) for line in text.split("\n")) - labels))


def _without_labels(text: str) -> str:
    """Rewrite the formats whose lines begin with a mark of their kind: OEIS entries, SAT solvers' and Octave's."""
    if "%" in text:
        text = re.sub(r"(?m)^%[A-Za-z] A[0-9]{6}\b", "", text)
    if "v " in text and re.search(r"(?m)^v +-?x?[0-9]", text):  # A model, among comments that begin with c.
        text = re.sub(r"(?m)^c .*|^v (.*)", lambda line: (line[1] or "").replace("x", ""), text)
    return re.sub(r"(?m)^# name: (\w+)\n# type: .*\n(?:# .*\n)*", _assignment, text) if "# name:" in text else text


def _assignment(header: re.Match[str]) -> str:
    return header[1] + " =" + "\n" * header[0].count("\n")


def _block_tables(block: Block, context: Context) -> list[Table]:
    tables = text_tables(block.text, context, block.language)
    for table in tables:
        if len(table.rows) == 2 and is_counting(table.rows[0].values) and "\t" in block.text:
            del table.rows[0]  # In two-line notation, the first line only numbers the columns.
        table.rows = [row._replace(line=block.lines[min(row.line, len(block.lines)) - 1]) for row in table.rows]
    return tables


def _notebook_tables(notebook: object, context: Context) -> list[Table]:
    try:
        texts = list(notebook_texts(notebook))
    except (AttributeError, TypeError):
        context.fail(None, "this notebook is damaged: its cells are not as Jupyter saves them")
    return searched([table for at, text, language in texts for table in text_tables(text, context.part(at), language)])
