"""The fields that `costas list` filters and sorts by. They are read and compared as in the site's explorer."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from math import inf
from typing import Any

import numpy as np

from ..errors import InputError, suggestion
from ..plugins.registry import Installed, Registry
from ..plugins.running import measured
from ..plugins.types import Analysis, Generator

CONSTRUCTION = "construction"
"""The one field that no analysis gives: the names of the constructions that explain an array's class."""

_NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:e[-+]?[0-9]+)?"
_RANGE = re.compile(rf"({_NUMBER})?\s*(?:\.\.|–|(?<=[0-9])-)\s*({_NUMBER})?")
_SPELLINGS = {"true": "yes", "false": "no", "null": "none", ":none": "none"}


@dataclass(frozen=True)
class Condition:
    """A field, and the value or the range of numbers that it must have."""

    field: str
    text: str
    ends: tuple[float, float] | None

    def holds_for(self, value: Any) -> bool:
        """Tell whether a value passes. A list passes if any of its items does."""
        if _is_number(value):
            return self.ends is not None and self.ends[0] <= value <= self.ends[1]
        return _shown(value).lower() == self.text or (isinstance(value, list) and any(map(self.holds_for, value)))


def analysis_of(field: str, registry: Registry) -> Installed[Analysis] | None:
    """Return the analysis that gives a field, or None for the construction. Raise InputError for an unknown field."""
    if field == CONSTRUCTION:
        return None
    name, _, part = field.partition(".")
    if not part:
        raise InputError(f"there is no field '{field}'. {_hint(name, registry)}")
    installed = registry.get(Analysis, name)
    if part not in installed.plugin.fields and part not in (example := _example(installed)):
        raise InputError(f"the analysis '{name}' has no field '{part}'. {suggestion(part, example)}")
    return installed


def read_condition(written: str, registry: Registry) -> Condition:
    """Read `FIELD=VALUE` or `FIELD=A..B`, where either end may be left open. Raise InputError if nothing could pass."""
    field, _, text = (part.strip() for part in written.partition("="))
    if not re.fullmatch(r"[^<>!]+", field) or not text:
        raise InputError(f"a filter is FIELD=VALUE or FIELD=A..B, such as hops.min=2.., not '{written}'")
    text = _SPELLINGS.get(text.lower(), text.lower())
    ends = None
    if re.fullmatch(_NUMBER, text):
        ends = float(text), float(text)
    elif match := _RANGE.fullmatch(text):
        ends = float(match[1] or -inf), float(match[2] or inf)
        if ends[0] > ends[1]:
            raise InputError(f"the range in '{written}' is empty: give its lower end first")

    if installed := analysis_of(field, registry):
        usual = _example(installed).get(field.partition(".")[2])
        if _is_number(usual) and ends is None and text != "none":
            raise InputError(f"{field} is a number: give one, or a range such as 2..5, not '{text}'")
        if isinstance(usual, bool) and text not in ("yes", "no", "none"):
            raise InputError(f"{field} is yes or no, not '{text}'")
    else:
        _require_among(text, (each.name for each in registry.all(Generator) if each.plugin.is_construction))
    return Condition(field, text, ends)


def sort_key(value: Any) -> float | str | None:
    """Return a number, or a text in which numbers sort by size, or None for a value that is missing."""
    if value is None or value == []:
        return None
    if isinstance(value, int | float):
        return float(value)
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), _shown(value).lower())


def _hint(word: str, registry: Registry) -> str:
    """Return the fields that a word may stand for, and then all the fields."""
    fields = [CONSTRUCTION]
    for each in registry.load(Analysis).sound:
        fields += [f"{each.name}.{key}" for key in each.plugin.fields or ["FIELD"]]
    alike = [each for each in fields if word in each.split(".")] or get_close_matches(word, fields, n=1, cutoff=0.5)
    guess = f"Did you mean {' or '.join(map(repr, alike))}? " if alike else ""
    return f"{guess}The choices are: {', '.join(fields)}."


def _require_among(name: str, constructions: Iterable[str]) -> None:
    choices = [*constructions, "none"]
    if name not in choices:
        raise InputError(f"there is no construction '{name}'. {suggestion(name, choices)}")


def _example(installed: Installed[Analysis]) -> dict[str, Any]:
    """Return the fields of one small array, which show their names and their types."""
    return measured(installed, np.array([[1, 3, 4, 2, 5]], np.int64))[0]


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _shown(value: Any) -> str:
    """Return a value as the explorer writes it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None or value == []:
        return "none"
    if isinstance(value, list):
        return ", ".join(_compact(item) if isinstance(item, list) else _shown(item) for item in value)
    return value if isinstance(value, str) else _compact(value)


def _compact(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))
