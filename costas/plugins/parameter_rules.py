"""The rules by which an orbit gives the parameters of its members. `Orbit.parameters` describes their three forms."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..arrays.windows import BLANK, Windows, inverses

LETTERS = ("k", "x", "l", "y")

Rules = Mapping[str, Mapping[str, Any]]
"""The rule of each parameter, as JSON holds it: the keys of a look-up are texts."""


def rule_fault(rule: Any, windows: Windows, period: int) -> str | None:
    """Say why a rule does not give a value for every window of a table of `period` entries, or return None."""
    match rule:
        case {"value": _, **rest} if not rest:
            return None
        case {"of": str(letter), "values": dict(values), **rest} if letter in LETTERS and not rest:
            absent = [number for number in _numbers_used(windows, letter) if str(number) not in values]
            return f"has no value for {letter} = {absent[0]}" if absent else None
        case {"of": str(letter), **rest} if letter in LETTERS and rest.keys() <= {"over", "plus"}:
            if type(plus := rest.get("plus", 0)) is not int or abs(plus) >= 1 << 31:
                return "needs a small whole number under 'plus'"
            if "over" in rest and rest["over"] not in LETTERS:
                return "needs k, x, l or y under 'over'"
            divisors = _numbers_used(windows, str(rest["over"])) if "over" in rest else []
            if any(inverses(period)[divisor % period] == BLANK for divisor in divisors):
                return f"divides by a number that has no inverse modulo {period}"
            return None
    return "has none of the forms {value}, {of, values} and {of, over, plus}"


def parameters_of(rules: Rules, window: list[int], period: int) -> dict[str, Any]:
    """Return the parameters of one window, by rules that have no fault."""
    numbers = dict(zip(LETTERS, window, strict=True))

    def value(rule: Mapping[str, Any]) -> Any:
        if "value" in rule:
            return rule["value"]
        if "values" in rule:
            return rule["values"][str(numbers[rule["of"]])]
        reciprocal = pow(numbers[rule["over"]], -1, period) if "over" in rule else 1
        return (numbers[rule["of"]] * reciprocal + rule.get("plus", 0)) % period

    return {name: value(rule) for name, rule in rules.items()}


def _numbers_used(windows: Windows, letter: str) -> list[int]:
    return list(np.flatnonzero(np.bincount(windows[:, LETTERS.index(letter)])).tolist())
