"""The designed sets: the tables of them all, and a page for each order that has any."""

from typing import Any

from ..reader import Dataset
from ..staging import Stage

PARTS = ("designs", "records", "disjoint")


def write(dataset: Dataset, stage: Stage) -> None:
    """Draw the overview and every order's page."""
    content = dataset.read("designs.json")
    parts = {part: content[part] for part in PARTS}
    about = "Sets of Costas arrays that interfere as little as possible, for several radars or radios at once."
    stage.page("designs", "designs", "Designed sets", about=about, **parts)
    for n in sorted({each["order"] for sets in parts.values() for each in sets}):
        of_order: dict[str, Any] = {part: [each for each in sets if each["order"] == n] for part, sets in parts.items()}
        stage.page(f"designs/{n}", "design", f"Designed sets of order {n}", script="design", n=n, **of_order)
