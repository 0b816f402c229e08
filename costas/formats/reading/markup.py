"""Parting the tables and the code in Markdown, LaTeX and notebooks from the prose around them."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from .context import numbered
from .decoding import without_fences
from .source_code import MOST_LEXED


class Block(NamedTuple):
    """A text within a text, with its language and the number that each of its lines has outside."""

    text: str
    language: str
    lines: Sequence[int]


_ARGUMENT = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_ENVIRONMENT = re.compile(
    rf"\\begin\{{(?:(?:tabular\w*|longtable|array|tblr|NiceArray)\*?\}}\s*(?:\[\w*\])?(?:{_ARGUMENT})+"
    r"|\w*[mM]atrix\*?\}(?:\[\w\])?)((?:[^\\]++|\\(?!begin\b|end\b).)*+)\\end\{[\w*]+\}",
    re.DOTALL,
)
_ROW_END = re.compile(r"\\\\(?:\[[-\w.]*\])?|\\(?:cr|tabularnewline)\b")
_LAYOUT = re.compile(rf"\\(?:cline|cmidrule(?:\(\w*\))?|hhline|rule|phantom|multicolumn\{{\w*\}}|\w*color){_ARGUMENT}")
_SPANNING = re.compile(rf"\\multicolumn\{{([3-9]|[1-9][0-9])\}}{_ARGUMENT}\{{[^{{}}0-9]*\}}")
_DOT = re.compile(r"\\(?:\w*bullet|blacksquare|times|ast|star|checkmark|CIRCLE|cellcolor(?!\{white))\b")
_COMMAND = re.compile(r"\\(?:[a-zA-Z]+|.)|[{}$~]")
_SPACING = re.compile(r"\\(?:[,;:! ]|(?:q?quad|left|right|[bB]igg?[lr]?|hline|[lr]angle|bf)(?![a-z]))|~")
_PICTURE = re.compile(r"\\foreach \\y \[count=\\x\] in (\{[0-9, ]+\})")


def take_markdown(text: str) -> tuple[str, list[Block]]:
    """Return the prose of a Markdown text, and its blocks of code and its tables."""
    if len(text) > MOST_LEXED:
        return without_fences(text), []
    from markdown_it import MarkdownIt

    lines, blocks = text.split("\n"), []
    for token in MarkdownIt("commonmark").enable("table").disable("inline").parse(text):
        if token.map and token.type in ("fence", "table_open"):
            start, end = token.map
            if token.type == "fence":
                language = "".join(re.findall(r"[\w+#-]+", token.info.lower())[:1])
                blocks.append(Block(token.content, language or "text", range(start + 2, end + 3)))
            else:
                table = re.sub(r"`|\*\*", "", "\n".join(lines[start:end]))
                blocks.append(Block(table, "text", range(start + 1, end + 2)))
            lines[start:end] = [""] * (end - start)
    return re.sub(r"\*\*", "", "\n".join(lines)), blocks


def take_latex(text: str) -> tuple[str, list[Block]]:
    """Return the prose of a LaTeX text, and each of its tables and matrices as tab-separated cells."""
    blocks = []
    for first, environment in numbered(_ENVIRONMENT, text, 1):
        rows, lines = [], []
        for row in _ROW_END.split(_SPANNING.sub(_headings, re.sub(r"(?<!\\)%.*", "", environment[1]))):
            cells = [_cell(cell) for cell in row.split("&")]
            if cells != [""]:
                rows.append("\t".join(cells))
                lines.append(first + (row.partition("&")[0] if "&" in row else row.rstrip()).count("\n"))
            first += row.count("\n")
        blocks.append(Block("\n".join(rows), "text", lines))
    text = _ENVIRONMENT.sub(lambda environment: "\n" * environment[0].count("\n"), text)
    # A picture that we wrote gets the name that our other formats give, so that it reads back at any order.
    text = _PICTURE.sub(lambda picture: f"costas{picture[1].count(',') + 1} = {picture[1]};", text)
    return re.sub(r"\\[lc]?dots\b", "...", _SPACING.sub(" ", _ROW_END.sub(";", text))), blocks


def _headings(spanning: re.Match[str]) -> str:
    """Give each column under a wide heading a numbered name, which marks it as a part of the array."""
    return "&".join(f"t{k}" for k in range(int(spanning[1])))


def _cell(cell: str) -> str:
    is_only_mark = not re.search("[0-9]", re.sub(r"\\cellcolor(?:\[\w*\])?\{[^{}]*\}", "", cell))
    return "X" if is_only_mark and _DOT.search(cell) else " ".join(_COMMAND.sub(" ", _LAYOUT.sub("", cell)).split())


def notebook_texts(notebook: Any) -> Iterator[tuple[str, list[str], str]]:
    """Yield where each cell and output of a Jupyter notebook is, its renderings as text, and its language."""
    metadata = notebook.get("metadata", {})
    kernel = metadata.get("language_info", {}).get("name") or metadata.get("kernelspec", {}).get("language", "python")
    for number, cell in enumerate(notebook["cells"], 1):
        language = {"code": kernel.lower(), "markdown": "markdown"}.get(cell.get("cell_type"), "")
        yield f"cell {number}", ["".join(cell.get("source", ""))], language
        outputs, place = cell.get("outputs", []), f"output of cell {number}"
        yield place, ["".join("".join(output.get("text", "")) for output in outputs)], ""  # A print may be split.
        for data in (output.get("data", {}) for output in outputs):
            yield place, ["".join(data.get(f"text/{form}", "")) for form in ("plain", "latex", "markdown")], ""
