"""Whole numbers as programs print them, and the separators between them."""

import re

_PLAIN = re.compile(r"[0-9 \t,;]*")
_SEPARATORS = str.maketrans(dict.fromkeys(",;|&/\"'`$\\→", " "))
_DECIMAL = re.compile(r"[+-]?[0-9]{1,30}(?:\.[0-9]{0,30})?(?:[edED][+-]?[0-9]{1,2})?")
_SUFFIXED = re.compile(r"([0-9]{1,18})(?:[uU][lL]{0,2}|L{1,2}|_\w+|[ui](?:8|16|32|64))")
_HEX = re.compile(r"0[xX][0-9a-fA-F]{1,8}")
_CHAIN = re.compile(r"[0-9]{1,6}(?:-[0-9]{1,6}){2,}|[0-9]{1,6}(?::[0-9]{1,6}){3,}")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}-[0-9]{1,2}-[0-9]{4}")


def whole_number(word: str) -> int | None:
    """Return the value of `3`, `3.0`, `3.0e+00`, `3u` or `0x03`, and None for anything else."""
    if _DECIMAL.fullmatch(word):
        value = float(word.lower().replace("d", "e"))
        return int(value) if value.is_integer() else None
    if suffixed := _SUFFIXED.fullmatch(word):
        return int(suffixed[1])
    return int(word, 16) if _HEX.fullmatch(word) else None


def tokens(text: str) -> list[int | str]:
    """Split a text into its numbers and its words."""
    if plain := plain_numbers(text):
        return list(plain)
    found: list[int | str] = []
    for word in text.replace("->", " ").translate(_SEPARATORS).split():
        if len(word) < 10 and word.isascii() and word.isdigit():
            found.append(int(word))
        elif _CHAIN.fullmatch(word) and not _DATE.fullmatch(word):
            found += map(int, re.split("[-:]", word))
        else:
            number = whole_number(word)
            found.append(word if number is None else number)
    return found


def plain_numbers(text: str) -> list[int] | None:
    """The quick way for a text of nothing but digits, spaces, commas and semicolons."""
    if not _PLAIN.fullmatch(text):
        return None
    try:
        return list(map(int, text.replace(",", " ").replace(";", " ").split()))
    except ValueError:  # Thousands of digits.
        return None
