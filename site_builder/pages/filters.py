"""The templates' own filters."""

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any


def dots(permutation: Sequence[int]) -> str:
    """Return an SVG path with a point for each dot, which round line caps turn into discs."""
    return "".join(f"M{column} {row}h0" for column, row in enumerate(permutation, 1))


def rules(order: int) -> str:
    """Return an SVG path of the lines between cells, where they would not crowd out the dots."""
    return "".join(f"M{k}.5.5v{order}M.5 {k}.5h{order}" for k in range(1, order)) if order <= 32 else ""


def shown(value: Any) -> str:
    """Return a JSON value as a reader would write it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(json.dumps(item) if isinstance(item, list) else shown(item) for item in value) or "none"
    return "none" if value is None else json.dumps(value) if isinstance(value, dict) else str(value)


def recipe(parameters: Mapping[str, Any]) -> str:
    return ", ".join(f"{name} = {shown(value)}" for name, value in parameters.items())


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def size(count: int) -> str:
    return f"{count / 1e6:.1f}\u00a0MB" if count >= 1e6 else f"{max(1, round(count / 1e3))}\u00a0KB"


def standing(summary: Mapping[str, Any]) -> str:
    """Return an order's completeness, telling an open order with no known array apart."""
    return "none" if summary["completeness"] == "open" and not summary["class_count"] else str(summary["completeness"])


FILTERS: dict[str, Callable[..., Any]] = {
    "counted": counted,
    "dots": dots,
    "recipe": recipe,
    "rules": rules,
    "shown": shown,
    "size": size,
    "standing": standing,
    "thousands": "{:,}".format,
    "title_in": lambda name, titles: titles[name],
}
