"""Matching brackets, which turns a text into a tree."""

import re
from dataclasses import dataclass, field

from .context import MAX_NESTING, Context

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_BRACKET = re.compile(r"[()\[\]{}]")
_DATA_AHEAD = re.compile(r"[ \t/|]*(?:[0-9(\[{\n]|\Z)")


@dataclass(slots=True)
class Group:
    """A bracket's content: pieces of text, and the groups between them."""

    opener: str
    line: int
    attached: bool = False
    """Whether it follows a name directly, as a subscript or the arguments of a call do."""
    parts: list["str | Group"] = field(default_factory=list)
    last_line: int = 0


def parse(text: str, context: Context) -> Group:
    """Return the whole text as a group. A stray bracket in prose is text; one left open on data is an error."""
    stack = [Group("", 1)]
    position, line = 0, 1
    for bracket in _BRACKET.finditer(text):
        start, sign = bracket.start(), bracket[0]
        if sign in _CLOSERS and not _opens(text, start):
            continue
        if sign not in _CLOSERS and len(stack) == 1:
            continue
        line += text.count("\n", position, start)
        stack[-1].parts.append(text[position:start])
        position = start + 1
        if sign in _CLOSERS:
            if len(stack) > MAX_NESTING:
                context.fail(line, f"brackets are nested more than {MAX_NESTING} deep, which is the limit")
            before = text[start - 1 : start]
            after_subscript = before == "]" and any(isinstance(p, Group) and p.attached for p in stack[-1].parts[-2:])
            stack.append(Group(sign, line, sign != "{" and (before.isalnum() or before == "_" or after_subscript)))
        else:
            group = stack.pop()
            group.last_line = line
            stack[-1].parts.append(group)
    if len(stack) > 1:
        context.fail(stack[-1].line, f"the '{stack[-1].opener}' is never closed; is the input cut short?")
    stack[0].parts.append(text[position:])
    return stack[0]


def _opens(text: str, start: int) -> bool:
    """A bracket before a word opens a group only if it closes on its line or leads on to another bracket."""
    if _DATA_AHEAD.match(text, start + 1):
        return True
    rest = text[start + 1 : start + 2000].partition("\n")[0]
    return bool(_BRACKET.search(rest))
