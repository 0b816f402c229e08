"""Deciding what a text is, and finding its tables."""

import re
from dataclasses import replace

from ...errors import InputError
from .context import Context, Kind, Row, Table, is_array, is_counting, is_matrix_row, is_permutation, numbered
from .damage import is_damaged_row, resembles_arrays
from .decoding import normalise
from .grids import take_grids
from .markup import Block, notebook_texts, take_latex, take_markdown
from .names import name_before
from .numbers import DIGIT_RUN, DIGITS, LETTER, NO_VALUE
from .octave import SAVED_BY_OCTAVE, octave_variables
from .scanning import scan
from .sheets import sheet_tables
from .source_code import NO_LANGUAGE, Parts, by_common_marks, lexed, plainly, take_assignments, without_prompts
from .values import json_values, value_tables, variable_tables, with_lines

_NONE_AT_THIS_ORDER = re.compile(r"\s*(?:No Costas arrays\.?|\[\s*\])\s*", re.IGNORECASE)
_MARKDOWN = re.compile(r"\n {0,3}(?:```|~~~\w|\| *:?---+:? *\|)")
_OEIS_LABEL = re.compile(r"(?m)^%[A-Za-z] A[0-9]{6}\b")
# The first letter of a word, other than the e of 1e3 or the N of NaN.
_WORD = re.compile(rf"{LETTER}(?<=(?<![\w#/])(?!{NO_VALUE}).)")
# A list may begin with the name of a variable, or with one title that holds no list of numbers.
_HEADING = re.compile(r"\s*+(?:[^\n=,]*=|(?![^\n]*[0-9][ \t,;]+[0-9])[^\n=(\[{]*\n|[\w ]+:|\w+ *<-|)")


def text_tables(text: str, context: Context, language: str = "") -> list[Table]:
    """Return the tables in a text, sorted by their lines. `language` is a suffix or a name, if known."""
    text = normalise(text)
    if re.match(r"order +label .*  permutation\n", text):  # `costas list --show` prints the arrays in the last column.
        text = re.sub(r"(?m)\A.*|^.*  ", "", text)
    if _NONE_AT_THIS_ORDER.fullmatch(text):
        return [Table([], context, kind=Kind.LIST)]
    digits = list(map(int, text.strip())) if re.fullmatch(r"\s*[0-9]{2,50000}\s*", text) else []
    if is_permutation(digits) or (digits and context.hops):
        return [Table([Row(1, digits)], context, kind=Kind.LIST, notes=(DIGITS,))]
    if opening := re.match(r"[\w\s=]{0,99}([(\[{]+)", text):
        context.limit_nesting(len(opening[1]))
    return _structured_tables(text, context, language)


def _inner_tables(text: str, context: Context, language: str) -> list[Table]:
    """Return the tables of a text within a document. If it is cut short as JSON, say, it is still prose."""
    try:
        return _structured_tables(normalise(text), context, language)
    except InputError:
        return _as_prose(_take_numbers(text, context)[1])


def _structured_tables(text: str, context: Context, language: str) -> list[Table]:
    if (values := json_values(text, context)) is not None:
        if isinstance(values[0], dict) and {"cells", "nbformat"} <= values[0].keys():
            return _notebook_tables(values[0], context)
        return with_lines(list(value_tables(values, context)), text)
    if SAVED_BY_OCTAVE.match(text):
        with context.blaming("Octave file"):
            return variable_tables(octave_variables(text), context)
    return sorted(_marked_up_tables(text, context, language), key=lambda table: table.rows[0].line if table.rows else 0)


def searched(tables: list[Table]) -> list[Table]:
    """Return the tables as parts of a document, in which none has to be an array."""
    return [replace(table, kind=Kind.DATA) if table.kind is Kind.LIST else table for table in tables if table.rows]


def _as_prose(tables: list[Table]) -> list[Table]:
    return [replace(table, kind=Kind.PROSE) for table in tables if table.rows]


def _marked_up_tables(text: str, context: Context, language: str) -> list[Table]:
    """Return the tables in a text, and in the blocks of code and the tables that Markdown or LaTeX sets within it."""
    if "%" in text and _OEIS_LABEL.search(text):
        return _as_prose(_marked_up_tables(_OEIS_LABEL.sub("", text), context, ""))
    is_markdown = language in ("md", "markdown", "rmd", "qmd") or (
        language in ("", "txt") and _MARKDOWN.search(f"\n{text}")
    )
    text, blocks = take_markdown(text) if is_markdown else (text, [])
    text = without_prompts(_without_solver_labels(text))
    parts = Parts(text) if is_markdown or language == "rst" else lexed(text, language)
    text = parts.code if parts else text
    if re.search(r"\\[a-zA-Z]{3}|\\,", text):
        text, more = take_latex(text)
        blocks += more
    inner = [table for block in blocks for table in _block_tables(block, context)]
    if len(blocks) == 1 and not re.search(r"\w", text):
        return inner
    is_prose = is_markdown or language in ("tex", "latex", "rst", "html")
    kind = Kind.PROSE if is_prose else Kind.LOG if language in NO_LANGUAGE else Kind.DATA
    tables = _plain_tables(text, parts, context, kind)
    return searched(inner + tables) if blocks else tables


def _plain_tables(text: str, parts: Parts | None, context: Context, kind: Kind) -> list[Table]:
    """Return the tables of a text that has no markup: its grids, and then a sheet or its other numbers."""
    text, grids = take_grids(text, context)
    sheet = [] if parts or grids else sheet_tables(text, context)
    if any(_holds_array(table) or resembles_arrays(table) or context.hops for table in sheet):
        return sheet
    text, comments, prose = parts._replace(code=text) if parts else by_common_marks(text)
    text, tables = _take_numbers(text, context)
    tables = grids + tables
    if sheet and not any(map(_holds_array, tables)):  # Otherwise it was prose with commas in it.
        return sheet
    if runs := _digit_runs(text, context) if context.hops else []:
        tables = [table for table in tables if len(table.rows) > 1 or len(table.rows[0].values) > 1]
    if not prose.strip() and (tables or not runs) and _is_list(text, tables):
        if tables and _WORD.search(text):
            tables[0].notes += ("ignored the words beside the numbers",)
        return [replace(table, kind=Kind.LIST) for table in tables]
    kind = Kind.DATA if kind is Kind.LOG and _is_labelled_rows(text, tables) else kind
    for table in tables:
        table.aside = table.aside if "\n" in text.strip() else ""  # One line is given for the sake of its numbers.
        table.kind = table.kind if table.kind is Kind.LIST and kind is not Kind.PROSE else kind
    prose, pictures = take_grids(prose, context)
    remarks = [each for each in scan(plainly(comments), context) if is_permutation(each.rows[0].values)]
    tables += _as_prose(pictures + _take_numbers(prose, context)[1])
    return tables + runs + [Table(each.rows, context, each.names, aside="in a comment") for each in remarks]


def _take_numbers(text: str, context: Context) -> tuple[str, list[Table]]:
    text, assignments = take_assignments(text, context)
    text = plainly(text)
    return text, assignments + scan(text, context)


def _digit_runs(text: str, context: Context) -> list[Table]:
    """Return each long run of digits that ends a line, as in `tones: 3140652000`, with one hop to a digit."""
    tables = []
    for line, run in numbered(rf"(?m)(?<![\w.,-]){DIGIT_RUN}(?=[ \"';]*$)", text):
        names = name_before(text, run.start())
        aside = "" if re.search("(?i)hop|tone|symbol", "".join(names)) else DIGITS  # It may be a seed or a date.
        tables.append(Table([Row(line, list(map(int, run[0])))], context, names, aside=aside, notes=(DIGITS,)))
    return tables


def _holds_array(table: Table) -> bool:
    return any(map(is_array, table.rows))


def _is_list(text: str, tables: list[Table]) -> bool:
    """Tell whether a text is numbers and little else."""
    rows = [row for table in tables for row in table.rows]
    has_only_a_heading = not _WORD.search(text, len(_HEADING.findall(text[:1000])[0]))
    return (has_only_a_heading or _is_mostly_lines_of_arrays(text, rows)) and not _shows_picture_and_answer(rows)


def _is_mostly_lines_of_arrays(text: str, rows: list[Row]) -> bool:
    """Tell whether all rows are bare arrays, sound or damaged, and are twice as many as the lines of other words."""
    others = [row for row in rows if not is_permutation(row.values)]
    if not all(row.bare for row in rows) or not all(len(row.values) > 3 and is_damaged_row(row) for row in others):
        return False
    labels = 0 if others else sum(bool(row.name) for row in rows)
    return len(rows) >= max(1, 2 * (sum(bool(_WORD.search(line)) for line in text.split("\n")) - labels))


def _shows_picture_and_answer(rows: list[Row]) -> bool:
    drawn = [row for row in rows if sum(row.values) == 1 and len(row.values) > 2 and is_matrix_row(row.values)]
    return len(drawn) > 2 and any(map(is_array, rows))


def _is_labelled_rows(text: str, tables: list[Table]) -> bool:
    """Tell rows that each have a label of their own, under at most a title, from a log that repeats itself."""
    lines = [line for line in text.split("\n") if _WORD.search(line)]
    labelled = sum(is_array(row) for table in tables for row in table.rows)
    return len(set(lines)) == len(lines) <= labelled + (len(tables) == 1)


def _without_solver_labels(text: str) -> str:
    """Keep the lines of a SAT solver's model, which begin with v, and drop its comments, which begin with c."""
    if "v " in text and re.search(r"(?m)^v +-?x?[0-9]", text):
        return re.sub(r"(?m)^c .*|^v (.*)", lambda line: (line[1] or "").replace("x", ""), text)
    return text


def _block_tables(block: Block, context: Context) -> list[Table]:
    tables = _inner_tables(block.text, context, block.language)
    for table in tables:
        if len(table.rows) == 2 and is_counting(table.rows[0].values) and "\t" in block.text:
            del table.rows[0]  # In two-line notation, the first line only numbers the columns.
        table.rows = [row._replace(line=block.lines[min(row.line, len(block.lines)) - 1]) for row in table.rows]
    return tables


def _notebook_tables(notebook: object, context: Context) -> list[Table]:
    """Return the tables of each cell and output. Of an output's renderings, the first that shows arrays is enough."""
    with context.blaming("notebook"):
        texts = list(notebook_texts(notebook))
    tables = []
    for place, renderings, language in texts:
        readings = [_inner_tables(text, context.part(place), language) for text in renderings]
        best = next((each for each in readings if any(map(resembles_arrays, each))), readings[0])
        tables += searched(best) if language else _as_prose(best)
    return tables
