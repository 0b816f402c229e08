"""The filter language: what may follow a field's name in `--where`, or be typed into the site's explorer.

The explorer has a twin of this file in JavaScript. One table of cases, tests/fixtures/filters.json, tests both.
"""

import json
import re
from dataclasses import dataclass
from math import inf, nextafter
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError

Kind = Literal["number", "yes-no", "other"]
"""What a field holds. It decides which filters make sense."""

_NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:e[-+]?[0-9]+)?"
_RANGE = re.compile(rf"({_NUMBER})?\s*(?:\.\.|–)\s*({_NUMBER})?|({_NUMBER})\s*-\s*({_NUMBER})?")
_COMPARISON = re.compile(rf"([<>])(=?)\s*({_NUMBER})")
_SIGNS = str.maketrans({"−": "-", "≤": "<=", "≥": ">="})
_SPELLINGS = {"true": "yes", "false": "no", "null": "none", ":none": "none"}


@dataclass(frozen=True)
class Filter:
    """The text that a value must be shown as, or the range that it must lie in if it is a number."""

    text: str
    ends: tuple[float, float] | None
    negated: bool = False

    def holds_for(self, value: Any) -> bool:
        """Tell whether a value passes. A list matches if any of its items does."""
        return self._matches(value) != self.negated

    def mask(self, column: NDArray[Any]) -> NDArray[np.bool_]:
        """Tell for each value of a column whether it passes."""
        if column.dtype.kind in "iuf" and self.ends:
            return np.asarray(((self.ends[0] <= column) & (column <= self.ends[1])) != self.negated)
        return np.fromiter(map(self.holds_for, column.tolist()), np.bool_, len(column))

    def _matches(self, value: Any) -> bool:
        if kind_of(value) == "number":
            return self.ends is not None and self.ends[0] <= value <= self.ends[1]
        return shown(value).lower() == self.text or (isinstance(value, list) and any(map(self._matches, value)))


def read_filter(written: str, kind: Kind = "other") -> Filter:
    """Read a value, a range `A..B` with either end left open, either of those after `=` or `!=`, or a comparison.

    Raises:
        InputError: It makes no sense for a field of this kind. The message follows the field's name.
    """
    sign, text = re.findall(r"\s*(=?\s*(?:!=|≠)|=|)\s*(.*)", written.lower(), re.DOTALL)[0]
    text = text.strip()
    text, numeric, negated = _SPELLINGS.get(text, text), text.translate(_SIGNS), sign not in ("", "=")
    ends = _ends(numeric if kind == "other" else numeric.removeprefix("="))
    if not text:
        raise InputError("needs a value to compare with")
    if ends and ends[0] > ends[1]:
        raise InputError(f"has the empty range '{text}': give its lower end first")
    if not ends and not sign and numeric.startswith(("<", ">")):
        raise InputError(f"can be compared only with one number, as in <40, not '{text}'")
    if kind == "number" and not ends and text != "none":
        raise InputError(f"is a number: give one, a range such as 2..5, or a comparison such as <40, not '{text}'")
    if kind == "yes-no" and text not in ("yes", "no", "none"):
        raise InputError(f"is yes or no, not '{text}'")
    return Filter(text, ends, negated)


def _ends(text: str) -> tuple[float, float] | None:
    """Return the least and the greatest number that a text lets pass, or None if it does not speak of numbers."""
    if re.fullmatch(_NUMBER, text):
        return float(text), float(text)
    if match := _RANGE.fullmatch(text):
        return float(match[1] or match[3] or -inf), float(match[2] or match[4] or inf)
    if match := _COMPARISON.fullmatch(text):
        far = -inf if match[1] == "<" else inf
        near = float(match[3]) if match[2] else nextafter(float(match[3]), far)
        return min(near, far), max(near, far)
    return None


def kind_of(value: Any) -> Kind:
    """Return the kind of a field that holds this value."""
    return "yes-no" if isinstance(value, bool) else "number" if isinstance(value, int | float) else "other"


def sort_key(value: Any) -> float | str | None:
    """Return a number, or a text in which numbers sort by size, or None for a value that is missing."""
    if value is None or value == []:
        return None
    if isinstance(value, int | float):
        return float(value)
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), shown(value).lower())


def shown(value: Any) -> str:
    """Return a value as the explorer writes it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None or value == []:
        return "none"
    if isinstance(value, list):
        return ", ".join(_compact(item) if isinstance(item, list) else shown(item) for item in value)
    return value if isinstance(value, str) else _compact(value)


def _compact(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))
