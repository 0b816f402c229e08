"""Taking the syntax of programming languages out of the way. Every line keeps its number."""

import re

_BLOCK_COMMENT = re.compile(r"(?<![\w/])/\*.*?(?:\*/|\Z)", re.DOTALL)
# A mark counts after a space or a delimiter, so "Solution #3:", "50%" and "Found!" start no comment.
_COMMENT = re.compile(
    r"(?<![^\s;,\])}])(?://|%|!|#(?!define\b|N/A|[A-Z/0]+[!?]|[0-9]+\b(?![ ,]+[0-9]+\n)[:.) ]))[^\n]*"
)
_CONTINUATION = re.compile(r"(?:&|\.\.\.|(?<!\\)\\)[ \t]*$")
_BOOLEAN = re.compile(r"\b(?:true|false)\b", re.IGNORECASE)
_BOOLEAN_ROW = re.compile(r"(?:\b(?:true|false)\b[ \t,;\"]*){3}", re.IGNORECASE)
# A list of YAML or Markdown with one entry to a line. A second dash begins a list within a list.
_BULLETS = re.compile(r"^[ \t]*(?:- +)?[-*] +-?[\w.?]+ *(?:\n[ \t]*[-*] +-?[\w.?]+ *$)+", re.MULTILINE)
_REWRITES = (
    (re.compile(r"\b(?:np|numpy)\.(?:u?int|float)[0-9]*\(([0-9.]+)\)"), r"\1"),
    (re.compile(r"\b(?:shape|dtype)=(?:\([0-9, ]*\)|[\w.]+)"), ""),
    (re.compile(r"\b(?:integer|u?int[0-9]*)(?:\([\w=]*\))? *:: *(?=[0-9])", re.IGNORECASE), ""),
    (re.compile(r"\\(?:begin|end)\{\w+\*?\}(?:\{[lcr| ]*\})?|\\(?:left|right|hline)\b"), " "),
)


def without_syntax(text: str) -> str:
    """Drop comments and type names, write truth values and bulleted lists as literals, and join continued lines."""
    if "/*" in text:
        text = _BLOCK_COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
    if any(mark in text for mark in ("//", "%", "!", "#")):
        text = _COMMENT.sub("", text)
    if re.search("[a-zA-Z]", text):
        for pattern, replacement in _REWRITES:
            text = pattern.sub(replacement, text)
        if _BOOLEAN_ROW.search(text):
            text = "\n".join(map(_as_bits, text.split("\n")))
    if "- " in text or "* " in text:
        text = _BULLETS.sub(lambda block: "[" + re.sub(r"[-*] +", "", block[0]) + "]", text)
    return _joined(text) if any(mark in text for mark in ("&", "...", "\\")) else text


def _as_bits(line: str) -> str:
    """Beside numbers, truth values are remarks on an array. Elsewhere they are the cells of a matrix."""
    return line if re.search("[0-9]", line) else _BOOLEAN.sub(lambda word: str(int(word[0].lower() == "true")), line)


def _joined(text: str) -> str:
    lines: list[str] = []
    pending: list[str] = []
    for line in text.split("\n"):
        continued = _CONTINUATION.search(line)
        # After a word, three dots are prose.
        if (
            continued
            and re.search(r"[0-9,\[(/={]\s*$", line[: continued.start()][-80:])
            and not (continued[0].startswith(".") and line[: continued.start()][-1:].isdigit())
        ):
            pending.append(line[: continued.start()])
        else:
            lines += [" ".join([*pending, line]), *[""] * len(pending)]
            pending = []
    return "\n".join([*lines, *([" ".join([*pending, "..."])] if pending else [])])
