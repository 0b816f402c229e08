"""Writing a command that the reader can paste into sh or cmd.exe. Only double quotes mean the same to both."""

import re
from collections.abc import Iterable

_NEEDS_NO_QUOTES = re.compile(r"[A-Za-z0-9_@+=:,./-]+")


def command_line(words: Iterable[object]) -> str:
    """Join words into a command, with double quotes around each that a shell would otherwise split or change.

    No quoting guards $, `, ! or % in both shells, so the words should not hold them.
    """
    return " ".join(map(_quoted, map(str, words)))


def _quoted(word: str) -> str:
    if _NEEDS_NO_QUOTES.fullmatch(word):
        return word
    # Backslashes count as escapes only in front of a quote, which includes the closing one.
    escaped = re.sub(r'(\\+)(?="|\Z)', r"\1\1", word).replace('"', '\\"')
    return f'"{escaped}"'
