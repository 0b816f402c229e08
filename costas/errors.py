"""The errors that a user can mend. Commands print them in one line and exit with 2."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches


class CostasError(Exception):
    """The base of every error that Costas Atlas raises on purpose."""


class InputError(CostasError, ValueError):
    """An array, option, parameter or file cannot be used."""


class PluginError(CostasError):
    """A plugin is faulty. The message names it, its distribution and the fault."""


def suggestion(word: str, choices: Iterable[str]) -> str:
    """Return the end of a message about an unknown `word`: the nearest choice, then all of them."""
    choices = list(choices)
    nearest = get_close_matches(word, choices, n=1, cutoff=0.5)
    hint = f"Did you mean '{nearest[0]}'? " if nearest else ""
    if len(choices) > 40:
        return f"{hint}`costas plugins` lists the choices."
    return f"{hint}The choices are: {', '.join(choices) or 'none'}."


def abridged(values: Sequence[object], most: int = 12, separator: str = ", ") -> str:
    """Join the first few values for a message."""
    return separator.join([*map(str, values[:most]), *(["..."] if len(values) > most else [])])
